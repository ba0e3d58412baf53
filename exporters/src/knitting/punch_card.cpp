#include "knitting/punch_card.hpp"

#include "drawing/page_flow.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr Pen blade{{0, 0, 0}, 0.15};
constexpr Colour pen_ink{20, 90, 200};
constexpr Colour card_stock{247, 241, 226};
constexpr Colour punched{255, 255, 255};

std::vector<Point> outline(const CardProfile& profile, double length) {
    const double in = profile.set_in;
    std::vector<Point> left{{in + 1, 0}, {in, 1}};
    if (in > 0) {
        left.insert(left.end(), {{in, 20}, {0, 22}, {0, length - 22}, {in, length - 20}});
    }
    left.insert(left.end(), {{in, length - 1}, {in + 1, length}});
    std::vector<Point> all = left;
    std::transform(left.rbegin(), left.rend(), std::back_inserter(all),
                   [&](Point point) { return Point{profile.width - point.x, point.y}; });
    return all;
}

void punch(Drawing& drawing, Point centre, double diameter) {
    drawing.add(Circle{centre, diameter / 2, punched, blade});
}

void punch_sides(Drawing& drawing, const CardProfile& profile, HoleColumn column, double length) {
    const double end = length + (profile.half_holes ? 0.01 : -0.01);
    for (int row = 0; column.diameter > 0 && column.y + row * profile.row_pitch < end; ++row) {
        for (const double x : {column.x, profile.width - column.x}) {
            punch(drawing, {x, column.y + row * profile.row_pitch}, column.diameter);
        }
    }
}

/// Cutting programs rescale files without asking, and this shows it before a card is spoilt.
void add_calibration(Drawing& drawing, const PunchCard& card, Point corner) {
    constexpr double side = 20;

    drawing.add(Shape{.paths = {rectangle(corner, {side, side})}, .pen = blade});
    const std::array lines{fmt::format("Calibration: this square has to measure {0} x {0} mm.", side),
                           fmt::format("{} card: {} rows, {} x {} mm.", card.profile.name, card.holes.height(),
                                       card.profile.width, card.length()),
                           fmt::format("Row numbers {}. Black is cut; blue is drawn.",
                                       card.numbering == CardNumbering::plain     ? "stand beside their own rows"
                                       : card.numbering == CardNumbering::brother ? "are for a Brother"
                                                                                  : "are for a Silver Reed")};
    for (std::size_t i = 0; i < lines.size(); ++i) {
        drawing.add(Label{corner + Point{side + 4, 5.5 + 5.5 * static_cast<double>(i)}, lines[i], 2.9, pen_ink});
    }
}

/// The part of a card from `top` to `bottom`. Its first mark is its outline.
Drawing between(const Drawing& card, double top, double bottom) {
    Shape outline = std::get<Shape>(card.marks.front());
    std::ranges::for_each(outline.paths.front(), [&](Point& point) { point.y = std::clamp(point.y, top, bottom); });
    Drawing part{{}, std::nullopt, {outline}};
    for (const Drawing::Mark& mark : card.marks) {
        const auto* hole = std::get_if<Circle>(&mark);
        const auto* label = std::get_if<Label>(&mark);
        if (const double y = hole != nullptr    ? hole->centre.y
                             : label != nullptr ? label->at.y
                                                : -1;
            y > top - 0.01 && y < bottom + 0.01) {
            part.add(mark);
        }
    }
    return part;
}

} // namespace

double PunchCard::length() const {
    return 2 * profile.pattern.y + static_cast<double>(holes.height() - 1) * profile.row_pitch;
}

Drawing PunchCard::drawing() const {
    Drawing drawing{{profile.width, length() + 28}};
    drawing.add(Shape{{outline(profile, length())}, card_stock, blade});
    punch_sides(drawing, profile, profile.tractor, length());
    punch_sides(drawing, profile, profile.clip, length());
    const auto hole_at = [&](Offset cell) {
        const Point place = to_point(cell);
        return Point{profile.pattern.x + place.x * profile.stitch_pitch,
                     profile.pattern.y + place.y * profile.row_pitch};
    };
    const auto rows = holes.height();
    for (std::int64_t y = -profile.overlap_rows; y < rows + profile.overlap_rows; ++y) {
        for (std::int64_t x = 0; x < holes.width(); ++x) {
            if (!holes.contains({x, y}) || holes[{x, y}] != 0) {
                punch(drawing, hole_at({x, y}), profile.pattern.diameter);
            }
        }
    }
    for (std::int64_t y = 0; y < rows; ++y) {
        const auto row = mod(rows - 1 - y - static_cast<int>(numbering), rows);
        const double baseline = hole_at({0, y}).y + 0.75;
        drawing.add(Label{
            {profile.width - profile.numbers_at, baseline}, std::to_string(row + 1), 2.1, pen_ink, Align::centre});
        if (!marks.empty() && !marks[row].empty()) {
            drawing.add(Label{{profile.numbers_at, baseline}, marks[row], 2.1, pen_ink, Align::centre, Face::bold});
        }
    }
    add_calibration(drawing, *this, {2, length() + 6});
    return drawing;
}

std::vector<Drawing> PunchCard::pages(Point paper) const {
    constexpr double margin = 12;
    constexpr double foot = 27;
    if (profile.width > paper.x - 2 * margin) {
        std::swap(paper.x, paper.y);
    }
    const double overlap = 2 * profile.row_pitch;
    // A join falls between two rows of holes.
    const double rim = profile.pattern.y - profile.row_pitch / 2;
    const double each = profile.row_pitch * std::floor((paper.y - 2 * margin - foot - overlap) / profile.row_pitch);
    std::vector<double> joins{length()};
    for (double join = length() - rim - each + profile.row_pitch * std::ceil(rim / profile.row_pitch);
         joins.back() > each + overlap; join -= each) {
        joins.push_back(join);
    }
    joins.push_back(0);
    const Drawing whole = drawing();
    std::vector<Drawing> all;
    for (std::size_t i = 0; i + 1 < joins.size(); ++i) {
        const double top = std::max(0.0, joins[i + 1] - overlap);
        Drawing part = between(whole, top, joins[i]);
        for (const std::size_t join : {i, i + 1}) {
            if (join > 0 && join + 1 < joins.size()) {
                part.add(line({-8, joins[join]}, {profile.width + 8, joins[join]}, {pen_ink, 0.2}));
                part.add(Label{{-8, joins[join] - 1}, std::to_string(join), 4, pen_ink, Align::left, Face::bold});
            }
        }
        Drawing& page = all.emplace_back(Drawing{paper, ink::white});
        const double left = (paper.x - profile.width) / 2;
        place(page, std::move(part), {left, margin - top});
        const Point corner{left, paper.y - margin - 22};
        add_calibration(page, *this, corner);
        page.add(
            Label{corner + Point{24, 22},
                  fmt::format("Page {} of {}. Print at 100%.{}", i + 1, joins.size() - 1,
                              i == 0 ? "" : fmt::format(" Cut along line {0}, and lay it on line {0} of page {0}.", i)),
                  2.9, pen_ink});
    }
    return all;
}

} // namespace ayaori
