#include "weaving/weaves.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>

#include <numeric>

namespace ayaori {
namespace {

std::vector<std::int64_t> stepped(std::int64_t ends, std::int64_t move) {
    std::vector<std::int64_t> points(ends);
    for (std::int64_t pick = 0; pick < ends; ++pick) {
        points[pick] = mod(pick * move, ends);
    }
    return points;
}

} // namespace

std::vector<std::int64_t> binding_points(std::int64_t ends) {
    // No constant move gives a satin on 4 or 6 ends.
    if (ends == 4) {
        return {0, 1, 3, 2};
    }
    if (ends == 6) {
        return {0, 2, 4, 1, 5, 3};
    }
    const auto spacing = [ends](std::int64_t move) {
        const Offset nearest = Lattice(ends, move, 1).nearest()[0];
        return dot(nearest, nearest);
    };
    std::int64_t best = 1;
    for (std::int64_t move = 2; 2 * move < ends; ++move) {
        best = std::gcd(move, ends) == 1 && spacing(move) > spacing(best) ? move : best;
    }
    return stepped(ends, best);
}

std::vector<std::int64_t> twill_points(std::int64_t ends) {
    return stepped(ends, -1);
}

Repeat shade(const std::vector<std::int64_t>& points, std::int64_t raised) {
    const auto ends = std::ssize(points);
    Grid block({ends, ends});
    for (std::int64_t pick = 0; pick < ends; ++pick) {
        for (std::int64_t i = 0; i < raised; ++i) {
            block[{(points[pick] + i) % ends, pick}] = 1;
        }
    }
    return Repeat(std::move(block));
}

} // namespace ayaori
