#pragma once

#include <ayaori/core/detail/drawing/paths.hpp>

#include <array>

namespace ayaori {

/// Numbers filed by place, in square bins that wrap round if the area does.
class Bins {
public:
    Bins(Point extent, double side, bool wraps);

    void add(Point at, int item) { bins_[index(column(at), row(at))].push_back(item); }
    void clear();

    /// Visits all that is within a bin's side of `at`, and some more.
    template <class Visit>
    void near(Point at, const Visit& visit) const {
        const auto span = [&](std::int64_t middle, std::int64_t count) {
            return wraps_ ? std::pair(middle - 1, middle - 1 + std::min<std::int64_t>(3, count))
                          : std::pair(std::max<std::int64_t>(0, middle - 1), std::min(count, middle + 2));
        };
        const auto [left, right] = span(column(at), count_.width);
        const auto [top, bottom] = span(row(at), count_.height);
        for (auto y = top; y < bottom; ++y) {
            for (auto x = left; x < right; ++x) {
                for (const int item : bins_[index(x, y)]) {
                    visit(item);
                }
            }
        }
    }

private:
    [[nodiscard]] std::int64_t slot(double share, std::int64_t count) const;
    [[nodiscard]] std::int64_t column(Point at) const { return slot(at.x / extent_.x, count_.width); }
    [[nodiscard]] std::int64_t row(Point at) const { return slot(at.y / extent_.y, count_.height); }
    [[nodiscard]] std::size_t index(std::int64_t x, std::int64_t y) const {
        const auto within = [](std::int64_t i, std::int64_t count) {
            return i < 0 ? i + count : i >= count ? i - count : i;
        };
        return within(y, count_.height) * count_.width + within(x, count_.width);
    }

    Point extent_;
    Size count_;
    bool wraps_;
    std::vector<std::vector<int>> bins_;
};

/// Where stones may lie: within an outline and outside its holes, or anywhere on a torus.
class Road {
public:
    using Kerb = std::array<Point, 2>;

    /// With no `rings` it is a torus. `reach` is how far near_kerbs() has to see. Throws Error if rings cross.
    Road(Point extent, std::vector<Path> rings, double reach);

    [[nodiscard]] Point extent() const { return extent_; }
    [[nodiscard]] bool wraps() const { return rings_.empty(); }
    [[nodiscard]] const std::vector<Path>& rings() const { return rings_; }
    [[nodiscard]] double area() const { return area_; }

    [[nodiscard]] bool holds(Point at) const;
    /// The shortest way from `from` to `to`.
    [[nodiscard]] Point way(Point from, Point to) const {
        const auto shortest = [](double step, double period) {
            return step > period / 2 ? step - period : step < -period / 2 ? step + period : step;
        };
        return wraps() ? Point{shortest(to.x - from.x, extent_.x), shortest(to.y - from.y, extent_.y)} : to - from;
    }
    [[nodiscard]] Point wrapped(Point at) const;

    template <class Visit>
    void near_kerbs(Point at, const Visit& visit) const {
        kerb_bins_.near(at, [&](int index) { visit(kerbs_[index]); });
    }
    /// From the nearest kerb to `at`; it is very long if there is none within reach.
    [[nodiscard]] Point off_kerb(Point at) const;

private:
    Point extent_;
    std::vector<Path> rings_;
    double area_ = 0;
    /// Short pieces of the rings, by place and by the strips of the picture that they cross.
    std::vector<Kerb> kerbs_;
    Bins kerb_bins_;
    double strip_;
    std::vector<std::vector<int>> strips_;
};

/// Positive if it runs clockwise, as seen with y down.
[[nodiscard]] double area_of(std::span<const Point> ring);

} // namespace ayaori
