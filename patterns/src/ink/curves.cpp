#include "ink/curves.hpp"

namespace ayaori {

Path arc_between(Point from, Point towards, Point to, int pieces) {
    return plotted(pieces, [&](double t) { return between(between(from, towards, t), between(towards, to, t), t); });
}

Path curve_through(std::span<const Knot> knots) {
    const auto at = [&](std::size_t i) { return Point{knots[i].x, knots[i].y}; };
    const auto is_sharp = [&](std::size_t i) { return knots[i].sharp || i + 1 == knots.size(); };
    Path path{at(0)};
    for (std::size_t i = 1; i < knots.size(); ++i) {
        if (!is_sharp(i)) {
            const Path arc = arc_between(path.back(), at(i), between(at(i), at(i + 1), is_sharp(i + 1) ? 1 : 0.5));
            path.insert(path.end(), arc.begin() + 1, arc.end());
        } else if (length_of(path.back() - at(i)) > 1e-9) {
            path.push_back(at(i));
        }
    }
    return path;
}

Path both_halves(const Path& half) {
    Path ring = half;
    for (auto i = half.size() - 2; i > 0; --i) {
        ring.push_back({half[i].x, -half[i].y});
    }
    return ring;
}

Path oval(Point centre, Point reach, double breadth, int pieces) {
    Path ring = plotted(pieces, [&](double t) {
        const Point way = heading(2 * half_turn * t);
        return centre + way.x * reach + breadth * way.y * across(reach);
    });
    ring.pop_back();
    return ring;
}

double length_along(const Path& path) {
    double length = 0;
    for (std::size_t i = 1; i < path.size(); ++i) {
        length += length_of(path[i] - path[i - 1]);
    }
    return length;
}

Path evenly(const Path& path, double step) {
    const double length = length_along(path);
    // Round lengths and steps would put the count on the edge between two numbers.
    const int pieces = std::max(1, static_cast<int>(length / step + 0.5137));
    std::size_t next = 1;
    double passed = 0;
    return plotted(pieces, [&](double t) {
        while (next + 1 < path.size() && passed + length_of(path[next] - path[next - 1]) < t * length) {
            passed += length_of(path[next] - path[next - 1]);
            ++next;
        }
        return between(path[next - 1], path[next],
                       (t * length - passed) / std::max(1e-12, length_of(path[next] - path[next - 1])));
    });
}

Point tangent_at(const Path& path, std::size_t index) {
    return normalised(path[std::min(index + 1, path.size() - 1)] - path[std::max<std::size_t>(index, 1) - 1]);
}

double signed_area(const Path& ring) {
    double area = 0;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        area += cross(ring[i] - ring[0], ring[(i + 1) % ring.size()] - ring[0]) / 2;
    }
    return area;
}

Path widened(const Path& ring, double distance) {
    const double out = signed_area(ring) > 0 ? -distance : distance;
    Path wider;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point before = normalised(ring[i] - ring[(i + ring.size() - 1) % ring.size()]);
        const Point after = normalised(ring[(i + 1) % ring.size()] - ring[i]);
        // A sharp point is drawn out only so far.
        wider.push_back(ring[i] + out / std::max(0.3, 1 + dot(before, after)) * across(before + after));
    }
    return wider;
}

Path ribbon(const Path& line, double first, double last) {
    Path ring;
    const auto count = line.size();
    for (const bool back : {false, true}) {
        Point side;
        for (std::size_t step = 0; step < count; ++step) {
            const auto i = back ? count - 1 - step : step;
            const double width = std::lerp(first, last, static_cast<double>(i) / static_cast<double>(count - 1));
            side = (back ? 0.5 : -0.5) * width * across(tangent_at(line, i));
            ring.push_back(line[i] + side);
        }
        for (const Point round : {Point{0.707, 0.707}, Point{0, 1}, Point{-0.707, 0.707}}) {
            ring.push_back((back ? line.front() : line.back()) + round.x * side + round.y * across(side));
        }
    }
    return ring;
}

Path swelled(const Path& line, double width) {
    const auto last = line.size() - 1;
    Path ring(2 * last);
    for (std::size_t i = 0; i <= last; ++i) {
        const double t = static_cast<double>(i) / static_cast<double>(last);
        const Point side = width * std::sqrt(t * (1 - t)) * across(tangent_at(line, i));
        ring[i] = line[i] - side;
        ring[(2 * last - i) % (2 * last)] = line[i] + side;
    }
    return ring;
}

std::vector<Segment> hatching(const Path& ring, Point way, double pitch) {
    // Lines keep off round numbers, where a shape's own corners lie.
    constexpr double phase = 0.4371;
    std::vector<std::pair<std::int64_t, double>> crossings;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point from = ring[i];
        const Point to = ring[(i + 1) % ring.size()];
        const double first = cross(way, from) / pitch - phase;
        const double last = cross(way, to) / pitch - phase;
        for (double line = std::ceil(std::min(first, last)); line < std::max(first, last); ++line) {
            crossings.emplace_back(std::llround(line), dot(way, between(from, to, (line - first) / (last - first))));
        }
    }
    std::ranges::sort(crossings);
    std::vector<Segment> segments;
    for (std::size_t i = 0; i + 1 < crossings.size(); i += 2) {
        const Point start = (static_cast<double>(crossings[i].first) + phase) * pitch * across(way);
        segments.push_back({start + crossings[i].second * way, start + crossings[i + 1].second * way});
    }
    return segments;
}

} // namespace ayaori
