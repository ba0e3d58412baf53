#include "jobs/search/options.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/weave/detail/knitting/plan/settings.hpp>
#include <ayaori/weave/detail/weaving/structure.hpp>

namespace ayaori {

void SearchOptions::declare(Options& options) {
    request.declare(options);
    options.text("like", "PATTERN", like, "look for near relatives of this");
    options.put_after("score");
    options.integer("shafts", "N", loom.shafts, {2, limits::shafts.most},
                    "the loom's shafts; a pattern may be turned to fit");
    options.put_after("like");
    options.integer("treadles", "N", loom.treadles, {2, limits::shafts.most}, "the loom's treadles, for one foot");
    options.put_after("shafts");
    options.integer("max-float", "N", loom.max_float, {1, limits::threads.most},
                    "the longest float, in warp and weft (default: 7 for a loom)");
    options.put_after("treadles");
    // `double` is the loom's. Any pattern of two colours can be double-knitted.
    auto structures = block_structures();
    const auto woven = structures.size();
    for (const KnitStructureName& each : knit_structures()) {
        structures.insert(structures.end(), each.structure == KnitStructure::double_knit ? 0 : 1,
                          std::string(each.name));
    }
    const auto take_structure = [this, structures, woven](std::string_view text) {
        const auto place = parse_choice(text, structures);
        if (place < woven) {
            loom.structure = structures[place];
        } else {
            knitted = std::ranges::find(knit_structures(), structures[place], &KnitStructureName::name)->structure;
        }
        return structures[place];
    };
    options
        .value(
            "structure", "S", structure_, take_structure, [](const std::string& name) { return name; },
            "what the limits are counted in: " + listed(structures, "or"))
        .choices = structures;
    options.put_after("max-float");
    declare_max_held(options, max_held);
    options.put_after("structure");
    options.flag("repeated-sheds", loom.repeated_sheds, "allow a shed twice in a row, which takes floating selvedges");
    options.put_after("structure");
}

std::map<std::string, std::string> SearchOptions::spelt() const {
    SearchOptions copy = *this;
    Options options;
    copy.declare(options);
    std::map<std::string, std::string> all;
    for (const Option& option : options.all()) {
        if (const auto value = option.get()) {
            all.emplace(option.name, *value);
        }
    }
    all.try_emplace("structure", mixes_structures(loom) ? any_structure : "direct");
    return all;
}

Query SearchOptions::query() const {
    SearchSettings settings = request;
    settings.like = like ? std::optional(parse_notation(*like)) : std::nullopt;
    refuse_if(knitted && (loom.shafts || loom.treadles),
              "`shafts` and `treadles` are for a loom, and this `structure` is knitted. Leave them out.");
    refuse_if(max_held && knitted != KnitStructure::tuck && knitted != KnitStructure::slip,
              "`max-held` is for `structure tuck` and slip. Leave it out.");
    return settings.query(
        knitted ? knit_limits_of({*knitted, loom.max_float ? loom.max_float : request.knit_float, max_held})
                : limits_of(loom));
}

} // namespace ayaori
