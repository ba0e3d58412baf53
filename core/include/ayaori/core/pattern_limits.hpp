#pragma once

#include <ayaori/core/repeat.hpp>

#include <cstdint>
#include <functional>
#include <optional>

namespace ayaori {

/// What a loom asks of a pattern, in terms that a search understands.
struct PatternLimits {
    /// The most different columns, or else different rows.
    std::optional<std::int64_t> lines;
    /// The most equal cells that follow each other.
    std::optional<std::int64_t> run_across;
    std::optional<std::int64_t> run_down;
    /// Every column has both colours, as cloth needs.
    bool interlaced = false;
    /// It has the last word, and is called from several threads at once. It may be empty.
    std::function<bool(const Repeat&)> last_test;
};

} // namespace ayaori
