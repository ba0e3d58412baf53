#include "ink/foliage.hpp"

namespace ayaori {
namespace {

struct LeafRow {
    std::string_view name;
    std::vector<Knot> edge;
    /// Each vein leaves the midrib at the first number, and ends at the other two.
    std::vector<std::array<double, 3>> veins;
    int teeth = 0;
    double tooth = 0;
    bool turns = false;
    int leaflets = 0;
};

std::vector<LeafRow> leaf_rows() {
    constexpr bool sharp = true;
    // clang-format off
    return {
        {"lance", {{0, 0}, {0.14, 0.105}, {0.48, 0.14}, {0.8, 0.055}, {1, 0}}, {}, 0, 0, true},
        {"needle", {{0, 0}, {0.15, 0.055}, {0.75, 0.06}, {1, 0}}, {}},
        {"laurel", {{0, 0}, {0.14, 0.17}, {0.52, 0.235}, {0.84, 0.07}, {1, 0}},
         {{0.08, 0.3, 0.145}, {0.24, 0.48, 0.15}, {0.41, 0.63, 0.115}, {0.58, 0.76, 0.068}}, 0, 0, true},
        {"oval", {{0, 0}, {0.02, 0.22}, {0.4, 0.36}, {0.76, 0.17}, {1, 0}},
         {{0.05, 0.22, 0.23}, {0.19, 0.42, 0.25}, {0.35, 0.6, 0.195}, {0.52, 0.74, 0.125}, {0.68, 0.84, 0.06}}, 10, 0.03},
        {"round", {{0, 0}, {-0.13, 0.14}, {0.02, 0.44}, {0.48, 0.42}, {0.76, 0.1}, {1, 0}},
         {{0.02, 0.06, 0.28}, {0.05, 0.3, 0.35}, {0.24, 0.52, 0.26}, {0.46, 0.68, 0.14}}, 0, 0, true},
        {"oak", {{0, 0}, {0.09, 0.03}, {0.12, 0.15}, {0.25, 0.19}, {0.23, 0.06}, {0.3, 0.07}, {0.35, 0.27}, {0.52, 0.3},
                 {0.44, 0.1}, {0.52, 0.09}, {0.6, 0.32}, {0.78, 0.3}, {0.66, 0.1}, {0.73, 0.08}, {0.83, 0.22},
                 {0.94, 0.16}, {0.85, 0.07}, {0.95, 0.09}, {1.02, 0.04}, {1.02, 0}},
         {{0.08, 0.19, 0.125}, {0.25, 0.43, 0.235}, {0.46, 0.68, 0.255}, {0.68, 0.86, 0.155}}},
        {"ivy", {{0, 0}, {-0.14, 0.08}, {-0.22, 0.36, sharp}, {-0.04, 0.36}, {0.08, 0.33}, {0.2, 0.5}, {0.44, 0.6, sharp},
                 {0.44, 0.38}, {0.38, 0.2}, {0.68, 0.24}, {1, 0}},
         {{0.01, -0.14, 0.29}, {0.01, 0.37, 0.5}, {0.35, 0.6, 0.13}}},
        {"vine", {{0, 0}, {-0.2, 0.04}, {-0.26, 0.3}, {-0.1, 0.52, sharp}, {0.08, 0.44}, {0.1, 0.24}, {0.19, 0.3},
                  {0.18, 0.56}, {0.6, 0.64, sharp}, {0.62, 0.4}, {0.36, 0.18}, {0.46, 0.13}, {0.66, 0.34}, {1, 0}},
         {{0.01, -0.09, 0.42}, {0.01, 0.52, 0.55}, {0.42, 0.68, 0.16}}, 23, 0.03},
        {"maple", {{0, 0}, {-0.04, 0.14}, {-0.2, 0.36, sharp}, {0, 0.33}, {0.1, 0.2, sharp}, {0.06, 0.44}, {0.2, 0.72, sharp},
                   {0.32, 0.44}, {0.26, 0.2, sharp}, {0.42, 0.46}, {0.76, 0.56, sharp}, {0.64, 0.26}, {0.4, 0.1, sharp},
                   {0.68, 0.17}, {1.05, 0}},
         {{0.04, -0.12, 0.3}, {0.04, 0.19, 0.6}, {0.04, 0.66, 0.48}}},
        {"ginkgo", {{0, 0}, {0.24, 0.05}, {0.34, 0.34}, {0.38, 0.68, sharp}, {0.62, 0.66}, {0.72, 0.5}, {0.9, 0.44},
                    {0.93, 0.26}, {1.02, 0.1}, {0.9, 0.03}, {0.68, 0}},
         {{0.1, 0.44, 0.6}, {0.1, 0.6, 0.54}, {0.1, 0.74, 0.43}, {0.1, 0.84, 0.29}, {0.1, 0.9, 0.13}}},
        {"acanthus", {{0, 0}, {0.12, 0.13}, {0.45, 0.2}, {0.8, 0.1}, {1, 0}},
         {{0.03, 0.24, 0.16}, {0.14, 0.4, 0.19}, {0.29, 0.56, 0.18}, {0.45, 0.71, 0.14}, {0.62, 0.85, 0.09}}, 7, 0.1},
        {"pinna", {{0, 0}, {0.04, 0.115}, {0.45, 0.125}, {0.8, 0.065}, {1, 0}}, {}, 7, 0.05},
        {"fern", {{0, 0}, {0.03, 0.18}, {0.33, 0.25}, {0.75, 0.11}, {1, 0}}, {}, 0, 0, false, 12},
    };
    // clang-format on
}

/// Teeth lean towards the tip, and fade out at both ends.
Path toothed(const Path& edge, int teeth, double height) {
    constexpr std::array rise{0.0, 0.45, 0.8, 1.0};
    const Path even = evenly(edge, length_along(edge) / (4 * teeth));
    Path out;
    for (std::size_t i = 0; i < even.size(); ++i) {
        const double t = static_cast<double>(i) / static_cast<double>(even.size() - 1);
        const Point along = tangent_at(even, i);
        const double tall = height * std::min(1.0, 6 * t * (1 - t));
        out.push_back(even[i] + tall * (rise[i % 4] - 0.35) * across(along) +
                      tall * (0.9 * rise[i % 4] * rise[i % 4] - 0.2) * along);
    }
    return out;
}

LeafShape shape_from(const LeafRow& row) {
    const Path edge = curve_through(row.edge);
    LeafShape shape{row.name, edge,      row.teeth > 0 ? toothed(edge, row.teeth, row.tooth) : edge,
                    {},       row.turns, row.leaflets};
    for (const auto& [start, x, y] : row.veins) {
        const Point from{start, 0};
        shape.veins.push_back(arc_between(from, between(from, {x, y}, 0.5) + y * Point{0.14, -0.1}, {x, y}, 5));
    }
    const Path ring = both_halves(edge);
    const double pitch = std::sqrt(std::abs(signed_area(ring)) / 44);
    for (const auto& [from, to] : hatching(ring, {0, 1}, pitch)) {
        std::ranges::copy(evenly({from, to}, 1.3 * pitch), std::back_inserter(shape.samples));
    }
    return shape;
}

} // namespace

const LeafShape* leaf_shape_named(std::string_view name) {
    static const auto all = [] {
        std::vector<LeafShape> shapes;
        std::ranges::transform(leaf_rows(), std::back_inserter(shapes), shape_from);
        return shapes;
    }();
    const auto found = std::ranges::find(all, name, &LeafShape::name);
    return found == all.end() ? nullptr : &*found;
}

} // namespace ayaori
