#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/exporters/detail/print/plane.hpp>

#include <algorithm>

namespace ayaori {

void Plane::read(Offset start, std::span<std::uint8_t> out) const {
    const auto x = mod(start.x, period.width);
    const auto y = mod(start.y, period.height);
    const auto length = std::ssize(out);
    const auto once = std::min<std::int64_t>(length, period.width * channels);
    const auto head = std::min(once, (period.width - x) * channels);
    read_within(x, y, out.first(head));
    if (head < once) {
        read_within(0, y, out.subspan(head, once - head));
    }
    for (auto done = once; done < length; done *= 2) {
        std::copy_n(out.begin(), std::min(done, length - done), out.begin() + done);
    }
}

std::uint64_t Plane::key(std::int64_t y) const {
    return key_within(mod(y, period.height));
}

Bitmap window_on(const Plane& plane, Offset top_left, PixelSize size) {
    return {.size = size,
            .read_row = [plane, top_left](std::int64_t y,
                                          std::span<std::uint8_t> row) { plane.read(top_left + Offset{0, y}, row); },
            .row_key = [plane, top_left](std::int64_t y) { return plane.key(top_left.y + y); },
            .period = plane.period.height};
}

std::int64_t Spread::edge(std::int64_t cell) const {
    const auto spare = pixels_ % cells_;
    return cell * narrowest() + (spare == 0 ? 0 : floor_div(2 * cell * spare + cells_, 2 * cells_));
}

std::int64_t Spread::cell_at(std::int64_t pixel) const {
    if (is_even()) {
        return pixel / narrowest();
    }
    auto cell = static_cast<std::int64_t>(static_cast<double>(pixel) / static_cast<double>(pixels_) *
                                          static_cast<double>(cells_));
    while (edge(cell) > pixel) {
        --cell;
    }
    while (edge(cell + 1) <= pixel) {
        ++cell;
    }
    return cell;
}

} // namespace ayaori
