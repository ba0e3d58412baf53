#include "knitting/plan/loading.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/diagnostic.hpp>

#include <algorithm>
#include <ranges>

#include <fmt/format.h>

namespace ayaori {

Loading::Loading(BrotherModel model, BrotherDisk disk) : model_(model), disk_(std::move(disk)) {
    for (const int number : disk_.tracks()) {
        tracks_.emplace(number, disk_.track(number));
    }
}

void Loading::add(const Grid& needles, const std::vector<std::uint8_t>& memo, std::int64_t group,
                  std::optional<int> track) {
    const auto [width, height] = needles.size();
    if (!track) {
        const auto roomy = std::ranges::find_if(
            tracks_, [&](const auto& each) { return each.second.room_for(needles.width()) >= needles.height(); });
        track = roomy == tracks_.end() ? unused_track() : roomy->first;
    }
    for (std::int64_t first = 0; first < height;) {
        BrotherTrack& memory = tracks_.try_emplace(*track, model_).first->second;
        const auto room = memory.room_for(width);
        const auto rows = room >= height - first ? height - first : room / group * group;
        if (rows == 0 && first == 0) {
            throw Refusal("track-full",
                          fmt::format("Track {} has room for {} of this width.", *track, counted(room, "row")),
                          {{"Take one that has room", {{"into-track", nullptr}}}});
        }
        if (rows == 0) {
            track = unused_track();
            continue;
        }
        const auto cells = needles.cells().subspan((height - first - rows) * width, rows * width);
        BrotherPattern pattern{
            0, Grid({width, rows}, {cells.begin(), cells.end()}), {memo.begin() + first, memo.begin() + first + rows}};
        pattern.number = memory.add(pattern.needles, pattern.memo);
        parts_.push_back({*track, first, std::move(pattern)});
        first += rows;
    }
}

std::vector<int> Loading::written() const {
    std::vector<int> numbers;
    for (const Part& part : parts_) {
        if (numbers.empty() || numbers.back() != part.track) {
            numbers.push_back(part.track);
        }
    }
    return numbers;
}

std::vector<int> Loading::numbers() const {
    const auto all = std::views::keys(tracks_);
    return {all.begin(), all.end()};
}

BrotherDisk Loading::disk() const {
    const int most = BrotherDisk::most_tracks(model_);
    const auto beyond = std::ranges::find_if(parts_, [&](const Part& part) { return part.track > most; });
    if (beyond != parts_.end()) {
        throw Refusal("disk-full",
                      fmt::format("The design needs track {}, and a {} disk has {}; {} of its passes fit. Knit fewer "
                                  "`rows`, or write a .dat, which gives a file for each track.",
                                  tracks_.rbegin()->first, name_of(model_), most, with_commas(beyond->first)));
    }
    BrotherDisk disk = disk_;
    for (const int number : written()) {
        disk.put(number, track(number));
    }
    return disk;
}

void Loading::verify(int number, const std::string& bytes) const {
    auto wanted =
        std::ranges::count(disk_.tracks(), number) > 0 ? disk_.track(number).patterns() : std::vector<BrotherPattern>();
    for (const Part& part : parts_) {
        if (part.track == number) {
            wanted.push_back(part.pattern);
        }
    }
    std::ranges::stable_sort(wanted, {}, &BrotherPattern::number);
    if (BrotherTrack(bytes).patterns() != wanted) {
        throw Error(fmt::format("Track {} does not read back as it was written, so nothing was saved. Try without "
                                "`into`; if that fails too, it is a fault in Ayaori.",
                                number));
    }
}

int Loading::unused_track() const {
    int number = 1;
    while (tracks_.contains(number)) {
        ++number;
    }
    return number;
}

} // namespace ayaori
