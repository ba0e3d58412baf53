#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace ayaori {

/// What a knitting program has to keep to. The first group stops a back end or does not fit the bed. The second
/// compiles, and knits badly.
enum class KnittingRule {
    syntax,
    header,
    setting,
    carrier,
    hook,
    racking,
    transfer,
    slider,
    bed_width,

    ignored,
    pass_order,
    long_float,
    crowded_cast_on,
    fresh_loop,
    loose_yarn,
    wrong_side,
    loops_left,
    pile,
    held_loop,
};

[[nodiscard]] constexpr bool is_error(KnittingRule rule) {
    return rule <= KnittingRule::bed_width;
}

[[nodiscard]] std::string_view name_of(KnittingRule rule);

struct Breach {
    /// From 1.
    std::int64_t line;
    KnittingRule rule;
    /// The cause and a way out.
    std::string text;
};

/// One fault often repeats on every row, so only the first few of each rule are kept. All are counted.
class Breaches {
public:
    static constexpr std::int64_t most_kept = 10;

    void add(std::int64_t line, KnittingRule rule, std::string text);

    /// By line.
    [[nodiscard]] std::vector<Breach> kept() const;
    [[nodiscard]] std::int64_t count(KnittingRule rule) const { return counts_[static_cast<std::size_t>(rule)]; }
    [[nodiscard]] std::int64_t errors() const { return errors_; }
    [[nodiscard]] std::int64_t warnings() const { return warnings_; }

private:
    std::vector<Breach> kept_;
    std::array<std::int64_t, static_cast<std::size_t>(KnittingRule::held_loop) + 1> counts_{};
    std::int64_t errors_ = 0;
    std::int64_t warnings_ = 0;
};

} // namespace ayaori
