#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/pavement/road.hpp>

#include <algorithm>

#include <fmt/core.h>

namespace ayaori {
namespace {

bool is_crossed(Point at, Point from, Point to) {
    return (from.y > at.y) != (to.y > at.y) && at.x < from.x + (at.y - from.y) / (to.y - from.y) * (to.x - from.x);
}

bool is_within(Point at, const Path& ring) {
    bool inside = false;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        inside = inside != is_crossed(at, ring[i], ring[(i + 1) % ring.size()]);
    }
    return inside;
}

void refuse_crossings(const std::vector<Path>& rings) {
    struct Side {
        Point from;
        Point to;
        const Point* start;
        const Point* end;
    };
    std::vector<Side> sides;
    for (const Path& ring : rings) {
        if (ring.size() < 3) {
            throw Error("An outline needs three corners at least. Add one.");
        }
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Point& next = ring[(i + 1) % ring.size()];
            sides.push_back({ring[i], next, &ring[i], &next});
        }
    }
    for (auto a = sides.begin(); a != sides.end(); ++a) {
        for (auto b = sides.begin(); b != a; ++b) {
            const double turn = cross(a->to - a->from, b->to - b->from);
            const double s = cross(b->from - a->from, b->to - b->from) / turn;
            const double t = cross(b->from - a->from, a->to - a->from) / turn;
            if (std::abs(turn) > 1e-9 && s >= 0 && s <= 1 && t >= 0 && t <= 1 && a->start != b->end &&
                a->end != b->start) {
                const Point at = a->from + s * (a->to - a->from);
                throw Error(fmt::format(
                    "The outline crosses or touches itself at ({:.5g}, {:.5g}), so it has no clear inside. Move the "
                    "points there, and keep each hole within the road.",
                    at.x, at.y));
            }
        }
    }
}

} // namespace

double area_of(std::span<const Point> ring) {
    double twice = 0;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        twice += cross(ring[i] - ring[0], ring[(i + 1) % ring.size()] - ring[0]);
    }
    return twice / 2;
}

Bins::Bins(Point extent, double side, bool wraps)
    : extent_(extent), count_{std::max<std::int64_t>(1, static_cast<std::int64_t>(extent.x / side)),
                              std::max<std::int64_t>(1, static_cast<std::int64_t>(extent.y / side))},
      wraps_(wraps), bins_(checked_length(count_.width * count_.height)) {}

void Bins::clear() {
    for (auto& bin : bins_) {
        bin.clear();
    }
}

std::int64_t Bins::slot(double share, std::int64_t count) const {
    return std::clamp<std::int64_t>(
        static_cast<std::int64_t>((wraps_ ? share - std::floor(share) : share) * static_cast<double>(count)), 0,
        count - 1);
}

Road::Road(Point extent, std::vector<Path> rings, double reach)
    : extent_(extent), rings_(std::move(rings)), kerb_bins_(extent, 1.25 * reach, false), strip_(reach),
      strips_(static_cast<std::size_t>(extent.y / reach) + 1) {
    for (Path& ring : rings_) {
        ring.resize(ring.size() - (length_of(ring.back() - ring.front()) < 1e-3 ? 1 : 0));
    }
    refuse_crossings(rings_);
    area_ = wraps() ? extent.x * extent.y : 0;
    for (const Path& ring : rings_) {
        const auto around = std::ranges::count_if(
            rings_, [&](const Path& other) { return &other != &ring && is_within(ring[0], other); });
        area_ += (around % 2 == 0 ? 1 : -1) * std::abs(area_of(ring));
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Point end = ring[(i + 1) % ring.size()];
            const int pieces = static_cast<int>(2 * length_of(end - ring[i]) / reach) + 1;
            Point from = ring[i];
            for (int piece = 1; piece <= pieces; ++piece) {
                const Point to =
                    piece == pieces ? end : ring[i] + static_cast<double>(piece) / pieces * (end - ring[i]);
                const auto index = static_cast<int>(kerbs_.size());
                kerb_bins_.add(0.5 * (from + to), index);
                for (auto strip = static_cast<std::size_t>(std::min(from.y, to.y) / strip_);
                     strip <= static_cast<std::size_t>(std::max(from.y, to.y) / strip_); ++strip) {
                    strips_[strip].push_back(index);
                }
                kerbs_.push_back({from, to});
                from = to;
            }
        }
    }
}

bool Road::holds(Point at) const {
    if (wraps() || at.y < 0 || at.y > extent_.y) {
        return wraps();
    }
    const auto crosses = [&](int index) { return is_crossed(at, kerbs_[index][0], kerbs_[index][1]); };
    return std::ranges::count_if(strips_[static_cast<std::size_t>(at.y / strip_)], crosses) % 2 == 1;
}

Point Road::wrapped(Point at) const {
    return wraps()
               ? Point{at.x - extent_.x * std::floor(at.x / extent_.x), at.y - extent_.y * std::floor(at.y / extent_.y)}
               : at;
}

Point Road::off_kerb(Point at) const {
    Point shortest{1e9, 0};
    near_kerbs(at, [&](const Kerb& kerb) {
        const Point off = at - nearest_on(kerb[0], kerb[1], at);
        shortest = dot(off, off) < dot(shortest, shortest) ? off : shortest;
    });
    return shortest;
}

} // namespace ayaori
