

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/diagnostic.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/knitting/disk_contents.hpp>

#include <set>

#include <fmt/core.h>
#include <fmt/format.h>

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
        throw Refusal("several-patterns",
                      fmt::format("It holds {}.", runs_of({numbers.begin(), numbers.end()}, "pattern", 20)) +
                          " Choose one with `pattern`.",
                      {{"Take the first", {{"pattern", *numbers.begin()}}}});
    }
    if (tracks.size() > 1) {
        throw Refusal("several-tracks",
                      fmt::format("There is a pattern {} on each of {}. Choose one with `track`.",
                                  matches.front()->pattern.number,
                                  runs_of({tracks.begin(), tracks.end()}, "track", 20)),
                      {{"Take the first", {{"track", *tracks.begin()}}}});
    }
    return *matches.front();
}

} // namespace ayaori
