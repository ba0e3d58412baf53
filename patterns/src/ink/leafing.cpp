#include "ink/thicket.hpp"

/// Where a thicket's leaves go.
namespace ayaori {

double Thicket::covered(const Path& places) const {
    // By Room::Cover. A leaf may lie across a shoot or tuck under a flower, but leaves the main stems in sight, and
    // never passes a fence.
    constexpr std::array costs{0, 7, 10, 30, 8, 400};
    int sum = 0;
    for (const Point at : places) {
        sum += costs[room.cover(at)];
    }
    return (sum + 0.0137) / (10 * static_cast<double>(places.size()));
}

/// Shoots are light or dark by turns, and what lies under them is dark; but a patch of either tone is broken up, since
/// it would show in every repeat.
bool Thicket::is_dark(Node node) {
    double excess = 0;
    for (const PosedLeaf& leaf : leaves_) {
        if (const Point step = way_to(leaf.foot, node); dot(step, step) < 1.7 * flora_.size * flora_.size) {
            excess += leaf.dark ? 0.58 : -0.42;
        }
    }
    return random_.unit() < (first_filler_ > 0 ? 0.75 : node.stem % 2 == 0 ? 0.2 : 0.55) - 0.3 * excess;
}

bool Thicket::set_leaf(Node node, double angle, double scale, double most_covered, double stalk) {
    const double loose = 2 * flora_.variation;
    std::optional<PosedLeaf> best;
    double best_cost = 1e30;
    for (int tries = 0; tries < 14; ++tries) {
        const double swing = between(-0.3, 0.3, random_) * (angle == 0 ? 0.4 : 1);
        const double shrink = between(0, 0.25, random_);
        const double side = angle == 0 ? either_side(random_) : angle > 0 ? 1 : -1;
        const Point way = heading(angle_of(way_of(node)) + angle + loose * swing);
        PosedLeaf leaf{shape_, place_of(node) + 0.4 * stems_[node.stem].width_at(node.index) * way,
                       flora_.size * scale * (1.05 - shrink) * way, stalk};
        // Most leaves sweep back towards the way that their stem runs.
        const double bend = loose * between(-0.24, 0.42, random_) * (shape_->veins.size() == 3 ? 0.5 : 1);
        leaf.side = bend > 0 ? -side : side;
        leaf.bend = std::abs(bend);
        leaf.recurve = leaf.bend * between(-0.1, 0.7, random_);
        // It is aimed so that the curve does not take its middle off the chosen way.
        leaf.reach = length_of(leaf.reach) * heading(angle_of(way) - 0.45 * leaf.side * leaf.bend);
        const double most_tilt = random_.below(3) == 0 ? 0.39 : 0.17;
        leaf.tilt = 1 - loose * between(0, most_tilt, random_);
        const double cover = covered(mapped(shape_->samples, leaf));
        if (const double cost = cover + 0.3 * std::abs(swing) + 0.35 * shrink - 0.12 * leaf.bend;
            cover < most_covered && cost < best_cost) {
            best_cost = cost;
            best = leaf;
        }
    }
    if (best) {
        best->dark = is_dark(node);
        best->turned = random_.unit() < 0.2 * loose;
        leaves_.push_back(*best);
        room.add_shape(best->outline(), Room::leaf);
    }
    return best.has_value();
}

void Thicket::set_leaves(std::size_t stem) {
    const auto count = static_cast<double>(stems_[stem].line.size());
    const double pitch = flora_.pitch * flora_.size / step();
    double side = either_side(random_);
    for (double back = 0.61 * pitch; back + 2.1 < (1 - stems_[stem].bare) * count; back += pitch) {
        const Node node{stem, static_cast<std::size_t>(count - 1.013 - back)};
        // Leaves are smaller, and closer to the stem, towards its tip.
        const double age = std::min(1.0, back / 16);
        side = -side;
        const double angle = side * flora_.splay * (0.85 + 0.15 * age);
        if (!set_leaf(node, angle, 0.82 + 0.18 * age, flora_.airy ? 0.14 : 0.22, flora_.stalk)) {
            set_leaf(node, angle, 0.66, 0.13, flora_.stalk);
        }
    }
}

/// Those from which a stalk of about `distance` would run on into `hole`, the best first.
std::vector<Thicket::Node> Thicket::nodes_behind(Point hole, double distance) const {
    std::vector<std::pair<double, Node>> found;
    for (const Node node : nodes_) {
        const Point step = way_to(hole, node);
        const Stem& stem = stems_[node.stem];
        if (dot(step, step) < 4 * distance * distance && node.index % 2 == 0 &&
            static_cast<double>(node.index) >= stem.bare * static_cast<double>(stem.line.size())) {
            if (const double along = dot(normalised(step), way_of(node)); along > 0.1) {
                found.emplace_back(std::abs(length_of(step) / distance - 1) + std::abs(along - 0.7), node);
            }
        }
    }
    std::ranges::stable_sort(found, {}, &std::pair<double, Node>::first);
    std::vector<Node> nodes;
    for (std::size_t i = 0; i < std::min<std::size_t>(5, found.size()); ++i) {
        nodes.push_back(found[i].second);
    }
    return nodes;
}

Point Thicket::way_to(Point at, Node node) const {
    const Point step = at - place_of(node);
    return {step.x - period_.x * std::round(step.x / period_.x), step.y - period_.y * std::round(step.y / period_.y)};
}

void Thicket::fill_holes(double radius, double scale) {
    for (const Point found : room.holes(radius)) {
        const bool flowers = flora_.filler.kind != Bloom::none && (shape_ == nullptr || random_.below(5) < 2);
        // The stem that can reach a hole may be beside any copy of it.
        for (const Similarity& motion : room.motions()) {
            const Point hole = motion(found);
            for (const Node node : nodes_behind(hole, 0.7 * scale * flora_.size)) {
                const Point step = way_to(hole, node);
                if (room.cover(hole) != Room::open || (flowers && fill_with_bloom(place_of(node) + step, node))) {
                    break;
                }
                const double angle = std::atan2(cross(way_of(node), step), dot(way_of(node), step));
                const double blade = scale * flora_.size * (1 - flora_.stalk);
                const double stalk = std::max(scale * flora_.size * flora_.stalk, length_of(step) - 0.6 * blade);
                if (shape_ != nullptr && stalk < blade) {
                    set_leaf(node, angle, (stalk + blade) / flora_.size, 0.3, stalk / (stalk + blade));
                }
            }
        }
    }
}

} // namespace ayaori
