#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/patterns/detail/pavement/packing.hpp>

#include <numbers>

namespace ayaori {
namespace {

/// It repels within the rest length, where w is 1, and attracts a little beyond.
Point push(Point off, double rest) {
    const double squared = dot(off, off);
    if (squared >= 2.25 * rest * rest || squared == 0) {
        return {};
    }
    const double distance = std::sqrt(squared);
    const double w = distance / rest;
    return ((1.25 * w - 2.375) * w * w + 1.125) / distance * off;
}

class Packer {
public:
    Packer(const Road& road, const Field& field, double largest, std::uint64_t seed)
        : road_(road), field_(field), bins_(road.extent(), 1.8 * largest, road.wraps()), random_(seed) {}

    /// From the field's own starts, outwards along it. Places drawn at random start what those do not reach.
    void scatter(double smallest) {
        for (const Point start : field_.starts) {
            try_at(start, 0.7);
        }
        spread(0, 0.8);
        const Point extent = road_.extent();
        for (auto tries = static_cast<std::int64_t>(2 * extent.x * extent.y / (smallest * smallest)) + 2000; tries > 0;
             --tries) {
            const auto before = particles.size();
            const Point at{extent.x * random_.unit(), extent.y * random_.unit()};
            try_at(at, 0.85);
            spread(before, 0.8);
        }
    }

    /// `noise` is a share of a stone.
    void step(double noise, const Work& work) {
        constexpr double time_step = 0.2;
        constexpr double damping = 0.6;
        constexpr std::int64_t share = 2048;
        const auto count = std::ssize(particles);
        Work{work.threads}.for_each(ceil_div(count, share), [&](std::int64_t part) {
            for (auto i = part * share; i < std::min<std::int64_t>(count, (part + 1) * share); ++i) {
                particles[i].velocity = damping * particles[i].velocity + time_step * force_on(static_cast<int>(i));
            }
        });
        for (Particle& particle : particles) {
            const Point jolt{random_.unit() - 0.5, random_.unit() - 0.5};
            const Point to =
                road_.wrapped(particle.at + particle.size * (time_step * particle.velocity + noise * jolt));
            if (road_.holds(to)) {
                particle = {to, field_.direction(to), field_.size(to), particle.velocity};
            }
        }
        refile();
    }

    /// Takes out each particle that is crowded by one before it, and then fills the gaps.
    void weed() {
        const auto all = std::move(particles);
        particles.clear();
        bins_.clear();
        for (const Particle& particle : all) {
            if (is_free(particle, 0.58)) {
                add(particle);
            }
        }
        spread(0, 0.72);
    }

    std::vector<Particle> particles;

private:
    /// Whether the kerb and all others are that share of a stone away, as squares measure distance.
    [[nodiscard]] bool is_free(const Particle& particle, double share) const {
        bool free = length_of(road_.off_kerb(particle.at)) > 0.42 * share * particle.size;
        bins_.near(particle.at, [&](int index) {
            const Point off = road_.way(particle.at, particles[index].at);
            free = free && std::max(std::abs(dot(off, particle.direction)), std::abs(cross(off, particle.direction))) >=
                               share * (particle.size + particles[index].size) / 2;
        });
        return free;
    }

    void add(const Particle& particle) {
        bins_.add(particle.at, static_cast<int>(particles.size()));
        particles.push_back(particle);
    }

    void try_at(Point at, double share) {
        at = road_.wrapped(at);
        if (road_.holds(at)) {
            if (const Particle particle{at, field_.direction(at), field_.size(at)}; is_free(particle, share)) {
                add(particle);
            }
        }
    }

    void spread(std::size_t first, double share) {
        for (auto i = first; i < particles.size(); ++i) {
            const Particle from = particles[i];
            for (const double reach : {1.0, 0.86}) {
                for (const Point way :
                     {from.direction, -1 * from.direction, across(from.direction), -1 * across(from.direction)}) {
                    try_at(from.at + reach * from.size * way, share);
                }
            }
        }
    }

    void refile() {
        bins_.clear();
        for (std::size_t i = 0; i < particles.size(); ++i) {
            bins_.add(particles[i].at, static_cast<int>(i));
        }
    }

    /// Five round terms make a nearly square one: a neighbour's middle, and its four corners.
    [[nodiscard]] Point force_on(int index) const {
        constexpr double corner_weight = std::numbers::sqrt2 - 1;
        const Particle& own = particles[index];
        const Point off_kerb = road_.off_kerb(own.at);
        Point force = length_of(off_kerb) < own.size / 2 ? 3 * push(off_kerb, own.size / 2) : Point{};
        bins_.near(own.at, [&](int other_index) {
            const Particle& other = particles[other_index];
            const Point off = road_.way(other.at, own.at);
            const double rest = (own.size + other.size) / 2;
            if (other_index == index || dot(off, off) > 3.2 * rest * rest) {
                return;
            }
            force = force + push(off, rest);
            const Point corner = rest / 2 * (other.direction + across(other.direction));
            for (const Point each : {corner, across(corner), -1 * corner, -1 * across(corner)}) {
                force = force + corner_weight * push(off - each, rest / std::numbers::sqrt2);
            }
        });
        return force;
    }

    const Road& road_;
    const Field& field_;
    Bins bins_;
    Random random_;
};

} // namespace

std::vector<Particle> pack(const Road& road, const Field& field, double largest, std::uint64_t seed, const Work& work) {
    constexpr int steps = 48;
    Packer packer(road, field, largest, seed);
    packer.scatter(largest);
    for (int step = 1; step <= steps; ++step) {
        packer.step(0.05 * (steps - step) / steps, work);
        if (step % 12 == 0 && step < steps) {
            packer.weed();
        }
        if (work.progress) {
            work.progress(static_cast<double>(step) / steps);
        }
    }
    return std::move(packer.particles);
}

double alignment_of(const std::vector<Particle>& particles, const Road& road, double largest) {
    Bins bins(road.extent(), 1.8 * largest, road.wraps());
    for (std::size_t i = 0; i < particles.size(); ++i) {
        bins.add(particles[i].at, static_cast<int>(i));
    }
    double total = 0;
    double bonds = 0;
    for (const Particle& particle : particles) {
        std::vector<Point> ways;
        bins.near(particle.at, [&](int other) { ways.push_back(road.way(particle.at, particles[other].at)); });
        std::ranges::stable_sort(ways, {}, length_of);
        for (std::size_t i = 1; i < std::min<std::size_t>(5, ways.size()); ++i, ++bonds) {
            total += std::cos(4 * std::atan2(cross(particle.direction, ways[i]), dot(particle.direction, ways[i])));
        }
    }
    return bonds == 0 ? 1 : total / bonds;
}

} // namespace ayaori
