#include "ink/sprays.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>

#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr double whole_turn = 2 * half_turn;

/// An S through `middle`, which ends in a slight curl.
Path spray_through(Point middle, double length, double angle, Random& random) {
    const double side = either_side(random);
    const double wave = between(0.3, 0.55, random);
    Path line{{}};
    for (int i = 0; i < 40; ++i) {
        const double t = i / 40.0;
        line.push_back(line.back() +
                       length / 40 * heading(angle + side * wave * (std::cos(5.2 * t) + 1.4 * t * t * t)));
    }
    const Point moved = middle - box_of({&line, 1}).middle();
    return mapped(line, [&](Point at) { return at + moved; });
}

Path fitted_into(const Path& stroke, Point middle, Point room, double angle = 0) {
    const Box box = box_of({&stroke, 1});
    const double scale = std::min(room.x / std::max(1e-9, box.size().x), room.y / std::max(1e-9, box.size().y));
    return mapped(stroke, [&](Point at) { return frame_at(middle, scale * heading(angle))(at - box.middle()); });
}

double distance_from(const Path& line, Point at) {
    double least = 1e30;
    for (std::size_t i = 1; i < line.size(); ++i) {
        least = std::min(least, length_of(at - nearest_on(line[i - 1], line[i], at)));
    }
    return least;
}

/// Lays the main stems of each layout.
class StemLayer {
public:
    StemLayer(const InkedPlants& plants, const Path& stroke, Thicket& thicket)
        : plants_(plants), stroke_(stroke), thicket_(thicket), repeat_(plants.repeat()), tile_(repeat_.period),
          leaf_(plants.flora.size), random_(~plants.seed) {}

    void alone(bool in_place) {
        const Point room = tile_ - 3.6 * Point{leaf_, leaf_};
        const double scale = tile_.x / to_point(plants_.size).x;
        const Path line = in_place ? mapped(stroke_, [&](Point at) { return scale * at; })
                                   : fitted_into(stroke_, 0.5 * tile_,
                                                 {std::max(room.x, 0.4 * tile_.x), std::max(room.y, 0.4 * tile_.y)});
        const Path coarse = evenly(line, length_along(line) / 60);
        thicket_.room.fence([&](Point at) {
            return std::min({at.x - 12, at.y - 12, tile_.x - 12 - at.x, tile_.y - 12 - at.y,
                             std::max(90.0, 1.5 * leaf_) - distance_from(coarse, at)});
        });
        thicket_.add_stem(line, true, 1.2).bare = 0.04;
    }

    /// Stems that wind up the wall. Ours also lean across it, so that no upright track shows.
    void trail() {
        const auto count = plants_.count.value_or(count_across(5.5));
        for (std::int64_t i = 0; i < count; ++i) {
            const double pitch = tile_.x / static_cast<double>(count);
            const Point foot{(static_cast<double>(i) + 0.5) * pitch, tile_.y};
            thicket_.add_stem(stroke_.empty() ? meander(foot, pitch) : upright(foot), false);
        }
    }

    void stripe() {
        const auto count = stripes_in(plants_);
        const double pitch = tile_.x / static_cast<double>(count);
        thicket_.room.fence(
            [&](Point at) { return 0.455 * pitch - std::abs(std::remainder(at.x - pitch / 2, pitch)); });
        const double waves = std::max(1.0, std::round(tile_.y / pitch / 1.37));
        for (std::int64_t i = 0; i < count; ++i) {
            const double side = i % 2 == 0 ? 1 : -1;
            thicket_.add_stem(plotted(200,
                                      [&](double t) {
                                          return Point{pitch * (static_cast<double>(i) + 0.5 +
                                                                0.11 * side * std::sin(whole_turn * waves * t)),
                                                       tile_.y * (1 - t)};
                                      }),
                              false);
        }
    }

    /// Half a wave, which the mirror and the half-drop make into the whole net; and a flower in each of its fields.
    void ogee() {
        const double swing = tile_.x / 4 - 0.16 * leaf_;
        thicket_.add_stem(plotted(100,
                                  [&](double t) {
                                      return Point{tile_.x / 4 - swing * std::cos(half_turn * t),
                                                   tile_.y * (1 - t) / 2};
                                  }),
                          false, 1.7);
        thicket_.reserve_bloom({largest_crop(plants_.flora).kind, {}, {}, ogee_flower(plants_)});
        // Left to themselves, the lesser flowers would go level with that one, and make a band across the wall.
        if (const Bearing& crop = largest_crop(plants_.flora); crop.kind != Bloom::none) {
            const auto at = [&](double x, double y) { return Point{x * tile_.x, y * tile_.y}; };
            const Point foot{tile_.x / 4, tile_.y / 4};
            thicket_.add_stem(arc_between(foot, at(0.5, 0.03), at(0.215, -0.155), 30), true, 0.7).bare = 0.2;
            thicket_.add_bloom(crop.kind, 0.6 * ogee_flower(plants_));
        }
        for (const PosedLeaf& leaf : ogee_leaves(plants_)) {
            thicket_.room.add_shape(leaf.outline(), Room::leaf);
        }
    }

    /// A wave with a volute in each of its bays, which ends in a flower.
    void scroll() {
        const auto count = plants_.count.value_or(count_across(6.2));
        const double pitch = tile_.x / static_cast<double>(count);
        const double waves = std::max(1.0, std::round(tile_.y / pitch / 1.63));
        const double bay = tile_.y / waves / 2;
        const double radius = std::min(0.44 * pitch, 0.56 * bay);
        // A sharper bend would cut into its own volute.
        const double swing = std::min(0.27 * pitch, 0.12 * bay * bay / radius);
        for (std::int64_t i = 0; i < count; ++i) {
            const auto wave = [&](double bays) {
                return Point{(static_cast<double>(i) + 0.5) * pitch + swing * std::cos(half_turn * bays),
                             tile_.y - bays * bay};
            };
            thicket_.add_stem(plotted(240, [&](double t) { return wave(2 * waves * t); }), false, 1.3);
            for (double at = 0; at < 2 * waves; ++at) {
                volute(wave(at), std::fmod(at, 2) == 0 ? 1 : -1, radius);
            }
        }
    }

    void toss(bool upright) {
        const auto copies = std::ssize(repeat_.motions);
        const auto usual = std::llround(tile_.x * tile_.y / (30 * leaf_ * leaf_) / static_cast<double>(copies));
        const auto count = plants_.count.value_or(upright ? 1 : std::clamp<std::int64_t>(usual, 1, 40));
        const double side = std::sqrt(tile_.x * tile_.y / static_cast<double>(count * copies));
        for (const Point place : repeat_.scatter(count, random_)) {
            for (int tries = 0; tries < 40; ++tries) {
                const double angle = upright ? between(-0.25, 0.25, random_) : between(0, whole_turn, random_);
                const Point at = tries < 8 ? place : Point{tile_.x * random_.unit(), tile_.y * random_.unit()};
                if (thicket_.add_clear_stem(stroke_.empty()
                                                ? spray_through(at, 0.95 * side, angle - half_turn / 2, random_)
                                                : fitted_into(stroke_, at, {0.8 * side, 0.8 * side}, angle))) {
                    break;
                }
            }
        }
        if (thicket_.stems().empty()) {
            throw Error("The leaves are too large for any stem to fit on this tile. Lower `leaf-size`.");
        }
    }

    [[nodiscard]] static std::int64_t stripes_in(const InkedPlants& plants) {
        const double leaf = std::min(plants.flora.size, 130.0);
        return plants.count.value_or(std::max(1LL, std::llround(plants.repeat().period.x / (3.9 * leaf))));
    }
    [[nodiscard]] static const Bearing& largest_crop(const Flora& flora) {
        return flora.flower.kind == Bloom::none ? flora.fruit : flora.flower;
    }
    [[nodiscard]] static double ogee_flower(const InkedPlants& plants) {
        return std::min(1.45 * largest_crop(plants.flora).radius * plants.flora.size, 0.17 * plants.repeat().period.x);
    }
    /// Upright leaves cover the mirror line, on which nothing else may grow.
    [[nodiscard]] static std::vector<PosedLeaf> ogee_leaves(const InkedPlants& plants) {
        std::vector<PosedLeaf> leaves;
        const LeafShape* shape = leaf_shape_named(plants.flora.leaf);
        const double size = 1.1 * plants.flora.size;
        for (double y = -0.8 * ogee_flower(plants); shape != nullptr && y - size > -0.4 * plants.repeat().period.y;
             y -= 0.85 * size) {
            leaves.push_back({.shape = shape,
                              .foot = {0, y},
                              .reach = {0, -size},
                              .stalk = plants.flora.stalk,
                              .dark = leaves.size() % 2 == 1});
        }
        std::ranges::reverse(leaves);
        return leaves;
    }

private:
    [[nodiscard]] std::int64_t count_across(double leaves) const {
        return std::max(1LL, std::llround(tile_.x / (leaves * std::clamp(leaf_, 20.0, 100.0))));
    }

    /// It ends one `pitch` to the side, where the next stem starts.
    [[nodiscard]] Path meander(Point foot, double pitch) const {
        const double waves = std::max(1.0, std::round(tile_.y / pitch / 1.37));
        const Point rise{pitch * std::max(1.0, std::round(0.53 * tile_.y / pitch)), -tile_.y};
        const double swing = 0.085 / waves;
        return plotted(
            240, [&](double t) { return foot + t * rise + swing * std::sin(whole_turn * waves * t) * across(rise); });
    }

    [[nodiscard]] Path upright(Point foot) const {
        const Point rise = stroke_.back() - stroke_.front();
        refuse_if(length_of(rise) < 0.2 * length_along(stroke_),
                  "A stroke that trails has to end well away from where it began. Draw a straighter one.");
        const Similarity place = frame_at(foot, tile_.y / dot(rise, rise) * Point{-rise.y, -rise.x});
        return mapped(stroke_, [&](Point at) { return place(at - stroke_.front()); });
    }

    void volute(Point start, double side, double radius) {
        const Point eye = start - Point{side * radius, 0};
        const Bearing& crop = largest_crop(plants_.flora);
        const double flower = std::min(0.45 * radius, 1.45 * crop.radius * leaf_);
        thicket_.add_stem(plotted(90,
                                  [&](double t) {
                                      const Point way = radius * (1 - 0.25 * t - 0.62 * t * t * t) * heading(-7.2 * t);
                                      return eye + Point{side * way.x, way.y};
                                  }),
                          true, 1.1);
        if (crop.kind != Bloom::none) {
            thicket_.add_bloom(crop.kind, flower);
        }
    }

    const InkedPlants& plants_;
    const Path& stroke_;
    Thicket& thicket_;
    PlaneRepeat repeat_;
    Point tile_;
    double leaf_;
    Random random_;
};

/// A row of beads between two fine lines, at each edge of a stripe.
void draw_rules(Plate& plate, const InkedPlants& plants) {
    const Point tile = plants.repeat().period;
    const auto count = StemLayer::stripes_in(plants);
    const double pitch = tile.x / static_cast<double>(count);
    const double bead = std::min(4.2, 0.012 * pitch);
    const double beads = std::round(tile.y / (3.7 * bead));
    for (std::int64_t i = 0; i < count; ++i) {
        const double x = static_cast<double>(i) * pitch;
        const auto rule = [&](double middle, double width) {
            return rectangle({x + middle - width / 2, -1}, {width, tile.y + 2});
        };
        plate.fill(InkRole::leaf, {rule(0, 4.8 * bead)});
        plate.fill(InkRole::line, {rule(-2.4 * bead, plate.line()), rule(2.4 * bead, plate.line())});
        for (double k = 0; k < beads; ++k) {
            plate.detail(InkRole::vein, {oval({x, k * tile.y / beads}, {bead, 0}, 1, 14)});
        }
    }
}

} // namespace

PlaneRepeat InkedPlants::repeat() const {
    constexpr double most_aspect = 8;
    const Point pixels = to_point(size);
    if (std::max(pixels.x / pixels.y, pixels.y / pixels.x) > most_aspect) {
        throw Error(fmt::format(
            "In this look, one side of the picture may be at most {} times the other. Change `size`.", most_aspect));
    }
    PlaneRepeat whole = layout == PlantLayout::half_drop
                            ? PlaneRepeat(Layout::parse("half-drop"), size)
                            : PlaneRepeat(layout == PlantLayout::ogee ? "cm" : group.value_or("p1"), size);
    const double scale = 1000 / std::sqrt(pixels.x * pixels.y);
    whole.period = scale * whole.period;
    for (Similarity& motion : whole.motions) {
        motion.origin = scale * motion.origin;
    }
    return whole;
}

Thicket grown_sprays(const InkedPlants& plants, const Path& stroke, bool in_place) {
    using enum PlantLayout;
    const PlaneRepeat repeat = plants.repeat();
    Flora flora = plants.flora;
    flora.airy = plants.scheme.engraved || !plants.layout;
    flora.spacing *= !plants.layout ? 0.9 : flora.airy ? 1.15 : 1;
    Thicket thicket(flora, repeat.period, repeat.motions, plants.seed);
    StemLayer layer(plants, stroke, thicket);
    if (!plants.layout) {
        layer.alone(in_place);
    } else if (plants.layout == trail) {
        layer.trail();
    } else if (plants.layout == stripe) {
        layer.stripe();
    } else if (plants.layout == ogee) {
        layer.ogee();
    } else if (plants.layout == scroll) {
        layer.scroll();
    } else {
        layer.toss(plants.layout == half_drop);
    }
    thicket.grow();
    return thicket;
}

void draw_foliage_behind(Plate& plate, const InkedPlants& plants, const std::function<double(Point)>& depth) {
    if (!plate.prints(InkRole::behind) || plate.is_engraved()) {
        return;
    }
    const PlaneRepeat repeat = plants.repeat();
    const Flora flora = flora_behind(plants.flora);
    Thicket thicket(flora, repeat.period, repeat.motions, combined(plants.seed, 1));
    thicket.room.fence(depth);
    Random random(combined(plants.seed, 2));
    for (int i = 0; i < 60; ++i) {
        const Point at{repeat.period.x * random.unit(), repeat.period.y * random.unit()};
        const double angle = between(0, whole_turn, random);
        if (thicket.room.clearance(at) > 1.9 * flora.size) {
            thicket.add_clear_stem(spray_through(at, 6 * flora.size, angle, random));
        }
    }
    thicket.grow();
    thicket.draw_behind(plate);
}

std::unique_ptr<Scene> inked_sprays(const InkedPlants& plants, const Path& stroke, bool in_place) {
    const PlaneRepeat repeat = plants.repeat();
    const Thicket thicket = grown_sprays(plants, stroke, in_place);
    Plate plate(plants.scheme, plants.size, repeat.period, plants.layout.has_value());
    plate.motions = repeat.motions;
    draw_foliage_behind(plate, plants, [&](Point at) {
        return plants.layout ? 1e9
                             : std::min({at.x - 6, at.y - 6, repeat.period.x - 6 - at.x, repeat.period.y - 6 - at.y,
                                         thicket.room.cover(at) == Room::fenced ? -1 : 1e9});
    });
    if (plants.layout == PlantLayout::stripe) {
        draw_rules(plate, plants);
    }
    thicket.draw(plate);
    if (plants.layout == PlantLayout::ogee) {
        // These lie on the mirror, so they are only moved.
        std::erase_if(plate.motions, [](const Similarity& motion) { return motion.right.x < 0; });
        plate.body(InkRole::stem, {ribbon({{0, repeat.period.y / 2}, {0, 0}}, 7, 4)});
        for (const PosedLeaf& leaf : StemLayer::ogee_leaves(plants)) {
            plate.fill(InkRole::line, {ribbon(leaf.midrib(0), 1.7 * plate.line(), 1.5 * plate.line())});
            draw_leaf(plate, leaf);
        }
        if (const Bloom kind = StemLayer::largest_crop(plants.flora).kind; kind != Bloom::none) {
            draw_bloom(
                plate,
                {kind, {}, {0, kind == Bloom::grapes ? 1.0 : -1.0}, StemLayer::ogee_flower(plants), plants.seed});
        }
    }
    return plate.finish();
}

} // namespace ayaori
