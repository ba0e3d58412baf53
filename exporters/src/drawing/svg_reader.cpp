#include "drawing/svg_styles.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/drawing/svg_reader.hpp>

#include <algorithm>

#include <fmt/core.h>
#include <glm/mat3x3.hpp>
#include <glm/trigonometric.hpp>
#include <pugixml.hpp>

namespace ayaori {
namespace {

using Matrix = glm::dmat3;

Matrix matrix(double a, double b, double c, double d, double e, double f) {
    return {a, b, 0, c, d, 0, e, f, 1};
}

/// A number may follow another with no separator, as in `100-10` or `.5.5`.
std::vector<double> numbers_of(std::string_view step) {
    std::vector<double> numbers;
    auto rest = step.substr(std::min(step.find('('), step.size()));
    while (!(rest = trimmed(rest, " \t\r\n,(+")).empty()) {
        const auto number = take_decimal(rest);
        if (!number) {
            throw Error(fmt::format("The transform {} has more than numbers. Save the file again as plain SVG.",
                                    in_quotes(step)));
        }
        numbers.push_back(*number);
    }
    return numbers;
}

Matrix transform_of(std::string_view text) {
    Matrix all(1);
    for (const auto step : words(trimmed(text), ")")) {
        const auto parts = words(step, " \t\n,(");
        const auto numbers = numbers_of(step);
        const auto value = [&](std::size_t i, double usual = 0) {
            return i <= numbers.size() ? numbers[i - 1] : usual;
        };
        const auto name = parts.empty() ? "" : parts[0];
        const double angle = glm::radians(value(1));
        if (name == "matrix") {
            all *= matrix(value(1), value(2), value(3), value(4), value(5), value(6));
        } else if (name == "translate") {
            all *= matrix(1, 0, 0, 1, value(1), value(2));
        } else if (name == "scale") {
            all *= matrix(value(1), 0, 0, value(2, value(1)), 0, 0);
        } else if (name == "rotate") {
            all *= matrix(std::cos(angle), std::sin(angle), -std::sin(angle), std::cos(angle), value(2), value(3)) *
                   matrix(1, 0, 0, 1, -value(2), -value(3));
        } else if (name == "skewX" || name == "skewY") {
            all *= matrix(1, name == "skewY" ? std::tan(angle) : 0, name == "skewX" ? std::tan(angle) : 0, 1, 0, 0);
        } else {
            throw Error(
                fmt::format("The transform {} is not known. Save the file again as plain SVG.", in_quotes(step)));
        }
    }
    return all;
}

/// Every shape as a path. It is empty for any other element.
std::string data_of(const pugi::xml_node& node, std::string_view name) {
    const auto value = [&](const char* key, double usual = 0) {
        const auto text = trimmed(node.attribute(key).value());
        const auto number = parse_decimal(text.ends_with("px") ? text.substr(0, text.size() - 2) : text);
        if (!number && !text.empty() && text != "auto") {
            throw Error(fmt::format("The {} of a {} is {}, which is no plain number. Turn the shape into a path, or "
                                    "delete it if it is a background.",
                                    key, name, in_quotes(text)));
        }
        return number.value_or(usual);
    };
    if (name == "polygon" || name == "polyline") {
        return fmt::format("M{}{}", node.attribute("points").value(), name == "polygon" ? "Z" : "");
    }
    if (name == "line") {
        return fmt::format("M{} {} {} {}", value("x1"), value("y1"), value("x2"), value("y2"));
    }
    if (name == "rect") {
        const double rx = std::min(value("rx", value("ry")), value("width") / 2);
        const double ry = std::min(value("ry", value("rx")), value("height") / 2);
        return fmt::format("M{0} {1}h{2}{4} {5} {6}v{3}{4} -{5} {6}h-{2}{4} -{5} -{6}v-{3}{4} {5} -{6}Z",
                           value("x") + rx, value("y"), value("width") - 2 * rx, value("height") - 2 * ry,
                           fmt::format("a{} {} 0 0 1", rx, ry), rx, ry);
    }
    if (name == "circle" || name == "ellipse") {
        const double rx = value("rx", value("r"));
        return fmt::format("M{0} {1}a{2} {3} 0 0 1 {4} 0a{2} {3} 0 0 1 -{4} 0Z", value("cx") - rx, value("cy"), rx,
                           value("ry", value("r")), 2 * rx);
    }
    return name == "path" ? node.attribute("d").value() : "";
}

/// Left, top, width and height; or nothing.
std::vector<double> view_box_of(const pugi::xml_node& root) {
    std::vector<double> box;
    for (const auto word : words(root.attribute("viewBox").value(), " \t\n,")) {
        box.push_back(parse_decimal(word).value_or(0));
    }
    return box.size() == 4 && std::min(box[2], box[3]) > 1e-6 ? box : std::vector<double>();
}

/// The view box of `node` in a viewport: as large as fits and in the middle, unless it says otherwise.
Matrix into_viewport(const pugi::xml_node& node, Point corner, Point size) {
    const auto box = view_box_of(node);
    if (box.empty()) {
        return matrix(1, 0, 0, 1, corner.x, corner.y);
    }
    const std::string_view how = node.attribute("preserveAspectRatio").value();
    Point scale{size.x / box[2], size.y / box[3]};
    if (how.find("none") == npos) {
        scale.x = scale.y = how.find("slice") == npos ? std::min(scale.x, scale.y) : std::max(scale.x, scale.y);
    }
    const auto share = [&](const char* least, const char* most) {
        return how.find(least) != npos ? 0 : how.find(most) != npos ? 1 : 0.5;
    };
    return matrix(scale.x, 0, 0, scale.y,
                  corner.x + share("xMin", "xMax") * (size.x - scale.x * box[2]) - scale.x * box[0],
                  corner.y + share("YMin", "YMax") * (size.y - scale.y * box[3]) - scale.y * box[1]);
}

/// What holds for an element because of those round it.
struct Inherited {
    Matrix transform;
    Point viewport;
    bool visible = true;
    int depth = 0;
};

Inherited within_svg(const pugi::xml_node& node, Inherited outer) {
    const auto length = [&](const char* key, double whole, double usual) {
        std::string_view text = trimmed(node.attribute(key).value());
        const auto number = take_decimal(text);
        return !number ? usual : text == "%" ? *number * whole / 100 : *number;
    };
    const Point size{length("width", outer.viewport.x, outer.viewport.x),
                     length("height", outer.viewport.y, outer.viewport.y)};
    outer.transform *= into_viewport(node, {length("x", outer.viewport.x, 0), length("y", outer.viewport.y, 0)}, size);
    const auto box = view_box_of(node);
    outer.viewport = box.empty() ? size : Point{box[2], box[3]};
    return outer;
}

void gather(const pugi::xml_node& node, Inherited inherited, const SvgStyles& styles, std::int64_t& points,
            std::vector<Path>& paths) {
    constexpr int deepest = 200;
    const auto name = split(node.name(), ":").back();
    if (styles.value_of("display", node) == "none" || parse_decimal(styles.value_of("opacity", node)) == 0.0) {
        return;
    }
    if (const auto visibility = styles.value_of("visibility", node); !visibility.empty() && visibility != "inherit") {
        inherited.visible = visibility == "visible";
    }
    const int depth = inherited.depth++;
    if (name == "use" || depth > deepest) {
        throw Error("It has clones, or groups past counting. Unlink and ungroup them, and save it again.");
    }
    inherited.transform *= transform_of(node.attribute("transform").value());
    inherited = name == "svg" && depth > 0 ? within_svg(node, inherited) : inherited;
    const Matrix& transform = inherited.transform;
    for (Path& path : read_path_data(inherited.visible ? data_of(node, name) : "")) {
        limits::path_points.enforce(points += std::ssize(path), "Simplify the drawing.");
        for (Point& point : path) {
            const auto moved = transform * glm::dvec3(point.x, point.y, 1);
            point = {moved.x, moved.y};
        }
        paths.push_back(std::move(path));
    }
    if (name == "svg" || name == "g" || name == "a") {
        for (const pugi::xml_node& child : node.children()) {
            gather(child, inherited, styles, points, paths);
        }
    }
}

std::optional<Point> page_of(const pugi::xml_node& root) {
    const auto pixels = [&](const char* key) {
        constexpr std::array<std::pair<std::string_view, double>, 6> units{{{"", 1},
                                                                            {"px", 1},
                                                                            {"pt", 96.0 / 72},
                                                                            {"in", 96},
                                                                            {"mm", pixels_per_millimetre},
                                                                            {"cm", 10 * pixels_per_millimetre}}};
        const std::string_view text = trimmed(root.attribute(key).value());
        const auto digits = std::min(text.size(), text.find_first_not_of("0123456789."));
        const auto unit = std::ranges::find(units, text.substr(digits), &std::pair<std::string_view, double>::first);
        return unit == units.end() ? 0 : unit->second * parse_decimal(text.substr(0, digits)).value_or(0);
    };
    const auto box = view_box_of(root);
    const Point page{pixels("width"), pixels("height")};
    return page.x > 0 && page.y > 0 ? std::optional(page)
           : box.empty()            ? std::nullopt
                                    : std::optional(Point{box[2], box[3]});
}

} // namespace

std::optional<Point> read_svg_page(const std::string& text) {
    pugi::xml_document document;
    return document.load_string(text.c_str()) ? page_of(document.document_element()) : std::nullopt;
}

std::vector<Path> read_svg_paths(const std::string& text) {
    pugi::xml_document document;
    if (const auto result = document.load_string(text.c_str()); !result) {
        throw Error(fmt::format("The SVG is damaged at line {}: {}. Save it again.",
                                std::ranges::count(std::string_view(text).substr(0, result.offset), '\n') + 1,
                                lower_case(result.description())));
    }
    std::vector<Path> paths;
    std::int64_t points = 0;
    const auto root = document.document_element();
    const Point page = page_of(root).value_or(Point{300, 150});
    const auto box = view_box_of(root);
    gather(root, {into_viewport(root, {}, page), box.empty() ? page : Point{box[2], box[3]}}, SvgStyles(root), points,
           paths);
    if (paths.empty()) {
        throw Error("The SVG has no path or shape. Draw one, or turn its text or picture into a path.");
    }
    return paths;
}

} // namespace ayaori
