#include "weaving/plan/structure_choice.hpp"

#include "weaving/approximate.hpp"
#include "weaving/plan/project.hpp"
#include "weaving/plan/shaft_fitting.hpp"
#include "weaving/simplify.hpp"

#include <ayaori/core/detail/grid/design_parts.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <array>
#include <cmath>
#include <utility>

#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr std::int64_t usual_shafts = 8;
/// A larger pattern is only woven smaller, unless it is sound as it is.
constexpr std::int64_t most_cells = 250'000;
/// Cells each way. Finer ones would only be merged away.
constexpr std::int64_t finest_merged = 48;

/// A pattern that might be woven, and how it differs from the one asked for.
struct Version {
    Source source;
    std::vector<std::string> changes;
    /// The share of its cells that were changed.
    double changed = 0;
};

struct Candidate : RunnerUp {
    double merit = 0;
};

/// Nothing if it is not sound cloth on the loom's shafts.
std::optional<Candidate> candidate_for(const Source& source, WeaveSettings settings, const std::string& name,
                                       bool turned) {
    const auto width = settings.ends_wanted();
    // It is judged as a repeat, so that it stays sound at any size.
    settings.structure = name;
    settings.ends = settings.picks = std::nullopt;
    settings.size = settings.finished = std::nullopt;
    settings.warp = settings.weft = std::nullopt;
    settings.fit = settings.fix_floats = false;
    const auto selvedge = std::exchange(settings.selvedge, 0);
    try {
        const Piece piece = piece_for(source, settings);
        const Drawdown& cloth = piece.cloth.crossings;
        if (shafts_for(cloth) + (selvedge > 0 ? 2 : 0) > *settings.shafts) {
            return std::nullopt;
        }
        const Verdict verdict(cloth, numbers_for(cloth.size(), {}), {settings.max_float, {}, piece.stacked_picks});
        if (verdict.has_long_floats() || !verdict.hangs_together()) {
            return std::nullopt;
        }
        const Weavability needs = verdict.weavability();
        // A motif should come twice across the piece, and most looms have two treadles more than shafts.
        const double seen =
            width ? std::min(1.0, static_cast<double>(*width) / static_cast<double>(2 * piece.span.width)) : 1;
        // In very few ends, a motif is only a texture.
        const double bold = std::min(1.0, 0.5 + static_cast<double>(piece.span.width) / 24);
        const bool one_foot = settings.liftplan || needs.treadles <= settings.treadles.value_or(*settings.shafts + 2);
        return Candidate{{name, needs.shafts, needs.treadles, turned},
                         clarity_of(name) * bold * (0.3 + 0.7 * seen) * (turned ? 0.8 : 1) * (one_foot ? 1 : 0.93)};
    } catch (const Error&) {
        // It has too many colours or threads for this structure.
        return std::nullopt;
    }
}

bool fits_treadles(const Source& source, WeaveSettings settings, const Candidate& candidate, bool two_feet) {
    const auto most = settings.treadles.value_or(candidate.treadles);
    if (!two_feet || candidate.treadles <= most || candidate.treadles > most * (most + 1) / 2) {
        return candidate.treadles <= most;
    }
    settings.structure = candidate.structure;
    settings.ends = settings.picks = std::nullopt;
    settings.size = settings.finished = std::nullopt;
    settings.fit = settings.fix_floats = false;
    try {
        std::string remark;
        const Piece piece = piece_for(candidate.turned ? turned_clockwise(source) : source, settings);
        return draft_on_treadles(draft_for(piece.cloth.crossings, {}), settings, remark).treadles() <= most;
    } catch (const Error&) {
        return false;
    }
}

/// The different columns, or fewer.
std::int64_t blocks_in(const Pattern& pattern) {
    return shafts_for(drawdown_of(in_two_tones(pattern)));
}

/// Those that fit the loom, the best first.
std::vector<Candidate> candidates_for(const Version& version, const WeaveSettings& settings, bool two_feet) {
    const Source& source = version.source;
    const Pattern& pattern = *source.pattern;
    if (!limits::named_layers.allows(pattern.size.width, pattern.size.height)) {
        return {};
    }
    const bool large = pattern.size.width * pattern.size.height > most_cells;
    const std::array ways{source, turned_clockwise(source)};
    const std::array blocks{blocks_in(pattern), blocks_in(*ways[1].pattern)};
    std::vector<Candidate> found;
    for (const std::string& name : block_structures()) {
        for (std::size_t way = 0; way < ways.size() && (!large || name == "direct"); ++way) {
            // No structure takes fewer shafts than it has blocks.
            const auto candidate =
                blocks[way] <= *settings.shafts ? candidate_for(ways[way], settings, name, way == 1) : std::nullopt;
            if (candidate) {
                found.push_back(*candidate);
                // What is sound as it is, is left so.
                found.back().merit += name == "direct" && way == 0 && version.changes.empty() ? 1 : 0;
                break;
            }
        }
    }
    std::ranges::stable_sort(found, std::greater{}, &Candidate::merit);
    // A skeleton tie-up takes a search, so only the best is given one.
    while (!found.empty() && !fits_treadles(source, settings, found.front(), two_feet)) {
        found.erase(found.begin());
    }
    if (!found.empty() && settings.treadles) {
        found.erase(std::remove_if(found.begin() + 1, found.end(),
                                   [&](const Candidate& each) { return each.treadles > *settings.treadles; }),
                    found.end());
    }
    return found;
}

Version version_of(Pattern pattern, std::vector<std::string> changes, const Source& like) {
    pattern.size = seamless_size(pattern);
    return {{std::make_shared<const Pattern>(std::move(pattern)), like.is_picture}, std::move(changes)};
}

/// Those that change no cell of a design, the most detailed first.
std::vector<Version> exact_versions(const Source& source, const Design& design) {
    std::vector<Version> versions;
    const auto add = [&](const Pattern& pattern, std::vector<std::string> changes) {
        versions.push_back(version_of(pattern, changes, source));
        if (pattern.repeat.block().colours() > 2) {
            changes.emplace_back("in two colours");
            versions.push_back(version_of(in_two_tones(pattern), changes, source));
        }
    };
    add(*source.pattern, {});
    const Palette& colours = source.pattern->palette;
    for (Coarser& coarser : design.coarser ? design.coarser() : std::vector<Coarser>{}) {
        const auto states = static_cast<std::size_t>(std::max(2, coarser.pattern.repeat.block().states()));
        if (states <= colours.size()) {
            coarser.pattern.palette.assign(colours.begin(), colours.begin() + static_cast<std::ptrdiff_t>(states));
            coarser.pattern.palette.back() = colours[source.pattern->repeat.block().states() - 1];
        }
        add(coarser.pattern, {coarser.how});
    }
    return versions;
}

/// `small`, which is the source in two colours and few cells, with `blocks` different columns and at most `sheds`
/// different rows.
Version merged_version(const Source& source, const Pattern& small, std::int64_t blocks,
                       std::optional<std::int64_t> sheds) {
    const Pattern& own = *source.pattern;
    const Drawdown cells = drawdown_of(small);
    Drawdown merged = with_merged_ends(cells, blocks);
    const bool merges_picks = sheds && shafts_for(transposed(merged)) > *sheds;
    if (merges_picks) {
        merged = transposed(with_merged_ends(transposed(merged), *sheds));
    }
    const double share =
        static_cast<double>(differences(cells, merged)) / static_cast<double>(cells.ends() * cells.picks());
    Version version = version_of({Repeat(grid_of(merged)), small.size, small.palette}, {}, source);
    version.changed = share;
    if (own.repeat.block().colours() > 2) {
        version.changes.emplace_back("in two colours");
    }
    if (small.size != own.size) {
        version.changes.push_back(fmt::format("in {} cells", to_string(small.size)));
    }
    if (share > 0) {
        version.changes.push_back(fmt::format("with its most alike {} merged, which changes {:.0f}% of the cells",
                                              merges_picks ? "ends and picks" : "ends", std::ceil(100 * share)));
    }
    return version;
}

bool is_sound_draft(const Draft& draft, const WeaveSettings& settings) {
    const Draft used = used_part(draft);
    if (used.warp.empty() || used.weft.empty()) {
        return false;
    }
    const Courses courses = courses_of(draft, settings.draft_is);
    const Drawdown cloth = weave(used, {});
    const Verdict verdict(cloth, numbers_for(cloth.size(), {}),
                          {settings.max_float, {!courses.warp.whole, !courses.weft.whole}}, &used);
    return !verdict.has_long_floats() && verdict.hangs_together() &&
           verdict.weavability().shafts <= settings.shafts.value_or(draft.shafts);
}

/// The first version that some structure fits, and those structures.
std::pair<Version, std::vector<Candidate>> nearest_that_fits(const Source& source, const Design& design,
                                                             const WeaveSettings& settings) {
    for (Version& version : exact_versions(source, design)) {
        if (auto found = candidates_for(version, settings, true); !found.empty()) {
            return {std::move(version), std::move(found)};
        }
    }
    // Direct cloth takes a block for each shaft and a row for each treadle. Summer and winter, which is always sound,
    // takes two shafts more, and with two feet four treadles more.
    const auto shafts = *settings.shafts;
    const auto sheds = [&](std::int64_t spare) {
        return settings.treadles ? std::optional(std::max<std::int64_t>(2, *settings.treadles - spare)) : std::nullopt;
    };
    std::optional<std::pair<Version, std::vector<Candidate>>> best;
    const auto worth = [](const Version& version, const std::vector<Candidate>& found) {
        return found.front().merit * (1 - 2 * version.changed);
    };
    const Pattern small = shrunk(in_two_tones(*source.pattern), std::max<std::int64_t>(finest_merged, 3 * shafts));
    for (auto blocks = shafts; blocks >= 1 && (!best || blocks >= shafts - 2); --blocks) {
        const bool two_feet = blocks <= shafts - 2;
        Version version = merged_version(source, small, blocks, sheds(two_feet ? 4 : 0));
        if (auto found = candidates_for(version, settings, two_feet);
            !found.empty() && (!best || worth(version, found) > worth(best->first, best->second))) {
            best = {std::move(version), std::move(found)};
        }
        blocks = two_feet && blocks > 8 ? blocks * 3 / 4 : blocks;
    }
    if (best) {
        return std::move(*best);
    }
    throw Refusal("too-few-shafts",
                  fmt::format("No structure gives sound cloth of this pattern on {}{}, with floats within {}.",
                              counted(*settings.shafts, "shaft"),
                              settings.treadles ? " and " + counted(*settings.treadles, "treadle") : "",
                              settings.max_float),
                  {{"Use a loom with 4 shafts", {{"shafts", 4}}},
                   {"Write a liftplan", {{"liftplan"}, {"treadles", nullptr}}},
                   {"Allow longer floats", {{"max-float", nullptr}}}},
                  "Summer and winter takes 4 shafts, 6 treadles and floats of 3.");
}

} // namespace

std::vector<RunnerUp> choose_structure(Opened& opened, WeaveSettings& settings, Diagnostics& notes) {
    settings.structure = "direct";
    if (opened.draft && is_sound_draft(*opened.draft, settings)) {
        notes.push_back(as_note("structure-chosen", "The draft is sound as it is, and is left so."));
        return {};
    }
    const Source source = source_of(opened.design, opened.design.generated, settings);
    if (!settings.shafts) {
        notes.push_back(
            as_note("shafts-assumed",
                    fmt::format("The loom is taken to have {} shafts. `shafts` says otherwise.", usual_shafts)));
        settings.shafts = usual_shafts;
    }
    const auto [version, found] = nearest_that_fits(source, opened.design, settings);
    const Candidate& best = found.front();
    auto changes = version.changes;
    if (best.turned) {
        changes.emplace_back("turned a quarter turn clockwise");
    }
    notes.push_back(
        as_note("structure-chosen",
                best.structure == "direct" && changes.empty()
                    ? "The pattern is sound as it is, and is left so."
                    : fmt::format("It is woven as {}, on {}{}{}.", best.structure, counted(best.shafts, "shaft"),
                                  changes.empty() ? "" : ". To fit, the pattern is taken ", listed(changes, "and"))));
    if (version.changed > 0.1) {
        notes.push_back(
            as_warning("design-changed",
                       fmt::format("{:.0f}% of the cells change, so the cloth may not look like the pattern.",
                                   std::ceil(100 * version.changed)),
                       {}, "Use more shafts, or a pattern with fewer different columns."));
    }
    settings.structure = best.structure;
    if (best.structure == "summer-winter" && !settings.sett && !settings.treadling) {
        // Its least unit is half as high as it is wide, and nobody asked for that.
        settings.treadling = Treadling::singles;
    }
    using enum WeaveSettings::Taken;
    settings.taken = !version.changes.empty() ? redrawn : best.turned ? turned : as_drawn;
    settings.palette.reset();
    opened.design.pattern = *(best.turned ? turned_clockwise(version.source) : version.source).pattern;
    opened.draft.reset();
    return {found.begin() + 1, found.end()};
}

} // namespace ayaori
