#include "ink/stones.hpp"

#include "ink/plate.hpp"

namespace ayaori {
namespace {

/// Its corners are worn, each by a different amount.
Path worn(const Quad& corners, Random& random) {
    Path ring;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Point before = corners[(i + 3) % 4] - corners[i];
        const Point after = corners[(i + 1) % 4] - corners[i];
        const double wear = between(0.12, 0.3, random) * std::min(length_of(before), length_of(after));
        std::ranges::copy(
            arc_between(corners[i] + wear * normalised(before), corners[i], corners[i] + wear * normalised(after), 4),
            std::back_inserter(ring));
    }
    return ring;
}

void engrave(Plate& plate, const Path& ring, Point way, double tone, bool accent) {
    const Path inner = widened(ring, -0.7 * plate.line());
    plate.detail(InkRole::line, {ring});
    if (accent) {
        plate.fill(InkRole::line, {ring});
        plate.hatch(InkRole::ground, widened(inner, -plate.line()), way, 0.6);
        return;
    }
    // The outline is heavier on the side away from the light.
    plate.detail(InkRole::ground, {mapped(inner, [&](Point at) { return at - 0.25 * plate.line() * Point{1, 1}; })});
    if (tone > 0.2) {
        plate.hatch(InkRole::line, inner, across(way), 0.25 + 1.5 * tone, tone < 0.4 ? 0.5 : 0, 1);
    }
    if (tone > 0.8) {
        plate.hatch(InkRole::line, inner, way, 0.8);
    }
}

} // namespace

std::unique_ptr<Scene> inked_stones(const Pavement& pavement, const Field& field, const InkScheme& scheme) {
    // A plate's lines suit stones of this side.
    constexpr double side = 30;
    const double scale = side / pavement.stone;
    Plate plate(scheme, pavement.size(), scale * to_point(pavement.size()), pavement.repeats);
    std::vector<InkRole> tones;
    for (const InkRole role : {InkRole::behind, InkRole::leaf, InkRole::shade, InkRole::line}) {
        if (plate.prints(role) &&
            std::ranges::count(tones, plate.ink_for(role), std::bind_front(&Plate::ink_for, &plate)) == 0) {
            tones.push_back(role);
        }
    }
    const InkRole accent = scheme.palette.size() > 4 ? InkRole::petal : InkRole::line;
    Random random(~pavement.seed);
    for (const Stone& stone : pavement.paving.stones) {
        Quad corners = stone.corners;
        std::ranges::for_each(corners, [&](Point& corner) { corner = scale * corner; });
        const Path ring = worn(corners, random);
        const Point middle = pavement.road().wrapped(stone.middle);
        const double stray = between(-1, 1, random);
        const double tone = std::clamp(field.tone ? field.tone(middle) + 0.17 * stray : 0.4 + 0.4 * stray, 0.0, 0.999);
        const bool rare = random.below(28) == 0;
        if (plate.is_engraved()) {
            engrave(plate, ring, normalised(corners[1] - corners[0]), tone, field.is_accent(middle));
        } else if (field.is_accent(middle)) {
            plate.fill(accent, {ring});
        } else {
            const InkRole role = tones[static_cast<std::size_t>(tone * static_cast<double>(tones.size()))];
            plate.fill(rare && scheme.palette.size() > 6 ? InkRole::heart : role, {ring});
            if (tones.size() == 1 && tone < 0.75) {
                // One ink makes its tones by cutting the stone hollow.
                plate.fill(InkRole::ground, {mapped(ring, [&](Point at) {
                               return between(scale * stone.middle, at, 0.86 - 0.6 * tone);
                           })});
            }
        }
    }
    auto scene = plate.finish();
    scene->facts.insert(scene->facts.begin(), pavement.facts.begin(), pavement.facts.end());
    return scene;
}

} // namespace ayaori
