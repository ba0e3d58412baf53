#include "ink/thicket.hpp"

#include <ayaori/core/detail/request/limits.hpp>

namespace ayaori {
namespace {

Room room_for(const Flora& flora, Point period, const std::vector<Similarity>& motions) {
    limits::inked_leaves.enforce(std::llround(period.x * period.y / (flora.size * flora.size)), "Raise `leaf-size`.");
    return {period, motions, 1.7 * flora.spacing * flora.size, flora.size / (flora.size > 55 ? 22 : 14)};
}

} // namespace

Thicket::Thicket(const Flora& flora, Point period, const std::vector<Similarity>& motions, std::uint64_t seed)
    : room(room_for(flora, period, motions)), flora_(flora), shape_(leaf_shape_named(flora.leaf)), period_(period),
      random_(seed) {}

Stem& Thicket::add_stem(const Path& line, bool open, double width) {
    limits::inked_leaves.enforce(std::llround(std::min(1e15, length_along(line) / flora_.size)),
                                 "Draw a shorter stroke.");
    const double first = width * flora_.width * flora_.size;
    const double thinnest = (shape_ == nullptr ? 0.5 : 0.17) * flora_.width * flora_.size;
    stems_.push_back({evenly(line, step()), std::max(first, thinnest), open ? thinnest : first, open});
    room.add_stem(stems_.back().line, (first + stems_.back().last_width) / 2, width > 1.05);
    for (std::size_t i = 0; i < stems_.back().line.size(); ++i) {
        nodes_.push_back({stems_.size() - 1, i});
    }
    return stems_.back();
}

bool Thicket::add_clear_stem(const Path& line) {
    const Path even = evenly(line, step());
    const auto is_clear = [&](Point at) { return room.clearance(at) > 0.8 * flora_.spacing * flora_.size; };
    Path longest;
    for (auto from = even.begin(); from != even.end();) {
        const auto to = std::find_if_not(from, even.end(), is_clear);
        longest = to - from > std::ssize(longest) ? Path(from, to) : longest;
        from = std::find_if(to, even.end(), is_clear);
    }
    if (longest.size() < 8) {
        return false;
    }
    add_stem(longest, true, 0.8);
    return true;
}

void Thicket::reserve_bloom(const PosedBloom& bloom) {
    blooms_.push_back(bloom);
    ++reserved_blooms_;
    room.add_disc(bloom.centre, 0.95 * bloom.radius);
}

void Thicket::grow() {
    grow_shoots();
    set_crop(flora_.flower);
    set_crop(flora_.fruit);
    for (std::size_t stem = 0; stem < stems_.size() && shape_ != nullptr; ++stem) {
        // No shoot ends bare, even if its last leaf has to be small.
        for (const auto& [scale, most_covered] : {std::pair(0.95, 0.3), {0.7, 0.4}, {0.45, 0.9}}) {
            stems_[stem].open = stems_[stem].open && !set_leaf({stem, stems_[stem].line.size() - 1}, 0, scale,
                                                               most_covered, flora_.stalk / 2);
        }
    }
    // The youngest shoots go first, so that each is a whole sprig, and old wood takes what room is left.
    for (auto stem = stems_.size(); stem > 0 && shape_ != nullptr; --stem) {
        set_leaves(stem - 1);
    }
    first_filler_ = leaves_.size();
    for (const double radius : {0.34, 0.28, 0.22}) {
        fill_holes((flora_.airy ? 1.45 : 1) * radius * flora_.size, 0.2 + 2.3 * radius);
    }
}

void Thicket::draw(Plate& plate) const {
    for (auto i = leaves_.size(); i > first_filler_; --i) {
        plate.fill(InkRole::line, {ribbon(leaves_[i - 1].midrib(0), 1.7 * plate.line(), 1.5 * plate.line())});
        draw_leaf(plate, leaves_[i - 1]);
    }
    // All outlines go down before any wood, so that a fork has no line across it.
    for (const Stem& stem : stems_) {
        const Path outline = ribbon(stem.line, stem.first_width + 2 * plate.line(), stem.last_width + 2 * plate.line());
        plate.fill(plate.is_engraved() || !plate.prints(InkRole::outline) ? InkRole::outline : InkRole::line,
                   {outline});
    }
    for (const Stem& stem : stems_) {
        const Path wood = ribbon(stem.line, stem.first_width, stem.last_width);
        if (!plate.is_engraved()) {
            plate.fill(shape_ == nullptr && flora_.flower.kind == Bloom::none ? InkRole::petal : InkRole::stem, {wood});
            continue;
        }
        // The light falls along one side, but for the ends, where a mirror image may carry on.
        Path lit;
        for (std::size_t i = 0; i < stem.line.size(); ++i) {
            const double ends = static_cast<double>(std::min({i, stem.line.size() - 1 - i, std::size_t{8}})) / 8;
            lit.push_back(stem.line[i] - 0.16 * ends * stem.width_at(i) * across(tangent_at(stem.line, i)));
        }
        plate.detail(InkRole::ground, {ribbon(lit, 0.66 * stem.first_width, 0.66 * stem.last_width)});
    }
    // Along a shoot, each leaf lies over the one beyond it.
    for (std::size_t i = 0; i < first_filler_; ++i) {
        plate.fill(InkRole::line, {ribbon(leaves_[i].midrib(0), 1.7 * plate.line(), 1.5 * plate.line())});
        draw_leaf(plate, leaves_[i]);
    }
    for (auto i = blooms_.size(); i > reserved_blooms_; --i) {
        draw_bloom(plate, blooms_[i - 1]);
    }
}

void Thicket::draw_behind(Plate& plate) const {
    for (const Stem& stem : stems_) {
        plate.detail(InkRole::behind, {ribbon(stem.line, 1.8 * plate.line(), 1.2 * plate.line())});
    }
    for (const PosedLeaf& leaf : leaves_) {
        draw_pale_leaf(plate, leaf);
    }
}

} // namespace ayaori
