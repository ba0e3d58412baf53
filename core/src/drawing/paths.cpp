#include <ayaori/core/detail/drawing/paths.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <algorithm>
#include <ranges>

#include <fmt/core.h>

namespace ayaori {
namespace {

constexpr std::string_view wrapping = " \t\"()[]";

/// The fields of a line in a table. Commas are decimal if something else parts them, as in `1,5;2,25`.
std::vector<std::string_view> fields_of(std::string_view line) {
    const auto text = trimmed(line, " ");
    const bool quoted = text.find("\",\"") != npos;
    const auto spaced = words(text, wrapping);
    auto fields = text.find(';') != npos             ? split(text, ";")
                  : trimmed(text).find('\t') != npos ? split(text, "\t")
                  : quoted || (spaced.size() > 1 && text.find(", ") == npos && text.find(" ,") == npos &&
                               std::ranges::all_of(spaced, [](auto word) { return parse_decimal(word).has_value(); }))
                      ? spaced
                  : text.find(',') == npos ? words(text)
                                           : split(text, ",");
    for (auto& field : fields) {
        field = trimmed(field, wrapping);
    }
    std::erase_if(fields, [&](std::string_view field) { return quoted && field == ","; });
    return fields;
}

bool is_number(std::string_view field) {
    return parse_decimal(field).has_value();
}

void add_point(std::string_view x_text, std::string_view y_text, Path& path) {
    const auto x = parse_decimal(x_text);
    const auto y = parse_decimal(y_text);
    if (!x || !y || std::max(std::abs(*x), std::abs(*y)) > 1e7) {
        throw UsageError(fmt::format("{} and {} are not a point. Write pixels from the top left, like 10,20 30,40.",
                                     in_quotes(x_text), in_quotes(y_text)));
    }
    if (path.empty() || length_of(path.back() - Point{*x, *y}) > 1e-6) {
        path.push_back({*x, *y});
    }
}

/// Reads a file of points a line at a time.
class PathReader {
public:
    explicit PathReader(std::string_view text) {
        std::vector<std::pair<std::int64_t, std::string_view>> lines;
        for (std::int64_t number = 1; !text.empty(); ++number) {
            const auto line = take_line(text);
            limits::path_points.enforce(std::max<std::int64_t>(number / 4, std::ssize(line) / 64),
                                        "Simplify the path.");
            if (!lines.empty() || !read_heading(line, text.empty())) {
                lines.emplace_back(number, line);
            }
        }
        const bool table = columns_ || (lines.size() > 1 && std::ranges::all_of(lines, [](const auto& line) {
                                            return filled(line.second).size() <= 2;
                                        }));
        if (table && !columns_ &&
            std::ranges::all_of(lines, [](const auto& line) { return may_be_two_points(line.second); })) {
            throw UsageError(fmt::format("{} may be two points, or one with decimal commas. Put a blank after each "
                                         "comma for two, or a semicolon between x and y for one.",
                                         in_quotes(trimmed(lines.front().second))));
        }
        for (const auto& [number, line] : lines) {
            try {
                table ? read_row(line) : read_paths(line);
            } catch (const UsageError& fault) {
                throw UsageError((number > 1 || lines.size() > 1 ? fmt::format("Line {}: ", number) : "") +
                                 fault.what());
            }
        }
        std::erase_if(paths, [](const Path& path) { return path.empty(); });
        // Empty lines that leave a lone point are stray ones, and part nothing.
        if (table && std::ranges::any_of(paths, [](const Path& path) { return path.size() < 2; })) {
            Path whole;
            std::ranges::unique_copy(std::views::join(paths), std::back_inserter(whole),
                                     [](Point a, Point b) { return length_of(a - b) <= 1e-6; });
            paths = {whole};
        }
    }

    std::vector<Path> paths{{}};

private:
    static std::vector<std::string_view> filled(std::string_view line) {
        auto fields = fields_of(line);
        std::erase(fields, "");
        return fields;
    }

    static bool may_be_two_points(std::string_view line) {
        return trimmed(line).empty() || (std::ranges::count(line, ',') == 2 && words(line, " ,").size() == 4 &&
                                         trimmed(line).find_first_of(";\t\"") == npos);
    }

    /// False for the first line of points. A heading may name the columns.
    bool read_heading(std::string_view line, bool last) {
        const auto fields = fields_of(line);
        const auto column = [&](char name) {
            const auto is_named = [&](std::string_view field) {
                return !field.empty() && lower_case(field)[0] == name && (field.size() == 1 || !state_of(field[1]));
            };
            return static_cast<std::size_t>(std::ranges::find_if(fields, is_named) - fields.begin());
        };
        if (std::max(column('x'), column('y')) < fields.size()) {
            columns_ = {column('x'), column('y')};
        }
        const auto parts = words(line, " \t,;\"()[]");
        const auto numbers = std::ranges::count_if(parts, is_number);
        return !last && (columns_ ? numbers == 0
                                  : parts.empty() || 2 * numbers < std::ssize(parts) ||
                                        (numbers < std::ssize(parts) && trimmed(line).starts_with('#')) ||
                                        (!is_number(parts.front()) && line.find_first_of(",;\t") == npos));
    }

    void read_row(std::string_view line) {
        auto fields = filled(line);
        if (fields.empty()) {
            paths.emplace_back();
            return;
        }
        const auto [x, y] = columns_.value_or(std::pair(0, 1));
        fields = columns_ ? fields_of(line) : fields;
        fields.resize(std::max({fields.size(), x + 1, y + 1}));
        limits::path_points.enforce(++points_, "Simplify the path.");
        add_point(fields[x], fields[y], paths.back());
    }

    void read_paths(std::string_view line) {
        for (const auto part : words(line, ";")) {
            const auto numbers = words(part, " \t,\"()[]");
            if (numbers.size() % 2 != 0) {
                throw UsageError(
                    fmt::format("{} has no partner. Write points like 10,20 30,40, or head a table's columns x and y.",
                                in_quotes(numbers.back())));
            }
            limits::path_points.enforce(points_ += std::ssize(numbers) / 2, "Simplify the path.");
            for (std::size_t i = 0; i < numbers.size(); i += 2) {
                add_point(numbers[i], numbers[i + 1], paths.back());
            }
            paths.emplace_back();
        }
    }

    std::optional<std::pair<std::size_t, std::size_t>> columns_;
    std::int64_t points_ = 0;
};

} // namespace

Point nearest_on(Point from, Point to, Point point) {
    const Point along = to - from;
    return from + std::clamp(dot(point - from, along) / std::max(1e-18, dot(along, along)), 0.0, 1.0) * along;
}

std::vector<Path> parse_paths(std::string_view text) {
    auto paths = PathReader(half_width(text)).paths;
    if (paths.empty() || std::ranges::any_of(paths, [](const Path& path) { return path.size() < 2; })) {
        throw UsageError("A path needs two different points at least. Write them like 10,20 30,40.");
    }
    return paths;
}

std::string spell_paths(const std::vector<Path>& paths) {
    std::string text;
    for (const Path& path : paths) {
        for (const Point& point : path) {
            text += fmt::format("{}{},{}",
                                text.empty()            ? ""
                                : &point == path.data() ? "; "
                                                        : " ",
                                std::round(point.x * 1e4) / 1e4, std::round(point.y * 1e4) / 1e4);
        }
    }
    return text;
}

} // namespace ayaori
