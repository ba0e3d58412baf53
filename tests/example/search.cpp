#include <ayaori/exporters/weave_files.hpp>
#include <ayaori/patterns/search.hpp>
#include <ayaori/weave/loom_limits.hpp>

#include <iostream>

int main() try {
    using namespace ayaori;
    const LoomLimits loom{.shafts = 8, .max_float = 5};
    const SearchResult result = search({.top = 3}, limits_of(loom));
    for (const Find& find : result.finds) {
        std::cout << to_string(find.notation) << '\n';
    }
    const Design best{pattern_of(repeat_of(result.finds.front().notation))};
    save("best.wif", files_of(plan_weave(best, {.shafts = loom.shafts}), {"wif"}));
} catch (const ayaori::Error& fault) {
    std::cerr << fault.what() << '\n';
    return 1;
}
