#include "weaving/draft_formats.hpp"

#include <ayaori/exporters/detail/weaving/dbw.hpp>
#include <ayaori/exporters/detail/weaving/dtx.hpp>
#include <ayaori/exporters/detail/weaving/wif.hpp>
#include <ayaori/exporters/detail/weaving/wpo.hpp>

#include <algorithm>

namespace ayaori {

std::span<const DraftFormat> draft_formats() {
    static constexpr auto formats = std::to_array<DraftFormat>({
        {"WeavePoint", "wpo", true, looks_like_wpo, read_wpo},
        {"Fiberworks", "dtx", false, looks_like_dtx, read_dtx},
        {"DB-WEAVE", "dbw", false, looks_like_dbw, read_dbw},
        {"WIF", "wif", false, looks_like_wif, read_wif},
    });
    return formats;
}

const DraftFormat* draft_format_of(std::string_view content, bool binary) {
    const auto found = std::ranges::find_if(draft_formats(), [&](const DraftFormat& format) {
        return format.binary == binary && format.recognises(content);
    });
    return found == draft_formats().end() ? nullptr : &*found;
}

} // namespace ayaori
