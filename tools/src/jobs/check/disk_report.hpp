#pragma once

#include <ayaori/exporters/detail/knitting/disk_contents.hpp>

namespace ayaori {

/// What `check` says of a Brother disk or track.

[[nodiscard]] std::string disk_text(const DiskContents& contents);
[[nodiscard]] std::string disk_json(const DiskContents& contents);
[[nodiscard]] Drawing disk_sheet(const DiskContents& contents, const Palette& palette);

} // namespace ayaori
