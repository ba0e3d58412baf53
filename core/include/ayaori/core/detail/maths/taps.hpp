#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

namespace ayaori {

/// The Catmull-Rom weights of the source pixels under each pixel along one side.
class Taps {
public:
    Taps(std::int64_t from, std::int64_t to) {
        const double step = static_cast<double>(from) / static_cast<double>(to);
        // When shrinking, the kernel widens so that every source pixel counts.
        const double spread = std::max(1.0, step);
        count_ = static_cast<std::int64_t>(std::ceil(4 * spread));
        for (std::int64_t i = 0; i < to; ++i) {
            const double centre = (static_cast<double>(i) + 0.5) * step - 0.5;
            const double first = std::floor(centre - 2 * spread) + 1;
            firsts_.push_back(static_cast<std::int64_t>(first));
            float total = 0;
            for (std::int64_t k = 0; k < count_; ++k) {
                const double t = std::abs(first + static_cast<double>(k) - centre) / spread;
                const double weight = t < 1   ? (1.5 * t - 2.5) * t * t + 1
                                      : t < 2 ? ((2.5 - 0.5 * t) * t - 4) * t + 2
                                              : 0;
                total += weights_.emplace_back(static_cast<float>(weight));
            }
            std::for_each(weights_.end() - count_, weights_.end(), [total](float& weight) { weight /= total; });
        }
    }

    [[nodiscard]] std::int64_t count() const { return count_; }
    [[nodiscard]] std::int64_t first(std::int64_t i) const { return firsts_[i]; }
    [[nodiscard]] float weight(std::int64_t i, std::int64_t k) const { return weights_[i * count_ + k]; }

private:
    std::int64_t count_;
    std::vector<std::int64_t> firsts_;
    std::vector<float> weights_;
};

} // namespace ayaori
