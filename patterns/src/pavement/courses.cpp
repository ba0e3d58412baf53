#include <ayaori/patterns/detail/pavement/courses.hpp>

#include <numbers>

namespace ayaori {
namespace {

/// A sett is this many times as long across its course as along it.
constexpr double slender = 1.4;

/// A fan is a scale: a half circle above, and below it the rims of two others, which meet in a cusp. Inversion about
/// the cusp makes it a straight strip, so its courses meet its sides squarely and no stone has to be cut.
class Fans {
public:
    Fans(Point extent, double stone) {
        // The nearest to 16 stones across that leaves the fans about round.
        double best = 1e30;
        const double wanted = extent.x / (16 * stone);
        for (const double columns : {std::max(1.0, std::floor(wanted)), std::floor(wanted) + 1}) {
            const double rows = 2 * std::max(1.0, std::round(extent.y / extent.x * columns));
            const Point radius{extent.x / columns / 2, extent.y / rows};
            if (const double strain =
                    std::abs(std::log(columns / wanted)) + 3 * std::abs(std::log(radius.x / radius.y));
                strain < best - 1e-9) {
                best = strain;
                radius_ = radius;
            }
        }
        const double side = stone / std::sqrt(radius_.x * radius_.y);
        for (edges_ = {1}; edges_.back() < 6.3;) {
            const double from = edges_.back();
            const double guess = from + side * from * from / 4;
            edges_.push_back(from + side * guess * guess / 2);
        }
    }

    /// The strip is from -1 to 1 across, and starts 1 along.
    [[nodiscard]] Point place(Point strip) const {
        const double scale = 2 / dot(strip, strip);
        return {radius_.x * scale * strip.x, -radius_.y * scale * strip.y};
    }

    [[nodiscard]] Point strip_at(Point at) const {
        for (double row = std::floor(at.y / radius_.y) + 1;; --row) {
            const double x = at.x / radius_.x - (row + 1);
            const Point off{x - 2 * std::round(x / 2), at.y / radius_.y - row};
            if (length_of(off) <= 1 || off.y > 0) {
                const Point from_cusp{off.x, 1 - off.y};
                return 2 / std::max(1e-9, dot(from_cusp, from_cusp)) * from_cusp;
            }
        }
    }

    [[nodiscard]] bool is_rim(Point at) const { return strip_at(at).y < edges_[1]; }

    [[nodiscard]] std::vector<Quad> places(const Road& road) const {
        std::vector<Quad> all;
        const auto one = one_fan();
        const double spare = road.wraps() ? 0 : 1;
        for (double row = 0; row < std::round(road.extent().y / radius_.y) + spare; ++row) {
            for (double column = 0; column < std::round(road.extent().x / radius_.x / 2) + spare; ++column) {
                const Point cusp{radius_.x * (2 * column + std::fmod(row + 1, 2)), radius_.y * (row + 1)};
                for (const Quad& quad : one) {
                    all.push_back({cusp + quad[0], cusp + quad[1], cusp + quad[2], cusp + quad[3]});
                }
            }
        }
        return all;
    }

private:
    [[nodiscard]] std::vector<Quad> one_fan() const {
        std::vector<Quad> quads;
        const auto square_count = [&](std::size_t course) { return 2 / (edges_[course + 1] - edges_[course]); };
        for (std::size_t first = 0, last = 0; first + 1 < edges_.size(); first = ++last) {
            while (last + 2 < edges_.size() && square_count(first) < widest_band * square_count(last + 1)) {
                ++last;
            }
            const double count =
                std::max(1.0, std::round(slender * std::sqrt(square_count(first) * square_count(last))));
            for (auto course = first; course <= last; ++course) {
                for (double i = 0; i < count; ++i) {
                    const double left = 2 * i / count - 1;
                    const double right = 2 * (i + 1) / count - 1;
                    quads.push_back({place({left, edges_[course]}), place({right, edges_[course]}),
                                     place({right, edges_[course + 1]}), place({left, edges_[course + 1]})});
                }
            }
        }
        return quads;
    }

    /// The most that stones in line with each other differ in shape.
    static constexpr double widest_band = 2.5;

    Point radius_;
    /// Of the courses, along the strip.
    std::vector<double> edges_;
};

SettingOut set_out_fans(const Road& road, double stone) {
    const Fans fans(road.extent(), stone);
    const auto direction = [fans](Point at) {
        const Point strip = fans.strip_at(at);
        const Point way = fans.place(strip + Point{1e-4, 0}) - fans.place(strip);
        return 1 / std::max(1e-18, length_of(way)) * way;
    };
    return {{.direction = direction,
             .is_accent = [fans](Point at) { return fans.is_rim(at); },
             .tone = [fans](Point at) { return 1.5 * (1 - 1 / fans.strip_at(at).y) - 0.06; }},
            fans.places(road)};
}

/// A stone in the middle, and then `count` rings of `depth` each.
std::vector<Quad> rings_round(Point centre, double count, double depth) {
    constexpr double widest_band = 1.8;
    const double half = 0.44 * depth;
    std::vector<Quad> quads{{centre + Point{-half, -half}, centre + Point{half, -half}, centre + Point{half, half},
                             centre + Point{-half, half}}};
    for (double last = count, first = 0; last >= 1; last = first - 1) {
        first = std::ceil(last / widest_band);
        const double stones = 4 * std::round(slender * std::numbers::pi / 2 * std::sqrt(first * last));
        for (double ring = first; ring <= last; ++ring) {
            for (double i = 0; i < stones; ++i) {
                const auto at = [&](double along, double out) {
                    const double angle = 2 * std::numbers::pi * (i + along) / stones;
                    return centre + depth * (ring + out) * Point{std::cos(angle), std::sin(angle)};
                };
                quads.push_back({at(-0.5, 0.5), at(0.5, 0.5), at(0.5, -0.5), at(-0.5, -0.5)});
            }
        }
    }
    return quads;
}

SettingOut set_out_circles(const Road& road, double stone) {
    const Point middle = 0.5 * road.extent();
    const double radius = road.wraps() ? std::min(middle.x, middle.y) : length_of(middle) + stone;
    const double count = std::max(1.0, std::floor(radius / stone));
    const double depth = radius / (count + 0.5);
    // On a torus, another circle lies under the first, and fills the corners.
    const auto off_centre = [&road, middle, radius](Point at) {
        return !road.wraps() || length_of(at - middle) <= radius ? at - middle : road.way({}, at);
    };
    const auto course = [=](Point at) {
        return std::fmod(500 + count - std::round(length_of(off_centre(at)) / depth), 5);
    };
    SettingOut courses{{.direction =
                            [=](Point at) {
                                const Point off = off_centre(at);
                                return length_of(off) < 1e-6 ? Point{1, 0} : 1 / length_of(off) * across(off);
                            },
                        .is_accent = [=](Point at) { return course(at) == 0; },
                        .tone = [=](Point at) { return (course(at) - 0.55) / 4.2; }},
                       rings_round(middle, count, depth)};
    for (const Quad& quad :
         road.wraps() ? rings_round({}, std::ceil(length_of(middle) / depth), depth) : std::vector<Quad>()) {
        const Point at = 0.25 * (quad[0] + quad[1] + quad[2] + quad[3]);
        if (std::abs(at.x) < middle.x - 1e-6 && std::abs(at.y) < middle.y - 1e-6 &&
            length_of(road.wrapped(at) - middle) > radius + 0.1 * depth) {
            courses.places.push_back(quad);
        }
    }
    return courses;
}

} // namespace

SettingOut set_out(Bond bond, const Road& road, double stone) {
    SettingOut courses = bond == Bond::fans ? set_out_fans(road, stone) : set_out_circles(road, stone);
    courses.field.size = [stone](Point) { return stone; };
    return courses;
}

} // namespace ayaori
