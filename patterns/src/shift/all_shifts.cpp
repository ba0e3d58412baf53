#include <ayaori/core/detail/grid/rule.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/symmetry.hpp>
#include <ayaori/patterns/detail/shift/all_shifts.hpp>

#include <algorithm>

#include <fmt/format.h>

namespace ayaori {

std::vector<Notation> all_shifts(const Notation& notation) {
    const Grid& initial = notation.initial();
    std::vector<Rule> rules{{}};
    if (initial.states() <= 2 && notation.rule().size() <= 2) {
        rules.push_back({1, 0});
    } else if (!notation.rule().empty()) {
        rules.push_back(notation.rule());
    }
    // Shifts d and w - d mirror each other, unless the mirror would reorder the rows or reverse the rule.
    const Rule& rule = rules.back();
    const bool mirrored = initial.height() == 1 && then(rule, rule) == keeping_rule(rule.size());
    const auto shifts = mirrored ? initial.width() / 2 + 1 : initial.width();
    limits::sheet_shifts.enforce(shifts, "Use a narrower initial value, or look at one `shift` at a time.");
    std::vector<Notation> notations;
    for (std::int64_t shift = 0; shift < shifts; ++shift) {
        for (const Rule& each : rules) {
            notations.emplace_back(initial, shift, each);
        }
    }
    return notations;
}

Sheet sheet_of_shifts(const std::vector<Notation>& notations, std::string_view colours) {
    const Grid& initial = notations.front().initial();
    const auto states = std::max<std::size_t>({2, notations.back().rule().size(), std::size_t(initial.states())});
    const Palette palette = choose_palette(colours, static_cast<int>(states));
    const std::int64_t side = initial.area() <= 16 ? 32 : initial.area() <= 64 ? 48 : initial.area() <= 144 ? 64 : 96;
    Sheet sheet{.title = fmt::format("Every shift of a {}-cell initial value", initial.area()),
                .subtitle = abridged(spell_initial(initial), 72),
                .columns = notations.size() > 96   ? 16
                           : notations.size() > 24 ? 8
                           : notations.size() > 12 ? 6
                                                   : 4};
    for (const Notation& notation : notations) {
        const Repeat repeat = repeat_of(notation);
        const Rule rule = notation.rule().empty() ? keeping_rule(states) : notation.rule();
        sheet.thumbnails.push_back({repeat.window({}, {side, side}), palette,
                                    fmt::format("shift {}, rule {}", notation.shift(), abridged(spell_states(rule), 9)),
                                    fmt::format("{}, {}, {}", to_string(repeat.lattice().rectangle()),
                                                name_of(symmetry_of(repeat).group), name_of(class_of(repeat)))});
    }
    return sheet;
}

} // namespace ayaori
