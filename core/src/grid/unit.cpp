#include <ayaori/core/detail/grid/outline.hpp>
#include <ayaori/core/detail/grid/unit.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>

#include <algorithm>
#include <limits>
#include <queue>
#include <tuple>

namespace ayaori {
namespace {

/// Grows from the origin, nearest cell first. Growing by edges keeps the patch connected, which the cells of a
/// thin Voronoi region are not.
std::vector<Offset> roundest_patch(const Lattice& lattice) {
    using Candidate = std::tuple<std::int64_t, std::int64_t, std::int64_t>;
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> frontier;
    std::vector<bool> taken(lattice.area());
    std::vector<Offset> patch;
    frontier.emplace(0, 0, 0);
    while (std::ssize(patch) < lattice.area()) {
        const Offset cell{-std::get<2>(frontier.top()), -std::get<1>(frontier.top())};
        frontier.pop();
        if (taken[lattice.position(cell)]) {
            continue;
        }
        taken[lattice.position(cell)] = true;
        patch.push_back(cell);
        for (const Offset step : edge_steps) {
            const Offset next = cell + step;
            frontier.emplace(dot(next, next), -next.y, -next.x);
        }
    }
    return patch;
}

/// The centre about which the figure is gathered most tightly. A large unit is judged from a sample of its cells.
Offset best_centre(const Repeat& repeat, const std::vector<Offset>& patch) {
    constexpr std::int64_t sample = 2048;
    const auto stride = ceil_div(std::ssize(patch), sample);
    Offset best;
    auto least = std::numeric_limits<std::int64_t>::max();
    for (std::size_t i = 0; i < patch.size(); i += stride) {
        std::int64_t spread = 0;
        for (std::size_t j = 0; j < patch.size(); j += stride) {
            spread += repeat[patch[i] + patch[j]] == 0 ? 0 : dot(patch[j], patch[j]);
        }
        if (spread < least) {
            least = spread;
            best = patch[i];
        }
    }
    return repeat.lattice().reduce(best);
}

} // namespace

Unit compact_unit(const Repeat& repeat) {
    limits::drawn_unit.enforce(repeat.lattice().area(), "The report is still given without a picture.");
    const auto patch = roundest_patch(repeat.lattice());
    const Offset centre = best_centre(repeat, patch);
    auto [top_left, mask] = mask_of(patch);
    return {centre, centre + top_left, std::move(mask)};
}

std::vector<CongruentShift> congruent_shifts(const Lattice& lattice) {
    std::vector<CongruentShift> found;
    // A half turn keeps every lattice, so these three stand for all seven.
    for (const Turn turn : {turns::top_bottom, turns::quarter, turns::diagonal}) {
        const Lattice image = lattice.turned(turn);
        if (image.rows() == lattice.rows() && image != lattice &&
            std::ranges::count(found, image.shift(), &CongruentShift::shift) == 0) {
            found.push_back({image.shift(), turn});
        }
    }
    std::ranges::sort(found, {}, &CongruentShift::shift);
    return found;
}

} // namespace ayaori
