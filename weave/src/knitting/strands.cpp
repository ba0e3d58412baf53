#include <ayaori/weave/detail/knitting/strands.hpp>

#include <bitset>

namespace ayaori {

std::vector<YarnFloats> floats_of(const Grid& face, int yarns, RowEnds ends, std::int64_t max_float) {
    std::vector<YarnFloats> all(yarns);
    for (auto y = face.height() - 1; y >= 0; --y) {
        for_each_float(face.row(y), yarns, ends, [&](State yarn, std::int64_t first, std::int64_t length) {
            YarnFloats& floats = all[yarn];
            floats.too_long += length > max_float ? 1 : 0;
            if (length > floats.longest) {
                floats.longest = length;
                floats.start = {first, y};
            }
        });
    }
    return all;
}

std::vector<std::int64_t> rows_with_more_colours(const Grid& face, int most) {
    std::vector<std::int64_t> rows;
    if (face.states() <= most) {
        return rows;
    }
    for (std::int64_t number = 1; number <= face.height(); ++number) {
        std::bitset<256> seen;
        for (const State yarn : face.row(face.height() - number)) {
            seen.set(yarn);
        }
        if (static_cast<int>(seen.count()) > most) {
            rows.push_back(number);
        }
    }
    return rows;
}

} // namespace ayaori
