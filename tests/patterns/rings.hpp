#pragma once

#include <ayaori/patterns/detail/pavement/pavement.hpp>

#include <cmath>
#include <span>

namespace ayaori::test {

/// By the angle that the ring goes round it.
inline bool encloses(std::span<const Point> ring, Point at) {
    double turn = 0;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point from = ring[i] - at;
        const Point to = ring[(i + 1) % ring.size()] - at;
        turn += std::atan2(cross(from, to), dot(from, to));
    }
    return std::abs(turn) > 1;
}

} // namespace ayaori::test
