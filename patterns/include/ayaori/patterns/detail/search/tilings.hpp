#pragma once

#include <ayaori/patterns/search.hpp>

#include <string_view>

namespace ayaori {

/// The find that a tiling's notation stands for, as a pool is offered it. Throws Error for one that no search makes.
[[nodiscard]] Find find_of_tiling(std::string_view notation, Scoring scoring);

/// What stands for `find` wherever a PATTERN does.
[[nodiscard]] std::string pattern_name_of(const Find& find);

} // namespace ayaori
