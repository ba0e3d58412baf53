#include <ayaori/patterns/detail/pavement/cutting.hpp>

#include <algorithm>

namespace ayaori {
namespace {

/// Whether all of `points` lie `gap` or more outside one side of `shape`. A shape of two points has two sides.
bool has_parting_side(std::span<const Point> shape, std::span<const Point> points, Point moved, double gap) {
    for (std::size_t i = 0; i < shape.size(); ++i) {
        const Point side = shape[i + 1 == shape.size() ? 0 : i + 1] - shape[i];
        double least = 1e30;
        for (const Point point : points) {
            least = std::min(least, cross(point + moved - shape[i], side));
        }
        if (least > 0 && least * least >= gap * gap * dot(side, side)) {
            return true;
        }
    }
    return false;
}

bool are_apart(const Quad& quad, std::span<const Point> other, Point moved, double gap) {
    return has_parting_side(quad, other, moved, gap) || has_parting_side(other, quad, -1 * moved, gap);
}

/// No corner is sharper than 60 degrees or blunter than 120.
bool is_stone_shaped(const Quad& quad) {
    for (std::size_t i = 0; i < quad.size(); ++i) {
        const Point in = quad[(i + 1) % 4] - quad[i];
        const Point out = quad[(i + 2) % 4] - quad[(i + 1) % 4];
        if (cross(in, out) <= 1.73 * std::abs(dot(in, out))) {
            return false;
        }
    }
    return true;
}

bool is_convex(const Quad& quad) {
    return std::ranges::all_of(std::array{0, 1, 2, 3}, [&](int i) {
        return cross(quad[(i + 1) % 4] - quad[i], quad[(i + 2) % 4] - quad[(i + 1) % 4]) > 0;
    });
}

double shared_area(const Quad& quad, const Quad& other, Point moved) {
    Path rest(other.begin(), other.end());
    for (std::size_t i = 0; i < quad.size() && !rest.empty(); ++i) {
        const auto depth = [&](Point point) { return cross(quad[(i + 1) % 4] - quad[i], point + moved - quad[i]); };
        Path inside;
        for (std::size_t k = 0; k < rest.size(); ++k) {
            const Point from = rest[k];
            const Point to = rest[(k + 1) % rest.size()];
            inside.insert(inside.end(), depth(from) > 0 ? 1 : 0, from);
            if ((depth(from) > 0) != (depth(to) > 0)) {
                inside.push_back(from + depth(from) / (depth(from) - depth(to)) * (to - from));
            }
        }
        rest = std::move(inside);
    }
    return rest.empty() ? 0 : area_of(rest);
}

/// With each side moved in by `distance`.
Quad inset(const Quad& quad, double distance) {
    Quad inner;
    for (std::size_t i = 0; i < quad.size(); ++i) {
        const Point back = quad[(i + 3) % 4] - quad[i];
        const Point on = quad[(i + 1) % 4] - quad[i];
        inner[i] = quad[i] + distance / cross(on, back) * (length_of(on) * back + length_of(back) * on);
    }
    return inner;
}

Point middle_of(const Quad& quad) {
    return 0.25 * (quad[0] + quad[1] + quad[2] + quad[3]);
}

class StoneCutter {
public:
    StoneCutter(const Road& road, double largest, double joint)
        : road_(road), joint_(joint), bins_(road.extent(), 2.3 * largest, road.wraps()) {}

    void set(Point at, Point direction, double size) {
        const Point corner = 0.07 * size * (direction + across(direction));
        const Stone stone{at, size, {at - corner, at - across(corner), at + corner, at + across(corner)}};
        gather(stone, -1);
        if (fits(stone.corners, size)) {
            bins_.add(at, static_cast<int>(stones.size()));
            stones.push_back(stone);
            directions_.push_back(direction);
        }
    }

    /// Whether a stone of that shape, less half a joint all round, fits there. Straight sides cut across a curved
    /// course, so it may have to lose a little more.
    bool set_whole(const Quad& place, double size) {
        const Point middle = road_.wrapped(middle_of(place));
        const Point moved = middle - middle_of(place);
        for (const double more : {0.0, 0.02, 0.045}) {
            Stone stone{middle, 0, inset(place, (joint_ / 2 + more + 1e-4) * size)};
            for (Point& corner : stone.corners) {
                corner = corner + moved;
                stone.size = std::max(stone.size, 1.3 * length_of(corner - middle));
            }
            gather(stone, -1);
            if (is_convex(stone.corners) && fits(stone.corners, size / 3)) {
                bins_.add(middle, static_cast<int>(stones.size()));
                stones.push_back(stone);
                directions_.emplace_back();
                return true;
            }
        }
        return false;
    }

    /// All the stones from `first` grow a little in turn, so that none takes another's room: by whole sides, and then
    /// by corners, into what is left.
    void grow(std::size_t first, const Progress& progress) {
        constexpr std::array steps{0.13, 0.1,   0.06,  0.05, 0.04,  0.04,  0.03, 0.02,  -0.05,
                                   0.04, -0.05, -0.04, 0.02, -0.03, -0.02, 0.01, -0.012};
        for (std::size_t round = 0; round < steps.size(); ++round) {
            for (auto i = first; i < stones.size(); ++i) {
                grow(static_cast<int>(i), steps[round], round);
            }
            if (progress) {
                progress(static_cast<double>(round + 1) / steps.size());
            }
        }
    }

    /// Calls `visit` with each place on a fine grid where a pebble of `radius` stones would lie clear of all.
    template <class Visit>
    void for_each_gap(const Field& field, double smallest, double radius, const Visit& visit) const {
        const double pitch = smallest / 6;
        for (double y = pitch / 2; y < road_.extent().y; y += pitch) {
            for (double x = pitch / 2; x < road_.extent().x; x += pitch) {
                const Point at{x, y};
                const double room = radius * field.size(at);
                bool clear = true;
                bins_.near(at, [&](int index) {
                    const Stone& stone = stones[index];
                    const Point off = road_.way(stone.middle, at);
                    clear = clear && (dot(off, off) > 2 * stone.size * stone.size ||
                                      has_parting_side(stone.corners, std::array{stone.middle + off}, {}, room));
                });
                if (clear && road_.holds(at) && length_of(road_.off_kerb(at)) > room) {
                    visit(at);
                }
            }
        }
    }

    [[nodiscard]] double overlap() {
        double area = 0;
        for (std::size_t i = 0; i < stones.size(); ++i) {
            gather(stones[i], static_cast<int>(i));
            for (const auto& [other, moved] : neighbours_) {
                area += shared_area(stones[i].corners, *other, moved) / 2;
            }
        }
        return area;
    }

    std::vector<Stone> stones;

private:
    void gather(const Stone& stone, int own) {
        neighbours_.clear();
        kerbs_.clear();
        bins_.near(stone.middle, [&](int index) {
            const Stone& other = stones[index];
            const Point off = road_.way(stone.middle, other.middle);
            if (const double reach = (farthest + joint_ / 2) * (stone.size + other.size);
                index != own && dot(off, off) < reach * reach) {
                neighbours_.emplace_back(&other.corners, stone.middle + off - other.middle);
            }
        });
        road_.near_kerbs(stone.middle, [&](const Road::Kerb& kerb) { kerbs_.push_back(&kerb); });
    }

    [[nodiscard]] bool fits(const Quad& quad, double size) const {
        return std::ranges::all_of(
                   neighbours_,
                   [&](const auto& other) { return are_apart(quad, *other.first, other.second, joint_ * size); }) &&
               std::ranges::all_of(
                   kerbs_, [&](const Road::Kerb* kerb) { return are_apart(quad, *kerb, {}, joint_ * size / 2); });
    }

    /// A negative `step` moves single corners.
    void grow(int index, double step, std::size_t round) {
        Stone& stone = stones[index];
        gather(stone, index);
        // Those that this round cannot reach are left out of its tests.
        std::erase_if(neighbours_, [&](const auto& other) {
            return are_apart(stone.corners, *other.first, other.second, (joint_ + 1.5 * std::abs(step)) * stone.size);
        });
        const Point along = directions_[index];
        const std::array outwards{-1 * across(along), along, across(along), -1 * along};
        for (std::size_t move = 0; move < (step > 0 ? 4 : 8); ++move) {
            const auto side = (move + round) % 4;
            Quad quad = stone.corners;
            for (const std::size_t end : {0, 1}) {
                if (Point& corner = quad[(side + end) % 4]; step > 0 || end == move / 4) {
                    corner = corner + std::abs(step) * stone.size * outwards[side];
                }
            }
            const auto is_near = [&](Point corner) {
                return dot(corner - stone.middle, corner - stone.middle) <
                       farthest * farthest * stone.size * stone.size;
            };
            if (std::ranges::all_of(quad, is_near) && is_stone_shaped(quad) && fits(quad, stone.size)) {
                stone.corners = quad;
            }
        }
    }

    /// From a stone's middle to a corner, in stones.
    static constexpr double farthest = 1;

    const Road& road_;
    double joint_;
    Bins bins_;
    std::vector<Point> directions_;
    std::vector<std::pair<const Quad*, Point>> neighbours_;
    std::vector<const Road::Kerb*> kerbs_;
};

/// Sets small stones in the gaps, and measures the whole.
Paving finished(StoneCutter& cutter, const Road& road, const Field& field, double smallest, double joint) {
    cutter.for_each_gap(field, smallest, 0.1 + joint, [&](Point at) {
        const auto first = cutter.stones.size();
        cutter.set(at, field.direction(at), field.size(at));
        cutter.grow(first, {});
    });
    Paving paving{.overlap = cutter.overlap() / road.area()};
    cutter.for_each_gap(field, smallest, 0.25 + joint / 2, [&](Point) { ++paving.holes; });
    paving.stones = std::move(cutter.stones);
    for (const Stone& stone : paving.stones) {
        paving.coverage += area_of(stone.corners) / road.area();
    }
    return paving;
}

} // namespace

Paving cut_stones(const std::vector<Particle>& particles, const Road& road, const Field& field, double largest,
                  double joint, const Work& work) {
    StoneCutter cutter(road, largest, joint);
    double smallest = largest;
    for (const Particle& particle : particles) {
        cutter.set(particle.at, particle.direction, particle.size);
        smallest = std::min(smallest, particle.size);
    }
    cutter.grow(0, work.progress);
    return finished(cutter, road, field, smallest, joint);
}

Paving cut_stones(const std::vector<Quad>& places, const Road& road, const Field& field, double stone, double joint,
                  const Work& work) {
    StoneCutter cutter(road, 1.3 * stone, joint);
    Path rest;
    for (const Quad& place : places) {
        if (const Point middle = road.wrapped(middle_of(place));
            road.holds(middle) && !cutter.set_whole(place, stone)) {
            rest.push_back(middle);
        }
    }
    const auto whole = cutter.stones.size();
    for (const Point middle : rest) {
        cutter.set(middle, field.direction(middle), stone);
    }
    cutter.grow(whole, work.progress);
    return finished(cutter, road, field, stone, joint);
}

} // namespace ayaori
