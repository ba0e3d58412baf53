#pragma once

#include <ayaori/core/palette.hpp>
#include <ayaori/weave/detail/knitting/breaches.hpp>
#include <ayaori/weave/detail/knitting/program.hpp>

#include <iosfwd>
#include <vector>

namespace ayaori {

struct KnitoutProof {
    std::int64_t lines = 0;
    /// Tucks that catch floats.
    std::int64_t catches = 0;
    /// Only warnings: an error is thrown.
    Breaches breaches;
};

/// Writes the program for `face` to each of `files`, which may be none. Its very text is read back and knitted in the
/// simulator on the way. Throws Error unless the knitted face is `face`.
KnitoutProof write_knitout(const Grid& face, const Palette& yarns, const BedSetup& plan,
                           const std::vector<std::ostream*>& files);

} // namespace ayaori
