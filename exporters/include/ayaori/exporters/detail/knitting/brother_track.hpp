#pragma once

#include <ayaori/core/grid.hpp>
#include <ayaori/weave/detail/knitting/machines.hpp>

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>

namespace ayaori {

[[nodiscard]] constexpr std::size_t track_bytes(BrotherModel model) {
    return model == BrotherModel::kh930 ? 2048 : 32768;
}

[[nodiscard]] constexpr std::string_view name_of(BrotherModel model) {
    return model == BrotherModel::kh930 ? "KH-930" : "KH-940";
}

struct BrotherPattern {
    /// From 901 to 998.
    int number = 0;
    /// 1 selects a needle. The bottom row is knitted first.
    Grid needles;
    /// What the display shows for each row, from the first knitted; 0 for nothing.
    std::vector<std::uint8_t> memo;

    /// Memory that was never used holds 15s.
    [[nodiscard]] bool has_memo() const {
        return std::ranges::any_of(memo, [](std::uint8_t digit) { return digit != 0 && digit != 15; });
    }

    friend bool operator==(const BrotherPattern&, const BrotherPattern&) = default;
};

/// A copy of a machine's whole memory: a directory at the bottom, and patterns that grow down from the top.
class BrotherTrack {
public:
    explicit BrotherTrack(BrotherModel model);
    /// `bytes` has a track's length. Throws Error if its directory is damaged.
    explicit BrotherTrack(std::string bytes);

    [[nodiscard]] BrotherModel model() const;
    [[nodiscard]] const std::string& bytes() const { return bytes_; }
    /// In the order of their numbers.
    [[nodiscard]] std::vector<BrotherPattern> patterns() const;

    /// The most rows that one more pattern of this width can have.
    [[nodiscard]] std::int64_t room_for(std::int64_t stitches) const;
    /// Adds a pattern that there is room for, leaves the others where they are, and returns its number.
    int add(const Grid& needles, const std::vector<std::uint8_t>& memo);
    /// Whether patterns lie where the directory could grow to. The machine may then hang if another is keyed in.
    [[nodiscard]] bool is_crowded() const;

private:
    struct Entry {
        std::int64_t offset;
        Size size;
        int number;
    };

    [[nodiscard]] std::optional<Entry> entry_at(std::size_t index) const;
    [[nodiscard]] std::int64_t free_offset() const;
    [[nodiscard]] int free_number() const;
    void put(std::size_t address, std::int64_t word);

    std::string bytes_;
    std::vector<Entry> entries_;
};

/// Whether `bytes` start with a Brother directory, whatever their length.
[[nodiscard]] bool starts_like_brother_track(std::string_view bytes);

} // namespace ayaori
