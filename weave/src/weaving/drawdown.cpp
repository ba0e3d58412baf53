#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/weave/drawdown.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <string_view>
#include <unordered_map>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

using Word = Drawdown::Word;

static_assert(std::endian::native == std::endian::little, "Cells are packed eight at a time, low byte first.");

Size checked(Size size) {
    limits::crossings.enforce(size.width, size.height, "Use fewer ends or picks.");
    return size;
}

/// Swaps the off-diagonal quarters of a 64 x 64 block of bits, then theirs, and so on down.
void transpose(std::array<Word, 64>& rows) {
    Word mask = 0xffffffffU;
    for (unsigned half = 32; half > 0; half /= 2, mask ^= mask << half) {
        for (unsigned y = 0; y < 64; y = (y + half + 1) & ~half) {
            const Word swapped = (rows[y] >> half ^ rows[y + half]) & mask;
            rows[y] ^= swapped << half;
            rows[y + half] ^= swapped;
        }
    }
}

} // namespace

Drawdown::Drawdown(Size size)
    : size_(checked(size)), stride_(ceil_div(size.width, 64)), words_(stride_ * size.height) {}

void Drawdown::write_pick(std::int64_t y, std::span<const State> cells) {
    const auto words = pick(y);
    std::ranges::fill(words, 0);
    for (std::size_t x = 0; x < cells.size(); x += 8) {
        Word eight = 0;
        if (x + 8 <= cells.size()) {
            std::memcpy(&eight, &cells[x], 8);
        } else {
            std::memcpy(&eight, &cells[x], cells.size() - x);
        }
        // The product gathers the low bit of each byte in the top byte.
        words[x / 64] |= eight * 0x0102040810204080U >> 56U << (x % 64);
    }
}

void Drawdown::read_pick(std::int64_t y, std::span<State> cells) const {
    const auto words = pick(y);
    for (std::size_t x = 0; x < cells.size(); x += 8) {
        // Byte i keeps bit i of the eight, which the sum then carries to its top.
        const Word spread = (words[x / 64] >> (x % 64) & 0xffU) * 0x0101010101010101U & 0x8040201008040201U;
        const Word eight = (spread + 0x7f7f7f7f7f7f7f7fU) >> 7U & 0x0101010101010101U;
        if (x + 8 <= cells.size()) {
            std::memcpy(&cells[x], &eight, 8);
        } else {
            std::memcpy(&cells[x], &eight, cells.size() - x);
        }
    }
}

void Drawdown::invert() {
    for (Word& word : words_) {
        word = ~word;
    }
    for (std::int64_t y = 0; y < picks(); ++y) {
        pick(y).back() &= ~Word{0} >> (64 * stride_ - ends());
    }
}

std::optional<std::vector<State>> lifts_of(const Grid& cells) {
    std::vector<State> lifts(cells.states());
    if (lifts.size() > 2 && cells.colours() > 2) {
        return std::nullopt;
    }
    lifts.back() = lifts.size() > 1 ? 1 : 0;
    return lifts;
}

Drawdown drawdown_of(const Pattern& pattern) {
    const auto lifts = lifts_of(pattern.repeat.block());
    if (!lifts) {
        throw Error(fmt::format("The pattern has {} colours, but a crossing shows only warp or weft. "
                                "Reduce it with `colours 2`.",
                                pattern.repeat.block().colours()));
    }
    Drawdown cloth(pattern.size);
    std::vector<State> row(cloth.ends());
    for (std::int64_t y = 0; y < cloth.picks(); ++y) {
        pattern.repeat.read_row({0, y}, row);
        if (lifts->size() > 2) {
            std::ranges::transform(row, row.begin(), [&](State cell) { return (*lifts)[cell]; });
        }
        cloth.write_pick(y, row);
    }
    return cloth;
}

Drawdown drawdown_of(const Grid& cells) {
    return drawdown_of(Pattern{Repeat(cells), cells.size()});
}

Grid grid_of(const Drawdown& cloth) {
    Grid grid(cloth.size());
    for (std::int64_t y = 0; y < cloth.picks(); ++y) {
        cloth.read_pick(y, grid.row(y));
    }
    return grid;
}

Drawdown transposed(const Drawdown& cloth) {
    Drawdown result({cloth.picks(), cloth.ends()});
    std::array<Word, 64> block{};
    for (std::int64_t top = 0; top < cloth.picks(); top += 64) {
        for (std::int64_t left = 0; left < cloth.ends(); left += 64) {
            for (std::int64_t y = 0; y < 64; ++y) {
                block[y] = top + y < cloth.picks() ? cloth.pick(top + y)[left / 64] : 0;
            }
            transpose(block);
            for (std::int64_t x = 0; x < 64 && left + x < cloth.ends(); ++x) {
                result.pick(left + x)[top / 64] = block[x];
            }
        }
    }
    return result;
}

Drawdown repeated(const Drawdown& cloth, Size size, Offset first) {
    Drawdown result(size);
    Grid once({cloth.ends(), 1});
    std::vector<State> row(size.width);
    for (std::int64_t y = 0; y < size.height; ++y) {
        if (y >= cloth.picks()) {
            std::ranges::copy(result.pick(y - cloth.picks()), result.pick(y).begin());
            continue;
        }
        cloth.read_pick(mod(first.y + y, cloth.picks()), once.cells());
        Repeat(once).read_row({first.x, 0}, row);
        result.write_pick(y, row);
    }
    return result;
}

std::vector<std::int64_t> raised_by_row(const Drawdown& cloth) {
    std::vector<std::int64_t> counts(cloth.picks());
    for (std::int64_t y = 0; y < cloth.picks(); ++y) {
        for (const Word word : cloth.pick(y)) {
            counts[y] += std::popcount(word);
        }
    }
    return counts;
}

std::vector<int> row_kinds(const Drawdown& cloth) {
    std::unordered_map<std::string_view, int> known;
    std::vector<int> kinds(cloth.picks());
    for (std::int64_t y = 0; y < cloth.picks(); ++y) {
        const std::string_view bytes(reinterpret_cast<const char*>(cloth.pick(y).data()), cloth.pick(y).size_bytes());
        kinds[y] = known.try_emplace(bytes, static_cast<int>(known.size())).first->second;
    }
    return kinds;
}

std::int64_t shafts_for(const Drawdown& cloth) {
    return std::ranges::max(row_kinds(transposed(cloth))) + 1;
}

} // namespace ayaori
