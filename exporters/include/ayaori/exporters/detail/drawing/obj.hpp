#pragma once

#include <ayaori/core/detail/drawing/plant.hpp>

#include <iosfwd>

namespace ayaori {

/// A Wavefront mesh with a group for the wood and one for the leaves. The plant's z is up, and becomes the file's y.
void write_obj(const Plant& plant, std::ostream& out);

} // namespace ayaori
