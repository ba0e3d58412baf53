#include "support/grids.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/text.hpp>

namespace ayaori::test {

Grid grid(std::string_view rows) {
    std::vector<State> cells;
    const auto lines = words(rows);
    for (const auto line : lines) {
        for (const char digit : line) {
            cells.push_back(state_of(digit).value());
        }
    }
    return {{std::ssize(lines.at(0)), std::ssize(lines)}, cells};
}

std::string text_of(const Grid& cells) {
    std::string text;
    for (std::int64_t i = 0; i < cells.area(); ++i) {
        text += i > 0 && i % cells.width() == 0 ? " " : "";
        text += digit_of(cells.cells()[i]);
    }
    return text;
}

State wrapped_at(const Grid& cells, Offset p) {
    return cells[{mod(p.x, cells.width()), mod(p.y, cells.height())}];
}

} // namespace ayaori::test
