
#include "knitting/plan/families.hpp"
#include "zip.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/knitting/brother_disk.hpp>

#include <numeric>
#include <ostream>
#include <ranges>

#include <fmt/format.h>

namespace ayaori {
namespace {

BrotherDisk disk_to_add_to(BrotherModel model, const KnitSettings& settings) {
    if (!settings.into) {
        return {};
    }
    const int most = BrotherDisk::most_tracks(model);
    refuse_if(settings.into_track > most, fmt::format("`into-track`: a disk for a {} has {}. Name one of them.",
                                                      name_of(model), counted(most, "track")));
    return in_file(settings.into->name, [&] {
        BrotherDisk disk = BrotherDisk::from_bytes(settings.into->bytes);
        if (const auto own = disk.model(); own && own != model) {
            const auto& machine = std::ranges::find(machine_rows(), own, &MachineRow::model)->name;
            throw Refusal("other-machine",
                          fmt::format("It is from a {}, whose memory is of another size.", name_of(*own)),
                          {{fmt::format("Knit on a {}", name_of(*own)), {{"machine", machine}}}}, "Give another disk.");
        }
        return disk;
    });
}

/// A file holds one track, so the copy of a disk is a file for each. With `into-track` it is a copy of that track.
OutputFiles track_files(const KnitDetail& plan, const FileRequest&) {
    const auto& loading = std::get<Loading>(plan.setup);
    const auto written = loading.written();
    const auto numbers = plan.settings.into_track ? written : loading.numbers();
    limits::numbered_files.enforce(std::ssize(numbers), "Knit fewer `rows`.");
    OutputFiles files;
    for (const int number : numbers) {
        const auto write = [&loading, number](std::ostream& out, const Progress&) {
            const std::string& bytes = loading.track(number).bytes();
            loading.verify(number, bytes);
            out << bytes;
        };

        const bool changed = std::ranges::count(written, number) > 0;
        files.push_back({fmt::format("track {}, {}", number, changed ? "read back and compared" : "as it was"), write,
                         "", numbers.size() == 1 ? "" : fmt::format("{:02}", number)});
    }
    return files;
}

void verify_disk(const Loading& loading, const BrotherDisk& read_back) {
    for (const int number : loading.written()) {
        loading.verify(number, read_back.track(number).bytes());
    }
}

OutputFiles disk_file(const KnitDetail& plan, const FileRequest& request) {
    const auto& loading = std::get<Loading>(plan.setup);
    const BrotherDisk disk = loading.disk();
    OutputFile file{fmt::format("a disk of {}, read back and compared", counted(std::ssize(disk.tracks()), "track"))};
    if (request.format != folder_format) {
        file.write = [&loading, bytes = request.format == "zip" ? zipped("disk", disk.folder())
                                                                : disk.image()](std::ostream& out, const Progress&) {
            verify_disk(loading, BrotherDisk::from_bytes(bytes));
            out << bytes;
        };
    } else {
        file.folder = disk.folder();
        verify_disk(loading, BrotherDisk::from_folder([&](const std::string& name) {
                        return file.folder.contains(name) ? std::optional(file.folder.at(name)) : std::nullopt;
                    }));
    }
    return {file};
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

/// The passes after which the carriage and the yarns are as they began.
std::int64_t group_of(const KnitPiece& piece) {
    return piece.separation ? passes_per_row(piece.yarn_count(), *piece.separation) *
                                  rows_per_cycle(piece.yarn_count(), *piece.separation)
                            : 2 * stitching_of(piece).rows_a_cell();
}

std::int64_t passes_a_row(const KnitPiece& piece) {
    return piece.separation ? passes_per_row(piece.yarn_count(), *piece.separation) : stitching_of(piece).rows_a_cell();
}

/// Whether an empty disk has room for `size` of the piece.
bool fits_disk(const KnitPiece& piece, Size size, BrotherModel model) {
    const Size needles{size.width, size.height * passes_a_row(piece)};
    const int tracks = BrotherDisk::most_tracks(model);
    if (needles.width * needles.height > 8 * tracks * static_cast<std::int64_t>(track_bytes(model))) {
        return false;
    }
    Loading loading(model, {});
    loading.add(Grid(needles), std::vector<std::uint8_t>(needles.height), group_of(piece), std::nullopt);
    return loading.numbers().back() <= tracks;
}

MachineSetup plan_brother(const KnitPiece& piece, const KnitSettings& settings, KnitReport& report) {

    const BrotherModel model = *settings.row().model;
    const BrotherDisk disk = disk_to_add_to(model, settings);
    const Selection selection = selection_for(piece, settings, report);
    const bool in_passes = piece.separation || piece.structure == KnitStructure::mosaic;
    const bool has_memo = in_passes || piece.yarn_count() > 2;
    std::vector<std::uint8_t> memo(selection.passes.size());
    if (has_memo) {
        std::ranges::transform(selection.passes, memo.begin(), [](const Pass& pass) { return pass.yarn + 1; });
        report.facts.add("Memo", in_passes ? "shows the yarn of each pass" : "shows the yarn in feeder B");
    } else if (!piece.memo.empty()) {
        memo = piece.memo;
        report.facts.add("Memo", "as the pattern had it; if its rows are the passes of a separation, knit them so");
    }

    Loading loading(model, disk);
    loading.add(selection.needles, memo, group_of(piece),
                settings.into_track ? std::optional(static_cast<int>(*settings.into_track)) : std::nullopt);

    tell_kept(disk, loading, report.facts);
    tell_keys(loading, in_passes, report.facts);
    return loading;
}

} // namespace

void fit_to_disk(KnitPiece& piece, const KnitSettings& settings, KnitReport& report) {
    const BrotherModel model = *settings.row().model;
    const Size all = piece.stitches.size();
    if (fits_disk(piece, all, model)) {
        return;
    }
    const auto rows = std::min(all.height, std::lcm(piece.repeat.height, group_of(piece) / passes_a_row(piece)));
    for (const Size size : {Size{all.width, rows}, Size{std::min(all.width, piece.repeat.width), rows}}) {
        // Single stitches that break floats are not the same from one repeat to the next.
        if (fits_disk(piece, size, model) && (size.width == all.width || piece.mended == 0)) {
            piece.stitches = Repeat(piece.stitches).window({0, all.height - rows}, size);
            piece.memo.resize(piece.memo.empty() ? 0 : rows);
            report.diagnostics.push_back(as_note(
                "one-repeat", fmt::format("No disk holds all {}, so one repeat of {} is stored. The machine repeats "
                                          "it; where it has several parts, load them in turn and begin again.",
                                          to_string(all), to_string(size))));
            report.facts.add("Length", fmt::format("the machine repeats the pattern; knit {} on {}",
                                                   counted(piece.fabric.height, "row"), counted(all.width, "needle")));
            return;
        }
    }
}

FamilyPlanner brother_planner() {
    return {plan_brother,
            {{{Role::main, {"img"}, "Disk image (IMG)"}, disk_file},
             {{Role::main, {"dat"}, "Track (DAT)"}, track_files},
             {{Role::main, {"zip"}, "Emulator's folder (ZIP)"}, disk_file},
             {{Role::main, {std::string(folder_format)}}, disk_file}}};
}

} // namespace ayaori
