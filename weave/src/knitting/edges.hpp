#pragma once

#include "knitting/carriage.hpp"

namespace ayaori {

/// Everything below the body. It leaves a loop on each of `width` front needles, and on the back ones for jacquard.
/// `used` are the carriers of the body; the first of them casts on. On an SWG the others are still out afterwards.
void start_piece(Carriage& carriage, const BedSetup& plan, std::int64_t width, const std::vector<int>& used);

/// Everything above the body. It leaves the machine empty.
void finish_piece(Carriage& carriage, const BedSetup& plan, std::int64_t width, const std::vector<int>& used);

} // namespace ayaori
