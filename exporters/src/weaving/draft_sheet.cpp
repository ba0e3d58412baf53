#include "weaving/draft_sheet.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr double margin = 40;
/// Room for thread numbers outside the yarn bars.
constexpr Point numbering{34, 18};
constexpr double line_height = 16;
constexpr double title_height = 34;
/// In cells: between two parts, and for a gap and a yarn bar.
constexpr std::int64_t gap = 1;
constexpr std::int64_t bar = 2;

/// Lays out boxes of cells. Cells count from the origin's corner inwards, so one layout serves all four corners.
class Board {
public:
    Board(Drawing& drawing, Point top_left, Size cells, double cell, Origin origin)
        : drawing_(drawing), top_left_(top_left), cells_(cells), cell_(cell), origin_(origin) {}

    /// The place that is `in` cells from the origin's corner.
    [[nodiscard]] Point at(Point in) const {
        const Point far = to_point(cells_);
        return top_left_ + cell_ * Point{origin_.right ? far.x - in.x : in.x, origin_.top ? in.y : far.y - in.y};
    }

    /// A box of `size` cells from `corner`, coloured by `colour_at`, which is asked about cells from that corner.
    template <class ColourAt>
    void box(Offset corner, Size size, Colour lines, ColourAt colour_at) {
        const Point a = at(to_point(corner));
        const Point b = at(to_point(corner) + to_point(size));
        const Point top_left{std::min(a.x, b.x), std::min(a.y, b.y)};
        Swatch swatch{top_left, cell_, Grid(size)};
        for (std::int64_t y = 0; y < size.height; ++y) {
            for (std::int64_t x = 0; x < size.width; ++x) {
                swatch.grid[{origin_.column_of(x, size), origin_.row_of(y, size)}] =
                    index_in(swatch.palette, colour_at(Offset{x, y}));
            }
        }
        drawing_.add(std::move(swatch));
        Shape ruling{.pen = Pen{lines, std::min(1.0, cell_ / 14)}, .closed = false};
        for (std::int64_t x = 1; x < size.width && cell_ >= 4; ++x) {
            ruling.paths.push_back(
                {at(to_point(corner + Offset{x, 0})), at(to_point(corner + Offset{x, size.height}))});
        }
        for (std::int64_t y = 1; y < size.height && cell_ >= 4; ++y) {
            ruling.paths.push_back({at(to_point(corner + Offset{0, y})), at(to_point(corner + Offset{size.width, y}))});
        }
        drawing_.add(std::move(ruling));
        drawing_.add(Shape{.paths = {rectangle(top_left, cell_ * to_point(size))}, .pen = Pen{ink::text, 0.8}});
    }

    /// A number in the middle of `cell`, if it would be legible.
    void number(Offset cell, std::int64_t value, Colour colour) {
        const double size = cell_ * (value < 10 ? 0.72 : value < 100 ? 0.6 : 0.44);
        if (size >= 5) {
            drawing_.add(Label{at(to_point(cell) + Point{0.5, 0.5}) + Point{0, 0.36 * size}, std::to_string(value),
                               size, colour, Align::centre});
        }
    }

    void rule(Point from, Point to) { drawing_.add(line(at(from), at(to), {ink::faint, 0.8})); }

private:
    /// Past 256 yarns in one box, the rest are shown in the last.
    static State index_in(Palette& palette, Colour colour) {
        const auto found = std::ranges::find(palette, colour) - palette.begin();
        if (found == std::ssize(palette) && limits::colours.allows(found + 1)) {
            palette.push_back(colour);
        }
        return static_cast<State>(std::min(found, std::ssize(palette) - 1));
    }

    Drawing& drawing_;
    Point top_left_;
    Size cells_;
    double cell_;
    Origin origin_;
};

/// Threads between two numbers on the scale: a round figure, with room for the digits.
std::int64_t numbering_step(double cell) {
    for (const std::int64_t step : {4, 8, 10, 20}) {
        if (static_cast<double>(step) * cell >= 44) {
            return step;
        }
    }
    return 50;
}

} // namespace

DraftSheet::DraftSheet(const Draft& draft, Origin origin, std::string title, std::vector<std::string> remarks)
    : draft_(draft), origin_(origin), title_(std::move(title)), remarks_(std::move(remarks)),
      cloth_(weave(draft, origin)) {}

Size DraftSheet::frame() const {
    return {bar + (draft_.tie_up ? draft_.treadles() : draft_.shafts) + gap, bar + draft_.shafts + gap};
}

std::vector<std::string> DraftSheet::heading(double width) const {
    const auto columns = static_cast<std::size_t>((width - 2 * margin) / 6.3);
    std::vector<std::string> lines;
    for (const std::string& remark : remarks_) {
        const auto parts = wrapped(remark, columns);
        lines.insert(lines.end(), parts.begin(), parts.end());
    }
    return lines;
}

void DraftSheet::draw(Drawing& drawing, Part part, double cell) const {
    const auto fitted = wrapped(title_, static_cast<std::size_t>((drawing.size.x - 2 * margin) / 12.5));
    drawing.add(Label{{margin, margin + 14},
                      fitted.empty() ? "" : fitted[0] + (fitted.size() > 1 ? "..." : ""),
                      18,
                      ink::text,
                      Align::left,
                      Face::bold});
    double top = margin + title_height;
    for (const std::string& text : heading(drawing.size.x)) {
        drawing.add(Label{{margin, top}, text, 11, ink::faint});
        top += line_height;
    }
    const Offset inner{frame().width, frame().height};
    const Size cells{inner.x + part.threads.width, inner.y + part.threads.height};
    Board board(drawing, {margin + (origin_.right ? 0 : numbering.x), top + (origin_.top ? numbering.y : 0)}, cells,
                cell, origin_);
    const auto end_at = [&](Offset p) -> const Thread& { return draft_.warp[part.first.x + p.x]; };
    const auto pick_at = [&](Offset p) -> const Thread& { return draft_.weft[part.first.y + p.y]; };
    // Shaft 1 and treadle 1 lie next to the drawdown.
    const Size tie{inner.x - bar - gap, draft_.shafts};
    const auto marks = [&](Offset corner, Size size, auto number_at) {
        board.box(corner, size, ink::rule, [&](Offset p) { return number_at(p) > 0 ? ink::text : ink::white; });
        for (std::int64_t i = 0; i < size.width * size.height; ++i) {
            if (const Offset p{i % size.width, i / size.width}; number_at(p) > 0) {
                board.number(corner + p, number_at(p), ink::white);
            }
        }
    };
    const auto among = [](const Numbers& on, std::int64_t number) {
        return std::ranges::binary_search(on, number - 1) ? number : 0;
    };
    marks({inner.x, bar}, {part.threads.width, tie.height},
          [&](Offset p) { return among(end_at(p).on, tie.height - p.y); });
    marks({bar, inner.y}, {tie.width, part.threads.height},
          [&](Offset p) { return among(pick_at(p).on, tie.width - p.x); });
    if (draft_.tie_up) {
        marks({bar, bar}, tie,
              [&](Offset p) { return among((*draft_.tie_up)[tie.width - 1 - p.x], tie.height - p.y); });
    }
    constexpr Colour weave_lines{60, 55, 50, 70};
    board.box({inner.x, 0}, {part.threads.width, 1}, weave_lines,
              [&](Offset p) { return draft_.yarns[end_at(p).yarn]; });
    board.box({0, inner.y}, {1, part.threads.height}, weave_lines,
              [&](Offset p) { return draft_.yarns[pick_at(p).yarn]; });
    board.box(inner, part.threads, weave_lines, [&](Offset p) {
        const bool up = cloth_[{origin_.column_of(part.first.x + p.x, cloth_.size()),
                                origin_.row_of(part.first.y + p.y, cloth_.size())}];
        return draft_.yarns[(up ? end_at(p) : pick_at(p)).yarn];
    });

    const auto step = numbering_step(cell);
    const Point start = to_point(inner);
    for (std::int64_t i = 0; i < part.threads.width; ++i) {
        const auto number = part.first.x + i + 1;
        const double x = start.x + static_cast<double>(i);
        if (i == 0 || (number % step == 0 && i >= step / 2)) {
            drawing.add(Label{board.at({x + 0.5, 0}) + Point{0, origin_.top ? -5.0 : 12.0}, std::to_string(number), 9,
                              ink::faint, Align::centre});
        }
        if (number % step == 0) {
            board.rule({x + 1, bar}, {x + 1, start.y - gap});
        }
    }
    for (std::int64_t i = 0; i < part.threads.height; ++i) {
        const auto number = part.first.y + i + 1;
        const double y = start.y + static_cast<double>(i);
        if (i == 0 || (number % step == 0 && i >= step / 2)) {
            drawing.add(Label{board.at({0, y + 0.5}) + Point{origin_.right ? 5.0 : -5.0, 3.2}, std::to_string(number),
                              9, ink::faint, origin_.right ? Align::left : Align::right});
        }
        if (number % step == 0) {
            board.rule({bar, y + 1}, {start.x - gap, y + 1});
        }
    }
}

Drawing DraftSheet::whole() const {
    const Size cells{frame().width + cloth_.ends(), frame().height + cloth_.picks()};
    limits::vector_cells.enforce(cells.width, cells.height, "Write a PDF, which runs over pages.");
    const Point count = to_point(cells);
    const double longest = std::max(count.x, count.y);
    const double cell = longest <= 40    ? 20
                        : longest <= 120 ? 14
                        : longest <= 400 ? 10
                                         : std::max(1.0, std::floor(4000 / longest));
    Drawing drawing{{std::max(640.0, 2 * margin + numbering.x + cell * count.x), 0}, ink::paper};
    const auto lines = static_cast<double>(heading(drawing.size.x).size());
    drawing.size.y = 2 * margin + title_height + lines * line_height + numbering.y + cell * count.y;
    draw(drawing, {{}, cloth_.size()}, cell);
    return drawing;
}

DraftSheet::Paging DraftSheet::paging(Point paper) const {
    // A cell of 10 pixels is 2.6 mm, which can be followed at the loom. Only many shafts make it smaller.
    constexpr double usual = 10;
    constexpr double smallest = 2;
    const auto lines = static_cast<double>(heading(paper.x).size());
    const Point room{paper.x - 2 * margin - numbering.x,
                     paper.y - 2 * margin - title_height - lines * line_height - numbering.y};
    const Point taken = to_point(frame());
    const Point all = taken + to_point(cloth_.size());
    const double on_one_page = std::min({room.x / all.x, room.y / all.y, 2 * usual});
    const double cell =
        on_one_page >= 0.75 * usual ? on_one_page : std::min({usual, 0.6 * room.x / taken.x, 0.6 * room.y / taken.y});
    if (cell < smallest) {
        throw Error(fmt::format("A page has no room for {}. Use `paper a3`, or write an SVG or a PNG.",
                                counted(std::max(draft_.shafts, draft_.treadles()),
                                        draft_.shafts >= draft_.treadles() ? "shaft" : "treadle")));
    }
    const auto run = [&](double length, double frame_cells, std::int64_t threads) {
        const auto most = static_cast<std::int64_t>(length / cell - frame_cells + 1e-6);
        return threads <= most ? threads : most - most % std::min(most, numbering_step(cell));
    };
    const Size threads{run(room.x, taken.x, cloth_.ends()), run(room.y, taken.y, cloth_.picks())};
    const Size pages{ceil_div(cloth_.ends(), threads.width), ceil_div(cloth_.picks(), threads.height)};
    limits::pages.enforce(pages.width * pages.height, "Print one repeat, or use `paper a3`.");
    return {cell, threads, pages};
}

std::int64_t DraftSheet::pages(Point paper) const {
    const Size pages = paging(paper).pages;
    return pages.width * pages.height;
}

Drawing DraftSheet::page(std::int64_t number, Point paper) const {
    const auto [cell, threads, pages] = paging(paper);
    const Offset first{number % pages.width * threads.width, number / pages.width * threads.height};
    const Size part{std::min(threads.width, cloth_.ends() - first.x),
                    std::min(threads.height, cloth_.picks() - first.y)};
    Drawing drawing{paper, ink::white};
    draw(drawing, {first, part}, cell);
    drawing.add(Label{{paper.x - margin, paper.y - margin + 14},
                      fmt::format("Ends {} to {}, picks {} to {}. Page {} of {}.", first.x + 1, first.x + part.width,
                                  first.y + 1, first.y + part.height, number + 1, pages.width * pages.height),
                      10,
                      ink::faint,
                      Align::right});
    return drawing;
}

} // namespace ayaori
