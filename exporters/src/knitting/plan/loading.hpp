#pragma once

#include <ayaori/exporters/detail/knitting/brother_disk.hpp>

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace ayaori {

/// A knitter's Brother tracks, and any more that a design takes.
class Loading {
public:
    /// A run of passes that is stored as one pattern.
    struct Part {
        int track;
        /// From 0.
        std::int64_t first;
        BrotherPattern pattern;
    };

    Loading(BrotherModel model, BrotherDisk disk);

    /// `group` passes are never parted, so that each part starts with the carriage and the yarns as the first does.
    void add(const Grid& needles, const std::vector<std::uint8_t>& memo, std::int64_t group, std::optional<int> track);

    [[nodiscard]] const std::vector<Part>& parts() const { return parts_; }
    /// The tracks that the design is on, in the order of knitting.
    [[nodiscard]] std::vector<int> written() const;
    /// Every track, with those that are left as they were.
    [[nodiscard]] std::vector<int> numbers() const;
    [[nodiscard]] const BrotherTrack& track(int number) const { return tracks_.at(number); }
    /// Throws Error if the design takes more tracks than a disk has.
    [[nodiscard]] BrotherDisk disk() const;

    /// Decodes `bytes` afresh: they have to hold the track's old patterns and its parts, and nothing else.
    void verify(int number, const std::string& bytes) const;

private:
    [[nodiscard]] int unused_track() const;

    BrotherModel model_;
    BrotherDisk disk_;
    std::map<int, BrotherTrack> tracks_;
    std::vector<Part> parts_;
};

} // namespace ayaori
