#include "jobs/search/options.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/weave/detail/weaving/structure.hpp>

namespace ayaori {

void SearchOptions::declare(Options& options) {
    request.declare(options);
    options.text("like", "PATTERN", like, "look for near relatives of this");
    options.put_after("score");
    options.integer("shafts", "N", loom.shafts, {2, limits::shafts.most},
                    "the loom's shafts; a pattern may be turned to fit");
    options.put_after("like");
    options.integer("max-float", "N", loom.max_float, {1, limits::threads.most}, "the longest float, in warp and weft");
    options.put_after("shafts");
    options.one_of("structure", "S", loom.structure, block_structures(), "what those two limits are counted in");
    options.put_after("max-float");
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
    return all;
}

Query SearchOptions::query() const {
    SearchSettings settings = request;
    settings.like = like ? std::optional(parse_notation(*like)) : std::nullopt;
    return settings.query(limits_of(loom));
}

} // namespace ayaori
