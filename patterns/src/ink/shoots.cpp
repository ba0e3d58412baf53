#include "ink/thicket.hpp"

/// How a thicket branches, and what its shoots end in.
namespace ayaori {

/// It leaves its stem at a tangent, sweeps out, and stops where it would come too near another.
Path Thicket::shoot_from(Node node, double length, double spacing) {
    const double side = either_side(random_);
    const double sweep = between(0.6, 1.15, random_);
    // It curls on outwards, or back in an S. A straight one would reach farthest and always win, so none is tried.
    const double first_turn = flora_.curl * between(-0.1, 0.4, random_);
    const double last_turn =
        flora_.curl * (random_.below(2) == 0 ? between(0.3, 0.9, random_) : between(-1.3, -0.7, random_));
    const double start = angle_of(way_of(node));
    Path line{place_of(node)};
    for (double gone = step(); gone < length; gone += step()) {
        const double t = gone / length;
        const double out = gone / (gone + 0.45 * spacing);
        const Point next =
            line.back() + step() * heading(start + side * (0.2 + sweep * out + t * (first_turn + t * last_turn)));
        if (room.clearance(next) < std::min(spacing, 0.46 * gone - 0.15 * flora_.size) ||
            room.cover(next) >= Room::bloom) {
            break;
        }
        line.push_back(next);
    }
    return line;
}

void Thicket::add_shoot(Node node, const Path& line) {
    const double width = 0.72 * stems_[node.stem].width_at(node.index) / (flora_.width * flora_.size);
    add_stem(line, true,
             std::min(width, std::min(0.85, shape_ == nullptr ? 1 : 0.15 + 0.085 * length_along(line) / flora_.size)));
}

void Thicket::grow_shoots() {
    const double spacing = flora_.spacing * flora_.size;
    // Long boughs come first, and shorter ones go between them.
    for (const auto& [longest, shortest, apart] :
         {std::array{5.5, 3.6, 1.25}, {4.2, 2.4, 1.0}, {2.8, 1.6, 0.9}, {1.8, 1.1, 0.76}}) {
        for (int misses = 0; misses < 3 && !nodes_.empty();) {
            Path best;
            Node best_node{};
            double best_score = 0;
            for (auto tries = std::clamp<std::int64_t>(std::ssize(nodes_) / 6, 80, 400); tries > 0; --tries) {
                const Node node = nodes_[random_.below(std::ssize(nodes_))];
                const Stem& stem = stems_[node.stem];
                const auto count = static_cast<double>(stem.line.size());
                if (const auto index = static_cast<double>(node.index);
                    index < stem.bare * count || (stem.open && index + 7 > count)) {
                    continue;
                }
                Path line = shoot_from(node, spacing * between(shortest, longest, random_), apart * spacing);
                if (static_cast<double>(line.size()) * step() < shortest * spacing) {
                    continue;
                }
                double score = 0;
                for (const Point at : line) {
                    score += room.clearance(at);
                }
                score *= 1 - 0.8 * flora_.rise * normalised(line.back() - line.front()).y;
                if (score > best_score) {
                    best_score = score;
                    best = std::move(line);
                    best_node = node;
                }
            }
            misses = best.empty() ? misses + 1 : 0;
            if (!best.empty()) {
                add_shoot(best_node, best);
            }
        }
    }
}

PosedBloom Thicket::bloom_on(const Path& stalk, Bloom kind, double radius) {
    const bool hangs = kind == Bloom::grapes || kind == Bloom::lemon || kind == Bloom::apple;
    const Point way = normalised(tangent_at(stalk, stalk.size() - 1) + Point{0, hangs ? 1.15 : 0});
    return {kind, stalk.back() + overhang_of(kind) * radius * way, way, radius, random_.next()};
}

bool Thicket::has_room_for(const PosedBloom& bloom, double most_covered) const {
    Path places = oval(bloom.centre, bloom.radius * bloom.way);
    std::ranges::copy(oval(bloom.centre, 0.55 * bloom.radius * bloom.way, 1, 12), std::back_inserter(places));
    return covered(places) < most_covered;
}

void Thicket::set_bloom(std::size_t stem, const PosedBloom& bloom) {
    blooms_.push_back(bloom);
    room.add_disc(bloom.centre, (bloom.kind <= Bloom::star ? 0.92 : 0.8) * bloom.radius);
    stems_[stem].open = false;
}

void Thicket::add_bloom(Bloom kind, double radius) {
    set_bloom(stems_.size() - 1, bloom_on(stems_.back().line, kind, radius));
}

bool Thicket::crosses_wood(const Path& stalk) const {
    return std::ranges::any_of(evenly(stalk, 0.4 * step()), [&](Point at) {
        return length_of(at - stalk.front()) > 2.6 * step() && room.cover(at) != Room::open &&
               room.cover(at) != Room::leaf;
    });
}

void Thicket::set_on_spur(Node node, Bloom kind, double radius) {
    const Point foot = place_of(node);
    const double first_side = either_side(random_);
    for (const double side : {first_side, -first_side}) {
        const Similarity frame = frame_at(foot, std::max(0.4 * flora_.size, 0.8 * radius) * way_of(node));
        const Path spur = mapped(arc_between({}, {0.45, 0.15 * side}, {0.7, 0.8 * side}), frame);
        if (const PosedBloom bloom = bloom_on(spur, kind, radius); has_room_for(bloom, 0.17) && !crosses_wood(spur)) {
            add_stem(spur, true, 0.3).bare = 1;
            set_bloom(stems_.size() - 1, bloom);
            return;
        }
    }
}

/// Each goes where it is farthest from the others of its kind, so that they are spread evenly: to a tip if one is
/// about as good as any place, or else on a spur of its own.
void Thicket::set_crop(const Bearing& crop) {
    std::vector<Node> places;
    std::ranges::copy_if(nodes_, std::back_inserter(places), [&](Node node) {
        const Stem& stem = stems_[node.stem];
        const auto rest = stem.line.size() - 1 - node.index;
        return crop.kind != Bloom::none && (rest > 0 || stem.open) && rest % 5 == 0 &&
               static_cast<double>(node.index) > stem.bare * static_cast<double>(stem.line.size());
    });
    const auto is_tip = [&](Node node) { return node.index + 1 == stems_[node.stem].line.size(); };
    std::vector<double> distances;
    for (const Node node : places) {
        distances.push_back(is_tip(node) ? 2e9 : 1e9);
    }
    for (std::size_t seen = 0; !places.empty();) {
        for (; seen < blooms_.size(); ++seen) {
            for (std::size_t i = 0; i < places.size() && blooms_[seen].kind == crop.kind; ++i) {
                const double distance = room.distance(place_of(places[i]), blooms_[seen].centre);
                // Rounded, since a layout's stems have places that are equally far but for the last bit.
                distances[i] = std::min(distances[i], std::round((is_tip(places[i]) ? 1 : 0.85) * distance + 0.137));
            }
        }
        const auto farthest = std::ranges::max_element(distances);
        if (*farthest < 0.8 * crop.apart * flora_.size) {
            return;
        }
        *farthest = 0;
        const Node node = places[farthest - distances.begin()];
        const double radius = crop.radius * flora_.size * between(0.82, 1.08, random_);
        if (!is_tip(node)) {
            set_on_spur(node, crop.kind, radius);
        } else if (const PosedBloom bloom = bloom_on(stems_[node.stem].line, crop.kind, radius);
                   has_room_for(bloom, 0.15)) {
            set_bloom(node.stem, bloom);
        }
    }
}

bool Thicket::fill_with_bloom(Point hole, Node node) {
    const double radius = flora_.filler.radius * flora_.size;
    const Point from = place_of(node);
    const Point towards = from + 0.4 * length_of(hole - from) * way_of(node);
    const Point way = normalised(hole - towards);
    const Point end = hole - overhang_of(flora_.filler.kind) * radius * way;
    const Path stalk = arc_between(from, between(from, towards, length_of(end - from) / length_of(hole - from)), end);
    if (dot(end - from, way) < 0.15 * flora_.size || covered(oval(hole, 0.8 * radius * way)) > 0.12 ||
        crosses_wood(stalk)) {
        return false;
    }
    add_stem(stalk, true, 0);
    stems_.back().bare = 1;
    add_bloom(flora_.filler.kind, radius);
    return true;
}

} // namespace ayaori
