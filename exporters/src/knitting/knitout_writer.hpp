#pragma once

#include <ayaori/core/palette.hpp>
#include <ayaori/weave/detail/knitting/breaches.hpp>
#include <ayaori/weave/detail/knitting/program.hpp>

#include <cstdint>
#include <iosfwd>
#include <ostream>
#include <vector>

namespace ayaori {

struct KnitoutProof {
    std::int64_t lines = 0;
    /// Tucks that catch floats.
    std::int64_t catches = 0;
    /// Only warnings: an error is thrown.
    Breaches breaches;
};

/// Makes the program for `face`, reads its very text back, and knits that in the simulator. Throws Error unless the
/// knitted face is `face`.
[[nodiscard]] KnitoutProof prove_knitout(const Grid& face, const Palette& yarns, const BedSetup& plan);

/// The same text. It is made again, since a long program is too large to keep.
void write_knitout(const Grid& face, const Palette& yarns, const BedSetup& plan, std::ostream& out);

} // namespace ayaori
