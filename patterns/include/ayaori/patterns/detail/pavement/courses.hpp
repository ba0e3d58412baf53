#pragma once

#include <ayaori/patterns/detail/pavement/cutting.hpp>

namespace ayaori {

/// Fans or circles as a pavior sets them out: in courses, several of which in a row share their cross joints.
struct SettingOut {
    Field field;
    /// The places of the stones, which touch. Some reach off the road, or under a neighbouring circle.
    std::vector<Quad> places;
};

/// `bond` is fans or circles. `road` outlives the field.
[[nodiscard]] SettingOut set_out(Bond bond, const Road& road, double stone);

} // namespace ayaori
