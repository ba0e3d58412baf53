#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/weave/detail/knitting/simulator.hpp>

#include <bit>

#include <fmt/format.h>

/// The simulator's rules for yarn: grippers, the inserting hook, and the way that a carrier travels.
namespace ayaori {

std::string Simulator::names_of(CarrierSet set) const {
    std::vector<std::string> names;
    for (; set != 0; set &= set - 1) {
        names.push_back(carriers_[std::countr_zero(set)].name);
    }
    return (names.size() == 1 ? "carrier " : "carriers ") + listed(names, "and");
}

void Simulator::bring_in(const Instruction& instruction) {
    const bool hooked = instruction.operation == Operation::inhook && machine_.has_hook;
    if (const CarrierSet twice = instruction.carriers & in_; twice != 0) {
        report(KnittingRule::carrier, fmt::format("This brings in {}, already in since line {}. Take it out first.",
                                                  names_of(twice), carriers_[std::countr_zero(twice)].in_line));
    }
    const CarrierSet fresh = instruction.carriers & ~in_;
    for (CarrierSet set = fresh; set != 0; set &= set - 1) {
        Carrier& carrier = carriers_[std::countr_zero(set)];
        carrier = {.name = carrier.name, .in_line = line_, .entering = fresh, .hooked = hooked};
    }
    in_ |= fresh;
    entering_ |= fresh;
}

/// `in` only marks a carrier. It enters, and takes the hook, at its first use.
void Simulator::enter(CarrierSet set) {
    if (const CarrierSet absent = set & ~in_; absent != 0) {
        report(KnittingRule::carrier, fmt::format("This uses {}, which is not in. Add '{}' before it.",
                                                  names_of(absent), machine_.has_hook ? "inhook" : "in"));
        // Said once, and not for each of its stitches.
        in_ |= absent;
        for (CarrierSet rest = absent; rest != 0; rest &= rest - 1) {
            Carrier& carrier = carriers_[std::countr_zero(rest)];
            carrier = {.name = carrier.name, .in_line = line_};
        }
    }
    if ((set & entering_) == 0) {
        return;
    }
    const Carrier& first = carriers_[std::countr_zero(set & entering_)];
    if (first.entering != set) {
        report(KnittingRule::carrier,
               fmt::format("Line {} brought in {}, but the first use names {}. Name the same set in both.",
                           first.in_line, names_of(first.entering), names_of(set)));
    }
    if (first.hooked && on_hook_ != 0) {
        report(KnittingRule::hook,
               fmt::format("The hook is needed for {}, but holds {}. Add 'releasehook' before this.",
                           names_of(first.entering), names_of(on_hook_)));
    }
    on_hook_ = first.hooked ? first.entering : on_hook_;
    entering_ &= ~(set | first.entering);
}

void Simulator::release_hook(CarrierSet set) {
    if (on_hook_ != set) {
        report(KnittingRule::hook,
               fmt::format("This releases {}, but the hook holds {}. Release the set of the last 'inhook', after its "
                           "first stitch.",
                           names_of(set), on_hook_ == 0 ? "nothing" : names_of(on_hook_)));
    }
    on_hook_ = 0;
    for (; set != 0; set &= set - 1) {
        carriers_[std::countr_zero(set)].hooked = false;
    }
}

void Simulator::take_out(const Instruction& instruction) {
    const CarrierSet set = instruction.carriers;
    if (const CarrierSet absent = set & ~in_; absent != 0) {
        report(KnittingRule::carrier, fmt::format("This takes out {}, which is not in. Remove it.", names_of(absent)));
    }
    if (const CarrierSet idle = set & entering_; idle != 0) {
        report(KnittingRule::carrier,
               fmt::format("This takes out {}, which has worked no needle. Use it, or do not bring it in.",
                           names_of(idle)));
    }
    if ((instruction.operation == Operation::outhook ? on_hook_ : on_hook_ & set) != 0) {
        report(KnittingRule::hook,
               fmt::format("The hook still holds {}. Add 'releasehook' before this.", names_of(on_hook_)));
    }
    for (CarrierSet rest = set & in_; rest != 0; rest &= rest - 1) {
        const int index = std::countr_zero(rest);
        const Carrier& carrier = carriers_[index];
        if (carrier.dropped_line != 0) {
            report(KnittingRule::loose_yarn,
                   fmt::format("The last stitch of carrier {} was dropped on line {}, so nothing holds the yarn as it "
                               "goes out. Take it out before the drop.",
                               carrier.name, carrier.dropped_line));
        }
        if (carrier.tail) {
            at(*carrier.tail).tails &= ~(CarrierSet{1} << index);
        }
    }
    in_ &= ~set;
    entering_ &= ~set;
    on_hook_ &= ~set;
}

void Simulator::move(Carrier& carrier, const Instruction& instruction) {
    const auto place = place_of(instruction.needle);
    const auto behind = (carrier.place - place) * instruction.direction;
    if (carrier.direction == instruction.direction && behind > 0) {
        if (behind < 4 && instruction.operation != Operation::miss) {
            report(KnittingRule::pass_order,
                   fmt::format("At this racking {} comes before the needle just worked, so the pass breaks up. "
                               "Going +, write the front needle and then the back; going -, the back first.",
                               instruction.needle.name()));
        } else if (behind >= 8) {
            report(KnittingRule::wrong_side,
                   fmt::format("Carrier {} stopped {} past {}, and goes the same way again, which lays a float across "
                               "the piece. Turn its direction after each pass.",
                               carrier.name, counted(behind / 4, "needle"), instruction.needle.name()));
        }
    }
    carrier.direction = instruction.direction;
    carrier.place = place;
}

void Simulator::feed(int index, const Instruction& instruction, bool cast_on) {
    Carrier& carrier = carriers_[index];
    const Needle needle = instruction.needle;
    if (carrier.tail) {
        const Needle tail = *carrier.tail;
        const auto passed = (std::abs(place_of(needle) - place_of(tail)) + 1) / 4 - 1;
        if (passed > max_float_ && passed > carrier.tail_max_float) {
            report(KnittingRule::long_float,
                   fmt::format("Carrier {} floats over {}, from {} to {}. Catch it with a tuck after {} at most.",
                               carrier.name, counted(passed, "needle"), tail.name(), needle.name(), max_float_));
        }
        if (carrier.tail_cast_on && tail == needle && instruction.operation == Operation::knit) {
            report(KnittingRule::fresh_loop,
                   fmt::format("{} knits the loop that it has just cast on, which pulls out. Start the pass on another "
                               "needle.",
                               needle.name()));
        } else if (carrier.tail_cast_on && cast_on && tail.bed == needle.bed &&
                   carrier.tail_direction == instruction.direction && std::abs(tail.number - needle.number) == 1) {
            report(KnittingRule::crowded_cast_on,
                   fmt::format("{} and {} are both empty, so one pass gives them one long loop. Cast on alternate "
                               "needles, in two passes.",
                               tail.name(), needle.name()));
        }
        at(tail).tails &= ~(CarrierSet{1} << index);
    }
    carrier.tail = needle;
    carrier.tail_cast_on = cast_on;
    carrier.tail_direction = instruction.direction;
    carrier.tail_max_float = max_float_;
    carrier.dropped_line = 0;
}

} // namespace ayaori
