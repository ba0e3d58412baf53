#include "tiling/invent.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/tiling/neighbours.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <queue>
#include <tuple>

namespace ayaori {
namespace {

using Candidate = std::tuple<double, std::int64_t, std::int64_t>;

/// A drawing that can be asked how much of any rectangle it covers.
class Silhouette {
public:
    explicit Silhouette(const Grid& drawn) : shrink_(1 + std::max(drawn.width(), drawn.height()) / 2000) {
        size_ = {ceil_div(drawn.width(), shrink_), ceil_div(drawn.height(), shrink_)};
        sums_.resize((size_.width + 1) * (size_.height + 1));
        for (std::int64_t y = 0; y < drawn.height(); ++y) {
            for (std::int64_t x = 0; x < drawn.width(); ++x) {
                if (drawn[{x, y}] != 0) {
                    ++sum(x / shrink_ + 1, y / shrink_ + 1);
                    moment_ = moment_ + Offset{x, y};
                }
            }
        }
        for (std::int64_t y = 1; y <= size_.height; ++y) {
            for (std::int64_t x = 1; x <= size_.width; ++x) {
                sum(x, y) += sum(x - 1, y) + sum(x, y - 1) - sum(x - 1, y - 1);
            }
        }
        if (area() == 0) {
            throw Error("The silhouette is blank. Draw a dark shape on a light ground, or add `invert`.");
        }
    }

    [[nodiscard]] double area() const { return sums_.back(); }
    /// The middle of the pixel that its centre of gravity lies in.
    [[nodiscard]] std::pair<double, double> centre() const {
        return {std::round(static_cast<double>(moment_.x) / area()) + 0.5,
                std::round(static_cast<double>(moment_.y) / area()) + 0.5};
    }

    /// From 0 to 1, for the square that reaches `reach` pixels each way from (x, y).
    [[nodiscard]] double cover(double x, double y, double reach) const {
        return (before(x + reach, y + reach) - before(x - reach, y + reach) - before(x + reach, y - reach) +
                before(x - reach, y - reach)) /
               (4 * reach * reach);
    }

private:
    double& sum(std::int64_t x, std::int64_t y) { return sums_[y * (size_.width + 1) + x]; }

    /// The area above and to the left of a point.
    [[nodiscard]] double before(double x, double y) const {
        const auto split = [this](double place, std::int64_t length) {
            place = std::clamp(place / static_cast<double>(shrink_), 0.0, static_cast<double>(length));
            const auto whole = std::min(static_cast<std::int64_t>(place), length - 1);
            return std::pair(whole, place - static_cast<double>(whole));
        };
        const auto [column, right] = split(x, size_.width);
        const auto [row, down] = split(y, size_.height);
        const double* top = &sums_[row * (size_.width + 1) + column];
        const double* bottom = top + size_.width + 1;
        return std::lerp(std::lerp(top[0], top[1], right), std::lerp(bottom[0], bottom[1], right), down);
    }

    std::int64_t shrink_;
    Size size_;
    std::vector<double> sums_;
    Offset moment_;
};

/// Cells of `pitch` pixels laid over a silhouette, with the middle of the origin at (x, y).
struct Overlay {
    double x;
    double y;
    double pitch;

    [[nodiscard]] double cover(const Silhouette& silhouette, Offset cell, double cells_across) const {
        return silhouette.cover(x + pitch * static_cast<double>(cell.x), y + pitch * static_cast<double>(cell.y),
                                pitch * cells_across / 2);
    }
};

/// Grows from the deepest cell near `middle`.
std::vector<Offset> flooded(const Silhouette& silhouette, const Overlay& overlay, const Squares& squares,
                            Offset middle) {
    const auto cells_across = squares.side();
    const auto side = static_cast<double>(cells_across);
    const auto fit = [&](Offset cell) {
        const double own = overlay.cover(silhouette, cell, 1);
        const double wide = overlay.cover(silhouette, cell, side / 2);
        // Inside, a limb counts for more than the body's edge, which hardly shows a bite. Outside, near is best.
        return 3 * own + overlay.cover(silhouette, cell, 3) + (1 - 2.5 * own) * wide -
               0.05 * std::sqrt(static_cast<double>(dot(cell - middle, cell - middle))) / side;
    };
    std::vector<double> best_fit(squares.lattice().area(), -1);
    const auto reach = 3 * cells_across / 2;
    for (auto y = -reach; y <= reach; ++y) {
        for (auto x = -reach; x <= reach; ++x) {
            double& best = best_fit[squares.class_of(middle + Offset{x, y})];
            best = std::max(best, fit(middle + Offset{x, y}));
        }
    }
    // A class waits for its best cell, which may lie beyond a narrow neck.
    const auto merit = [&](Offset cell) { return 9 * fit(cell) - 8 * best_fit[squares.class_of(cell)]; };
    Candidate start{-1, 0, 0};
    for (std::int64_t i = 0; i < cells_across * cells_across; ++i) {
        const Offset cell = middle + Offset{i % cells_across - cells_across / 2, i / cells_across - cells_across / 2};
        start = std::max(
            start, {overlay.cover(silhouette, cell, 1) + overlay.cover(silhouette, cell, side / 2), cell.x, cell.y});
    }
    return grown(squares, {{std::get<1>(start), std::get<2>(start)}}, merit);
}

/// Where the middle of a silhouette may lie. Under a glide alone, only its distance from the axis decides what fits.
std::vector<Offset> middles_for(const Squares& squares) {
    const auto side = squares.side();
    std::vector<Offset> middles;
    if (const auto type = squares.type()) {
        const auto distances = type == GlideType::d ? 2 * side : side;
        for (auto across = -(distances / 2); std::ssize(middles) < distances; ++across) {
            middles.push_back(type == GlideType::d ? Offset{across / 2 - across, across / 2} : Offset{0, across});
        }
        return middles;
    }
    const auto count = squares.layout().kinds() == 1 ? 1 : std::min<std::int64_t>(side + 1, 7);
    const auto place = [&](std::int64_t index) { return count == 1 ? 0 : index * side / (count - 1) - side / 2; };
    for (std::int64_t i = 0; i < count * count; ++i) {
        middles.push_back({place(i % count), place(i / count)});
    }
    return middles;
}

/// The most compact generator round the origin. Under the paper's types that is a square.
std::vector<Offset> compact_cells(const Squares& squares) {
    return grown(squares, {Offset{}}, [](Offset cell) {
        return -static_cast<double>(1000 * std::max(std::abs(cell.x), std::abs(cell.y))) -
               std::sqrt(static_cast<double>(dot(cell, cell)));
    });
}

} // namespace

std::vector<Offset> grown(const Squares& squares, const std::vector<Offset>& seeds,
                          const std::function<double(Offset)>& merit) {
    std::priority_queue<Candidate> frontier;
    std::vector<bool> taken(squares.lattice().area());
    std::vector<Offset> cells;
    const auto take = [&](Offset cell) {
        if (taken[squares.class_of(cell)]) {
            return;
        }
        taken[squares.class_of(cell)] = true;
        cells.push_back(cell);
        for (const Offset step : edge_steps) {
            if (const Offset next = cell + step; !taken[squares.class_of(next)]) {
                frontier.emplace(merit(next), next.x, next.y);
            }
        }
    };
    std::ranges::for_each(seeds, take);
    while (std::ssize(cells) < squares.area()) {
        const Offset best{std::get<1>(frontier.top()), std::get<2>(frontier.top())};
        frontier.pop();
        take(best);
    }
    return cells;
}

Substitution mended(const Squares& squares, std::vector<Offset> cells) {
    std::ranges::stable_sort(cells, {}, [](Offset cell) { return dot(cell, cell); });
    std::erase_if(cells, [&](Offset cell) { return dot(cell, cell) > 16 * squares.area(); });
    cells.resize(std::max<std::size_t>(1, cells.size()));
    return {squares, grown(squares, cells, [](Offset cell) { return -static_cast<double>(dot(cell, cell)); })};
}

Substitution random_generator(const Squares& squares, std::uint64_t seed) {
    const auto count = squares.area();
    Substitution now(squares, compact_cells(squares));
    const auto first = now.cells();
    Random random(seed);
    // Each move is checked on the whole generator, so a very large one gets fewer.
    const auto moves = std::min(4 * count + random.below(8 * count), 4'000'000 / count);
    // Between mirrors there may be no move at all.
    auto tries = squares.type() ? std::numeric_limits<std::int64_t>::max() : 200 * moves;
    for (std::int64_t made = 0; (made < moves || now.cells() == first) && tries > 0; --tries) {
        const Offset way = edge_steps[random.below(4)];
        const Offset added = now.cells()[random.below(count)] + way;
        const Offset removed = now.cells()[now.part_of(added)];
        if (removed == added || removed == Offset{} ||
            std::max(std::abs(added.x), std::abs(added.y)) > squares.side()) {
            continue;
        }
        auto cells = now.cells();
        cells[now.part_of(added)] = added;
        if (Substitution next(squares, std::move(cells)); stays_whole(next)) {
            now = std::move(next);
            ++made;
        }
    }
    return now;
}

Likeness generator_like(const Grid& silhouette, const Squares& squares) {
    limits::likeness.enforce(squares.area(), "Lower `side`.");
    const Silhouette drawn(silhouette);
    const auto [centre_x, centre_y] = drawn.centre();
    const double pitch = std::sqrt(drawn.area()) / std::sqrt(static_cast<double>(squares.area()));
    const auto middles = middles_for(squares);
    const auto distances = std::ssize(middles);
    const std::int64_t nudges = squares.side() <= 31 ? 3 : 1;
    std::optional<Likeness> best;
    double best_merit = 0;
    for (std::int64_t i = 0; i < distances * nudges * nudges; ++i) {
        const Offset middle = middles[i % distances];
        const auto place = [&](std::int64_t cell, std::int64_t thirds) {
            return pitch * static_cast<double>(3 * cell + thirds) / 3;
        };
        const Overlay overlay{centre_x - place(middle.x, i / distances % nudges),
                              centre_y - place(middle.y, i / distances / nudges), pitch};
        auto cells = flooded(drawn, overlay, squares, middle);
        double overlap = 0;
        for (const Offset cell : cells) {
            overlap += overlay.cover(drawn, cell, 1) / static_cast<double>(cells.size());
        }
        // Along a glide, the sign of the origin may decide what holds together.
        for (int sign = 0; sign < (squares.type() ? 2 : 1) && (!best || overlap > best_merit); ++sign) {
            Substitution substitution(squares, cells);
            // A tile that holds together at depth is worth a little likeness.
            if (const double merit = overlap - (stays_whole(substitution) ? 0 : 0.03); !best || merit > best_merit) {
                best = {std::move(substitution), overlap};
                best_merit = merit;
            }
            for (Offset& cell : cells) {
                cell = cell + Offset{1, squares.type() == GlideType::d ? 1 : 0};
            }
        }
    }
    return *best;
}

} // namespace ayaori
