#include "jobs/check/disk_report.hpp"

#include "jobs/json_text.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/sheet.hpp>

#include <fmt/format.h>

namespace ayaori {

namespace {

std::string disk_summary(const DiskContents& contents) {
    return contents.model() ? fmt::format("Brother {}: {} on {}", name_of(*contents.model()),
                                          counted(std::ssize(contents.all()), "pattern"),
                                          counted(std::ssize(contents.tracks()), "track"))
                            : "An empty Brother disk";
}

} // namespace

std::string disk_text(const DiskContents& contents) {
    auto text = disk_summary(contents) + (contents.all().empty() ? "" : "\n\nTrack  Pattern  Stitches  Rows  Memo");
    for (const auto& [track, pattern] : contents.all()) {
        text += fmt::format("\n{:>5}  {:>7}  {:>8}  {:>4}  {}", track, pattern.number, pattern.needles.width(),
                            pattern.needles.height(), pattern.has_memo() ? "yes" : "no");
    }
    return text;
}

std::string disk_json(const DiskContents& contents) {
    Json patterns = Json::array();
    for (const auto& [track, pattern] : contents.all()) {
        patterns.push_back({{"track", track},
                            {"pattern", pattern.number},
                            {"stitches", pattern.needles.width()},
                            {"rows", pattern.needles.height()},
                            {"memo", pattern.memo}});
    }
    return a_key_a_line(
        {{"machine", contents.model() ? Json(contents.model() == BrotherModel::kh930 ? "kh930" : "kh940") : Json()},
         {"tracks", contents.tracks()},
         {"patterns", patterns}});
}

Drawing disk_sheet(const DiskContents& contents, const Palette& palette) {
    Sheet sheet{.title = disk_summary(contents),
                .subtitle = "As the machine holds them; the dark stitches are selected.",
                .columns = 4};
    for (const auto& [track, pattern] : contents.all()) {
        sheet.thumbnails.push_back({pattern.needles, palette, std::to_string(pattern.number),
                                    fmt::format("track {}, {}", track, to_string(pattern.needles.size()))});
    }
    return draw(std::move(sheet));
}

} // namespace ayaori
