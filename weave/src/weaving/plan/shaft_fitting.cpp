
#include "weaving/plan/shaft_fitting.hpp"

#include "weaving/approximate.hpp"
#include "weaving/skeleton.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// The piece, if it fits; `needed` is set either way. A repair that takes too many shafts is done again without
/// parting equal ends.
std::optional<Piece> if_it_fits(const Source& source, const WeaveSettings& settings, std::int64_t& needed,
                                std::initializer_list<Threading> ways = {Threading::kept}) {
    std::optional<Piece> piece = piece_for(source, settings);
    needed = shafts_for(piece->cloth.crossings);
    // Binding seldom saves a shaft, so a pattern with far too many is not tried again.
    const bool binding_costs = piece->flips > 0 && piece->shafts_unbound <= 2 * *settings.shafts;
    needed = piece->flips > 0 && !binding_costs ? std::min(needed, piece->shafts_unbound) : needed;
    for (const Threading way : ways) {
        if (needed > *settings.shafts && binding_costs) {
            piece = try_piece(source, settings, way);
            needed = piece ? std::min(needed, shafts_for(piece->cloth.crossings)) : needed;
        }
    }
    return needed <= *settings.shafts ? std::move(piece) : std::nullopt;
}

std::vector<Fix> structures_that_fit(const Source& source, WeaveSettings settings) {
    const auto asked = settings.structure_name();
    settings.fix_floats = false;
    settings.own.clear();
    std::vector<Fix> fitting;
    for (const std::string& name : block_structures()) {
        settings.structure = name;
        for (const bool turn : {false, true}) {
            std::int64_t needed = 0;
            try {
                if (name != asked && if_it_fits(turn ? turned_clockwise(source) : source, settings, needed)) {
                    fitting.push_back(
                        {fmt::format("Weave it as {} on {}{}", name, counted(needed, "shaft"), turn ? ", turned" : ""),
                         {{"structure", name}}});
                    break;
                }
            } catch (const Error&) {
                // A structure that has too few colours or too many threads does not fit either.
                break;
            }
        }
    }
    constexpr std::size_t most_offered = 4;
    fitting.resize(std::min(fitting.size(), most_offered));
    return fitting;
}

std::optional<Piece> approximated(const Source& source, const WeaveSettings& settings, Diagnostics& notes) {
    const Pattern& pattern = *source.pattern;
    limits::approximated.enforce(pattern.size.width, pattern.size.height, "Use a smaller pattern.");
    if (pattern.repeat.block().colours() > 2) {
        throw Refusal("too-many-colours", "`approximate` merges the ends of a two-colour pattern, and this has more.",
                      {{"Reduce it to two colours", {{"colours", 2}}}}, "Redraw it in two.");
    }
    const Drawdown cells = drawdown_of(pattern);
    const auto census = pattern.repeat.block().census();
    const auto ground = std::ranges::find_if(census, [](std::int64_t count) { return count > 0; }) - census.begin();
    const std::array states{static_cast<State>(ground), static_cast<State>(census.size() - 1)};
    for (auto blocks = std::min(*settings.shafts, shafts_for(cells) - 1); blocks >= 1;) {
        const Drawdown merged = with_merged_ends(cells, blocks);
        const Source nearby{std::make_shared<Pattern>(
                                Pattern{Repeat(recoloured(grid_of(merged), states)), pattern.size, pattern.palette}),
                            source.is_picture};
        std::int64_t needed = 0;
        if (auto piece = if_it_fits(nearby, settings, needed, {Threading::kept, Threading::tied})) {
            const auto changed = differences(cells, merged);
            const auto all = cells.ends() * cells.picks();
            const Size threads = piece->cloth.crossings.size();
            const double share = static_cast<double>(changed) / static_cast<double>(all);
            const double bound = static_cast<double>(piece->flips) / static_cast<double>(piece->crossings);
            notes.push_back(as_note(
                "ends-merged",
                fmt::format("The most alike ends are merged to fit {}: {} changed, of {} in the pattern ({:.1f}%).",
                            counted(*settings.shafts, "shaft"), counted(changed, "cell"), with_commas(all),
                            100 * share)));
            // A crossing is only a cell where there is no structure.
            const bool direct = settings.structure_name() == "direct";
            if (const double lost =
                    direct && threads == cells.size() && !settings.mirror
                        ? static_cast<double>(differences(cells, piece->cloth.crossings)) / static_cast<double>(all)
                        : share + (direct ? bound : 0);
                lost > 0.1) {
                notes.push_back(as_warning(
                    "design-changed",
                    fmt::format("{:.0f}% of the cells change, so the cloth may not look like the pattern.", 100 * lost),
                    {{"Let Ayaori choose a structure",
                      {{"structure", std::string(auto_structure)}, {"approximate", nullptr}, {"fix-floats", nullptr}}}},
                    "Use more shafts, or a pattern with fewer different columns."));
            }
            return piece;
        }
        blocks = std::min(blocks - 1, std::max<std::int64_t>(1, blocks * *settings.shafts / needed));
    }
    return std::nullopt;
}

[[noreturn]] void refuse_for_shafts(const Source& source, const WeaveSettings& settings, std::int64_t as_drawn,
                                    std::int64_t when_turned) {
    // No hand loom has more.
    constexpr std::int64_t most_shafts = 64;
    std::vector<Fix> ways = structures_that_fit(source, settings);
    const auto text = fmt::format(
        "In the {} structure{} the pattern needs {}, or {} when turned, and the loom has {}.{}{}",
        settings.structure_name(), settings.repairs() ? ", with its floats bound," : "", counted(as_drawn, "shaft"),
        when_turned, *settings.shafts, ways.empty() ? " No other structure would fit." : "",
        settings.approximate ? " Merging ends does not bring it down so far." : "");
    if (ways.empty()) {
        ways.push_back({"Let Ayaori choose the nearest thing that fits", {{"structure", std::string(auto_structure)}}});
    }
    if (!settings.approximate) {
        ways.push_back({"Merge the most alike ends until it fits", {{"approximate"}}});
    }
    if (settings.fix_floats) {
        ways.push_back({"Leave the floats unbound", {{"fix-floats", nullptr}}});
    }
    if (const auto least = std::min(as_drawn, when_turned); least <= most_shafts) {
        ways.push_back({fmt::format("Use a loom with {}", counted(least, "shaft")), {{"shafts", least}}});
    }
    throw Refusal("too-few-shafts", text, ways, "Use a pattern with fewer different columns, or a jacquard.");
}

/// Spare treadles come last in a new tie-up.
Draft with_pressed_treadles(Draft draft) {
    int pressed = 0;
    for (const Thread& pick : draft.weft) {
        pressed = std::max(pressed, pick.on.empty() ? 0 : pick.on.back() + 1);
    }
    if (draft.tie_up) {
        draft.tie_up->resize(pressed);
    }
    return draft;
}

} // namespace

Piece piece_on_shafts(const Source& source, const WeaveSettings& settings, Diagnostics& notes) {
    if (!settings.shafts) {
        Piece piece = piece_for(source, settings);
        if (piece.shafts_unbound > 0 && shafts_for(piece.cloth.crossings) > piece.shafts_unbound) {
            notes.push_back(
                as_note("binding-takes-shafts", fmt::format("Binding the floats takes more shafts than the pattern's "
                                                            "{}. Give `shafts` to stay within a loom's.",
                                                            piece.shafts_unbound)));
        }
        return piece;
    }
    std::int64_t as_drawn = 0;
    std::int64_t when_turned = 0;
    if (auto piece = if_it_fits(source, settings, as_drawn)) {
        return std::move(*piece);
    }
    if (auto piece = if_it_fits(turned_clockwise(source), settings, when_turned)) {
        notes.push_back(as_note(
            "turned",
            fmt::format("As drawn, the pattern needs {}. It is turned a quarter turn clockwise, and then needs {}.",
                        counted(as_drawn, "shaft"), when_turned)));
        piece->turned = true;
        return std::move(*piece);
    }
    if (auto piece = settings.approximate ? approximated(source, settings, notes) : std::nullopt) {
        return std::move(*piece);
    }
    refuse_for_shafts(source, settings, as_drawn, when_turned);
}

Draft draft_on_treadles(Draft draft, const WeaveSettings& settings, std::string& remark) {
    const Shed shed = settings.shed.value_or(draft.shed);

    const bool liftplan = settings.liftplan || (!draft.tie_up && !settings.tie_up && !settings.treadles);
    if (shed != draft.shed || liftplan != !draft.tie_up) {
        draft = retreadled(std::move(draft), shed, liftplan);
    }
    if (settings.treadles && draft.treadles() > *settings.treadles) {
        draft = with_pressed_treadles(retreadled(std::move(draft), shed, false));
    }
    if (!settings.treadles || draft.treadles() <= *settings.treadles) {
        return draft;
    }
    const int with_one_foot = draft.treadles();
    auto [skeleton, least] = skeleton_for(std::move(draft), static_cast<int>(*settings.treadles));
    const bool proved = least == skeleton.treadles();
    if (skeleton.treadles() > *settings.treadles) {
        Fix liftplan_fix{"Write a liftplan for a table loom or a dobby", {{"liftplan"}, {"treadles", nullptr}}};
        if (settings.tie_up) {
            liftplan_fix.changes.push_back({"tie-up", nullptr});
        }
        const std::string other = shed == Shed::rising ? "sinking" : "rising";
        throw Refusal(
            "too-few-treadles",
            fmt::format("The draft needs {} with one foot, and {} with two ({}), but the loom has {}.",
                        counted(with_one_foot, "treadle"), skeleton.treadles(),
                        proved ? "proved least" : fmt::format("the fewest found; it cannot be under {}", least),
                        *settings.treadles),
            {{fmt::format("Tie it up for a {} shed", other), {{"shed", other}}}, liftplan_fix});
    }
    remark = fmt::format("a skeleton for two feet, in place of {}; {}", counted(with_one_foot, "treadle"),
                         proved ? "proved least" : fmt::format("not proved least, but it cannot be under {}", least));
    return std::move(skeleton);
}

} // namespace ayaori
