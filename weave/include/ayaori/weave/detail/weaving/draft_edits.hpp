#pragma once

#include <ayaori/weave/draft.hpp>

#include <string_view>

namespace ayaori {

/// `draft` with `edits` made, and all else kept. They have `;` between, and count from 1, as a weaver does:
///
///     thread END SHAFT     unthread END SHAFT      tie TREADLE SHAFT    untie TREADLE SHAFT
///     tread PICK N         press PICK N            release PICK N
///     warp END COLOUR      weft PICK COLOUR        dye YARN COLOUR
///     ends N               picks N                 shafts N             treadles N
///
/// `thread` and `tread` take the place of what was there, and `press` adds to it. N is a treadle, or in a liftplan a
/// shaft. More ends or picks repeat those that there are. Throws UsageError.
[[nodiscard]] Draft edited(Draft draft, std::string_view edits);

} // namespace ayaori
