#include "print/plan/sheets.hpp"

#include "text/colour_names.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <cmath>

#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr double margin = 48;
constexpr double leading = 15;

/// The plane from `top_left` on, in a frame of the drawing. A millimetre of it takes `zoom` of the drawing's pixels.
void add_view(Drawing& drawing, const PrintSheets& sheets, Point top_left, Point corner, Point size, double zoom) {
    // Three times the drawing's pixels is 288 dpi.
    constexpr double detail = 3;
    const Point wanted = detail * zoom * sheets.scale.millimetres(sheets.scale.tile);
    const auto whole = [](double pixels) { return std::max<std::int64_t>(1, std::llround(pixels)); };
    const PixelSize tile{whole(wanted.x), whole(wanted.y)};
    // The tile is whole pixels here too, so the picture is stretched by what that rounding took.
    const Point each{std::min(2.0, static_cast<double>(tile.width) / wanted.x) * detail,
                     std::min(2.0, static_cast<double>(tile.height) / wanted.y) * detail};
    const Plane plane = sheets.artwork.as_seen(tile, sheets.scale, sheets.press);
    const Offset start{std::llround(top_left.x * zoom * each.x), std::llround(top_left.y * zoom * each.y)};
    drawing.add(Inset{corner, size, part_of(plane, start, {whole(size.x * each.x), whole(size.y * each.y)})});
    drawing.add(Shape{.paths = {rectangle(corner, size)}, .pen = Pen{ink::faint, 0.6}});
}

/// From `start`, `length` pixels in the direction `along`, with ticks towards `out`.
void add_ruler(Drawing& drawing, Point start, Point along, Point out, double length, bool inches) {
    const int ticks_each = inches ? 8 : 10;
    const double step = pixels_per_millimetre * (inches ? millimetres_per_inch / 8 : 1);
    Shape ticks{.pen = Pen{ink::text, 0.5}, .closed = false};
    for (int tick = 0; tick * step <= length + 0.01; ++tick) {
        const Point at = start + tick * step * along;
        ticks.paths.push_back({at, at + (tick % ticks_each == 0 ? 10 : 2 * tick % ticks_each == 0 ? 7 : 4) * out});
        if (tick % ticks_each == 0) {
            drawing.add(Label{at + 18 * out + Point{0, 3},
                              tick == 0 ? (inches ? "in" : "cm") : std::to_string(tick / ticks_each), 8.5, ink::text,
                              Align::centre});
        }
    }
    drawing.add(std::move(ticks));
}

/// Points from both sides of a view at the seams that cross at `at`. They are not drawn over, so that they can be
/// judged.
void add_seam_marks(Drawing& drawing, EdgeJoins joins, Point corner, Point size, Point at) {
    const auto point = [&](Point edge, Point in) {
        const Point side{7 * in.y, 7 * in.x};
        drawing.add(Shape{{{edge + side, edge - side, edge + 16 * in}}, ink::accent, Pen{ink::white, 1}});
    };
    if (!joins.across) {
        point(corner + Point{at.x, 0}, {0, 1});
        point(corner + Point{at.x, size.y}, {0, -1});
    }
    if (!joins.down) {
        point(corner + Point{0, at.y}, {1, 0});
        point(corner + Point{size.x, at.y}, {-1, 0});
    }
}

/// Returns the last baseline.
double add_lines(Drawing& drawing, const std::vector<std::string>& sentences, Point at, double width) {
    for (const std::string& sentence : sentences) {
        for (const std::string& line : wrapped(sentence, static_cast<std::size_t>(width / 5.7))) {
            at.y += leading;
            drawing.add(Label{at, line, 10, ink::faint});
        }
    }
    return at.y;
}

void add_swatches(Drawing& drawing, const PrintSheets& sheets, Point corner, Point room) {
    const auto states = sheets.artwork.states();
    const auto shown = std::min(states.size(), static_cast<std::size_t>(room.y / 22));
    const double pitch = std::min(58.0, room.y / static_cast<double>(std::max<std::size_t>(1, shown)));
    for (std::size_t i = 0; i < shown; ++i) {
        const State state = states[i];
        const Colour colour = sheets.artwork.palette()[state];
        const Point at = corner + Point{0, pitch * static_cast<double>(i)};
        if (i + 1 == shown && shown < states.size()) {
            drawing.add(Label{at + Point{0, 12}, fmt::format("and {} more", states.size() - i), 10, ink::faint});
            return;
        }
        const Colour seen = sheets.press != nullptr ? sheets.press->proof_of(colour) : on_white(colour);
        drawing.add(Shape{{rectangle(at, {64, pitch - 6})}, seen, Pen{ink::rule, 0.6}});
        std::vector lines{fmt::format("{}: {}", state, colour.alpha == 0 ? "not printed" : described(colour))};
        if (sheets.spots.contains(state)) {
            lines.push_back("spot ink " + in_quotes(sheets.spots.at(state)));
        }
        if (sheets.press != nullptr && colour.alpha > 0) {
            lines.push_back(describe_inks(sheets.press->inks_for(colour)));
        }
        for (std::size_t line = 0; line < lines.size() && 13.0 * static_cast<double>(line + 1) < pitch; ++line) {
            drawing.add(Label{at + Point{72, 11 + 13.0 * static_cast<double>(line)}, lines[line], 10,
                              line == 0 ? ink::text : ink::faint});
        }
    }
}

} // namespace

Raster part_of(const Plane& plane, Offset start, PixelSize size) {
    Raster picture(size);
    std::vector<std::uint8_t> row(3 * picture.width());
    for (std::int64_t y = 0; y < picture.height(); ++y) {
        plane.read(start + Offset{0, y}, row);
        for (std::int64_t x = 0; x < picture.width(); ++x) {
            picture.at(x, y) = {row[3 * x], row[3 * x + 1], row[3 * x + 2]};
        }
    }
    return picture;
}

std::string describe_inks(InkValues inks) {
    const auto percent = [&](int ink) { return std::lround(inks[ink] / 2.55); };
    return fmt::format("C {}, M {}, Y {}, K {}", percent(0), percent(1), percent(2), percent(3));
}

Drawing PrintSheets::proof(const std::string& colourway) const {
    Drawing drawing{paper, ink::white};
    drawing.add(Label{{margin, margin + 16},
                      colourway.empty() ? "Proof" : "Proof: " + colourway,
                      22,
                      ink::text,
                      Align::left,
                      Face::bold});
    auto sentences = remarks;
    if (!joins.across || !joins.down) {
        sentences.emplace_back("The red arrows point along the seam.");
    }
    sentences.emplace_back(
        "Print this sheet at 100%, and check the rulers. Its colours are only as true as your own printer.");
    const double top = add_lines(drawing, sentences, {margin, margin + 24}, paper.x - 2 * margin) + 44;

    constexpr double lower = 290;
    constexpr double centimetre = 10 * pixels_per_millimetre;
    const Point corner{margin + 24, top};
    const Point size{centimetre * std::floor((paper.x - 2 * margin - 48) / centimetre),
                     centimetre * std::max(2.0, std::floor((paper.y - top - lower - margin - 56) / centimetre))};
    const Point first = scale.millimetres({panels.finished.top_left.x, panels.finished.top_left.y});
    const Point at_seam = scale.millimetres(scale.tile) - 0.5 / pixels_per_millimetre * size;
    add_view(drawing, *this, {joins.across ? first.x : at_seam.x, joins.down ? first.y : at_seam.y}, corner, size,
             pixels_per_millimetre);
    add_seam_marks(drawing, joins, corner, size, 0.5 * size);
    add_ruler(drawing, corner, {1, 0}, {0, -1}, size.x, false);
    add_ruler(drawing, corner, {0, 1}, {-1, 0}, size.y, false);
    add_ruler(drawing, corner + Point{0, size.y}, {1, 0}, {0, 1}, size.x, true);
    add_ruler(drawing, corner + Point{size.x, 0}, {0, 1}, {1, 0}, size.y, true);

    const Point period = scale.millimetres(scale.period);
    const Point far_corner{corner.x, top + size.y + 60};
    const Point far_size{artwork.is_flat() ? size.x - 250 : size.x, lower};
    const double times =
        std::max(4.0, std::ceil(1.5 * pixels_per_millimetre * std::max(period.x / far_size.x, period.y / far_size.y)));
    const double zoom = pixels_per_millimetre / times;
    add_view(drawing, *this, {}, far_corner, far_size, zoom);
    drawing.add(Shape{.paths = {rectangle(far_corner, zoom * period)}, .pen = Pen{ink::accent, 1.5}});
    drawing.add(
        Label{far_corner - Point{0, 8}, fmt::format("At 1:{}, with one repeat outlined", times), 10, ink::text});
    add_swatches(drawing, *this, far_corner + Point{far_size.x + 20, 0}, {230, lower + 6});
    return drawing;
}

Drawing PrintSheets::hanging_plan() const {
    const Point sheet{paper.y, paper.x};
    const auto count = panels.printed.size();
    constexpr double entry_width = 250;
    const auto columns = static_cast<std::size_t>((sheet.x - 2 * margin) / entry_width);
    Drawing drawing{sheet, ink::white};
    drawing.add(Label{{margin, margin + 16}, "Hanging plan", 22, ink::text, Align::left, Face::bold});
    const double top = add_lines(drawing, remarks, {margin, margin + 24}, sheet.x - 2 * margin) + 44;
    const std::size_t rows = (count + columns - 1) / columns;
    const double list = leading * static_cast<double>(rows) + 52;

    const Point wall = scale.millimetres(panels.finished.size);
    const double bleed = scale.millimetres(panels.bleed);
    const Point all = wall + Point{2 * bleed, 2 * bleed};
    const double zoom =
        std::min((sheet.x - 2 * margin) / all.x, std::max(240.0, sheet.y - top - list - margin) / all.y);
    const Point corner{margin, top};
    const Offset origin = panels.printed.front().top_left;
    add_view(drawing, *this, scale.millimetres({origin.x, origin.y}), corner, zoom * all, zoom);
    const double below = top + zoom * all.y + 30;
    drawing.size.y = std::max(sheet.y, below + list);
    drawing.add(Label{
        {margin, below}, "From the wall's left edge, in mm. The red line is the wall; trim along it.", 10, ink::text});
    for (std::size_t i = 0; i < count; ++i) {
        const double left = scale.millimetres(panels.printed[i].top_left.x - origin.x);
        const double width = scale.millimetres(panels.printed[i].size.width);
        const auto outline = rectangle(corner + Point{zoom * left, 0}, zoom * Point{width, all.y});
        drawing.add(Shape{.paths = {outline}, .pen = Pen{ink::white, 2.4}});
        drawing.add(Shape{.paths = {outline}, .pen = Pen{ink::text, 0.8}});
        if (zoom * width >= 16 || i % 5 == 0 || i + 1 == count) {
            drawing.add(Label{corner + Point{zoom * (left + width / 2), -9}, std::to_string(i + 1), 14, ink::text,
                              Align::centre, Face::bold});
        }
        const Point slot = to_point(Offset{static_cast<std::int64_t>(i / rows), static_cast<std::int64_t>(i % rows)});
        drawing.add(Label{{margin + slot.x * entry_width, below + 20 + slot.y * leading},
                          fmt::format("Panel {}: {:.1f} to {:.1f}", i + 1, left - bleed, left + width - bleed),
                          10,
                          ink::faint});
    }
    drawing.add(
        Shape{.paths = {rectangle(corner + zoom * Point{bleed, bleed}, zoom * wall)}, .pen = Pen{ink::accent, 1.5}});
    return drawing;
}

} // namespace ayaori
