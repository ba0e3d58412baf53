#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/weave/detail/knitting/simulator.hpp>

#include <algorithm>
#include <bit>
#include <utility>

#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr std::int32_t most_loops = 4;
constexpr std::int64_t most_rows_held = 12;

} // namespace

Simulator::Simulator(FlatBed machine, const std::vector<std::string>& carriers, std::int64_t max_float,
                     Breaches& breaches)
    : machine_(std::move(machine)), breaches_(breaches), usual_max_float_(max_float), max_float_(max_float) {
    for (const std::string& name : carriers) {
        carriers_.push_back({.name = name});
    }
}

void Simulator::run(const Instruction& instruction, std::int64_t line) {
    using enum Operation;
    line_ = line;
    const Operation operation = instruction.operation;
    if (!machine_.has_hook && (operation == inhook || operation == releasehook || operation == outhook)) {
        report(KnittingRule::hook,
               fmt::format("A {} has no yarn-inserting hook. Use 'in' and 'out' alone.", machine_.label));
        if (operation == releasehook) {
            return;
        }
    }
    if (machine_.takes_kcode && (instruction.carriers & (instruction.carriers - 1)) != 0) {
        report(KnittingRule::carrier,
               fmt::format("This names {}, and {} moves one at a time. Thread both yarns in one carrier.",
                           names_of(instruction.carriers), machine_.one));
    }
    if (operation == in || operation == inhook) {
        bring_in(instruction);
    } else if (operation == releasehook) {
        release_hook(instruction.carriers);
    } else if (operation == out || operation == outhook) {
        take_out(instruction);
    } else if (operation == rack) {
        set_rack(instruction.quarters);
    } else {
        work(instruction);
    }
}

void Simulator::set_rack(int quarters) {
    const auto part = mod(quarters, 4);
    if (part > machine_.odd_quarters) {
        report(KnittingRule::racking, fmt::format("A {} cannot rack to {}. Give a whole number, or one plus 0.25.",
                                                  machine_.label, quarters / 4.0));
    } else if (machine_.most_racking && std::abs(quarters) > 4 * *machine_.most_racking) {
        report(KnittingRule::racking,
               fmt::format("A racking of {} is past the machine's {}. Move the loops in several steps.", quarters / 4.0,
                           *machine_.most_racking));
    }
    // Both machines have one place between whole needles.
    quarters_ = static_cast<int>(quarters - part + (part > 0 ? 1 : 0));
}

bool Simulator::reach(Needle needle) {
    if (needle.is_slider() && !machine_.has_sliders) {
        report(KnittingRule::slider,
               fmt::format("{} is a slider, and {} has none. Use a free needle.", needle.name(), machine_.one));
    }
    return (needle.number >= lowest_ && needle.number <= highest_) || widen(needle);
}

bool Simulator::widen(Needle needle) {
    const std::int64_t number = needle.number;
    const auto low = span() ? std::min(lowest_, number) : number;
    const auto high = span() ? std::max(highest_, number) : number;
    if (machine_.keeps_numbers && (number < 1 || number > machine_.needles)) {
        report(KnittingRule::bed_width,
               fmt::format("{} is off the bed, whose needles are 1 to {} under 'Position: Keep'. Move the piece.",
                           needle.name(), machine_.needles));
    } else if (high - low >= machine_.needles) {
        report(KnittingRule::bed_width,
               fmt::format("With {} the piece takes {}, and the bed has {}. Make it narrower.", needle.name(),
                           counted(high - low + 1, "needle"), machine_.needles));
    }
    if (!limits::needles.allows(high - low + 1)) {
        return false;
    }
    // Spare needles on both sides let each see its neighbours, and make growth rare.
    if (beds_.empty() || low <= first_ || high + 1 >= first_ + std::ssize(beds_)) {
        const auto spare = high - low + 16;
        decltype(beds_) wider(high - low + 1 + 2 * spare);
        for (auto n = lowest_; n <= highest_; ++n) {
            wider[n - low + spare] = beds_[n - first_];
        }
        beds_ = std::move(wider);
        first_ = low - spare;
    }
    lowest_ = low;
    highest_ = high;
    return true;
}

std::optional<std::pair<std::int64_t, std::int64_t>> Simulator::span() const {
    return lowest_ <= highest_ ? std::optional(std::pair(lowest_, highest_)) : std::nullopt;
}

bool Simulator::can_transfer(const Instruction& instruction) {
    const Needle from = instruction.needle;
    const Needle to = instruction.target;
    if (from.at_back() == to.at_back()) {
        report(KnittingRule::transfer,
               fmt::format("{} and {} are on one bed. Go by way of the other.", from.name(), to.name()));
    } else if (from.is_slider() && (to.is_slider() || instruction.carriers != 0)) {
        report(KnittingRule::transfer,
               fmt::format("A slider such as {} can only pass its loops to a hook, with 'xfer'.", from.name()));
    } else if (place_of(from) != place_of(to)) {
        report(KnittingRule::transfer,
               fmt::format("{} does not face {} at a racking of {}. Add 'rack {}' before this.", from.name(), to.name(),
                           quarters_ / 4.0, (from.at_back() ? 1 : -1) * (std::int64_t{to.number} - from.number)));
    }
    return reach(to) && from != to;
}

void Simulator::work(const Instruction& instruction) {
    const CarrierSet set = instruction.carriers;
    if ((set & (entering_ | ~in_)) != 0) {
        enter(set);
    }
    const bool splits = instruction.operation == Operation::split;
    if (!reach(instruction.needle) || (splits && !can_transfer(instruction))) {
        return;
    }
    for (CarrierSet rest = set; rest != 0; rest &= rest - 1) {
        move(carriers_[std::countr_zero(rest)], instruction);
    }
    if (set != 0 && instruction.operation != Operation::miss) {
        form_loop(instruction);
    } else if (splits) {
        transfer(instruction.needle, instruction.target);
    } else if (instruction.operation == Operation::knit) {
        drop(instruction.needle);
    }
}

void Simulator::form_loop(const Instruction& instruction) {
    const Needle needle = instruction.needle;
    Holder& holder = at(needle);
    const bool cast_on = holder.loops == 0;
    for (CarrierSet rest = instruction.carriers; rest != 0; rest &= rest - 1) {
        feed(std::countr_zero(rest), instruction, cast_on);
    }
    holder.remember(std::uint64_t{instruction.carriers} << 8U | static_cast<unsigned>(instruction.operation) << 1U |
                    (instruction.direction > 0 ? 1U : 0U));
    Worked& seen = worked(needle);
    if (instruction.operation == Operation::split) {
        transfer(needle, instruction.target);
        seen.broken = true;
    } else if (instruction.operation == Operation::knit) {
        seen.broken = seen.broken || cast_on || (!needle.at_back() && seen.front != 0);
        (needle.at_back() ? seen.back : seen.front) |= instruction.carriers;
        let_go(needle);
        holder.has_stitch = true;
        ++holder.rows;
        ++stitches_;
    } else if (!needle.at_back()) {
        seen.tucked = true;
    }
    add_loops(needle, 1);
    holder.tails |= instruction.carriers;
}

void Simulator::add_loops(Needle needle, std::int32_t count) {
    Holder& holder = at(needle);
    if (holder.loops == 0) {
        holder.beside = {at(needle, -1).rows, at(needle, 1).rows};
        holder.line = line_;
    }
    // A stitch can carry as many tucks.
    if (const auto most = most_loops + (holder.has_stitch ? 1 : 0);
        holder.loops <= most && holder.loops + count > most) {
        report(KnittingRule::pile,
               fmt::format("{} holds {} loops, and may fail to knit more than {}. Knit it sooner, or spread the tucks.",
                           needle.name(), holder.loops + count, most));
    }
    holder.loops = std::min(holder.loops + count, 1 << 20);
}

void Simulator::let_go(Needle needle) {
    Holder& holder = at(needle);
    const auto held = std::max(at(needle, -1).rows - holder.beside[0], at(needle, 1).rows - holder.beside[1]);
    if (holder.loops > 0 && held > most_rows_held) {
        report(KnittingRule::held_loop,
               fmt::format("{} has held its loop since line {}, while the next needle knitted {} rows. The loop may "
                           "break: knit it at least every {} rows.",
                           needle.name(), holder.line, held, most_rows_held));
    }
    holder.loops = 0;
    holder.tails = 0;
    holder.has_stitch = false;
}

void Simulator::transfer(Needle from, Needle to) {
    const Holder moved = at(from);
    if (from.number != to.number) {
        worked(from).broken = worked(to).broken = true;
    } else if (moved.loops > 0) {
        (moved.has_stitch || to.at_back() ? worked(to).moved : worked(to).tucked) = true;
    }
    at(to).remember(moved.history);
    at(to).has_stitch = at(to).has_stitch || moved.has_stitch;
    at(from).remember(1);
    let_go(from);
    add_loops(to, moved.loops);
    at(to).tails |= moved.tails;
    for (CarrierSet rest = moved.tails; rest != 0; rest &= rest - 1) {
        Carrier& carrier = carriers_[std::countr_zero(rest)];
        carrier.tail = to;
        carrier.tail_cast_on = carrier.tail_cast_on && at(to).loops == moved.loops;
    }
}

void Simulator::drop(Needle needle) {
    for (CarrierSet rest = at(needle).tails; rest != 0; rest &= rest - 1) {
        carriers_[std::countr_zero(rest)].dropped_line = line_;
    }
    worked(needle).broken = true;
    at(needle).remember(2);
    let_go(needle);
}

void Simulator::finish(std::int64_t line) {
    line_ = line;
    for (CarrierSet rest = in_; rest != 0; rest &= rest - 1) {
        const Carrier& carrier = carriers_[std::countr_zero(rest)];
        report(KnittingRule::carrier,
               fmt::format("Carrier {0}, in since line {1}, is never taken out. Add '{2} {0}' at the end.",
                           carrier.name, carrier.in_line, machine_.has_hook ? "outhook" : "out"));
    }
    std::vector<std::int64_t> holding;
    for (auto n = lowest_; n <= highest_; ++n) {
        if (std::ranges::any_of(beds_[n - first_], [](const Holder& holder) { return holder.loops > 0; })) {
            holding.push_back(n);
        }
    }
    if (!holding.empty()) {
        report(KnittingRule::loops_left,
               fmt::format("Loops are left on {}, so the piece stays on the machine. Bind off, or drop them.",
                           runs_of(holding, "needle", 4)));
    }
}

void Simulator::watch(std::int64_t width, std::int64_t max_float) {
    row_.assign(width, {});
    max_float_ = max_float;
}

std::vector<Worked> Simulator::take_row() {
    return std::exchange(row_, std::vector<Worked>(row_.size()));
}

std::uint64_t Simulator::fingerprint() const {
    std::uint64_t print = 0;
    std::optional<std::int64_t> first;
    for (auto n = lowest_; n <= highest_; ++n) {
        for (std::int64_t bed = 0; bed < 4; ++bed) {
            if (const auto history = beds_[n - first_][bed].history; history != 0) {
                first = first.value_or(n);
                print = combined(print + history, 4 * (n - *first) + bed);
            }
        }
    }
    return print;
}

} // namespace ayaori
