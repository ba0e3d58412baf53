#include <ayaori/weave/detail/knitting/stitch.hpp>

#include <algorithm>

namespace ayaori {

State Stitching::edge_yarn(const Grid& face) const {
    return structure == KnitStructure::mosaic ? static_cast<State>(1 - first_yarn)
           : is_by_rows()                     ? State{0}
                                              : std::ranges::min(face.cells());
}

Grid Stitching::fabric_of(const Grid& face) const {
    Grid fabric({face.width(), rows_a_cell() * face.height()});
    for (std::int64_t y = 0; y < fabric.height(); ++y) {
        const auto from = y / rows_a_cell();
        std::ranges::transform(face.row(from), fabric.row(y).begin(),
                               [&](State cell) { return (*this)(cell, face.height() - 1 - from).code(); });
    }
    return fabric;
}

} // namespace ayaori
