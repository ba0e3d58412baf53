#include "knitting/kcode/strokes.hpp"

#include <ayaori/core/error.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

namespace ayaori {
namespace {

std::string_view transfer_cams(bool from_front, int direction) {
    return from_front ? (direction > 0 ? "Tr-Rr" : "Tr-Rl") : direction > 0 ? "Rr-Tr" : "Rl-Tr";
}

/// A bed with no stitch takes the other's cam.
std::string_view cams_of(const Sweep& sweep) {
    using enum Sweep::Cam;
    if (sweep.kind == Sweep::Kind::split) {
        return transfer_cams(sweep.front == knit, sweep.direction);
    }
    const bool front_knits = (sweep.front == none ? sweep.back : sweep.front) == knit;
    const bool back_knits = (sweep.back == none ? sweep.front : sweep.back) == knit;
    return front_knits ? (back_knits ? "Kn-Kn" : "Kn-Tu") : back_knits ? "Tu-Kn" : "Tu-Tu";
}

Stroke stroke_for(const Sweep& sweep, int direction) {
    return {.direction = direction,
            .carrier = sweep.carrier,
            .rack = sweep.rack,
            .speed = sweep.speed.value_or("100"),
            .roller = sweep.roller};
}

} // namespace

StrokeLayout::StrokeLayout(BedUse use, std::int64_t offset, std::function<void(const Stroke&)> take)
    : use_(std::move(use)), offset_(offset), take_(std::move(take)) {
    if (use_.spacing < 1 || use_.spacing > kcode_needles || use_.distance < 0 || use_.distance > kcode_needles) {
        throw Error("With this 'x-carrier-spacing' or 'x-carrier-stopping-distance', carriers would stop on each "
                    "other, among the needles or off the bed. Give 2 and 2.5.");
    }
}

double StrokeLayout::free_place(int carrier, double place, int direction) {
    carriers_[carrier] = 0;
    while (std::ranges::count(carriers_, place) > 0) {
        // A carrier stops between needles, so it moves by whole ones.
        bool& up = rounds_up_[direction > 0 ? 1 : 0];
        place += direction * (up ? std::ceil(use_.spacing) : std::floor(use_.spacing));
        up = !up;
    }
    return place;
}

void StrokeLayout::add(const Sweep& sweep) {
    if (sweep.transfers()) {
        add_transfers(sweep, true);
        add_transfers(sweep, false);
        return;
    }
    Stroke stroke = stroke_for(sweep, sweep.carrier > 0 ? sweep.direction : direction_);
    stroke.cams = cams_of(sweep);
    stroke.slots = sweep.slots;
    const auto [lowest, highest] = std::ranges::minmax(sweep.slots, {}, &Slot::number);
    Stroke::Stops reach{static_cast<double>(lowest.number + offset_) - use_.distance,
                        static_cast<double>(highest.number + offset_) + use_.distance};
    if (const int carrier = sweep.carrier; carrier > 0) {
        const double from = carriers_[carrier];
        const double to = sweep.parks
                              ? parking_places[carrier]
                              : free_place(carrier, stroke.direction > 0 ? reach.right : reach.left, stroke.direction);
        carriers_[carrier] = to;
        stroke.yarn = stroke.direction > 0 ? Stroke::Stops{from, to} : Stroke::Stops{to, from};
        reach = {std::min(reach.left, stroke.yarn.left), std::max(reach.right, stroke.yarn.right)};
    }
    if (stroke.direction != direction_) {
        push({.direction = direction_, .cams = "Kn-Kn", .rack = sweep.rack, .speed = "300"}, stops_);
    }
    push(std::move(stroke), reach);
}

/// In four strokes, each takes every second loop.
void StrokeLayout::add_transfers(const Sweep& sweep, bool from_front) {
    std::vector<Slot> all;
    std::ranges::copy_if(sweep.slots, std::back_inserter(all),
                         [&](const Slot& slot) { return slot.from_front == from_front; });
    std::ranges::sort(all, {}, &Slot::number);
    const std::size_t parts = sweep.kind == Sweep::Kind::transfer_in_four ? 2 : 1;
    for (std::size_t part = 0; part < std::min(parts, all.size()); ++part) {
        Stroke stroke = stroke_for(sweep, direction_);
        stroke.cams = transfer_cams(from_front, direction_);
        for (auto i = part; i < all.size(); i += parts) {
            stroke.slots.push_back(all[i]);
        }
        const auto needle = [&](const Slot& slot) {
            return static_cast<double>(slot.number + offset_) - (from_front ? 0 : sweep.rack / 2.0);
        };
        const Stroke::Stops reach{needle(stroke.slots.front()) - use_.distance,
                                  needle(stroke.slots.back()) + use_.distance};
        push(std::move(stroke), reach);
    }
}

void StrokeLayout::push(Stroke stroke, Stroke::Stops reach) {
    // The carriage turns outside both strokes.
    stops_ = direction_ > 0 ? Stroke::Stops{std::min(stops_.left, reach.left), reach.right}
                            : Stroke::Stops{reach.left, std::max(stops_.right, reach.right)};
    if (last_) {
        (direction_ > 0 ? last_->carriage.left : last_->carriage.right) = direction_ > 0 ? stops_.left : stops_.right;
    }
    finish();
    stroke.carriage = stops_;
    last_ = std::move(stroke);
    direction_ = -direction_;
}

void StrokeLayout::finish() {
    if (last_) {
        take_(*last_);
        last_.reset();
    }
}

} // namespace ayaori
