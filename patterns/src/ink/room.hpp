#pragma once

#include "ink/curves.hpp"

namespace ayaori {

/// What is taken on a tile that wraps round: how far each place is from a stem, and whether something covers it.
/// All that is entered counts under each of the motions.
class Room {
public:
    enum Cover : std::uint8_t { open, stem, leaf, bough, bloom, fenced };

    /// `reach` is the greatest distance that matters, and `grain` the side of a cell. Mirror lines and centres of
    /// turning are fenced off, so that nothing meets its own copy.
    Room(Point period, std::vector<Similarity> motions, double reach, double grain);

    /// Keeps all growth out of where `depth`, the distance inside the allowed part, is under 0.
    void fence(const std::function<double(Point)>& depth);
    void add_stem(const Path& line, double width, bool is_main);
    void add_shape(const Path& ring, Cover cover);
    /// Stems keep their distance from it too.
    void add_disc(Point centre, double radius);

    [[nodiscard]] const std::vector<Similarity>& motions() const { return motions_; }
    [[nodiscard]] double clearance(Point at) const { return distances_.at(at); }
    [[nodiscard]] Cover cover(Point at) const { return covers_.at(at); }
    [[nodiscard]] bool is_open(Point centre, double radius) const {
        return cover(centre) == open &&
               std::ranges::all_of(oval(centre, {radius, 0}), [&](Point at) { return cover(at) == open; });
    }
    /// From `at` to the nearest copy of `other`.
    [[nodiscard]] double distance(Point at, Point other) const;
    /// The middles of open patches that are at least `radius` wide each way, from the largest down.
    [[nodiscard]] Path holes(double radius) const;

private:
    template <class Value>
    struct Layer {
        Size count;
        Point pitch;
        std::vector<Value> cells;

        Layer(Point period, double side, Value fill)
            : count{std::llround(period.x / side + 1.137), std::llround(period.y / side + 1.137)},
              pitch{period.x / to_point(count).x, period.y / to_point(count).y},
              cells(count.width * count.height, fill) {}
        // Cells start a little off the origin, since a layout puts its stems on round numbers.
        static constexpr double inset = 0.2137;
        [[nodiscard]] Offset cell_of(Point at) const {
            return {static_cast<std::int64_t>(std::floor(at.x / pitch.x + inset)),
                    static_cast<std::int64_t>(std::floor(at.y / pitch.y + inset))};
        }
        [[nodiscard]] Point middle_of(Offset cell) const {
            return {(to_point(cell).x + 0.5 - inset) * pitch.x, (to_point(cell).y + 0.5 - inset) * pitch.y};
        }
        [[nodiscard]] std::size_t index_of(Offset cell) const {
            return mod(cell.y, count.height) * count.width + mod(cell.x, count.width);
        }
        [[nodiscard]] Offset cell_at(std::int64_t index) const { return {index % count.width, index / count.width}; }
        [[nodiscard]] Value at(Point place) const { return cells[index_of(cell_of(place))]; }
    };

    void keep_from(Point centre, double radius);
    [[nodiscard]] double straight_distance(Point step) const;

    Point period_;
    std::vector<Similarity> motions_;
    double reach_;
    Layer<double> distances_;
    Layer<Cover> covers_;
};

} // namespace ayaori
