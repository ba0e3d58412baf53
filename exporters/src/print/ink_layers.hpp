#pragma once

#include <ayaori/core/detail/drawing/inking.hpp>

namespace ayaori {

/// Clockwise rings in one ink. All that any goes round is filled.
struct InkLayer {
    State ink;
    std::vector<Path> rings;
};

/// The marks in as few layers as keep the order of those that overlap, cut off `margin` outside the picture.
[[nodiscard]] std::vector<InkLayer> layers_of(const Inking& inking, double margin);

} // namespace ayaori
