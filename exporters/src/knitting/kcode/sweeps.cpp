#include "knitting/kcode/sweeps.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

namespace ayaori {

std::int64_t Sweeper::slot_of(Needle needle) const {
    return needle.number + (needle.at_back() ? floor_div(rack_, 2) : 0);
}

void Sweeper::set(std::string_view name, std::string_view value) {
    const auto number = [&] { return parse_decimal(value).value_or(0); };
    if (name == "x-roller-advance") {
        roller_ = number();
    } else if (name == "x-add-roller-advance") {
        roller_ += extra_roller_ = number();
    } else if (name == "x-speed-number") {
        speed_ = value;
    } else if (name == "x-stitch-number" || name == "x-xfer-stitch-number") {
        (name == "x-stitch-number" ? stitch_size_ : transfer_size_) = value.front();
    } else if (name == "x-xfer-style") {
        transfer_kind_ = value == "two-pass" ? Sweep::Kind::transfer_in_two : Sweep::Kind::transfer_in_four;
    } else if (name == "x-carrier-spacing") {
        use_.spacing = number();
    } else if (name == "x-carrier-stopping-distance") {
        use_.distance = std::floor(number()) + 0.5;
    } else if (name == "Position") {
        use_.position = value;
    } else if (name == "pause") {
        pausing_ = true;
        ++use_.pauses;
    } else if (name == "x-end-pass") {
        ending_ = true;
    }
}

void Sweeper::spend_extra_roller() {
    roller_ -= std::exchange(extra_roller_, 0);
}

Sweeper::Step Sweeper::step_for(const Instruction& instruction, int carrier) const {
    const bool in_front = !instruction.needle.at_back();
    Step step{.direction = carrier > 0 ? instruction.direction : 0,
              .carrier = carrier,
              .slot = {.number = slot_of(instruction.needle), .from_front = in_front},
              .roller = roller_,
              .brings_in = feeders_[carrier].entering};
    if (instruction.operation == Operation::split) {
        step.kind = carrier > 0 ? Sweep::Kind::split : transfer_kind_;
        step.slot.front = step.slot.back = carrier > 0 ? stitch_size_ : transfer_size_;
        step.roller = extra_roller_;
    } else if (instruction.operation != Operation::miss) {
        step.kind = Sweep::Kind::loops;
        (in_front ? step.slot.front : step.slot.back) = stitch_size_;
    }
    if (step.kind == Sweep::Kind::loops || step.kind == Sweep::Kind::split) {
        (in_front ? step.front : step.back) =
            instruction.operation == Operation::tuck ? Sweep::Cam::tuck : Sweep::Cam::knit;
    }
    return step;
}

void Sweeper::run(const Instruction& instruction) {
    const int carrier = static_cast<int>(std::bit_width(instruction.carriers));
    Feeder& feeder = feeders_[carrier];
    if (instruction.operation == Operation::rack) {
        // The one place between whole needles is a half.
        rack_ = static_cast<int>(2 * floor_div(instruction.quarters, 4) + (mod(instruction.quarters, 4) > 0 ? 1 : 0));
    } else if (instruction.operation == Operation::in) {
        feeder = {.entering = true};
    } else if (instruction.operation == Operation::out) {
        spend_extra_roller();
        add({.direction = -1, .carrier = carrier, .slot = {slot_of(feeder.laid->needle)}, .parks = true});
        feeder = {};
    } else {
        if (instruction.operation != Operation::miss) {
            clear_way(instruction.needle, carrier);
        }
        const Step step = step_for(instruction, carrier);
        spend_extra_roller();
        feeder.entering = false;
        add(step);
        for (Feeder& each : feeders_) {
            if (instruction.operation == Operation::split && each.laid && each.laid->needle == instruction.needle) {
                each.laid->needle = instruction.target;
            }
        }
        if (carrier > 0) {
            feeder.laid = feeder.now = {instruction.needle, instruction.direction};
        }
    }
}

/// Each other carrier goes to the side of `needle` that its yarn comes from, so that the needle does not catch it.
void Sweeper::clear_way(Needle needle, int carrier) {
    const auto slot = slot_of(needle);
    for (int other = 1; other < std::ssize(feeders_); ++other) {
        const Feeder& feeder = feeders_[other];
        if (other == carrier || !feeder.laid) {
            continue;
        }
        const auto laid = slot_of(feeder.laid->needle);
        const int side = laid == slot ? feeder.laid->direction : laid < slot ? -1 : 1;
        if (feeder.now.direction != side || (slot_of(feeder.now.needle) - slot) * side < 0) {
            move_empty(other, side, laid);
        }
    }
}

void Sweeper::move_empty(int carrier, int direction, std::int64_t slot, bool apart) {
    add({.direction = direction, .carrier = carrier, .slot = {slot}}, apart);
    feeders_[carrier].now = {{Bed::front, static_cast<std::int32_t>(slot)}, direction};
}

void Sweeper::add(const Step& step, bool apart) {
    const bool pauses = std::exchange(pausing_, false);
    if (!std::exchange(ending_, false) && !pauses && !apart && join(step)) {
        return;
    }
    // A new sweep's carrier has to stand behind its first needle.
    if (const Feeder& feeder = feeders_[step.carrier]; feeder.laid) {
        const auto stands = slot_of(feeder.now.needle);
        if (const bool ahead = feeder.now.direction == step.direction;
            ahead || (stands - step.slot.number) * step.direction > 0) {
            move_empty(step.carrier, -step.direction, ahead ? stands : step.slot.number, pauses);
            return add(step, apart);
        }
    }
    finish();
    sweep_ = {step.kind, step.front,  step.back,      step.direction, step.carrier,           rack_,
              speed_,    step.roller, step.brings_in, step.parks,     std::move(sweep_.slots)};
    sweep_.slots.push_back(step.slot);
}

bool Sweeper::can_share(const Step& step) const {
    using enum Sweep::Kind;
    if (sweep_.slots.empty() || sweep_.carrier != step.carrier || sweep_.direction != step.direction ||
        sweep_.rack != rack_ || sweep_.parks || step.brings_in || (sweep_.brings_in && step.parks) ||
        sweep_.speed != speed_) {
        return false;
    }
    if (sweep_.kind == miss || step.kind == miss) {
        return true;
    }
    if (sweep_.kind == loops && step.kind == loops) {
        const auto agree = [](Sweep::Cam a, Sweep::Cam b) {
            return a == b || a == Sweep::Cam::none || b == Sweep::Cam::none;
        };
        return agree(sweep_.front, step.front) && agree(sweep_.back, step.back);
    }
    // A split goes with knits on the bed that it leaves.
    return sweep_.transfers() || step.kind >= transfer_in_two ? sweep_.kind == step.kind
                                                              : sweep_.front == step.front && sweep_.back == step.back;
}

bool Sweeper::join(const Step& step) {
    if (!can_share(step) || (step.slot.number - sweep_.slots.back().number) * step.direction < 0) {
        return false;
    }
    const auto there = std::ranges::find(step.direction == 0 ? sweep_.slots.begin() : sweep_.slots.end() - 1,
                                         sweep_.slots.end(), step.slot.number, &Slot::number);
    if (there == sweep_.slots.end()) {
        sweep_.slots.push_back(step.slot);
    } else {
        const auto is_idle = [](const Slot& slot) { return slot.front == 0 && slot.back == 0; };
        // At a half racking the back needle is to the right of the front one.
        const auto are_pair = [](const Slot& left, const Slot& right) { return left.back == 0 && right.front == 0; };
        const auto follows = [&] {
            return (step.direction >= 0 && are_pair(*there, step.slot)) ||
                   (step.direction <= 0 && are_pair(step.slot, *there));
        };
        if (!is_idle(*there) && !is_idle(step.slot) && (rack_ % 2 == 0 || !follows())) {
            return false;
        }
        there->front = std::max(there->front, step.slot.front);
        there->back = std::max(there->back, step.slot.back);
    }
    sweep_.kind = std::max(sweep_.kind, step.kind);
    sweep_.front = std::max(sweep_.front, step.front);
    sweep_.back = std::max(sweep_.back, step.back);
    sweep_.parks = step.parks;
    return true;
}

void Sweeper::finish() {
    if (!sweep_.slots.empty()) {
        take_(sweep_);
        sweep_.slots.clear();
    }
}

} // namespace ayaori
