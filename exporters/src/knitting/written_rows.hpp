#pragma once

#include <ayaori/core/grid.hpp>

#include <cstdint>
#include <string>

namespace ayaori {

/// Flat work turns after every row, so the even rows are purled from the wrong side.
enum class Working { flat, round };

/// `MC` for state 0; then `CC`, or `CC1`, `CC2` and so on if there are more than two `yarns`.
[[nodiscard]] std::string hand_name(State yarn, std::size_t yarns);

/// Row `number` of `face`, counted from 1 at the bottom, in working order: `Row 1 (RS): k3 MC, k2 CC. (5 sts)`.
[[nodiscard]] std::string written_row(const Grid& face, std::size_t yarns, Working working, std::int64_t number);

} // namespace ayaori
