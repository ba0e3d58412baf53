#pragma once

#include <ayaori/core/palette.hpp>
#include <ayaori/exporters/detail/knitting/knitout_reader.hpp>
#include <ayaori/weave/detail/knitting/breaches.hpp>
#include <ayaori/weave/detail/knitting/program.hpp>

#include <cstdint>
#include <functional>
#include <vector>

namespace ayaori {

struct KnitoutProof {
    std::int64_t lines = 0;
    /// Tucks that catch floats.
    std::int64_t catches = 0;
    /// Only warnings: an error is thrown.
    Breaches breaches;
    std::uint64_t fingerprint = 0;
};

/// Makes the program for `face`, reads its very text back, and knits that in the simulator. Throws Error unless the
/// knitted face is `face`.
[[nodiscard]] KnitoutProof prove_knitout(const Grid& face, const Palette& yarns, const BedSetup& plan,
                                         KnitoutListener* listener = nullptr);

/// The same text, in whole lines. It is made again, since a long program is too large to keep.
void write_knitout(const Grid& face, const Palette& yarns, const BedSetup& plan,
                   const std::function<void(std::string_view)>& take);

} // namespace ayaori
