#include "jobs/search/results.hpp"

#include "jobs/json_text.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/search/presets.hpp>
#include <ayaori/patterns/detail/sheet.hpp>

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

} // namespace

Results::Results(const std::vector<Find>& finds, const LoomLimits& loom) {
    for (const Find& find : finds) {
        const Repeat repeat = repeat_of(find.notation);
        entries_.push_back({find, "", repeat, symmetry_of(repeat), class_of(repeat), fit_on(repeat, loom)});
    }
}

Results Results::of_presets(const SearchOptions& settings) {
    std::vector<Find> finds;
    std::vector<std::string_view> names;
    for (const NamedPattern& preset : named_patterns_for(settings.query(), settings.request.top)) {
        finds.push_back({parse_notation(preset.notation), 0, Scoring::ornament});
        names.push_back(preset.name);
    }
    Results results(finds, settings.loom);
    for (std::size_t i = 0; i < names.size(); ++i) {
        results.entries_[i].name = names[i];
    }
    return results;
}

std::string Results::text() const {
    std::string text;
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        const auto& [find, name, repeat, symmetry, kind, fit] = entries_[i];
        const auto head =
            !name.empty() ? fmt::format("{:<14}", name)
            : find.scoring == Scoring::paper
                ? fmt::format("{}  V {:.4f}", to_string(find.notation), find.score)
                : fmt::format("{}  {} {:.1f}", to_string(find.notation), name_of(find.scoring), find.score);
        text += fmt::format("{}{}  {} {}{}, {}", i == 0 ? "" : "\n", head, name_of(symmetry.group), name_of(kind),
                            symmetry.counterchange ? ", counterchange" : "", about_cloth(fit));
    }
    return text;
}

std::string Results::json(const SearchOutcome* outcome) const {
    std::string lines;
    for (const auto& [find, name, repeat, symmetry, kind, fit] : entries_) {
        const Size size = repeat.lattice().rectangle();
        Json entry =
            name.empty()
                ? Json{{"notation", to_string(find.notation)}, {"score", find.score}, {"style", name_of(find.scoring)}}
                : Json{{"name", name}, {"notation", to_string(find.notation)}};
        entry.update(Json{{"repeat", {size.width, size.height}},
                          {"symmetry", name_of(symmetry.group)},
                          {"counterchange", symmetry.counterchange},
                          {"class", name_of(kind)},
                          {"turned", fit.turned},
                          {"weaving", weaving_json(fit.cloth)}});
        lines.append(lines.empty() ? "\n    " : ",\n    ").append(entry.dump());
    }
    return fmt::format("{{\n{}  \"results\": [{}\n  ]\n}}",
                       outcome == nullptr
                           ? ""
                           : fmt::format("  \"tried\": {},\n  \"complete\": {},\n", outcome->tried, outcome->complete),
                       lines);
}

Drawing Results::sheet(const std::string& subtitle, const Palette& palette) const {
    constexpr std::int64_t side = 288;
    const bool presets = !entries_.front().name.empty();
    Sheet sheet{.title = presets ? "Named patterns" : counted(size(), "find"),
                .subtitle = subtitle,
                .columns = size() <= 16   ? 4
                           : size() <= 60 ? 6
                                          : 12,
                .side = side};
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        const auto& [find, name, repeat, symmetry, kind, fit] = entries_[i];
        // About four units each way show both the motif and its rhythm.
        const double unit = std::sqrt(static_cast<double>(repeat.block().area()));
        const std::int64_t cells = unit < 8 ? 36 : unit < 14 ? 48 : unit < 26 ? 72 : 144;
        sheet.thumbnails.push_back(
            {repeat.window({}, {cells, cells}), palette,
             presets ? name : fmt::format("{}. {} {}", i + 1, name_of(symmetry.group), about_cloth(fit)),
             presets ? fmt::format("{} {}, {}", name_of(symmetry.group), name_of(kind), about_cloth(fit))
                     : abridged(to_string(find.notation), 40)});
    }
    return draw(std::move(sheet));
}

} // namespace ayaori
