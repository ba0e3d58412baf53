#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace ayaori {

/// Floyd and Steinberg's error diffusion, along rows that go right and left in turn.
class Diffusion {
public:
    explicit Diffusion(std::int64_t width) : here_(width + 2), next_(width + 2) {}

    /// The column of the row's `i`th cell.
    [[nodiscard]] std::int64_t column(std::int64_t i) const { return step_ > 0 ? i : std::ssize(here_) - 3 - i; }
    [[nodiscard]] float owed(std::int64_t x) const { return here_[x + 1]; }

    void pass_on(std::int64_t x, float error) {
        here_[x + 1 + step_] += error * (7.0F / 16);
        next_[x + 1 - step_] += error * (3.0F / 16);
        next_[x + 1] += error * (5.0F / 16);
        next_[x + 1 + step_] += error * (1.0F / 16);
    }

    void end_row() {
        std::swap(here_, next_);
        std::ranges::fill(next_, 0.0F);
        step_ = -step_;
    }

private:
    std::vector<float> here_;
    std::vector<float> next_;
    int step_ = 1;
};

} // namespace ayaori
