#pragma once

#include <ayaori/weave/detail/knitting/hand_pattern.hpp>

#include <string>

namespace ayaori {

/// `MC` for state 0; then `CC`, or `CC1`, `CC2` and so on if there are more than two `yarns`.
[[nodiscard]] std::string hand_name(int yarn, int yarns);

/// Writes rows out, and follows each text as a knitter would before it is given.
class RowWriter {
public:
    RowWriter(int yarns, bool round, std::int64_t cast_on) : yarns_(yarns), round_(round), on_needle_(cast_on) {}

    /// Like `Row 1 (RS): k3 MC, k2 CC. (5 sts)`. Throws Error unless the text uses up the stitches that the row before
    /// has left, and works them as `row` does.
    [[nodiscard]] std::string next(const HandRow& row, std::int64_t number);

    [[nodiscard]] std::int64_t on_needle() const { return on_needle_; }

private:
    [[nodiscard]] std::string steps_of(std::span<const HandStitch> stitches, bool named) const;
    [[nodiscard]] std::string text_of(const HandRow& row) const;

    int yarns_;
    bool round_;
    std::int64_t on_needle_;
};

/// The stitches that `steps`, like `*k2, p2; rep from * to end`, work of `on_needle`. Nothing if they use more or
/// fewer.
[[nodiscard]] std::optional<std::vector<HandStitch>> worked_back(std::string_view steps, std::int64_t on_needle);

/// What its abbreviation means.
[[nodiscard]] std::string_view meaning_of(HandWork work);

} // namespace ayaori
