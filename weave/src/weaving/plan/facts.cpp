
#include "weaving/plan/project.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <cmath>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace ayaori {
namespace {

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

void add_loom(Facts& table, const Project& project) {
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
}

/// The shortest run of `picks` that they repeat, if it is short enough to tell.
std::string shuttle_order(const Palette& picks) {
    constexpr std::size_t longest = 8;
    for (std::size_t period = 2; period <= std::min(longest, picks.size()); ++period) {
        if (std::equal(picks.begin() + std::ptrdiff_t(period), picks.end(), picks.begin())) {
            std::vector<std::string> shuttles;
            for (std::size_t pick = 0; pick < period; ++pick) {
                shuttles.push_back(fmt::format("pick {} {}", pick + 1, to_hex(picks[pick])));
            }
            return fmt::format("{}, and so on in turn", fmt::join(shuttles, ", "));
        }
    }
    return "as the draft's colours show";
}

std::string length_text(double metres) {
    constexpr double metres_a_yard = 0.9144;
    return metres < 100
               ? fmt::format("{:.2f} m ({:.2f} yd)", metres, metres / metres_a_yard)
               : fmt::format("{:.0f} m ({:.0f} yd)", std::ceil(metres - 1e-6), std::ceil(metres / metres_a_yard));
}

/// From the first pick.
Palette weft_in_order(const Project& project) {
    Palette weft = project.piece.cloth.weft;
    if (!project.origin.top) {
        std::ranges::reverse(weft);
    }
    return weft;
}

void add_yarn(Facts& table, const YarnEstimate& estimate, Size size, const WeaveSettings& settings) {
    const Sett sett = *settings.setts();
    const auto picks = settings.picks_of_length().value_or(size.height);
    table.add("On the loom", fmt::format("{:.1f} cm wide and {:.1f} cm long: {} at {:.3g}/cm and {} at {:.3g}/cm",
                                         100 * estimate.width_metres, 100 * estimate.length_metres,
                                         counted(size.width, "end"), sett.ends, counted(picks, "pick"), sett.picks));
    table.add("Warp length",
              fmt::format("{}, with {}% take-up and {} of waste; shrinkage is not included",
                          length_text(estimate.warp_length_metres), settings.take_up, settings.waste.text()));
    for (const YarnNeed& yarn : estimate.yarns) {
        std::vector<std::string> uses;
        for (const auto& [metres, side] : {std::pair(yarn.warp_metres, "warp"), {yarn.weft_metres, "weft"}}) {
            if (metres > 0) {
                uses.push_back(fmt::format("{} of {}", length_text(metres), side));
            }
        }
        table.add("Yarn " + to_hex(yarn.colour), listed(uses, "and"));
    }
}

} // namespace

Facts facts_of(const Project& project, const WeaveSettings& settings) {
    const Piece& piece = project.piece;
    const Size size = piece.cloth.crossings.size();
    Facts table;
    table.add("Cloth",
              fmt::format("{} by {}; structure: {}{}{}", counted(size.width, "end"), counted(size.height, "pick"),
                          settings.own.empty() ? settings.structure_name() : "your own",
                          piece.turned ? "; turned a quarter turn" : "",
                          settings.selvedge > 0
                              ? fmt::format("; {} of selvedge on each side", counted(settings.selvedge, "end"))
                              : ""));
    add_loom(table, project);
    const Palette weft = weft_in_order(project);
    if (std::ranges::count(weft, weft.front()) != size.height) {
        table.add("Shuttles", shuttle_order(weft));
    }
    if (const auto yarn = yarn_for(project, settings)) {
        add_yarn(table, *yarn, size, settings);
    }
    if (settings.repairs()) {
        table.add("Repair",
                  fmt::format("{} flipped to bind floats over {}, {:.2g}% of the cloth",
                              counted(piece.flips, "crossing"), settings.max_float,
                              100 * static_cast<double>(piece.flips) / static_cast<double>(size.width * size.height)));
    }
    return table;
}

std::optional<YarnEstimate> yarn_for(const Project& project, const WeaveSettings& settings) {
    const Cloth& cloth = project.piece.cloth;
    const auto setts = settings.setts();
    return setts ? std::optional(estimate_yarn(cloth.warp, weft_in_order(project),
                                               settings.picks_of_length().value_or(cloth.crossings.picks()), *setts,
                                               settings.allowances()))
                 : std::nullopt;
}

} // namespace ayaori
