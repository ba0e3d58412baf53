#pragma once

#include <ayaori/exporters/detail/image/formats.hpp>
#include <ayaori/weave/drawdown.hpp>

#include <string>

namespace ayaori {

/// A jacquard's file: one bit a crossing, black where the end is raised, upright, so that the bottom row is woven
/// first. A TIFF is as a TC2 is known to take it: little-endian, uncompressed, white as zero, one strip, 300 dpi.
/// The bytes are read back and compared with `cloth` before they are returned.
[[nodiscard]] std::string loom_picture(const Drawdown& cloth, const ImageFormat& format);

} // namespace ayaori
