#pragma once

#include <ayaori/patterns/detail/tiling/substitution.hpp>

/// A generator as it is drawn: `#` a cell, `.` none, `O` the origin on a cell and `o` the origin on none.
namespace ayaori {

/// The drawn marks as states of a grid.
enum ShapeMark : State { no_cell, a_cell, bare_origin, origin_cell };

/// Rows between slashes, like `..##/#O##/.##./.#..`. Throws UsageError.
[[nodiscard]] Grid parse_shape(std::string_view text);
[[nodiscard]] std::string spell_shape(std::span<const Offset> cells);

/// The cells that some marks show, and their origin if that is marked.
class DrawnShape {
public:
    /// Throws Error for two origins, and for no cells.
    explicit DrawnShape(const Grid& marks);

    [[nodiscard]] std::int64_t area() const { return std::ssize(cells_); }
    [[nodiscard]] bool is_marked() const { return marked_; }
    /// The place among the marks that makes it a generator of `squares`, which have its area.
    [[nodiscard]] std::optional<Offset> origin_for(const Squares& squares) const;
    /// Its cells, counted from `origin`, or else from the marked or the most central one.
    [[nodiscard]] std::vector<Offset> cells(std::optional<Offset> origin = std::nullopt) const;
    /// Says where the origin was taken, unless it is marked.
    void tell_origin(Offset origin, Diagnostics& notes) const;

private:
    std::vector<Offset> cells_;
    std::vector<Offset> origins_;
    bool marked_ = false;
};

/// Says that `squares` need another number of cells.
[[nodiscard]] std::string count_message(const Squares& squares, std::int64_t cells);
/// Names two of `cells` that clash, and draws the generator with them marked.
[[nodiscard]] std::string clash_message(const Squares& squares, std::span<const Offset> cells, bool by_type = false);

} // namespace ayaori
