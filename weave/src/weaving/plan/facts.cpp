
#include "weaving/plan/project.hpp"

#include <ayaori/core/detail/maths/cyclic.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/weave/detail/weaving/plan/measures.hpp>

#include <array>
#include <cmath>
#include <numeric>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace ayaori {
namespace {

/// Empty if it has none.
std::string yarn_name(Colour colour, const Project& project, const WeaveSettings& settings) {
    if (const auto named = std::ranges::find(settings.yarns, colour, &NamedYarn::colour);
        named != settings.yarns.end()) {
        return named->name;
    }
    for (const auto& [yarn, name] : project.draft ? project.draft->yarn_names : std::map<int, std::string>{}) {
        if (project.draft->yarns[yarn] == colour) {
            return name;
        }
    }
    return "";
}

std::string heddles_text(const Draft& draft) {
    std::map<std::int64_t, std::vector<std::int64_t>> shafts_by_count;
    const auto heddles = heddles_of(draft);
    for (std::int64_t shaft = 0; shaft < draft.shafts; ++shaft) {
        shafts_by_count[heddles[shaft]].push_back(shaft + 1);
    }
    if (shafts_by_count.size() == 1) {
        return fmt::format("{} on each shaft", heddles.front());
    }
    constexpr std::size_t most_runs = 40;
    std::vector<std::string> groups;
    groups.reserve(shafts_by_count.size());
    for (const auto& [count, shafts] : shafts_by_count) {
        groups.push_back(fmt::format("{} on {}", count, runs_of(shafts, "shaft", most_runs)));
    }
    return fmt::format("{}", fmt::join(groups, "; "));
}

std::string corner_of(Origin origin) {
    return fmt::format("{} {}", origin.top ? "top" : "bottom", origin.right ? "right" : "left");
}

void add_loom(Facts& table, const Project& project, const WeaveSettings& settings) {
    if (const auto& mill = settings.mill_template) {
        table.add(
            "Loom",
            fmt::format(
                "jacquard, as {} has it; the cloth fills the area {}, with pick 1 at the bottom and hook 1 on the left",
                quoted_name(mill->file.name), in_quotes(mill->area)));
        return;
    }
    if (!project.draft) {
        table.add("Loom", "jacquard; black is a raised end, and pick 1 is the bottom row; ends count from the left");
        return;
    }
    const Draft& draft = *project.draft;
    table.add("Loom", fmt::format("{} and {}; {} shed; end 1 and pick 1 are at the {}", counted(draft.shafts, "shaft"),
                                  draft.tie_up ? counted(draft.treadles(), "treadle") : "a liftplan",
                                  draft.shed == Shed::rising ? "rising" : "sinking", corner_of(project.origin)));
    if (!project.tie_up_remark.empty()) {
        table.add("Tie-up", project.tie_up_remark);
    }
    table.add("Heddles", heddles_text(draft));
    if (const auto sheds = tabby_of(draft); allows_tabby(project, settings)) {
        const auto shafts = [](const Numbers& shed) {
            std::vector<std::int64_t> numbers;
            std::ranges::transform(shed, std::back_inserter(numbers), [](int shaft) { return shaft + 1; });
            return runs_of(numbers, "shaft", 12);
        };
        std::array pressed{treadles_for((*sheds)[0], draft), treadles_for((*sheds)[1], draft)};
        std::ranges::sort(pressed);
        for (Numbers& treadles : pressed) {
            std::ranges::for_each(treadles, [](int& treadle) { ++treadle; });
        }
        table.add("Tabby",
                  !pressed[0].empty()
                      ? fmt::format("treadles {} and {}", fmt::join(pressed[0], "+"), fmt::join(pressed[1], "+"))
                      : fmt::format("{} against the rest{}", shafts((*sheds)[0]), draft.tie_up ? "; not tied up" : ""));
    }
}

/// Its name if it has one, and its colour.
std::string yarn_text(Colour colour, const Project& project, const WeaveSettings& settings) {
    const auto name = yarn_name(colour, project, settings);
    return name.empty() ? to_hex(colour) : fmt::format("{} ({})", name, to_hex(colour));
}

std::vector<Stripe> runs_in(std::span<const Colour> threads) {
    std::vector<Stripe> stripes;
    for (const Colour colour : threads) {
        if (stripes.empty() || stripes.back().colour != colour) {
            stripes.push_back({colour, 0});
        }
        ++stripes.back().threads;
    }
    return stripes;
}

/// Like `4 of navy (#1d3557), (1 of #f3ead7, 1 of #c4553b) 20 times, and so on in turn`.
std::string stripes_text(const std::vector<Stripe>& stripes, std::size_t threads, const Project& project,
                         const WeaveSettings& settings) {
    constexpr std::size_t most_named = 200;
    constexpr std::size_t most_folded = 12'000;
    std::map<std::pair<std::string, std::int64_t>, int> known;
    Kinds kinds;
    std::size_t named = 0;
    for (const auto& [colour, count] : std::span(stripes).first(std::min(most_folded, stripes.size()))) {
        kinds.push_back(known.try_emplace({to_hex(colour), count}, static_cast<int>(known.size())).first->second);
        named += count;
    }
    const Folded order = folded(kinds, 1);
    std::vector<std::string> parts;
    auto bracket = order.brackets.begin();
    for (const auto i : std::span(order.shown).first(std::min(most_named, order.shown.size()))) {
        const bool within = bracket != order.brackets.end() && i >= bracket->first;
        parts.push_back(fmt::format("{}{} of {}", within && i == bracket->first ? "(" : "", stripes[i].threads,
                                    yarn_text(stripes[i].colour, project, settings)));
        if (within && i + 1 == bracket->first + bracket->length) {
            parts.back() += ") " + counted(bracket++->times, "time");
        }
    }
    return fmt::format("{}{}", fmt::join(parts, ", "),
                       order.shown.size() > most_named || stripes.size() > most_folded ? ", and more"
                       : named < threads                                               ? ", and so on in turn"
                                                                                       : "");
}

/// Of a jacquard. Selvedges in one yarn would break the repeat, so they are told apart.
std::string warp_order(const Project& project, const WeaveSettings& settings) {
    const Palette& warp = project.piece.cloth.warp;
    const auto stripes = stripes_of(warp, false);
    const auto edge = static_cast<std::size_t>(settings.selvedge);
    if (edge == 0 || warp.size() <= 2 * edge || stripes.size() < runs_in(warp).size()) {
        return stripes_text(stripes, warp.size(), project, settings);
    }
    const auto part = [&](std::size_t first, std::size_t count) {
        return stripes_text(runs_in(std::span(warp).subspan(first, count)), count, project, settings);
    };
    return fmt::format("a selvedge of {}; {}; a selvedge of {}", part(0, edge), part(edge, warp.size() - 2 * edge),
                       part(warp.size() - edge, edge));
}

std::string layers_text(const DoubleCloth& layers, const WeaveSettings& settings) {
    if (layers.joins == 0) {
        return "two, which never change places";
    }
    return fmt::format(
        "two, {}; they join at each change of colour, and the largest square with no join is {} across{}",
        layers.breaks == 0 ? "each in plain weave throughout"
                           : fmt::format("with {} out of place", counted(layers.breaks, "crossing")),
        counted(layers.pocket, "end"),
        settings.sett ? fmt::format(" ({})", short_length_text(static_cast<double>(layers.pocket) / *settings.sett,
                                                               settings.units.inches_across))
                      : "");
}

/// The shortest run of picks that the weft repeats, if it is short enough to tell.
std::string shuttle_order(const Project& project, const WeaveSettings& settings) {
    constexpr std::size_t longest = 8;
    Palette picks = project.piece.cloth.weft;
    if (!project.origin.top) {
        std::ranges::reverse(picks);
    }
    if (std::ranges::count(picks, picks.front()) == std::ssize(picks)) {
        return "";
    }
    const auto stripes = stripes_of(picks, false);
    const bool in_turn = project.draft || std::ranges::max(stripes, {}, &Stripe::threads).threads == 1;
    for (std::size_t period = 2; in_turn && period <= std::min(longest, picks.size()); ++period) {
        if (std::equal(picks.begin() + std::ptrdiff_t(period), picks.end(), picks.begin())) {
            std::vector<std::string> shuttles;
            for (std::size_t pick = 0; pick < period; ++pick) {
                shuttles.push_back(fmt::format("pick {} {}", pick + 1, yarn_text(picks[pick], project, settings)));
            }
            return fmt::format("{}, and so on in turn", fmt::join(shuttles, ", "));
        }
    }
    return project.draft ? "as the draft's colours show"
                         : "from pick 1: " + stripes_text(stripes, picks.size(), project, settings);
}

std::string edges_text(const Project& project, const WeaveSettings& settings, const std::vector<Shuttle>& shuttles) {
    constexpr std::size_t most_named = 4;
    if (!project.draft && shuttles.size() > 1 &&
        std::ranges::all_of(shuttles, [](const Shuttle& each) { return each.missed_otherwise == 0; })) {
        return "every shuttle catches both edges, from either side";
    }
    if (!project.draft && std::ranges::any_of(shuttles, [](const Shuttle& each) { return each.missed > 0; })) {
        return "not firm: the weft does not always go round the last end";
    }
    if (project.draft && has_floating_selvedges(*project.draft)) {
        return "the first and the last end float, in no heddle; go in over the near one and out under the far one";
    }
    std::vector<std::string> parts;
    for (const Shuttle& shuttle : std::span(shuttles).first(std::min(most_named, shuttles.size()))) {
        const auto who = shuttles.size() == 1 ? "the shuttle" : yarn_text(shuttle.colour, project, settings);
        const auto side = shuttle.missed == shuttle.missed_otherwise ? "either side"
                          : shuttle.from_the_right                   ? "the right"
                                                                     : "the left";
        parts.push_back(fmt::format("start {} from {}, and it {}", who, side,
                                    shuttle.missed == 0
                                        ? "catches both edges"
                                        : fmt::format("misses the edge at {} of {}", with_commas(shuttle.missed),
                                                      counted(shuttle.turns, "turn"))));
    }
    return fmt::format("{}{}", fmt::join(parts, "; "), shuttles.size() > most_named ? "; and more" : "");
}

void add_sleying(Facts& table, const std::vector<int>& order, std::int64_t ends, const WeaveSettings& settings) {
    const auto in_round = std::accumulate(order.begin(), order.end(), std::int64_t{0});
    auto dents = ends / in_round * std::ssize(order);
    for (auto left = ends % in_round; left > 0; ++dents) {
        left -= order[dents % std::ssize(order)];
    }
    const double sett = *settings.reed * static_cast<double>(in_round) / static_cast<double>(order.size());
    table.add("Sleying", fmt::format("{} in a reed of {}, over {}; that gives {}",
                                     order.size() == 1 ? counted(order.front(), "end") + " a dent"
                                                       : fmt::format("{} ends, over and over,", fmt::join(order, "-")),
                                     sett_text(*settings.reed, 'd', settings.units), counted(dents, "dent"),
                                     sett_text(sett, 'e', settings.units)));
}

void add_sizes(Facts& table, const Project& project, const YarnEstimate& estimate, const WeaveSettings& settings) {
    const ClothUnits& units = settings.units;
    const Sett sett = *settings.setts();
    const auto across = [&](double centimetres) { return short_length_text(centimetres, units.inches_across); };
    const auto along = [&](double centimetres) { return short_length_text(centimetres, units.inches_along); };
    const double width = 100 * estimate.width_metres;
    const double length = 100 * estimate.length_metres;
    const std::string each = settings.pieces > 1 ? fmt::format("{}, each ", counted(settings.pieces, "piece")) : "";
    if (settings.finished || settings.shrinkage || settings.draw_in) {
        table.add("Finished", fmt::format("{}{} by {}, after {:g}% shrinkage and {:.3g}% draw-in", each,
                                          across(width * settings.width_left()),
                                          along((length - 2 * project.hem.centimetres) * settings.length_left()),
                                          settings.shrinkage.value_or(100 - std::round(100 * settings.length_left())),
                                          settings.draw_in.value_or(settings.finished ? 5 : 0)));
    }
    table.add("On the loom",
              fmt::format("{}{} wide and {} long: {} at {} and {} at {}", each, across(width), along(length),
                          counted(project.piece.cloth.crossings.ends(), "end"), sett_text(sett.ends, 'e', units),
                          counted(picks_of_piece(project, settings), "pick"), sett_text(sett.picks, 'p', units)));
    if (project.hem.picks > 0) {
        table.add("Hems",
                  fmt::format("the first and the last {} of that: {} in {}", along(project.hem.centimetres),
                              counted(project.hem.picks, "pick"),
                              project.hem.is_tabby ? (allows_tabby(project, settings) ? "tabby" : "two sheds in turn")
                                                   : "the pattern's own weave"));
    }
    if (settings.pieces > 1) {
        table.add("Between pieces", settings.fringe
                                        ? fmt::format("leave {} unwoven", along(settings.fringe->millimetres(1) / 5))
                                        : "one pick of a spare yarn in another shed, to cut along");
    }
    table.add("Warp length",
              fmt::format("{}, with {}% take-up{} and {} of waste{}",
                          long_length_text(estimate.warp_length_metres, units.inches_along), settings.take_up,
                          settings.fringe
                              ? fmt::format(", {} of fringe at each end", along(settings.fringe->millimetres(1) / 10))
                              : "",
                          along(settings.waste.millimetres(1) / 10),
                          settings.finished || settings.shrinkage ? "" : "; shrinkage is not included"));
}

void add_yarn(Facts& table, const YarnNeed& yarn, const ClothUnits& units) {
    std::vector<std::string> uses;
    for (const auto& [metres, side] : {std::pair(yarn.warp_metres, "warp"), {yarn.weft_metres, "weft"}}) {
        if (metres > 0) {
            uses.push_back(fmt::format("{} of {}", long_length_text(metres, units.inches_along), side));
        }
    }
    std::string text = (yarn.name.empty() ? "" : yarn.name + ": ") + listed(uses, "and");
    if (yarn.metres_a_kilogram) {
        text += fmt::format(
            ", which is {}",
            weight_text(1000 * (yarn.warp_metres + yarn.weft_metres) / *yarn.metres_a_kilogram, units.inches_along));
    }
    if (yarn.heft != 1) {
        text += fmt::format("; take a yarn {} as heavy as the warp's", yarn.heft == 0.5 ? "half"
                                                                       : yarn.heft == 2
                                                                           ? "twice"
                                                                           : fmt::format("{:g} times", yarn.heft));
    }
    table.add("Yarn " + to_hex(yarn.colour), text);
}

std::string cloth_text(const Project& project, const WeaveSettings& settings) {
    const Size size = project.piece.cloth.crossings.size();
    std::vector<std::string> parts{fmt::format("{} by {}", counted(size.width, "end"), counted(size.height, "pick")),
                                   "structure: " + (settings.own.empty() ? settings.structure_name() : "your own")};
    if (project.piece.turned) {
        parts.emplace_back("turned a quarter turn");
    }
    for (const auto& [ends, what] : {std::pair(settings.selvedge, "selvedge"), {settings.border, "border"}}) {
        if (ends > 0) {
            parts.push_back(fmt::format("{} of {} on each side", counted(ends, "end"), what));
        }
    }
    if (project.is_own) {
        parts.emplace_back(project.was_whole ? "the draft is taken for a whole width"
                                             : "the draft is taken for one repeat");
    }
    return fmt::format("{}", fmt::join(parts, "; "));
}

} // namespace

Facts facts_of(const Project& project, const WeaveSettings& settings, const WeavePlan& plan) {
    const Piece& piece = project.piece;
    const Size size = piece.cloth.crossings.size();
    Facts table;
    table.add("Cloth", cloth_text(project, settings));
    for (const auto& [subject, finding] : project.choices.rows()) {
        table.add(subject, finding);
    }
    if (piece.layers) {
        table.add("Layers", layers_text(*piece.layers, settings));
    }
    std::vector<std::string> others;
    for (const RunnerUp& each : plan.runners_up) {
        others.push_back(
            fmt::format("{} on {}{}", each.structure, counted(each.shafts, "shaft"), each.turned ? ", turned" : ""));
    }
    if (!others.empty()) {
        table.add("Runners-up", fmt::format("{}", fmt::join(others, "; ")));
    }
    add_loom(table, project, settings);
    if (!project.draft && runs_in(piece.cloth.warp).size() > 1) {
        table.add("Warp order", "from end 1: " + warp_order(project, settings));
    }
    if (const auto order = shuttle_order(project, settings); !order.empty()) {
        table.add("Shuttles", order);
    }
    if (piece.picks_a_pass > 1) {
        table.add("Passes", fmt::format("{} lie on top of each other, so a warp float may pass {}",
                                        counted(piece.picks_a_pass, "pick"), settings.max_float + piece.stacked_picks));
    }
    if (!plan.shuttles.empty()) {
        table.add("Edges", edges_text(project, settings, plan.shuttles));
    }
    if (plan.yarn) {
        add_sizes(table, project, *plan.yarn, settings);
        if (!plan.sleying.empty()) {
            add_sleying(table, plan.sleying, size.width, settings);
        }
        for (const YarnNeed& yarn : plan.yarn->yarns) {
            add_yarn(table, yarn, settings.units);
        }
    }
    if (settings.repairs()) {
        table.add("Repair", fmt::format("{} flipped to bind floats over {}, {:.2g}% of the {}",
                                        counted(piece.flips, "crossing"), settings.max_float,
                                        100 * static_cast<double>(piece.flips) / static_cast<double>(piece.crossings),
                                        settings.frames() ? "repeat" : "cloth"));
    }
    return table;
}

std::vector<Stripe> stripes_of(Palette threads, bool backwards) {
    if (backwards) {
        std::ranges::reverse(threads);
    }

    // An order that comes less than twice is no repeat.
    const auto period = static_cast<std::size_t>(least_step<Colour>(threads));
    threads.resize(2 * period <= threads.size() ? period : threads.size());
    return runs_in(threads);
}

std::int64_t picks_of_piece(const Project& project, const WeaveSettings& settings) {
    const auto own = project.piece.cloth.crossings.picks();
    return project.is_one_piece ? own : settings.picks_of_length().value_or(own);
}

std::optional<YarnEstimate> yarn_for(const Project& project, const WeaveSettings& settings) {
    const auto setts = settings.setts();
    if (!setts) {
        return std::nullopt;
    }
    const Cloth& cloth = project.piece.cloth;
    const auto picks = picks_of_piece(project, settings);
    const double length =
        static_cast<double>(picks - 2 * project.hem.picks) / setts->picks + 2 * project.hem.centimetres;
    YarnEstimate estimate = estimate_yarn(
        cloth, {static_cast<double>(cloth.warp.size()) / setts->ends / 100, length / 100, picks, project.origin.top},
        settings.allowances());
    for (YarnNeed& yarn : estimate.yarns) {
        yarn.name = yarn_name(yarn.colour, project, settings);
        // A yarn's own count is that of its finest use, and the common count that of the warp.
        double finest = yarn.heft;
        for (const YarnNeed& other : estimate.yarns) {
            finest = other.colour == yarn.colour ? std::min(finest, other.heft) : finest;
        }
        const auto named = std::ranges::find(settings.yarns, yarn.colour, &NamedYarn::colour);
        if (named != settings.yarns.end() && named->metres_a_kilogram) {
            yarn.metres_a_kilogram = *named->metres_a_kilogram * finest / yarn.heft;
        } else if (settings.metres_a_kilogram) {
            yarn.metres_a_kilogram = *settings.metres_a_kilogram / yarn.heft;
        }
    }
    return estimate;
}

} // namespace ayaori
