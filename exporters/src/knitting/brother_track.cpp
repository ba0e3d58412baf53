#include "bytes.hpp"
#include "weaving/reading.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/exporters/detail/knitting/brother_track.hpp>

#include <algorithm>

#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr std::size_t entry_bytes = 7;
constexpr std::size_t most_entries = 98;
constexpr int first_number = 901;
/// Offsets count down from the last byte, past the control block and 32 bytes of scratch space.
constexpr std::int64_t first_offset = 0x120;
constexpr std::size_t control_bytes = 256;
constexpr std::int64_t directory_end = 0x2b0;
/// The directory has three digits for it, and other programs stop one short.

std::int64_t memo_bytes(Size size) {
    return ceil_div(size.height, 2);
}

std::int64_t nibbles_per_row(Size size) {
    return ceil_div(size.width, 4);
}

std::int64_t pattern_bytes(Size size) {
    return memo_bytes(size) + ceil_div(nibbles_per_row(size) * size.height, 2);
}

/// The number in the low three nibbles of `bits`; -1 if one is no decimal digit.
int from_decimal(std::uint32_t bits) {
    int number = 0;
    for (const unsigned shift : {8U, 4U, 0U}) {
        const auto digit = static_cast<int>(bits >> shift & 15U);
        if (digit > 9) {
            return -1;
        }
        number = 10 * number + digit;
    }
    return number;
}

std::int64_t to_decimal(std::int64_t number) {
    return number / 100 * 256 + number / 10 % 10 * 16 + number % 10;
}

bool ends_directory(std::string_view entry) {
    return entry[0] == '\0' || entry[0] == '\xff' || entry.starts_with("UUUUU") ||
           entry.starts_with("\xaa\xaa\xaa\xaa\xaa");
}

char filler(BrotherModel model) {
    return model == BrotherModel::kh930 ? '\0' : '\x55';
}

} // namespace

bool starts_like_brother_track(std::string_view bytes) {
    if (bytes.size() < 2 * entry_bytes || from_decimal(Bytes(bytes, "track").number(5, 2, true)) < first_number) {
        return false;
    }
    // Text has no control codes here.
    return bytes.starts_with("\x01\x20") || (bytes[5] == '\x09' && bytes.find('\0') != std::string_view::npos);
}

BrotherTrack::BrotherTrack(BrotherModel model) : bytes_(track_bytes(model), filler(model)) {
    const auto control = bytes_.size() - control_bytes;
    std::fill(bytes_.begin() + static_cast<std::ptrdiff_t>(control), bytes_.end(), '\0');
    put(5, to_decimal(first_number));
    put(control, first_offset);
    put(control + 0x10, std::ssize(bytes_) - 7);
    put(control + 0xea, 0x1000);
    bytes_.back() = model == BrotherModel::kh940 ? '\x02' : '\0';
}

BrotherTrack::BrotherTrack(std::string bytes) : bytes_(std::move(bytes)) {
    while (const auto entry = entry_at(entries_.size())) {
        entries_.push_back(*entry);
    }
}

BrotherModel BrotherTrack::model() const {
    return bytes_.size() == track_bytes(BrotherModel::kh930) ? BrotherModel::kh930 : BrotherModel::kh940;
}

std::optional<BrotherTrack::Entry> BrotherTrack::entry_at(std::size_t index) const {
    const Bytes memory(bytes_, "track");
    const auto at = index * entry_bytes;
    if (index == most_entries || ends_directory(memory.slice(at, entry_bytes))) {
        return std::nullopt;
    }
    // The nibble before the number is not always zero on a well-used machine.
    const auto extent = memory.number(at + 2, 3, true);
    const Entry entry{memory.number(at, 2, true),
                      {from_decimal(extent), from_decimal(extent >> 12U)},
                      from_decimal(memory.number(at + 5, 2, true))};
    if (entry.number < first_number || entry.size.width < 1 || entry.size.height < 1 || entry.offset < first_offset ||
        entry.offset + pattern_bytes(entry.size) > std::ssize(bytes_)) {
        throw Error(fmt::format("Entry {} of the track's directory, at byte {}, is damaged. "
                                "Save the track from the machine again.",
                                index + 1, at));
    }
    return entry;
}

std::vector<BrotherPattern> BrotherTrack::patterns() const {
    const auto nibble = [this](std::int64_t offset, std::int64_t index) {
        const auto byte = static_cast<std::uint8_t>(bytes_[bytes_.size() - 1 - offset - index / 2]);
        return static_cast<std::uint8_t>(index % 2 == 0 ? byte & 15U : byte >> 4U);
    };
    std::vector<BrotherPattern> all;
    for (const auto& [offset, size, number] : entries_) {
        BrotherPattern& pattern = all.emplace_back(number, Grid(size));
        std::vector<State> padded(4 * nibbles_per_row(size));
        for (std::int64_t row = 0; row < size.height; ++row) {
            pattern.memo.push_back(nibble(offset, row));
            const auto first = row * nibbles_per_row(size);
            for (std::int64_t i = 0; i < nibbles_per_row(size); ++i) {
                const int bits = nibble(offset + memo_bytes(size), first + i);
                for (int bit = 0; bit < 4; ++bit) {
                    padded[4 * i + bit] = static_cast<State>(bits >> bit & 1);
                }
            }
            std::copy_n(padded.begin(), size.width, pattern.needles.row(size.height - 1 - row).begin());
        }
    }
    std::ranges::stable_sort(all, {}, &BrotherPattern::number);
    return all;
}

std::int64_t BrotherTrack::free_offset() const {
    auto offset = first_offset;
    for (const Entry& entry : entries_) {
        offset = std::max(offset, entry.offset + pattern_bytes(entry.size));
    }
    // A machine may count a spare byte to its last pattern.
    const std::int64_t recorded = Bytes(bytes_, "track").number(bytes_.size() - control_bytes, 2, true);
    return recorded == offset + 1 ? recorded : offset;
}

int BrotherTrack::free_number() const {
    int number = first_number;
    while (std::ranges::count(entries_, number, &Entry::number) > 0) {
        ++number;
    }
    return number;
}

std::int64_t BrotherTrack::room_for(std::int64_t stitches) const {
    const auto directory = static_cast<std::int64_t>((entries_.size() + 2) * entry_bytes);
    const auto free = entries_.size() < most_entries ? std::ssize(bytes_) - free_offset() - directory : 0;
    // No machine has been tried, so these are the lowest bounds that another program keeps to.
    std::int64_t rows = model() == BrotherModel::kh940 ? 997 : 998;
    while (rows > 0 && pattern_bytes({stitches, rows}) > free) {
        --rows;
    }
    return rows;
}

bool BrotherTrack::is_crowded() const {
    return std::ssize(bytes_) - free_offset() < directory_end;
}

void BrotherTrack::put(std::size_t address, std::int64_t word) {
    bytes_[address] = static_cast<char>(word >> 8);
    bytes_[address + 1] = static_cast<char>(word);
}

int BrotherTrack::add(const Grid& needles, const std::vector<std::uint8_t>& memo) {
    const Size size = needles.size();
    const Entry entry{free_offset(), size, free_number()};
    const auto end = entry.offset + pattern_bytes(size);
    std::fill(bytes_.rbegin() + entry.offset, bytes_.rbegin() + end, '\0');
    const auto mark = [this](std::int64_t offset, std::int64_t index, int bits) {
        char& byte = bytes_[bytes_.size() - 1 - offset - index / 2];
        byte = static_cast<char>(byte | bits << (index % 2 * 4));
    };
    std::vector<State> padded(4 * nibbles_per_row(size));
    for (std::int64_t row = 0; row < size.height; ++row) {
        mark(entry.offset, row, memo[row]);
        std::ranges::copy(needles.row(size.height - 1 - row), padded.begin());
        for (std::int64_t i = 0, first = row * nibbles_per_row(size); i < nibbles_per_row(size); ++i) {
            const State* four = &padded[4 * i];
            mark(entry.offset + memo_bytes(size), first + i, four[0] | four[1] << 1 | four[2] << 2 | four[3] << 3);
        }
    }

    const auto at = entries_.size() * entry_bytes;
    entries_.push_back(entry);
    const auto extent = to_decimal(size.height) << 12 | to_decimal(size.width);
    put(at, entry.offset);
    put(at + 2, extent >> 8);
    bytes_[at + 4] = static_cast<char>(extent);
    put(at + 5, to_decimal(entry.number));
    bytes_.replace(at + entry_bytes, 5, 5, filler(model()));
    put(at + entry_bytes + 5, to_decimal(free_number()));

    const auto control = bytes_.size() - control_bytes;
    put(control, end);
    put(control + 0x02, 1);
    put(control + 0x04, end);
    put(control + 0x06, entry.offset);
    put(control + 0x0a, end - (model() == BrotherModel::kh930 ? 2 : 1));
    // The byte before this one holds a KH-930's variation keys, which stay as the knitter left them.
    put(control + 0x0e, 0x8100);
    put(control + 0x10, static_cast<std::int64_t>(bytes_.size() - entry_bytes * (entries_.size() + 1)));
    put(control + 0xea, 0x1000 | to_decimal(entry.number));
    return entry.number;
}

} // namespace ayaori
