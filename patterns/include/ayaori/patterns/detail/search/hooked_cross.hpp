#pragma once

#include <ayaori/core/repeat.hpp>

namespace ayaori {

/// Whether a shape of one colour, anywhere in the plane, has four arms from one centre that all bend the same way.
/// It errs towards yes. `repeat` is in two colours.
[[nodiscard]] bool has_hooked_cross(const Repeat& repeat);

} // namespace ayaori
