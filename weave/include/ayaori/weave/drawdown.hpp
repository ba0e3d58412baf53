#pragma once

#include <ayaori/core/pattern.hpp>

#include <optional>

namespace ayaori {

/// The face of a piece of cloth, upright, at one bit a crossing: true where the warp is up.
/// Column x is an end and row y a pick, both counted from the top left.
class Drawdown {
public:
    using Word = std::uint64_t;

    /// All weft. Throws Error past the limit.
    explicit Drawdown(Size size);

    [[nodiscard]] Size size() const { return size_; }
    [[nodiscard]] std::int64_t ends() const { return size_.width; }
    [[nodiscard]] std::int64_t picks() const { return size_.height; }

    [[nodiscard]] bool operator[](Offset p) const { return (pick(p.y)[p.x >> 6] >> (p.x & 63) & 1U) != 0; }
    void raise(Offset p) { pick(p.y)[p.x >> 6] |= Word{1} << (p.x & 63); }
    void flip(Offset p) { pick(p.y)[p.x >> 6] ^= Word{1} << (p.x & 63); }

    /// End x is bit x mod 64 of word x / 64. The bits past the last end stay 0.
    [[nodiscard]] std::span<const Word> pick(std::int64_t y) const {
        return {&words_[y * stride_], std::size_t(stride_)};
    }
    [[nodiscard]] std::span<Word> pick(std::int64_t y) { return {&words_[y * stride_], std::size_t(stride_)}; }
    /// `cells` holds a 0 or a 1 for each end.
    void write_pick(std::int64_t y, std::span<const State> cells);
    void read_pick(std::int64_t y, std::span<State> cells) const;
    /// Swaps warp and weft at every crossing.
    void invert();

    friend bool operator==(const Drawdown&, const Drawdown&) = default;

private:
    Size size_;
    std::int64_t stride_;
    std::vector<Word> words_;
};

/// For each state of `cells`, 1 if the warp is up there. The higher of two colours is the warp, whatever their
/// numbers. Nothing above two colours.
[[nodiscard]] std::optional<std::vector<State>> lifts_of(const Grid& cells);

/// The cells of `pattern` as crossings. Throws Error above two colours.
[[nodiscard]] Drawdown drawdown_of(const Pattern& pattern);
[[nodiscard]] Drawdown drawdown_of(const Grid& cells);
[[nodiscard]] Grid grid_of(const Drawdown& cloth);

/// Ends become rows, so that work along picks can be done along ends too. The bits keep their values.
[[nodiscard]] Drawdown transposed(const Drawdown& cloth);

/// `cloth` repeated, or cut, to `size`, from its crossing `first`.
[[nodiscard]] Drawdown repeated(const Drawdown& cloth, Size size, Offset first = {});

/// How many crossings have the warp up in each row.
[[nodiscard]] std::vector<std::int64_t> raised_by_row(const Drawdown& cloth);

/// For each row, its number among the different rows, in order of first appearance.
[[nodiscard]] std::vector<int> row_kinds(const Drawdown& cloth);
/// The different ends.
[[nodiscard]] std::int64_t shafts_for(const Drawdown& cloth);

} // namespace ayaori
