#pragma once

#include "print/plan/panels.hpp"

namespace ayaori {

/// What a paperhanger needs to know. The fields are those of PrintPlan.
struct Hanging {
    std::string match;
    std::int64_t rolls = 0;
};

/// Tells how one strip meets the next, and the end of a screen its start. If they do not, that is a fault; but the
/// panels of a wall carry the pattern on by themselves. `joins` is whether the pattern goes on past its own sides.
Hanging check_match(const Scale& scale, const Layout& layout, const Panels& panels, bool joins,
                    const PrintSettings& settings, Facts& facts, Diagnostics& notes);

} // namespace ayaori
