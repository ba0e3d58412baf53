#include <ayaori/core/detail/drawing/plant.hpp>

#include <cmath>

namespace ayaori {

double Blade::width_at(double along) const {
    // A petal is widest near its round tip, and a leaf below its middle, with a drawn-out point.
    return petal ? 2.6 * along * std::sqrt(1 - along)
                 : 3.07 * std::pow(along, 0.7) * (1 - along) * (1.08 - 0.2 * along);
}

std::vector<Vector> Blade::outline(int steps_each_side) const {
    std::vector<Vector> points;
    for (int step = 0; step < 2 * steps_each_side; ++step) {
        const double turn = 3.141592653589793 * step / steps_each_side;
        const double along = 0.5 - 0.5 * std::cos(turn);
        points.push_back(base + along * length + (step < steps_each_side ? 1.0 : -1.0) * width_at(along) * breadth);
    }
    return points;
}

} // namespace ayaori
