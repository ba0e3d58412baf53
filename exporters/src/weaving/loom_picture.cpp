#include "weaving/loom_picture.hpp"

#include <ayaori/core/error.hpp>

#include <algorithm>
#include <sstream>

namespace ayaori {

std::string loom_picture(const Drawdown& cloth, const ImageFormat& format) {
    const Palette white_and_black{{255, 255, 255}, {0, 0, 0}};
    std::ostringstream out;
    format.write({.size = {cloth.ends(), cloth.picks()},
                  .pixels = Bitmap::Pixels::bilevel,
                  .palette = white_and_black,
                  .read_row = [&](std::int64_t y, std::span<std::uint8_t> row) { cloth.read_pick(y, row); },
                  .dpi = 300,
                  .compression = Compression::none,
                  .one_strip = true},
                 out);
    std::string bytes = std::move(out).str();

    const Picture again = format.read(bytes);
    bool same = again.size() == PixelSize{cloth.ends(), cloth.picks()} && again.table() == white_and_black;
    std::vector<State> row(cloth.ends());
    for (std::int64_t y = 0; y < cloth.picks() && same; ++y) {
        cloth.read_pick(y, row);
        same = std::ranges::equal(row, again.indices().row(y));
    }
    if (!same) {
        throw Error("The loom file did not read back as the cloth, so it was not saved. This is a fault in Ayaori.");
    }
    return bytes;
}

} // namespace ayaori
