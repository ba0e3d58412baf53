#pragma once

#include <ayaori/patterns/detail/search/query.hpp>

namespace ayaori {

/// The form of a notation: its width, its shift, its rows and its rule.
struct Frame {
    Lattice form;
    bool inverts = false;
    /// Under rule 10, the second half of each row is also the negative of the first. No other such frame has p4m.
    bool halved = false;

    /// The steps that keep the colours.
    [[nodiscard]] Lattice lattice() const {
        return halved    ? Lattice(form.width(), form.shift() + form.width() / 2, form.rows())
               : inverts ? Lattice(form.width(), 2 * form.shift(), 2 * form.rows())
                         : form;
    }
    /// The steps that keep the colours or swap them.
    [[nodiscard]] Lattice steps() const { return halved ? Lattice(form.width() / 2, form.shift(), form.rows()) : form; }
    [[nodiscard]] bool is_kept_by(Turn turn) const {
        return steps().turned(turn) == steps() && lattice().turned(turn) == lattice();
    }
    /// `plane` repeats by lattice().
    [[nodiscard]] Notation notation_of(const Repeat& plane) const;
};

/// The turns that a symmetry group has: the quarter turn, the half turn or none, with or without a flip.
struct PointGroup {
    Turn rotation;
    std::optional<Turn> flip;

    [[nodiscard]] int order() const {
        return (rotation == turns::quarter ? 4 : rotation == turns::half ? 2 : 1) * (flip ? 2 : 1);
    }
    /// Whether some flip of it has an upright axis, and so can make columns or rows alike.
    [[nodiscard]] bool folds() const { return flip == turns::left_right || flip == turns::top_bottom; }
};

/// The point groups that `frame` can carry, and that can hold the query's symmetry.
[[nodiscard]] std::vector<PointGroup> point_groups_on(const Frame& frame, const Query& query);

/// Every frame that arithmetic does not rule out for `query`. Throws Error, with the reason and widths that
/// work, if there is none.
[[nodiscard]] std::vector<Frame> frames_for(const Query& query);

} // namespace ayaori
