#include "jobs/knit/machines.hpp"
#include "jobs/pattern_reader.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/knitting/brother_disk.hpp>

#include <ostream>
#include <ranges>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

/// A run of passes that is stored as one pattern.
struct Part {
    int track;
    /// From 0.
    std::int64_t first;
    BrotherPattern pattern;
};

/// The knitter's tracks, and any more that the design takes.
class Loading {
public:
    Loading(BrotherModel model, const BrotherDisk& disk) : model_(model), disk_(disk) {
        for (const int number : disk.tracks()) {
            tracks_.emplace(number, disk.track(number));
        }
    }

    /// `group` passes are never parted, so that each part starts with the carriage and the yarns as the first does.
    void add(const Grid& needles, const std::vector<std::uint8_t>& memo, std::int64_t group, std::optional<int> track) {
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
                throw Error(fmt::format("Track {} has room for {} of this width. Leave out --into-track, and one "
                                        "with room is taken.",
                                        *track, counted(room, "row")));
            }
            if (rows == 0) {
                track = unused_track();
                continue;
            }
            const auto cells = needles.cells().subspan((height - first - rows) * width, rows * width);
            BrotherPattern pattern{0,
                                   Grid({width, rows}, {cells.begin(), cells.end()}),
                                   {memo.begin() + first, memo.begin() + first + rows}};
            pattern.number = memory.add(pattern.needles, pattern.memo);
            parts_.push_back({*track, first, std::move(pattern)});
            first += rows;
        }
    }

    [[nodiscard]] const std::vector<Part>& parts() const { return parts_; }

    /// The tracks that the design is on, in the order of knitting.
    [[nodiscard]] std::vector<int> written() const {
        std::vector<int> numbers;
        for (const Part& part : parts_) {
            if (numbers.empty() || numbers.back() != part.track) {
                numbers.push_back(part.track);
            }
        }
        return numbers;
    }

    /// Every track, with those that are left as they were.
    [[nodiscard]] std::vector<int> numbers() const {
        const auto all = std::views::keys(tracks_);
        return {all.begin(), all.end()};
    }

    [[nodiscard]] const BrotherTrack& track(int number) const { return tracks_.at(number); }

    [[nodiscard]] BrotherDisk disk() const {
        const int most = BrotherDisk::most_tracks(model_);
        const auto beyond = std::ranges::find_if(parts_, [&](const Part& part) { return part.track > most; });
        if (beyond != parts_.end()) {
            throw Error(fmt::format("The design needs track {}, and a {} disk has {}; {} of its passes fit. Knit fewer "
                                    "--rows, or write a .dat, which gives a file for each track.",
                                    tracks_.rbegin()->first, name_of(model_), most, with_commas(beyond->first)));
        }
        BrotherDisk disk = disk_;
        for (const int number : written()) {
            disk.put(number, track(number));
        }
        return disk;
    }

    /// Decodes `bytes` afresh: they have to hold the track's old patterns and its parts, and nothing else.
    void verify(int number, const std::string& bytes) const {
        auto wanted = std::ranges::count(disk_.tracks(), number) > 0 ? disk_.track(number).patterns()
                                                                     : std::vector<BrotherPattern>();
        for (const Part& part : parts_) {
            if (part.track == number) {
                wanted.push_back(part.pattern);
            }
        }
        std::ranges::stable_sort(wanted, {}, &BrotherPattern::number);
        if (BrotherTrack(bytes).patterns() != wanted) {
            throw Error(fmt::format("Track {} does not read back as it was written, so nothing was saved. Try without "
                                    "--into; if that fails too, it is a fault in Ayaori.",
                                    number));
        }
    }

private:
    [[nodiscard]] int unused_track() const {
        int number = 1;
        while (tracks_.contains(number)) {
            ++number;
        }
        return number;
    }

    BrotherModel model_;
    const BrotherDisk& disk_;
    std::map<int, BrotherTrack> tracks_;
    std::vector<Part> parts_;
};

BrotherDisk disk_to_add_to(BrotherModel model, const KnitSettings& settings, Host& host) {
    if (!settings.into) {
        return {};
    }
    const auto bytes = read_input(host, *settings.into);
    return in_file(*settings.into, [&] {
        BrotherDisk disk = BrotherDisk::from_bytes(bytes);
        if (const auto own = disk.model(); own && own != model) {
            throw Error(
                fmt::format("It is from a {}, whose memory is of another size. Give --machine {}, or another disk.",
                            name_of(*own), own == BrotherModel::kh930 ? "kh930" : "kh940"));
        }
        return disk;
    });
}

/// A file holds one track, so the copy of a disk is a file for each. With --into-track it is a copy of that track.
void write_tracks(const Loading& loading, bool whole_disk, const Output& output, Host& host) {
    const auto written = loading.written();
    const auto numbers = whole_disk ? loading.numbers() : written;
    limits::numbered_files.enforce(std::ssize(numbers), "Knit fewer --rows.");
    host.expect_numbered(output.name);
    for (const int number : numbers) {
        const std::string& bytes = loading.track(number).bytes();
        loading.verify(number, bytes);
        const auto name = suffixed_output(output, numbers.size() == 1 ? "" : fmt::format("{:02}", number)).name;
        const bool changed = std::ranges::count(written, number) > 0;
        host.create(name, fmt::format("track {}, {}", number, changed ? "read back and compared" : "as it was"))
            << bytes;
    }
}

void write_disk(const Loading& loading, const Output& output, Host& host) {
    const BrotherDisk disk = loading.disk();
    const FolderFiles files = disk.folder();
    const auto file = [&](const std::string& name) {
        return files.contains(name) ? std::optional(files.at(name)) : std::nullopt;
    };
    const BrotherDisk again =
        output.format == "img" ? BrotherDisk::from_bytes(disk.image()) : BrotherDisk::from_folder(file);
    for (const int number : loading.written()) {
        loading.verify(number, again.track(number).bytes());
    }
    const auto content =
        fmt::format("a disk of {}, read back and compared", counted(std::ssize(disk.tracks()), "track"));
    if (output.format == "img") {
        host.create(output.name, content) << disk.image();
    } else {
        host.create_folder(output.name, content, files, is_emulator_file);
    }
}

void tell_kept(const BrotherDisk& disk, const Loading& loading, Facts& facts) {
    std::vector<std::int64_t> tracks;
    std::int64_t patterns = 0;
    for (const int number : disk.tracks()) {
        tracks.push_back(number);
        patterns += std::ssize(disk.track(number).patterns());
    }
    if (patterns > 0) {
        const bool apart = std::ranges::count(tracks, loading.parts().front().track) == 0;
        facts.add("Already there", fmt::format("{} on {}{}", counted(patterns, "pattern"), runs_of(tracks, "track", 8),
                                               apart ? "; the new one starts a track of its own" : ""));
    }
}

void tell_keys(const Loading& loading, bool in_passes, Facts& facts) {
    const auto& parts = loading.parts();
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const auto& [track, first, pattern] = parts[i];
        const bool load = i == 0 || parts[i - 1].track != track;
        facts.add(i == 0 ? "Keypad" : "",
                  fmt::format("{} pattern {}, for {} {} to {}",
                              load ? fmt::format("CE 551 STEP {0} STEP loads track {0}; choose", track) : "then choose",
                              pattern.number, in_passes ? "passes" : "rows", first + 1,
                              first + pattern.needles.height()));
    }
    facts.add("", "loading replaces the machine's own patterns; CE 552 STEP saves them to a disk first");
    if (std::ranges::any_of(loading.written(), [&](int number) { return loading.track(number).is_crowded(); })) {
        facts.add("", "the memory is then nearly full: key in no other pattern, or the machine may hang");
    }
}

} // namespace

void knit_on_brother(const Knitting& knitting) {
    const auto& [settings, piece, outputs, report, host] = knitting;
    const BrotherModel model = settings.brother_model();
    const BrotherDisk disk = disk_to_add_to(model, settings, host);
    const Selection selection = selection_for(piece, settings, report);
    const bool has_memo = piece.separation || piece.yarn_count() > 2;
    std::vector<std::uint8_t> memo(selection.passes.size());
    if (has_memo) {
        std::ranges::transform(selection.passes, memo.begin(), [](const Pass& pass) { return pass.yarn + 1; });
        report.facts.add("Memo", piece.separation ? "shows the yarn of each pass" : "shows the yarn in feeder B");
    } else if (!piece.memo.empty()) {
        memo = piece.memo;
        report.facts.add("Memo", "as the pattern had it; if its rows are the passes of a separation, knit them so");
    }
    const auto group = piece.separation ? passes_per_row(piece.yarn_count(), *piece.separation) *
                                              rows_per_cycle(piece.yarn_count(), *piece.separation)
                                        : 2;
    Loading loading(model, disk);
    loading.add(selection.needles, memo, group,
                settings.into_track ? std::optional(static_cast<int>(*settings.into_track)) : std::nullopt);
    for (const Output& output : outputs) {
        if (output.format == "dat") {
            write_tracks(loading, !settings.into_track, output, host);
        } else {
            write_disk(loading, output, host);
        }
    }
    tell_kept(disk, loading, report.facts);
    tell_keys(loading, piece.separation.has_value(), report.facts);
}

} // namespace ayaori
