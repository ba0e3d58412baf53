#include "weaving/numbering.hpp"

#include <ayaori/weave/detail/weaving/shuttles.hpp>

#include <algorithm>

namespace ayaori {

void put_shafts_first(Draft& draft, const std::vector<std::int64_t>& ends) {
    std::vector<int> number(draft.shafts, -1);
    int numbered = 0;
    const auto take = [&](int shaft) { number[shaft] = number[shaft] < 0 ? numbered++ : number[shaft]; };
    for (const auto end : ends) {
        take(draft.warp[end].on.front());
    }
    for (Thread& end : draft.warp) {
        take(end.on.front());
        end.on = {number[end.on.front()]};
    }
    for (Numbers& tied : *draft.tie_up) {
        std::ranges::transform(tied, tied.begin(), [&](int shaft) { return number[shaft]; });
        std::ranges::sort(tied);
    }
}

void put_tabby_first(Draft& draft) {
    const auto sheds = tabby_of(draft);
    for (std::size_t i = 0; sheds && i < sheds->size(); ++i) {
        for (const int treadle : treadles_for((*sheds)[i], draft)) {
            std::rotate(draft.tie_up->begin(), draft.tie_up->begin() + treadle, draft.tie_up->begin() + treadle + 1);
            for (Thread& pick : draft.weft) {
                int& own = pick.on.front();
                own = own == treadle ? 0 : own + (own < treadle ? 1 : 0);
            }
        }
    }
}

} // namespace ayaori
