#pragma once

#include <ayaori/exporters/detail/knitting/brother_track.hpp>

#include <functional>
#include <map>

namespace ayaori {

/// File names with their bytes.
using FolderFiles = std::map<std::string, std::string>;

/// The floppy disk of a Brother FB-100 drive: 80 sectors, each with the number of the track that it belongs to.
/// Tracks count from 1. Sectors that are not written here keep their bytes.
class BrotherDisk {
public:
    BrotherDisk();
    /// From a disk image, a zip of an emulator's folder, or from one track, which becomes track 1. Throws Error.
    [[nodiscard]] static BrotherDisk from_bytes(std::string_view bytes);
    /// From an emulator's folder. `file` gives a file's bytes, if it is there. Throws Error.
    [[nodiscard]] static BrotherDisk
    from_folder(const std::function<std::optional<std::string>(const std::string&)>& file);

    [[nodiscard]] static int most_tracks(BrotherModel model);
    /// Nothing for a disk with no track. Throws Error if the tracks are not all of one machine.
    [[nodiscard]] std::optional<BrotherModel> model() const;
    [[nodiscard]] std::vector<int> tracks() const;
    /// `number` is one of tracks(). Throws Error.
    [[nodiscard]] BrotherTrack track(int number) const;
    void put(int number, const BrotherTrack& track);

    [[nodiscard]] std::string image() const { return sectors_ + ids_; }
    [[nodiscard]] FolderFiles folder() const;

private:
    [[nodiscard]] std::string bytes_of(int number) const;
    void put(int number, std::string_view bytes);

    std::string sectors_;
    std::string ids_;
};

[[nodiscard]] bool looks_like_brother(std::string_view bytes);
/// Whether an emulator's folder has files of this name.
[[nodiscard]] bool is_emulator_file(std::string_view name);

} // namespace ayaori
