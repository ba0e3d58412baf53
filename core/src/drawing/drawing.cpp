#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/scene.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

namespace ayaori {

std::vector<Point> rectangle(Point top_left, Point size) {
    return {top_left, top_left + Point{size.x, 0}, top_left + size, top_left + Point{0, size.y}};
}

std::vector<Point> circle(Point centre, double radius) {
    constexpr int sides = 24;
    std::vector<Point> corners;
    for (int i = 0; i < sides; ++i) {
        const double angle = 2 * std::numbers::pi * i / sides;
        corners.push_back(centre + radius * Point{std::cos(angle), std::sin(angle)});
    }
    return corners;
}

Shape line(Point from, Point to, Pen pen) {
    return {.paths = {{from, to}}, .pen = pen, .closed = false};
}

std::vector<std::vector<Point>> placed(const std::vector<Outline>& outlines, Point origin, double cell) {
    std::vector<std::vector<Point>> paths;
    for (const Outline& outline : outlines) {
        auto& path = paths.emplace_back();
        for (const Offset corner : outline) {
            path.push_back(origin + cell * to_point(corner));
        }
    }
    return paths;
}

std::vector<Shape> shapes_of(const Tiles& tiles) {
    const auto scaled = [&](Offset cells) {
        return Point{tiles.cell.x * static_cast<double>(cells.x), tiles.cell.y * static_cast<double>(cells.y)};
    };
    std::vector<Shape> shapes;
    std::map<std::pair<std::int64_t, State>, std::size_t> places;
    for_each_run(tiles.grid, [&](std::int64_t x, std::int64_t y, std::int64_t length, State state) {
        const Tiles::Look& look = tiles.looks[state];
        const auto [place, is_new] = places.try_emplace({y, state}, shapes.size());
        if (is_new) {
            shapes.insert(shapes.end(), {Shape{.fill = look.fill}, Shape{.fill = look.ink}});
        }
        shapes[place->second].paths.push_back(rectangle(tiles.top_left + scaled({x, y}), scaled({length, 1})));
        for (std::int64_t i = 0; i < length; ++i) {
            for (const auto& path : look.symbol) {
                for (Point& point : shapes[place->second + 1].paths.emplace_back(path)) {
                    point = point + tiles.top_left + scaled({x + i, y}) + 0.5 * tiles.cell;
                }
            }
        }
    });
    std::erase_if(shapes, [](const Shape& shape) { return shape.paths.empty(); });
    return shapes;
}

Raster painted_in_parts(const Scene& scene, PixelSize pixels, const Work& work) {
    constexpr std::int64_t rows = 32;
    constexpr std::int64_t columns = 512;
    Raster picture(pixels);
    const PartPainter paint = scene.painter(pixels);
    work.for_each(ceil_div(pixels.height, rows), [&](std::int64_t band) {
        for (std::int64_t left = 0, top = band * rows; left < pixels.width; left += columns) {
            Raster part({std::min(columns, pixels.width - left), std::min(rows, pixels.height - top)});
            paint({left, top}, part);
            for (std::int64_t y = 0; y < part.height(); ++y) {
                std::ranges::copy(part.row(y), &picture.at(left, top + y));
            }
        }
    });
    return picture;
}

Drawing drawing_of_pixels(const Scene& scene) {
    Raster picture = scene.paint({scene.size().width, scene.size().height}, {});
    std::ranges::transform(picture.pixels(), picture.pixels().begin(), on_white);
    Drawing drawing{to_point(scene.size())};
    drawing.add(Inset{{}, drawing.size, std::move(picture)});
    return drawing;
}

} // namespace ayaori
