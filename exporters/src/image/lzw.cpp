#include "image/lzw.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

namespace ayaori {
namespace {

constexpr std::uint32_t clear_code = 256;
constexpr std::uint32_t end_code = 257;
constexpr std::uint32_t first_code = 258;
/// Readers expect the table to be cleared before its last two codes.
constexpr std::uint32_t full_table = 4094;

/// Writes codes with their high bits first.
class CodeWriter {
public:
    void put(std::uint32_t code, std::uint32_t next_code) {
        const auto width = static_cast<unsigned>(std::bit_width(next_code));
        bits_ = bits_ << width | code;
        count_ += width;
        if (count_ >= 32) {
            count_ -= 32;
            const auto word = bits_ >> count_;
            const std::array four{static_cast<char>(word >> 24U), static_cast<char>(word >> 16U),
                                  static_cast<char>(word >> 8U), static_cast<char>(word)};
            if (used_ + four.size() > bytes_.size()) {
                bytes_.resize(2 * bytes_.size());
            }
            std::ranges::copy(four, &bytes_[used_]);
            used_ += four.size();
        }
    }

    [[nodiscard]] std::string finish() && {
        bytes_.resize(used_);
        bits_ <<= 8U;
        for (auto left = static_cast<int>(count_); left > 0; left -= 8) {
            bytes_ += static_cast<char>(bits_ >> left);
        }
        return std::move(bytes_);
    }

private:
    std::string bytes_ = std::string(1 << 12, '\0');
    std::size_t used_ = 0;
    std::uint64_t bits_ = 0;
    unsigned count_ = 0;
};

} // namespace

std::string lzw_encoded(std::span<const std::uint8_t> bytes) {
    // The code of each known string plus one more byte, or 0. Looking it up directly leaves no collisions to resolve.
    thread_local std::vector<std::uint16_t> table(1 << 20);
    std::uint16_t* const longer = table.data();
    std::array<std::uint32_t, full_table> entries;
    std::uint32_t next = first_code;
    const auto forget = [&] {
        for (; next > first_code; --next) {
            longer[entries[next - 1]] = 0;
        }
    };
    CodeWriter out;
    out.put(clear_code, next);
    std::uint32_t string = bytes.front();
    for (const std::uint32_t byte : bytes.subspan(1)) {
        const std::uint32_t entry = byte << 12U | string;
        if (longer[entry] != 0) {
            string = longer[entry];
            continue;
        }
        out.put(string, next);
        string = byte;
        entries[next] = entry;
        longer[entry] = static_cast<std::uint16_t>(next++);
        if (next == full_table) {
            out.put(clear_code, next);
            forget();
        }
    }
    // A reader adds an entry for the last code too, which can widen the one after it.
    out.put(string, next);
    const bool filled = next + 1 == full_table;
    if (filled) {
        out.put(clear_code, next);
    }
    out.put(end_code, filled ? first_code : next + 1);
    forget();
    return std::move(out).finish();
}

} // namespace ayaori
