#include "jobs/disk_contents.hpp"

#include "jobs/json_text.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/sheet.hpp>

#include <set>

#include <fmt/core.h>

namespace ayaori {

DiskContents::DiskContents(std::string_view bytes, std::optional<std::int64_t> track) {
    const BrotherDisk disk = BrotherDisk::from_bytes(bytes);
    model_ = disk.model();
    tracks_ = disk.tracks();
    if (track) {
        if (std::ranges::count(tracks_, *track) == 0) {
            throw Error(fmt::format("It has no track {}. {}", *track,
                                    tracks_.empty()
                                        ? "The disk is empty."
                                        : "It has " + runs_of({tracks_.begin(), tracks_.end()}, "track", 40) + "."));
        }
        tracks_ = {static_cast<int>(*track)};
    }
    for (const int number : tracks_) {
        for (BrotherPattern& pattern : disk.track(number).patterns()) {
            all_.push_back({number, std::move(pattern)});
        }
    }
}

const DiskContents::Stored& DiskContents::chosen(std::optional<std::int64_t> number) const {
    if (all_.empty()) {
        throw Error("It holds no pattern. Save one to it from the machine, or name another track.");
    }
    std::vector<const Stored*> matches;
    std::set<std::int64_t> numbers;
    std::set<std::int64_t> tracks;
    for (const Stored& stored : all_) {
        numbers.insert(stored.pattern.number);
        if (stored.pattern.number == number.value_or(stored.pattern.number)) {
            matches.push_back(&stored);
            tracks.insert(stored.track);
        }
    }
    if (matches.empty() || (!number && numbers.size() > 1)) {
        throw Error(fmt::format("It holds {}. Choose one with --pattern; 'ayaori check' lists them with their sizes.",
                                runs_of({numbers.begin(), numbers.end()}, "pattern", 20)));
    }
    if (tracks.size() > 1) {
        throw Error(fmt::format("There is a pattern {} on each of {}. Choose one with --track.",
                                matches.front()->pattern.number, runs_of({tracks.begin(), tracks.end()}, "track", 20)));
    }
    return *matches.front();
}

std::string DiskContents::summary() const {
    return model_ ? fmt::format("Brother {}: {} on {}", name_of(*model_), counted(std::ssize(all_), "pattern"),
                                counted(std::ssize(tracks_), "track"))
                  : "An empty Brother disk";
}

std::string DiskContents::text() const {
    auto text = summary() + (all_.empty() ? "" : "\n\nTrack  Pattern  Stitches  Rows  Memo");
    for (const auto& [track, pattern] : all_) {
        text += fmt::format("\n{:>5}  {:>7}  {:>8}  {:>4}  {}", track, pattern.number, pattern.needles.width(),
                            pattern.needles.height(), pattern.has_memo() ? "yes" : "no");
    }
    return text;
}

std::string DiskContents::json() const {
    Json patterns = Json::array();
    for (const auto& [track, pattern] : all_) {
        patterns.push_back({{"track", track},
                            {"pattern", pattern.number},
                            {"stitches", pattern.needles.width()},
                            {"rows", pattern.needles.height()},
                            {"memo", pattern.memo}});
    }
    return a_key_a_line({{"machine", model_ ? Json(model_ == BrotherModel::kh930 ? "kh930" : "kh940") : Json()},
                         {"tracks", tracks_},
                         {"patterns", patterns}});
}

Drawing DiskContents::sheet(const Palette& palette) const {
    Sheet sheet{
        .title = summary(), .subtitle = "As the machine holds them; the dark stitches are selected.", .columns = 4};
    for (const auto& [track, pattern] : all_) {
        sheet.thumbnails.push_back({pattern.needles, palette, std::to_string(pattern.number),
                                    fmt::format("track {}, {}", track, to_string(pattern.needles.size()))});
    }
    return draw(std::move(sheet));
}

} // namespace ayaori
