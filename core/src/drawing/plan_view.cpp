#include <ayaori/core/detail/drawing/plan_view.hpp>

#include <algorithm>
#include <cmath>

namespace ayaori {

void PlanView::mark(const std::string& code, const Diagnostics& diagnostics, const Ruling& ruling,
                    const std::function<bool(Offset)>& is_at_fault) {
    if (!has_code(diagnostics, code)) {
        return;
    }
    if (!marks) {
        marks = Grid({picture.width(), picture.height()});
    }
    const auto bit = static_cast<State>(1U << marked.size());
    // A cell of under a pixel still gets one.
    const auto pixels_of = [](const std::vector<double>& lines, std::int64_t cell, std::int64_t most) {
        const auto first = static_cast<std::int64_t>(std::floor(lines[cell]));
        const auto last = std::max(first + 1, static_cast<std::int64_t>(std::floor(lines[cell + 1])));
        return std::pair(std::max<std::int64_t>(0, first), std::min(most, last));
    };
    bool any = false;
    for (std::int64_t row = 0; row + 1 < std::ssize(ruling.rows); ++row) {
        const auto [top, bottom] = pixels_of(ruling.rows, row, picture.height());
        for (std::int64_t column = 0; top < bottom && column + 1 < std::ssize(ruling.columns); ++column) {
            if (!is_at_fault({column, row})) {
                continue;
            }
            const auto [left, right] = pixels_of(ruling.columns, column, picture.width());
            for (auto y = top; y < bottom; ++y) {
                for (auto x = left; x < right; ++x) {
                    (*marks)[{x, y}] |= bit;
                    any = true;
                }
            }
        }
    }
    if (any) {
        marked.push_back(code);
    }
}

bool has_code(const Diagnostics& diagnostics, std::string_view code) {
    return std::ranges::any_of(diagnostics, [&](const Diagnostic& each) { return each.code == code; });
}

std::vector<double> even_lines(std::int64_t count, double pitch) {
    std::vector<double> lines;
    for (std::int64_t i = 0; i <= count; ++i) {
        lines.push_back(static_cast<double>(i) * pitch);
    }
    return lines;
}

} // namespace ayaori
