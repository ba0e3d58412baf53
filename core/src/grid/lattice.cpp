#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/lattice.hpp>

#include <algorithm>
#include <numeric>

#include <fmt/core.h>

namespace ayaori {

std::string_view name_of(LatticeShape shape) {
    constexpr std::array names{"square", "rectangular", "rhombic", "oblique"};
    return names.at(static_cast<std::size_t>(shape));
}

Lattice::Lattice(std::int64_t width, std::int64_t shift, std::int64_t rows) : width_(width), rows_(rows) {
    if (width < 1 || rows < 1) {
        throw Error("A lattice needs a width and a number of rows of 1 or more.");
    }
    shift_ = mod(shift, width);
}

Lattice Lattice::spanned_by(Offset p, Offset q) {
    const auto area = std::abs(cross(p, q));
    if (area == 0) {
        throw Error(fmt::format("The vectors {} and {} are parallel, so they cannot fill the plane. Turn one of them.",
                                to_string(p), to_string(q)));
    }
    const auto [rows, a, b] = bezout(p.y, q.y);
    return {area / rows, a * p.x + b * q.x, rows};
}

Size Lattice::rectangle() const {
    return {width_, rows_ * (width_ / std::gcd(width_, shift_))};
}

Offset Lattice::reduce(Offset p) const {
    const auto band = floor_div(p.y, rows_);
    return {mod(p.x - band % width_ * shift_, width_), p.y - band * rows_};
}

std::int64_t Lattice::position(Offset p) const {
    const auto cell = reduce(p);
    return cell.y * width_ + cell.x;
}

std::array<Offset, 3> Lattice::nearest() const {
    // Gauss reduction.
    Offset a{width_, 0};
    Offset b{shift_, rows_};
    while (true) {
        b = b - floor_div(2 * dot(a, b) + dot(a, a), 2 * dot(a, a)) * a;
        if (dot(b, b) >= dot(a, a)) {
            break;
        }
        std::swap(a, b);
    }
    std::array steps{a, b, a + b, a - b};
    for (Offset& step : steps) {
        step = step.y > 0 || (step.y == 0 && step.x > 0) ? step : -step;
    }
    std::ranges::sort(steps, {}, [](Offset step) { return std::pair(dot(step, step), -step.x); });
    return {steps[0], steps[1], steps[2]};
}

LatticeShape Lattice::shape() const {
    const auto [a, b, c] = nearest();
    if (dot(a, b) == 0) {
        return dot(a, a) == dot(b, b) ? LatticeShape::square : LatticeShape::rectangular;
    }
    return dot(a, a) == dot(b, b) || dot(b, b) == dot(c, c) ? LatticeShape::rhombic : LatticeShape::oblique;
}

Lattice Lattice::turned(Turn turn) const {
    return spanned_by(turn({width_, 0}), turn({shift_, rows_}));
}

} // namespace ayaori
