#pragma once

#include <ayaori/weave/drawdown.hpp>

#include <cstdint>

namespace ayaori {

/// `cloth` with at most `kinds` different columns. The most alike are merged, each crossing by majority, so that few
/// crossings change; it is not shown that none fewer would do.
[[nodiscard]] Drawdown with_merged_ends(const Drawdown& cloth, std::int64_t kinds);

} // namespace ayaori
