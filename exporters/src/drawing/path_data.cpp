#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/drawing/svg_reader.hpp>

#include <numbers>

#include <fmt/core.h>

namespace ayaori {
namespace {

class PathReader {
public:
    explicit PathReader(std::string_view data) : data_(data), rest_(data) {}

    std::vector<Path> read() && {
        char command = '\0';
        while (skip(), !rest_.empty()) {
            if (rest_[0] >= 'A') {
                command = rest_[0];
                rest_.remove_prefix(1);
            } else if (command == '\0' || lower(command) == 'z') {
                fail();
            }
            relative_ = command >= 'a';
            step(lower(command));
            command = command == 'M' ? 'L' : command == 'm' ? 'l' : command;
        }
        std::erase_if(paths_, [](const Path& path) { return path.size() < 2; });
        return std::move(paths_);
    }

private:
    static char lower(char command) { return static_cast<char>(command | ' '); }
    void skip() { rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r\n,+"), rest_.size())); }

    [[noreturn]] void fail() const {
        throw Error(fmt::format("The path cannot be read at character {}, {}. Save it again as plain SVG.",
                                data_.size() - rest_.size() + 1, in_quotes(rest_.substr(0, 12))));
    }

    /// An arc's flags are single digits, which need nothing after them.
    double number(bool flag = false) {
        skip();
        auto part = rest_.substr(0, flag ? 1 : rest_.size());
        const auto value = take_decimal(part);
        if (!value) {
            fail();
        }
        rest_.remove_prefix(part.data() - rest_.data());
        return *value;
    }

    Point point() {
        const double x = number();
        return Point{x, number()} + (relative_ ? at_ : Point{});
    }

    void line(Point to) {
        limits::path_points.enforce(++points_, "Simplify the path.");
        if (paths_.empty()) {
            paths_.push_back({at_});
        }
        paths_.back().push_back(at_ = to);
    }

    void curve(Point first, Point second, Point to) {
        constexpr int pieces = 16;
        const Point from = at_;
        for (int piece = 1; piece <= pieces; ++piece) {
            const double t = static_cast<double>(piece) / pieces;
            const double s = 1 - t;
            line(s * s * s * from + 3 * s * s * t * first + 3 * s * t * t * second + t * t * t * to);
        }
    }

    /// Worked out where the ellipse is a unit circle.
    void arc() {
        Point radii{std::abs(number()), std::abs(number())};
        const double tilt = number() * std::numbers::pi / 180;
        const bool large = number(true) != 0;
        const bool clockwise = number(true) != 0;
        const Point to = point();
        const Point axis{std::cos(tilt), std::sin(tilt)};
        Point half{dot(at_ - to, axis) / radii.x / 2, dot(at_ - to, across(axis)) / radii.y / 2};
        const double reach = length_of(half);
        if (!std::isfinite(reach) || reach == 0) {
            return line(to);
        }
        radii = std::max(1.0, reach) * radii;
        half = 1 / std::max(1.0, reach) * half;
        const double rise = std::sqrt(std::max(0.0, 1 / dot(half, half) - 1));
        const Point centre = (large == clockwise ? rise : -rise) * across(half);
        const double short_way = 2 * std::asin(std::min(1.0, reach));
        const double sweep = (large ? 2 * std::numbers::pi - short_way : short_way) * (clockwise ? 1 : -1);
        const Point middle = 0.5 * (at_ + to);
        const int pieces = static_cast<int>(std::ceil(std::abs(sweep) * 12));
        for (int piece = 1; piece < pieces; ++piece) {
            const double angle = sweep * piece / pieces;
            const Point on = centre + std::cos(angle) * (half - centre) + std::sin(angle) * across(half - centre);
            line(middle + on.x * radii.x * axis + on.y * radii.y * across(axis));
        }
        line(to);
    }

    void step(char command) {
        const auto mirrored = [&](std::string_view after) {
            return after.find(last_) != std::string_view::npos ? 2 * at_ - control_ : at_;
        };
        if (command == 'm') {
            paths_.push_back({at_ = point()});
        } else if (command == 'l') {
            line(point());
        } else if (command == 'h') {
            line({number() + (relative_ ? at_.x : 0), at_.y});
        } else if (command == 'v') {
            line({at_.x, number() + (relative_ ? at_.y : 0)});
        } else if (command == 'c' || command == 's') {
            const Point first = command == 'c' ? point() : mirrored("cs");
            control_ = point();
            curve(first, control_, point());
        } else if (command == 'q' || command == 't') {
            control_ = command == 'q' ? point() : mirrored("qt");
            const Point to = point();
            curve(at_ + 2.0 / 3 * (control_ - at_), to + 2.0 / 3 * (control_ - to), to);
        } else if (command == 'a') {
            arc();
        } else if (command == 'z' && !paths_.empty()) {
            line(paths_.back().front());
            paths_.push_back({at_});
        } else {
            fail();
        }
        last_ = command;
    }

    std::string_view data_;
    std::string_view rest_;
    std::vector<Path> paths_;
    std::int64_t points_ = 0;
    Point at_;
    Point control_;
    char last_ = 'm';
    bool relative_ = false;
};

} // namespace

std::vector<Path> read_path_data(std::string_view data) {
    return PathReader(data).read();
}

} // namespace ayaori
