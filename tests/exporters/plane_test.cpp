#include "print/cell_plane.hpp"
#include "print/motif_plane.hpp"
#include "print/original.hpp"
#include "print/resampled_plane.hpp"
#include "support/grids.hpp"
#include "support/laws.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>

#include <numbers>
#include <numeric>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;

namespace {

/// One byte of each pixel.
Grid window(const Plane& plane, Offset start, Size size) {
    Grid pixels(size);
    std::vector<std::uint8_t> row(size.width * plane.channels);
    for (std::int64_t y = 0; y < size.height; ++y) {
        plane.read(start + Offset{0, y}, row);
        for (std::int64_t x = 0; x < size.width; ++x) {
            pixels[{x, y}] = row[x * plane.channels];
        }
    }
    return pixels;
}

Layout flat_layout(const std::string& name, const Grid& cells) {
    return flattened(
        Layout::parse(name), cells.size(), [&](Offset a, Offset b) { return cells[a] == cells[b]; }, CellShape::square);
}

/// The definition of each layout, for a tile of pixels.
State plainly_laid(const Grid& tile, const std::string& name, Offset p) {
    const auto column = floor_div(p.x, tile.width());
    const auto row = floor_div(p.y, tile.height());
    const auto nearest = [](std::int64_t a, std::int64_t b) { return floor_div(2 * a + b, 2 * b); };
    p.y -= name == "half-drop"  ? nearest(column * tile.height(), 2)
           : name == "2/3-drop" ? nearest(2 * column * tile.height(), 3)
                                : 0;
    p.x -= name == "brick" ? nearest(row * tile.width(), 2) : name == "1/4-brick" ? nearest(row * tile.width(), 4) : 0;
    if (name.starts_with("mirror")) {
        p = {column % 2 != 0 && name != "mirror-down" ? -1 - p.x : p.x, row % 2 != 0 ? -1 - p.y : p.y};
    }
    return wrapped_at(tile, p);
}

std::string any_layout() {
    return std::array{"straight", "half-drop", "2/3-drop", "brick", "1/4-brick", "mirror", "mirror-down"}[any(0, 6)];
}

const PixelEncoder& black_and_white() {
    static const PixelEncoder encoder = PixelEncoder::rgb({{0, 0, 0}, {255, 255, 255}, {90, 90, 90}});
    return encoder;
}

} // namespace

TEST_CASE("Every layout gives the pixels of its definition, and rows with one key are alike") {
    for_all(300, [] {
        const Grid cells = any_grid({any(1, 4), any(1, 4)}, static_cast<int>(any(2, 3)));
        const Pattern pattern = pattern_of(Repeat(cells));
        const auto name = any_layout();
        const auto side = any(1, 3);
        const Layout layout = flat_layout(name, cells);
        Grid tile({side * cells.width(), side * cells.height()});
        for (std::int64_t i = 0; i < tile.area(); ++i) {
            tile.cells()[i] = cells[{i % tile.width() / side, i / tile.width() / side}];
        }
        const Plane plane = laid_out(
            cell_plane({pattern, layout}, {tile.width(), tile.height()}, CellShape::square, PixelEncoder::states()),
            layout);
        const Offset start{any(-30, 30), any(-30, 30)};
        const Grid seen = window(plane, start, {any(1, 60), 50});
        remark(name + " " + text_of(cells));
        for (std::int64_t i = 0; i < seen.area(); ++i) {
            HOLDS(seen.cells()[i] == plainly_laid(tile, name, start + Offset{i % seen.width(), i / seen.width()}));
        }
        for (std::int64_t i = 0; i < 2500; ++i) {
            HOLDS(plane.key(start.y + i / 50) != plane.key(start.y + i % 50) ||
                  std::ranges::equal(seen.row(i / 50), seen.row(i % 50)));
        }
    });
    CHECK(flat_layout("half-drop", grid("10 00 00")).copies == Size{2, 1});
    CHECK(flat_layout("1/4 drop", grid("10 00 10 00")).copies == Size{2, 1});
    CHECK(flat_layout("mirror", grid("010 111")).copies == Size{1, 2});
}

TEST_CASE("Cells that do not divide their tile differ by a pixel, and add up") {
    for_all(200, [] {
        const auto cells = any(1, 60);
        const auto pixels = any(1, 700);
        const Spread ruling(cells, pixels);
        for (std::int64_t cell = -cells; cell <= 2 * cells; ++cell) {
            HOLDS(2 * std::abs(ruling.edge(cell) * cells - cell * pixels) <= cells);
        }
        const auto pixel = any(0, pixels - 1);
        HOLDS(ruling.edge(ruling.cell_at(pixel)) <= pixel && pixel < ruling.edge(ruling.cell_at(pixel) + 1));
    });
}

TEST_CASE("Each shape covers its known area, with soft edges") {
    const auto [shape, area] = GENERATE(table<CellShape, double>({{CellShape::circle, std::numbers::pi * 0.46 * 0.46},
                                                                  {CellShape::rounded, std::numbers::pi / 4},
                                                                  {CellShape::triangle, 0.5},
                                                                  {CellShape::diamond, 0.5},
                                                                  {CellShape::star, 5 * 0.525 * 0.25 * 0.58779},
                                                                  {CellShape::cross_stitch, 0.5156}}));
    const Pattern pattern = pattern_of(Repeat(grid("10 00")));
    const Grid seen = window(cell_plane({pattern}, {82, 82}, shape, black_and_white()), {}, {82, 82});
    CHECK(std::accumulate(seen.cells().begin(), seen.cells().end(), 0.0) / 255 / 41 / 41 == Approx(area).margin(0.004));
    CHECK(seen.colours() > 2);
}

TEST_CASE("Rounded cells join across the edges of their tile, in any layout") {
    for_all(100, [] {
        const Grid cells = any_grid({4 * any(1, 2), 6}, 3);
        const auto name = any_layout();
        const Layout layout = Layout::parse(name);
        Grid all({cells.width() * layout.copies.width, cells.height() * layout.copies.height});
        for (std::int64_t i = 0; i < all.area(); ++i) {
            all.cells()[i] = plainly_laid(cells, name, {i % all.width(), i / all.width()});
        }
        // The reference has no edge near the window: it is drawn three times each way, and the middle is taken.
        const Pattern tile = pattern_of(Repeat(cells));
        const Pattern large = pattern_of(Repeat(Repeat(all).window({}, {3 * all.width(), 3 * all.height()})));
        const Size size{8 * all.width(), 8 * all.height()};
        const auto rounded = [](const Pattern& pattern, const Layout& how) {
            return laid_out(cell_plane({pattern, how}, {8 * pattern.size.width, 8 * pattern.size.height},
                                       CellShape::rounded, black_and_white()),
                            how);
        };
        const Grid seen = window(rounded(tile, layout), {}, size);
        const Grid wanted = window(rounded(large, {}), {size.width, size.height}, size);
        // A flipped circle's soft edge is not quite the same.
        HOLDS(std::ranges::equal(seen.cells(), wanted.cells(), [](int a, int b) { return std::abs(a - b) < 16; }));
    });
}

TEST_CASE("Trapping spreads a lighter ink under darker ones, round the tile's edges too") {
    for_all(100, [] {
        const Pattern pattern = pattern_of(Repeat(any_grid({any(1, 5), any(1, 5)}, 3)), default_palette(3));
        const auto side = any(1, 4);
        const Size size{side * pattern.size.width, side * pattern.size.height};
        const Plane plane = cell_plane({pattern}, {size.width, size.height}, CellShape::square, PixelEncoder::states());
        const Grid states = window(plane, {}, size);
        const auto ink = static_cast<State>(any(0, 2));
        const auto trap = any(0, 4);
        const Grid screen = window(separation_of(plane, pattern.palette, ink, trap), {}, size);
        for (std::int64_t i = 0; i < states.area(); ++i) {
            const Offset p{i % size.width, i / size.width};
            bool near = false;
            for (std::int64_t k = 0; k < 81; ++k) {
                const Offset step{k % 9 - 4, k / 9 - 4};
                near = near || (dot(step, step) <= trap * trap && wrapped_at(states, p + step) == ink);
            }
            HOLDS(screen[p] == (near && states[p] >= ink ? 1 : 0));
        }
    });
}

TEST_CASE("A picture is resampled round its edges, so that moving it only moves the result") {
    Raster picture({6, 6});
    Raster moved({6, 6});
    for (std::int64_t i = 0; i < 36; ++i) {
        moved.at((i + 2) % 6, (i / 6 + 4) % 6) = picture.pixels()[i] = {static_cast<std::uint8_t>(i * i * 37)};
    }
    for (const std::int64_t side : {3, 15}) {
        CHECK(window(resampled(plane_of(std::make_shared<Raster>(picture)), {side, side}), {}, {side, side}) ==
              window(resampled(plane_of(std::make_shared<Raster>(moved)), {side, side}), {side / 3, 2 * side / 3},
                     {side, side}));
    }
    CHECK(window(resampled(plane_of(std::make_shared<Raster>(Raster({5, 5}, {200, 0, 0}))), {13, 2}), {}, {13, 2}) ==
          Grid({13, 2}, 200));
}

TEST_CASE("A motif that fills its figure gives the pattern itself") {
    for_all(40, [] {
        const auto width = any(9, 20);
        Grid block({width, 1});
        block[{any(0, width - 1), 0}] = 1;
        const Pattern pattern = pattern_of(Repeat(block, any(2, width - 2)), {{0, 0, 0}, {255, 255, 255}});
        const PixelSize tile{4 * pattern.size.width, 4 * pattern.size.height};
        const Raster motif({7, 7}, {255, 255, 255});
        const Offset start{any(-50, 50), any(-50, 50)};
        HOLDS(window(motif_plane(pattern, pattern.palette[0], motif, tile, {}), start, {90, 90}) ==
              window(cell_plane({pattern}, tile, CellShape::square, black_and_white()), start, {90, 90}));
    });
}
