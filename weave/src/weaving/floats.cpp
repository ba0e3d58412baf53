#include <ayaori/weave/detail/weaving/floats.hpp>

#include <algorithm>

namespace ayaori {

LongFloats long_floats(const Drawdown& rows, std::int64_t limit, bool joined) {
    LongFloats found;
    for (std::int64_t y = 0; y < rows.picks(); ++y) {
        for_each_float_over(
            rows, y, std::min(limit, found.worst.length),
            [&](const Float& each) {
                found.count += each.endless || each.length > limit ? 1 : 0;
                if (std::pair(each.endless, each.length) > std::pair(found.worst.endless, found.worst.length)) {
                    found.worst = each;
                }
            },
            joined);
    }
    return found;
}

Drawdown marked_floats(const Drawdown& rows, std::int64_t limit, bool joined) {
    Drawdown marks(rows.size());
    for (std::int64_t y = 0; y < rows.picks(); ++y) {
        for_each_float_over(
            rows, y, limit,
            [&](const Float& each) {
                for (auto x = each.start; x < each.start + each.length; ++x) {
                    marks.raise({x < rows.ends() ? x : x - rows.ends(), y});
                }
            },
            joined);
    }
    return marks;
}

} // namespace ayaori
