#include <ayaori/core/detail/grid/design_parts.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>
#include <ayaori/exporters/detail/image/stamp.hpp>
#include <ayaori/exporters/detail/weaving/wif.hpp>
#include <ayaori/exporters/files.hpp>

#include <algorithm>
#include <sstream>

namespace ayaori {

std::string to_png(const Pattern& pattern, std::int64_t scale) {
    check_parts_of(pattern);
    if (scale < 1) {
        throw Error("A cell cannot be less than one pixel. Give a scale of 1 or more.");
    }
    Bitmap bitmap = bitmap_of(pattern, scale);
    bitmap.texts = stamp_for(pattern, scale, "");
    std::ostringstream out;
    png_format().write(bitmap, out);
    return std::move(out).str();
}

std::string to_wif(const Pattern& pattern) {
    check_parts_of(pattern);
    limits::threads.enforce(std::max(pattern.size.width, pattern.size.height), "Cut the pattern with fitted().");
    Draft draft = draft_for(drawdown_of(pattern), {});
    const auto census = pattern.repeat.block().census();
    const auto lifts = lifts_of(pattern.repeat.block()).value();
    for (std::size_t state = 0; state < census.size(); ++state) {
        if (census[state] > 0) {
            draft.yarns[(lifts[state] != 0 ? draft.warp : draft.weft).front().yarn] = pattern.palette[state];
        }
    }
    return wif_text(draft);
}

} // namespace ayaori
