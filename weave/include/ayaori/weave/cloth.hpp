#pragma once

#include <ayaori/weave/draft.hpp>

namespace ayaori {

/// The room that a thread takes and its own width, in centimetres; 0 when not known.
struct ThreadSize {
    double spacing = 0;
    double thickness = 0;

    friend bool operator==(ThreadSize, ThreadSize) = default;
};

/// A drawdown in its yarns.
struct Cloth {
    Drawdown crossings;
    /// The colour of each column from the left, and of each row from the top.
    Palette warp;
    Palette weft;
    /// In the same order. Empty if no size is known.
    std::vector<ThreadSize> warp_sizes;
    std::vector<ThreadSize> weft_sizes;

    friend bool operator==(const Cloth&, const Cloth&) = default;
};

[[nodiscard]] Cloth cloth_of(const Draft& draft, Origin origin);

/// Gives the threads of `draft` the colours of `cloth`, which is as large. Yarns keep their names.
void dye(Draft& draft, const Cloth& cloth, Origin origin);

/// The draft with the fewest shafts for `cloth`, in its yarns.
[[nodiscard]] Draft draft_for(const Cloth& cloth, Origin origin);

/// Left for right.
[[nodiscard]] Cloth mirrored(Cloth cloth);

/// What the eye sees: the end's colour where the warp is up, and the pick's where it is down. Colours are numbered from
/// light to dark. Throws Error past the limit of colours.
[[nodiscard]] Pattern colour_effect(const Cloth& cloth);

/// Whether the warp or the weft has several colours, so that the colour effect is not the drawdown.
[[nodiscard]] bool has_colour_effect(const Draft& draft);

} // namespace ayaori
