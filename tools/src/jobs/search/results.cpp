#include "jobs/search/results.hpp"

#include "jobs/json_text.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/search/tilings.hpp>
#include <ayaori/patterns/detail/sheet.hpp>
#include <ayaori/weave/detail/knitting/holding.hpp>
#include <ayaori/weave/detail/knitting/stitch_preview.hpp>
#include <ayaori/weave/detail/knitting/strands.hpp>
#include <ayaori/weave/detail/weaving/yarn_preview.hpp>

#include <cmath>

#include <fmt/format.h>

namespace ayaori {
namespace {

std::string about_cloth(const LoomFit& fit) {
    const Weavability& cloth = fit.cloth;
    const bool sound = cloth.hangs_together && cloth.warp_float && cloth.weft_float;
    return fmt::format("{}{}, {}", counted(cloth.shafts, "shaft"), fit.turned ? " turned" : "",
                       sound ? fmt::format("floats to {}", std::max(*cloth.warp_float, *cloth.weft_float))
                             : "comes apart");
}

std::string about_strands(const Repeat& repeat) {
    // The rows below the block are its own, moved sideways.
    const Grid& rows = repeat.block();
    const auto floats = floats_of(rows, rows.states(), RowEnds::joined, rows.width());
    return fmt::format("{} stitches, floats to {}", to_string(repeat.lattice().rectangle()),
                       std::ranges::max(floats, {}, &YarnFloats::longest).longest);
}

bool is_for_knitter(const SearchOptions& settings) {
    const LoomLimits& loom = settings.loom;
    // A shard spells out the structure that is usual.
    return (settings.request.card || settings.request.knit_float) && !loom.shafts && !loom.treadles &&
           !loom.max_float && loom.structure.value_or("direct") == "direct";
}

} // namespace

Results::Results(const std::vector<Find>& finds, const SearchOptions& settings, const std::vector<Drafting>& draftings)
    : loom_(settings.loom), knitted_(settings.knitted), stranded_(is_for_knitter(settings)) {
    for (Find find : finds) {
        const auto structure = find.drafting ? draftings[*find.drafting].structure : "";
        std::optional<Notation> profile;
        if (!structure.empty()) {
            profile = find.notation;
            const Size most{limits::threads.most, limits::threads.most};
            const Repeat drawdown = smallest(
                Repeat(grid_of(cloth_on(repeat_of(*profile), {structure}, default_palette(2), most).crossings)));
            find.notation = Notation(drawdown.block(), drawdown.lattice().shift());
        }
        const Repeat repeat = repeat_of(find.notation);
        entries_.push_back(
            {find, "", repeat, symmetry_of(repeat), class_of(repeat), fit_on(repeat, loom_), profile, structure});
    }
}

Results Results::of_presets(const SearchOptions& settings) {
    std::vector<Find> finds;
    std::vector<std::string_view> names;
    for (const auto& [name, find] : named_finds_for(settings.query(), settings.request.top)) {
        finds.push_back(find);
        names.push_back(name);
    }
    Results results(finds, settings, {});
    for (std::size_t i = 0; i < names.size(); ++i) {
        results.entries_[i].name = names[i];
    }
    return results;
}

std::string Results::about(const Entry& entry) const {
    return knitted_    ? fmt::format("{} in {}", to_string(entry.repeat.lattice().rectangle()), name_of(*knitted_))
           : stranded_ ? about_strands(entry.repeat)
                       : about_cloth(entry.fit);
}

Raster Results::fabric_of(const Entry& entry, const Palette& palette, std::int64_t side) const {
    const Size size = entry.repeat.lattice().rectangle();
    const Grid face = entry.repeat.window({}, {size.width, std::min<std::int64_t>(size.height, 144)});
    const Stitching stitching = with_best_start(face, hold_rule(*knitted_, usual_knit_float, usual_max_held)).stitching;
    const PixelSize stitch{8, stitching.rows_a_cell() == 2 ? 4 : 6};
    return fabric_preview(Repeat(stitching.fabric_of(face)), palette, {side / stitch.width, side / stitch.height},
                          stitch);
}

std::string Results::text() const {
    std::string text;
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        const auto& [find, name, repeat, symmetry, kind, fit, profile, structure] = entries_[i];
        const auto head = !name.empty() ? fmt::format("{:<14}", name)
                          : find.scoring == Scoring::paper
                              ? fmt::format("{}  V {:.4f}", to_string(find.notation), find.score)
                              : fmt::format("{}  {} {:.1f}", pattern_name_of(find), name_of(find.scoring), find.score);
        text += fmt::format("{}{}  {} {}{}, {}", i == 0 ? "" : "\n", head, name_of(symmetry.group), name_of(kind),
                            symmetry.counterchange ? ", counterchange" : "", about(entries_[i]));
        if (profile) {
            text += fmt::format("; for its yarns, weave {} --structure {}", to_string(*profile), structure);
        }
    }
    return text;
}

std::string Results::json(const SearchOutcome* outcome) const {
    std::string lines;
    for (const auto& [find, name, repeat, symmetry, kind, fit, profile, structure] : entries_) {
        const Size size = repeat.lattice().rectangle();
        Json entry =
            name.empty()
                ? Json{{"notation", pattern_name_of(find)}, {"score", find.score}, {"style", name_of(find.scoring)}}
                : Json{{"name", name}, {"notation", pattern_name_of(find)}};
        entry.update(Json{{"repeat", {size.width, size.height}},
                          {"symmetry", name_of(symmetry.group)},
                          {"counterchange", symmetry.counterchange},
                          {"class", name_of(kind)},
                          {"turned", fit.turned},
                          {"weaving", weaving_json(fit.cloth)}});
        if (profile) {
            entry["with_yarns"] = {{"input", to_string(*profile)}, {"structure", structure}};
        }
        lines.append(lines.empty() ? "\n    " : ",\n    ").append(entry.dump());
    }
    return fmt::format("{{\n{}  \"results\": [{}\n  ]\n}}",
                       outcome == nullptr
                           ? ""
                           : fmt::format("  \"tried\": {},\n  \"complete\": {},\n", outcome->tried, outcome->complete),
                       lines);
}

Raster Results::cloth_of(const Entry& entry, const Palette& palette, std::int64_t side) const {
    const Cloth cloth = entry.profile
                            ? cloth_on(repeat_of(*entry.profile), {entry.structure}, palette, {side, 2 * side})
                            : cloth_on(entry.repeat, loom_, palette, {side, 2 * side});
    // Two or three repeats, if the threads can still be told apart.
    const double pitch = std::clamp(std::floor(static_cast<double>(side) / 2.5 / extent_of(cloth).x),
                                    entry.profile && entry.structure != "overshot" ? 4.0 : 3.0, 6.0);
    return yarn_preview(cloth, Side::face, {side, side}, pitch);
}

Drawing Results::sheet(const std::string& subtitle, const Palette& palette) const {
    constexpr std::int64_t side = 288;
    const bool presets = !empty() && !entries_.front().name.empty();
    const bool as_cloth = !presets && (loom_.shafts || loom_.treadles);
    Sheet sheet{.title = presets ? "Named patterns" : counted(size(), "find"),
                .subtitle = subtitle,
                .columns = size() <= 16   ? 4
                           : size() <= 60 ? 6
                                          : 12,
                .side = side};
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        const auto& [find, name, repeat, symmetry, kind, fit, profile, structure] = entries_[i];
        // About four units each way show both the motif and its rhythm.
        const double unit = std::sqrt(static_cast<double>(repeat.block().area()));
        const std::int64_t cells = unit < 8 ? 36 : unit < 14 ? 48 : unit < 26 ? 72 : 144;
        sheet.thumbnails.push_back(
            {repeat.window({}, {cells, cells}), palette,
             presets ? name
                     : fmt::format("{}. {} {}", i + 1, profile ? structure + "," : std::string(name_of(symmetry.group)),
                                   about(entries_[i])),
             presets ? fmt::format("{} {}, {}", name_of(symmetry.group), name_of(kind), about(entries_[i]))
                     : abridged(pattern_name_of(find), 40),
             knitted_   ? std::optional(fabric_of(entries_[i], palette, side))
             : as_cloth ? std::optional(cloth_of(entries_[i], palette, side))
                        : std::nullopt});
    }
    return draw(std::move(sheet));
}

} // namespace ayaori
