
#include <ayaori/core/detail/drawing/paths.hpp>
#include <ayaori/exporters/detail/print/fine_plane.hpp>

#include <algorithm>
#include <memory>

namespace ayaori {
namespace {

class FinePainter {
public:
    FinePainter(const FineForm& form, PixelSize size, PixelEncoder encoder)
        : right_(1 / static_cast<double>(size.width) * form.across),
          down_(1 / static_cast<double>(size.height) * form.down), encoder_(std::move(encoder)),
          read_(form.reader(std::min(length_of(right_), length_of(down_)) / (encoder_.channels() == 1 ? 2 : 3))) {}

    void read(std::int64_t x, std::int64_t y, std::span<std::uint8_t> pixels) const {
        // Places are counted from whole stretches, so that a pixel is the same in whatever window it is read.
        constexpr std::int64_t stretch = 256;
        const int channels = encoder_.channels();
        std::array<std::uint8_t, stretch * 4> made{};
        while (!pixels.empty()) {
            const auto skipped = x % stretch;
            const auto count = std::min<std::int64_t>(stretch - skipped, std::ssize(pixels) / channels);
            paint({x - skipped, y}, skipped + count, made.data());
            std::copy_n(made.begin() + skipped * channels, count * channels, pixels.begin());
            pixels = pixels.subspan(count * channels);
            x += count;
        }
    }

private:
    [[nodiscard]] Point place_of(Offset pixel, Point within) const {
        return (to_point(pixel).x + within.x) * right_ + (to_point(pixel).y + within.y) * down_;
    }

    void paint(Offset first, std::int64_t count, std::uint8_t* out) const {
        if (encoder_.channels() == 1) {
            read_(place_of(first, {0.5, 0.5}), right_, {out, static_cast<std::size_t>(count)});
            return;
        }
        std::vector<State> above(count + 1);
        std::vector<State> below(count + 1);
        read_(place_of(first, {}), right_, above);
        read_(place_of(first, {0, 1}), right_, below);
        for (std::int64_t x = 0; x < count;) {
            auto end = x;
            while (end < count && above[end + 1] == above[x] && below[end] == above[x] && below[end + 1] == above[x]) {
                ++end;
            }
            out = end > x ? encoder_.fill(above[x], end - x, out) : paint_edge(first + Offset{x, 0}, out);
            x = std::max(end, x + 1);
        }
    }

    /// A pixel whose corners differ.
    std::uint8_t* paint_edge(Offset pixel, std::uint8_t* out) const {
        constexpr std::size_t side = 4;
        std::array<State, side * side> states{};
        for (std::size_t row = 0; row < side; ++row) {
            // Each row leans a little, so that a level or an upright edge gets sixteen steps and not four.
            const auto along = static_cast<double>(row);
            read_(place_of(pixel, {(along + 0.5) / (side * side), (along + 0.5 / side) / side}),
                  1.0 / side * right_ + 1.0 / (side * side) * down_, std::span(states).subspan(row * side, side));
        }
        return encoder_.average(states, out);
    }

    Point right_;
    Point down_;
    PixelEncoder encoder_;
    FineReader read_;
};

} // namespace

Plane fine_plane(const FineForm& form, PixelSize size, PixelEncoder encoder) {
    const int channels = encoder.channels();
    return {size, channels,
            std::bind_front(&FinePainter::read, std::make_shared<const FinePainter>(form, size, std::move(encoder))),
            [](std::int64_t y) { return static_cast<std::uint64_t>(y); }};
}

Grid fine_grid(const FineForm& form, PixelSize size) {
    const Plane plane = fine_plane(form, size, PixelEncoder::states());
    Grid grid({size.width, size.height});
    for (std::int64_t y = 0; y < size.height; ++y) {
        plane.read({0, y}, grid.row(y));
    }
    return grid;
}

} // namespace ayaori
