#include "arrange/toss.hpp"

namespace ayaori {
namespace {

Point direction_of(Point step) {
    const double length = length_of(step);
    return length > 0 ? 1 / length * step : Point{0.8, 0.6};
}

/// Motifs that push one another away, as their discs do, while they swell.
class Crowd {
public:
    Crowd(const Toss& toss, std::vector<Placement> placements)
        : toss_(toss), full_(placements), placements_(std::move(placements)), bodies_(placements_.size()),
          motions_(toss.repeat.motions) {
        for (Similarity& motion : motions_) {
            // Packing would make much of the last bit in which two maths libraries differ.
            for (Point* point : {&motion.right, &motion.down, &motion.origin}) {
                *point = {std::round(point->x * 0x1p30) * 0x1p-30, std::round(point->y * 0x1p30) * 0x1p-30};
            }
        }
        swell_to(1);
    }

    [[nodiscard]] const std::vector<Placement>& placements() const { return placements_; }

    /// Up to 1 the motifs grow. Past it only the room round each does, so that a loose toss is even too.
    void swell_to(double swell) {
        swell_ = swell;
        for (std::size_t i = 0; i < placements_.size(); ++i) {
            placements_[i].scale = full_[i].scale * std::min(1.0, swell);
            shape(i);
        }
    }

    /// Moves each motif out of its neighbours, and returns the mean of their worst overlaps, as a share of their reach.
    /// Motifs that have hooked into each other come free only by the push from middle to middle, whose weight is
    /// `parting`.
    double push_apart(double parting) {
        double total = 0;
        for (std::size_t i = 0; i < placements_.size(); ++i) {
            Point force;
            double torque = 0;
            double weight = 0;
            double worst = 0;
            const double reach = bodies_[i].reach + margin_of(i);
            for_each_contact(i, true, [&](double overlap, Point at, Point away, Point outwards) {
                force = force + overlap * overlap / (1 + parting) * (away + parting * outwards);
                torque += overlap * overlap * cross(at - placements_[i].at, away);
                weight += overlap;
                worst = std::max(worst, overlap);
            });
            if (weight > 0) {
                move(i, 0.7 / weight * force, 45 * torque / (weight * reach * reach));
            }
            total += worst / reach;
        }
        return total / static_cast<double>(placements_.size());
    }

    /// Draws each motif towards the bare ground that is nearer to it than to any other, the barest most.
    void fill_holes(Random& random) {
        std::vector<Point> pulls(placements_.size());
        double total = 0;
        for (std::size_t probe = 0; probe < 16 * placements_.size(); ++probe) {
            const auto [owner, step, bare] =
                nearest_to({toss_.repeat.period.x * random.unit(), toss_.repeat.period.y * random.unit()});
            pulls[owner] = pulls[owner] + bare * bare * bare * step;
            total += bare * bare * bare;
        }
        for (std::size_t i = 0; i < placements_.size() && total > 0; ++i) {
            const Point pull = 0.25 * static_cast<double>(placements_.size()) / total * pulls[i];
            move(i, std::min(1.0, 0.25 * (bodies_[i].reach + margin_of(i)) / (length_of(pull) + 1e-9)) * pull, 0);
        }
    }

    /// The least room between two outlines, or the gap if that is less.
    [[nodiscard]] double closest() const {
        double worst = 0;
        for (std::size_t i = 0; i < placements_.size(); ++i) {
            for_each_contact(i, false, [&](double overlap, Point, Point, Point) { worst = std::max(worst, overlap); });
        }
        return toss_.gap - worst;
    }

private:
    struct Body {
        std::vector<Disc> discs;
        double reach = 0;
        /// Of its copies, in the first tile.
        std::vector<Point> middles;
    };
    struct Nearest {
        std::size_t owner = 0;
        /// From the owner's outline to the place, and its length.
        Point step;
        double length = 1e30;
    };

    void shape(std::size_t i) {
        const Cutout& cutout = toss_.cutouts[placements_[i].motif];
        const Similarity map = placements_[i].map();
        bodies_[i].discs.clear();
        for (const Disc& disc : cutout.discs()) {
            bodies_[i].discs.push_back({map(disc.centre), placements_[i].scale * disc.radius});
        }
        bodies_[i].reach = placements_[i].scale * cutout.reach();
        bodies_[i].middles.clear();
        for (const Similarity& motion : motions_) {
            bodies_[i].middles.push_back(toss_.repeat.within(motion(placements_[i].at)));
        }
    }

    /// A quick test, for two places in the first tile.
    [[nodiscard]] bool are_apart(Point a, Point b, double distance) const {
        const Point step{std::abs(a.x - b.x), std::abs(a.y - b.y)};
        return std::min(step.x, toss_.repeat.period.x - step.x) > distance ||
               std::min(step.y, toss_.repeat.period.y - step.y) > distance;
    }

    void move(std::size_t i, Point step, double degrees) {
        // Left free, long motifs would come to lie side by side.
        constexpr double most_yield = 30;
        Placement& placement = placements_[i];
        placement.at = toss_.repeat.within(placement.at + step);
        const double yield = std::min(most_yield, toss_.turn);
        placement.degrees = std::clamp(placement.degrees + degrees, full_[i].degrees - yield, full_[i].degrees + yield);
        if (toss_.turn < 180 && std::abs(full_[i].degrees) <= toss_.turn) {
            placement.degrees = std::clamp(placement.degrees, -toss_.turn, toss_.turn);
        }
        shape(i);
    }

    /// Margins of several widths keep equal motifs from settling into rows.
    [[nodiscard]] double margin_of(std::size_t i) const {
        const double share = toss_.turn > 0 ? 0.75 + 0.5 * static_cast<double>(i * 5 % 8) / 7 : 1;
        return toss_.gap / 2 + share * std::max(0.0, swell_ - 1) * bodies_[i].reach;
    }

    /// Calls `visit(j, map)` for each copy of each motif whose middle is within `within(j)` of `place`.
    template <class Within, class Visit>
    void for_each_near(Point place, const Within& within, const Visit& visit) const {
        const Point period = toss_.repeat.period;
        const Point inside = toss_.repeat.within(place);
        for (std::size_t j = 0; j < placements_.size(); ++j) {
            const double most = within(j);
            for (std::size_t m = 0; m < motions_.size(); ++m) {
                if (are_apart(bodies_[j].middles[m], inside, most)) {
                    continue;
                }
                Similarity motion = motions_[m];
                const Point step = motion(placements_[j].at) - place;
                const Point origin = motion.origin;
                for (double x = std::ceil((-most - step.x) / period.x) * period.x; step.x + x <= most; x += period.x) {
                    for (double y = std::ceil((-most - step.y) / period.y) * period.y; step.y + y <= most;
                         y += period.y) {
                        motion.origin = origin + Point{x, y};
                        visit(j, motion);
                    }
                }
            }
        }
    }

    /// Calls `visit(overlap, place, way from that disc, way from its motif)` for each disc of motif `i` that is too
    /// near another motif's.
    template <class Visit>
    void for_each_contact(std::size_t i, bool with_margins, const Visit& visit) const {
        const Body& body = bodies_[i];
        const Point middle = placements_[i].at;
        const auto room = [&](std::size_t j) { return with_margins ? margin_of(i) + margin_of(j) : toss_.gap; };
        std::vector<Disc> facing;
        for_each_near(
            middle, [&](std::size_t j) { return body.reach + bodies_[j].reach + room(j); },
            [&](std::size_t j, const Similarity& motion) {
                if (j == i && length_of(motion.origin) + length_of(motion.right - Point{1, 0}) +
                                      length_of(motion.down - Point{0, 1}) <
                                  1e-6) {
                    return;
                }
                const double wanted = room(j);
                const auto touch = [wanted](const Disc& a, const Disc& b) {
                    return dot(a.centre - b.centre, a.centre - b.centre) <
                           (a.radius + b.radius + wanted) * (a.radius + b.radius + wanted);
                };
                const Disc whole{motion(placements_[j].at), bodies_[j].reach};
                const Point outwards = direction_of(middle - whole.centre);
                facing.clear();
                std::ranges::copy_if(body.discs, std::back_inserter(facing), std::bind_front(touch, whole));
                for (Disc other : facing.empty() ? std::span<const Disc>() : bodies_[j].discs) {
                    other.centre = motion(other.centre);
                    for (const Disc& own : touch(other, {middle, body.reach}) ? facing : std::span<Disc>()) {
                        if (touch(own, other)) {
                            visit(own.radius + other.radius + wanted - length_of(own.centre - other.centre), own.centre,
                                  direction_of(own.centre - other.centre), outwards);
                        }
                    }
                }
            });
    }

    [[nodiscard]] Nearest nearest_to(Point place) const {
        Nearest nearest;
        for (std::size_t j = 0; j < placements_.size(); ++j) {
            for (std::size_t m = 0; m < motions_.size(); ++m) {
                if (are_apart(bodies_[j].middles[m], place, nearest.length + bodies_[j].reach)) {
                    continue;
                }
                const Similarity& motion = motions_[m];
                const Point step = toss_.repeat.shortest(place - bodies_[j].middles[m]);
                const Point own = placements_[j].at + Point{dot(step, motion.right), dot(step, motion.down)};
                for (const Disc& disc : bodies_[j].discs) {
                    const double apart = length_of(own - disc.centre);
                    if (const double bare = std::max(0.0, apart - disc.radius); bare < nearest.length) {
                        nearest = {j, bare / (apart + 1e-9) * (own - disc.centre), bare};
                    }
                }
            }
        }
        return nearest;
    }

    const Toss& toss_;
    /// As they were thrown, at their full size.
    std::vector<Placement> full_;
    std::vector<Placement> placements_;
    std::vector<Body> bodies_;
    std::vector<Similarity> motions_;
    double swell_ = 1;
};

/// Swaps motifs between places until neighbours differ in kind, in direction and in size.
void mix_neighbours(std::vector<Placement>& placements, const PlaneRepeat& repeat, Random& random) {
    const auto likeness = [&](std::size_t i) {
        double sum = 0;
        for (const Placement& other : placements) {
            const Placement& own = placements[i];
            const double alike =
                (own.motif == other.motif ? 3 : 0.5) *
                    (2 - std::min(1.0, std::abs(std::remainder(own.degrees - other.degrees, 360)) / 90)) +
                2 * std::min(own.scale, other.scale) / std::max(own.scale, other.scale);
            for (const Similarity& motion : &other == &own ? std::span<const Similarity>() : repeat.motions) {
                const Point step = repeat.shortest(motion(other.at) - own.at);
                sum += alike / (1 + dot(step, step) * dot(step, step));
            }
        }
        return sum;
    };
    const auto count = std::ssize(placements);
    for (std::int64_t trial = 0; trial < std::min(60 * count, 10'000'000 / count); ++trial) {
        const std::array pair{random.below(count), random.below(count)};
        const auto exchange = [&] {
            std::swap(placements[pair[0]], placements[pair[1]]);
            std::swap(placements[pair[0]].at, placements[pair[1]].at);
        };
        const double before = likeness(pair[0]) + likeness(pair[1]);
        exchange();
        if (likeness(pair[0]) + likeness(pair[1]) > before * (1 - 1e-9)) {
            exchange();
        }
    }
}

/// The swell at which the motifs would take `share` of the tile.
double swell_for(const Toss& toss, const std::vector<Placement>& placements, double share) {
    std::vector<double> areas;
    for (const Cutout& cutout : toss.cutouts) {
        areas.push_back(cutout.area(0));
    }
    double taken = 0;
    for (const Placement& placement : placements) {
        taken += areas[placement.motif] * placement.scale * placement.scale;
    }
    return std::sqrt(share * toss.repeat.period.x * toss.repeat.period.y /
                     (taken * static_cast<double>(toss.repeat.motions.size())));
}

std::vector<Placement> settled(const Toss& toss, std::vector<Placement> placements, double swell, Random& random,
                               const Progress& progress) {
    const auto copies = static_cast<double>(placements.size() * toss.repeat.motions.size());
    const auto rounds = static_cast<int>(std::clamp(40'000 / copies, 140.0, 420.0));
    Crowd crowd(toss, std::move(placements));
    for (int round = 0; round < rounds; ++round) {
        const double done = static_cast<double>(round) / rounds;
        crowd.swell_to(swell);
        if (done < 0.75 && round % 4 == 0) {
            crowd.fill_holes(random);
        }
        // At first they may squeeze past one another, and at last hardly touch.
        const double bearable = 0.002 + 0.1 * (1 - done) * (1 - done) * (1 - done);
        swell *= 1 + std::clamp(0.3 * (bearable - crowd.push_apart(done < 0.6 ? 1.2 : 0.4)), -0.03, 0.03);
        if (progress) {
            progress(done);
        }
    }
    for (swell = std::min(1.0, swell); swell > 1e-4; swell *= swell > 0.2 ? 0.997 : 0.99) {
        crowd.swell_to(swell);
        if (crowd.closest() >= toss.gap - 0.25) {
            return crowd.placements();
        }
        crowd.push_apart(0.4);
    }
    return {};
}

std::vector<Placement> one_throw(const Toss& toss, std::int64_t count, double largest, Random& random,
                                 const Progress& progress) {
    const auto& [cutouts, repeat, gap, turn, vary] = toss;
    const auto places = repeat.scatter(count, random);
    // Steps of these two irrational shares never bunch, however few are taken.
    const Point steps{0.7548776662466927, 0.5698402909980532};
    Point share{random.unit(), 0};
    std::vector<Placement> placements;
    for (std::size_t i = 0; i < places.size(); ++i) {
        placements.push_back({i * cutouts.size() / std::max(places.size(), cutouts.size()), places[i],
                              turn * (2 * share.x - 1), largest * (1 - vary * share.y)});
        share = {std::fmod(share.x + steps.x, 1.0), std::fmod(share.y + steps.y, 1.0)};
    }
    mix_neighbours(placements, repeat, random);
    const double start = swell_for(toss, placements, 0.2);
    // They start small, and a motif that is far too large need not swell all the way to its own size.
    for (Placement& placement : placements) {
        placement.scale *= std::min(1.0, 3 * start);
    }
    return settled(toss, std::move(placements), std::max(start, 1.0 / 3), random, progress);
}

} // namespace

std::vector<Placement> Toss::thrown(std::int64_t count, double largest, std::uint64_t seed,
                                    const Progress& progress) const {
    Random random(seed);
    const auto size_of = [](const std::vector<Placement>& all) {
        return all.empty() ? 0 : std::ranges::max(all, {}, &Placement::scale).scale;
    };
    // A few motifs jam by chance, where many even out.
    constexpr std::int64_t few = 8;
    std::vector<Placement> best;
    for (int tries = count > few ? 1 : 5; tries > 0 && size_of(best) < 0.97 * largest; --tries) {
        auto next = one_throw(*this, count, largest, random, progress);
        if (size_of(next) > size_of(best)) {
            best = std::move(next);
        }
    }
    return best;
}

std::vector<Placement> Toss::tidied(std::vector<Placement> placements, const Progress& progress) const {
    Random random(1);
    return placements.empty() ? placements : settled(*this, std::move(placements), 0.9, random, progress);
}

double Toss::closest(const std::vector<Placement>& placements) const {
    return Crowd(*this, placements).closest();
}

} // namespace ayaori
