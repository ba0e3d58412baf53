#include "knitting/hand/written_rows.hpp"

#include <catch2/catch.hpp>

using namespace ayaori;

TEST_CASE("A written row is worked back only if it uses up the stitches on the needle") {
    const auto left = [](std::string_view steps, std::int64_t on_needle) {
        const auto worked = worked_back(steps, on_needle);
        return worked ? std::ssize(*worked) : -1;
    };
    CHECK((left("k3 MC, k2 CC", 5) == 5 && left("k3 MC, k2 CC", 6) == -1));
    CHECK((left("*k2, p2; rep from * to end", 12) == 12 && left("*k2, p2; rep from * to end", 14) == -1));
    CHECK((left("k3, *sl1yo, p1; rep from * to last 4 sts, sl1 wyif, k3", 11) == 11 &&
           left("k3, *sl1yo, p1; rep from * to last 4 sts, k3", 11) == -1));
    CHECK((left("With CC, *ssk, k1, k2tog; rep from * to end", 30) == 18 && left("s2kp 4 times", 12) == 4));
    CHECK((left("(k1 MC, p1 CC) 3 times, k1 CC, p1 MC", 8) == 8 && left("knot 3", 3) == -1));
    RowWriter writer(1, true, 4);
    CHECK_THROWS(writer.next({std::vector<HandStitch>(5)}, 1));
}
