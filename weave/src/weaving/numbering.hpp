#pragma once

#include <ayaori/weave/draft.hpp>

/// The customary order of shafts and treadles, for a draft that has one of each to a thread.
namespace ayaori {

/// The shafts of `ends` become the first, in that order. The others follow as the threading meets them.
void put_shafts_first(Draft& draft, const std::vector<std::int64_t>& ends);

/// The tabby treadles that it has become the first.
void put_tabby_first(Draft& draft);

} // namespace ayaori
