#include "zip.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/knitting/brother_disk.hpp>

#include <algorithm>
#include <set>

#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr std::size_t sectors = 80;
constexpr std::size_t sector_bytes = 1024;
constexpr std::size_t id_bytes = 12;
constexpr std::size_t image_bytes = sectors * (sector_bytes + id_bytes);

std::optional<BrotherModel> model_with(std::size_t bytes) {
    for (const BrotherModel model : {BrotherModel::kh930, BrotherModel::kh940}) {
        if (track_bytes(model) == bytes) {
            return model;
        }
    }
    return std::nullopt;
}

std::string track_file(int number) {
    return fmt::format("file-{:02}.dat", number);
}

bool is_disk_image(std::string_view bytes) {
    if (bytes.size() != image_bytes) {
        return false;
    }
    for (auto at = sectors * sector_bytes; at < bytes.size(); at += id_bytes) {
        if (static_cast<std::uint8_t>(bytes[at]) > sectors / 2 || bytes[at + 1] != '\0' || bytes[at + 2] != '\0') {
            return false;
        }
    }
    return true;
}

/// The emulator's files in a zip, as their places in it by name, for each folder that has any.
std::map<std::string, std::map<std::string, std::size_t>> disks_in(const ZipReader& zip) {
    std::map<std::string, std::map<std::string, std::size_t>> disks;
    for (std::size_t index = 0; index < zip.paths().size(); ++index) {
        const std::string& path = zip.paths()[index];
        const auto start = path.rfind('/') + 1;
        if (const auto name = lower_case(path.substr(start)); is_emulator_file(name)) {
            disks[path.substr(0, start)][name] = index;
        }
    }
    return disks;
}

BrotherDisk unzipped_disk(std::string_view bytes) {
    const ZipReader zip(bytes);
    const auto disks = disks_in(zip);
    if (disks.empty()) {
        throw Error(
            "The zip file holds no Brother disk, which has files like 00.dat and 00.id. Zip the emulator's folder.");
    }
    if (disks.size() > 1) {
        throw Error(fmt::format("The zip file holds {}, such as {} and {}. Zip one of those folders alone.",
                                counted(std::ssize(disks), "disk"), in_quotes(disks.begin()->first),
                                in_quotes(disks.rbegin()->first)));
    }
    const auto& places = disks.begin()->second;
    return BrotherDisk::from_folder([&](const std::string& name) {
        return places.contains(name) ? std::optional(zip.read(places.at(name), image_bytes)) : std::nullopt;
    });
}

} // namespace

bool looks_like_brother(std::string_view bytes) {
    if (is_zip(bytes)) {
        try {
            return !disks_in(ZipReader(bytes)).empty();
        } catch (const Error&) {
            // It has lost its index, but its first files still carry their names.
            return bytes.find(".dat") != std::string_view::npos;
        }
    }
    return is_disk_image(bytes) || starts_like_brother_track(bytes);
}

bool is_emulator_file(std::string_view name) {
    const auto rest = name.substr(name.starts_with("file-") ? 5 : 0);
    return rest.size() > 2 && parse_integer(rest.substr(0, 2)) && (rest.substr(2) == ".dat" || rest.substr(2) == ".id");
}

BrotherDisk::BrotherDisk() : sectors_(sectors * sector_bytes, '\0'), ids_(sectors * id_bytes, '\0') {}

int BrotherDisk::most_tracks(BrotherModel model) {
    return static_cast<int>(sectors * sector_bytes / track_bytes(model));
}

BrotherDisk BrotherDisk::from_bytes(std::string_view bytes) {
    if (is_zip(bytes)) {
        return unzipped_disk(bytes);
    }
    BrotherDisk disk;
    if (bytes.size() == image_bytes) {
        disk.sectors_ = bytes.substr(0, disk.sectors_.size());
        disk.ids_ = bytes.substr(disk.sectors_.size());
    } else if (model_with(bytes.size()) && starts_like_brother_track(bytes)) {
        disk.put(1, bytes);
    } else if (starts_like_brother_track(bytes)) {
        throw Error(fmt::format("It starts as a Brother track, but has {}. A KH-930 track has 2,048, a KH-940 track "
                                "32,768 and a disk image 82,880. Copy it again; of an emulator's sectors, name the "
                                "folder.",
                                counted(std::ssize(bytes), "byte")));
    } else {
        throw Error("It is not a Brother track or disk. Give a .dat track, an .img disk, or an emulator's folder or a "
                    "zip of it.");
    }
    return disk;
}

BrotherDisk BrotherDisk::from_folder(const std::function<std::optional<std::string>(const std::string&)>& file) {
    BrotherDisk disk;
    bool found = false;
    for (std::size_t sector = 0; sector < sectors; ++sector) {
        const auto data = file(fmt::format("{:02}.dat", sector));
        const auto id = file(fmt::format("{:02}.id", sector));
        if (!data && !id) {
            continue;
        }
        if (!data || !id || data->size() != sector_bytes || id->size() != id_bytes) {
            throw Error(fmt::format("Sector {0:02} is damaged: {0:02}.dat needs {1} bytes and {0:02}.id {2}. "
                                    "Copy the folder again.",
                                    sector, with_commas(sector_bytes), id_bytes));
        }
        disk.sectors_.replace(sector * sector_bytes, sector_bytes, *data);
        disk.ids_.replace(sector * id_bytes, id_bytes, *id);
        found = true;
    }
    // The emulator serves the sectors, so its joined copies count only where there are none.
    const bool has_sectors = found;
    for (int number = 1; !has_sectors && number <= most_tracks(BrotherModel::kh930); ++number) {
        if (const auto bytes = file(track_file(number))) {
            const auto model = model_with(bytes->size());
            if (!model || number > most_tracks(*model)) {
                throw Error(
                    fmt::format("{} is not a whole track of this disk. Copy the folder again.", track_file(number)));
            }
            disk.put(number, *bytes);
            found = true;
        }
    }
    if (!found) {
        throw Error("It is a folder, and holds no Brother disk, which has files like 00.dat and 00.id. Name a file.");
    }
    return disk;
}

std::vector<int> BrotherDisk::tracks() const {
    std::set<int> numbers;
    for (std::size_t sector = 0; sector < sectors; ++sector) {
        numbers.insert(static_cast<std::uint8_t>(ids_[sector * id_bytes]));
    }
    numbers.erase(0);
    return {numbers.begin(), numbers.end()};
}

std::string BrotherDisk::bytes_of(int number) const {
    std::string bytes;
    for (std::size_t sector = 0; sector < sectors; ++sector) {
        if (static_cast<std::uint8_t>(ids_[sector * id_bytes]) == number) {
            bytes.append(sectors_, sector * sector_bytes, sector_bytes);
        }
    }
    return bytes;
}

std::optional<BrotherModel> BrotherDisk::model() const {
    std::optional<BrotherModel> common;
    for (const int number : tracks()) {
        const auto bytes = bytes_of(number).size();
        const auto model = model_with(bytes);
        const auto first_sector = static_cast<std::size_t>(number - 1) * bytes / sector_bytes;
        if (!model || model != common.value_or(*model) ||
            ids_.find(static_cast<char>(number)) != first_sector * id_bytes) {
            throw Error(fmt::format("Track {} is not where a machine puts it, or not whole: it has {}. A KH-930's "
                                    "tracks take 2 each and a KH-940's 32. Save the disk again.",
                                    number, counted(static_cast<std::int64_t>(bytes / sector_bytes), "sector")));
        }
        common = model;
    }
    return common;
}

BrotherTrack BrotherDisk::track(int number) const {
    static_cast<void>(model());
    try {
        return BrotherTrack(bytes_of(number));
    } catch (const Error& fault) {
        throw Error(fmt::format("Track {}: {}", number, fault.what()));
    }
}

void BrotherDisk::put(int number, const BrotherTrack& track) {
    put(number, std::string_view(track.bytes()));
}

void BrotherDisk::put(int number, std::string_view bytes) {
    const auto start = static_cast<std::size_t>(number - 1) * bytes.size();
    sectors_.replace(start, bytes.size(), bytes);
    for (auto sector = start / sector_bytes; sector < (start + bytes.size()) / sector_bytes; ++sector) {
        ids_[sector * id_bytes] = static_cast<char>(number);
    }
}

FolderFiles BrotherDisk::folder() const {
    FolderFiles files;
    for (std::size_t sector = 0; sector < sectors; ++sector) {
        files[fmt::format("{:02}.dat", sector)] = sectors_.substr(sector * sector_bytes, sector_bytes);
        files[fmt::format("{:02}.id", sector)] = ids_.substr(sector * id_bytes, id_bytes);
    }
    for (const int number : tracks()) {
        files[track_file(number)] = bytes_of(number);
    }
    return files;
}

} // namespace ayaori
