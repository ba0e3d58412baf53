#include "jobs/terminal_view.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/image/bitmap.hpp>
#include <ayaori/exporters/detail/text/terminal.hpp>

#include <fmt/core.h>

namespace ayaori {

void show(const Pattern& pattern, bool exact, Host& host) {
    constexpr std::int64_t most_shrunk = 16;
    const Size screen = *host.screen();
    const Size room{std::max<std::int64_t>(8, screen.width), std::max<std::int64_t>(8, 2 * (screen.height - 4))};
    Size cells = pattern.size;
    if (!exact) {
        cells = {std::max(cells.width, std::min<std::int64_t>(room.width, 72)),
                 std::max(cells.height, std::min<std::int64_t>(room.height, 32))};
    }
    // A shifted pattern shows its unit long before its rectangle, so it is cut and not shrunk.
    const auto [first, second, third] = pattern.repeat.lattice().nearest();
    const Size unit{std::max(std::abs(first.x), std::abs(second.x)), std::max(first.y, second.y)};
    const auto shrink = std::clamp<std::int64_t>(std::max(ceil_div(std::min(unit.width, cells.width), room.width),
                                                          ceil_div(std::min(unit.height, cells.height), room.height)),
                                                 1, most_shrunk);
    const Size shown{std::min(cells.width, shrink * room.width), std::min(cells.height, shrink * room.height)};
    write_half_blocks(thumbnail(pattern, shown, shrink), host.out());
    if (shrink > 1 || shown != cells) {
        host.note(fmt::format("The view shows {} cells{}; the whole is {}. Write it with -o FILE.png.",
                              to_string(shown), shrink > 1 ? fmt::format(", {} times smaller", shrink) : "",
                              to_string(pattern.size)));
    }
}

} // namespace ayaori
