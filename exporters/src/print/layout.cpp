#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/exporters/detail/print/layout.hpp>

#include <algorithm>
#include <numeric>

namespace ayaori {
namespace {

using enum Layout::Kind;

bool is_kept_by(Size size, const std::function<bool(Offset, Offset)>& same, const std::function<Offset(Offset)>& move) {
    for (std::int64_t y = 0; y < size.height; ++y) {
        for (std::int64_t x = 0; x < size.width; ++x) {
            const Offset to = move({x, y});
            if (!same({x, y}, {mod(to.x, size.width), mod(to.y, size.height)})) {
                return false;
            }
        }
    }
    return true;
}

/// The place in the first copy that `place` shows, along a side on which every other copy is flipped.
std::int64_t folded(std::int64_t place, std::int64_t length) {
    const auto within = mod(place, 2 * length);
    return within < length ? within : 2 * length - 1 - within;
}

void reverse_pixels(std::span<std::uint8_t> pixels, int channels) {
    std::ranges::reverse(pixels);
    for (auto pixel = pixels.begin(); pixel != pixels.end(); pixel += channels) {
        std::reverse(pixel, pixel + channels);
    }
}

} // namespace

Layout flattened(Layout layout, Size size, const std::function<bool(Offset, Offset)>& same, CellShape shape) {
    if (layout.kind == mirror) {
        if (is_kept_by(size, same, [](Offset cell) { return Offset{-1 - cell.x, cell.y}; })) {
            layout.copies.width = 1;
        }
        const bool upright = shape == CellShape::triangle || shape == CellShape::star;
        if (!upright && is_kept_by(size, same, [](Offset cell) { return Offset{cell.x, -1 - cell.y}; })) {
            layout.copies.height = 1;
        }
        return layout;
    }
    const bool down = layout.kind == drop;
    const auto length = down ? size.height : size.width;
    const auto is_kept_by_step = [&](std::int64_t step) {
        return is_kept_by(size, same, [&](Offset cell) { return cell + (down ? Offset{0, step} : Offset{step, 0}); });
    };
    // Plain stripes that run the way of the step are kept by a part of a cell too.
    const bool stripes = layout.whole > 1 && shape == CellShape::square && is_kept_by_step(1);
    for (std::int64_t count = 1; count < layout.whole; ++count) {
        if (stripes || (layout.whole % count == 0 && count * length % layout.whole == 0 &&
                        is_kept_by_step(layout.step(count, length)))) {
            (down ? layout.copies.width : layout.copies.height) = count;
            break;
        }
    }
    return layout;
}

Plane laid_out(const Plane& tile, const Layout& layout) {
    if (layout.copies == Size{1, 1}) {
        return tile;
    }
    const auto source_row = [layout, height = tile.period.height](std::int64_t column, std::int64_t y) {
        return layout.kind == drop ? y - layout.step(column, height) : layout.kind == mirror ? folded(y, height) : y;
    };
    const auto shift = [layout, size = tile.period](std::int64_t y) {
        return layout.kind == brick ? layout.step(y / size.height, size.width) : 0;
    };
    const auto read = [=](std::int64_t x, std::int64_t y, std::span<std::uint8_t> out) {
        const auto width = tile.period.width;
        while (!out.empty()) {
            const auto column = x / width;
            const auto count = std::min<std::int64_t>(width - x % width, std::ssize(out) / tile.channels);
            const auto part = out.first(count * tile.channels);
            const bool flipped = layout.kind == mirror && column == 1;
            tile.read({flipped ? folded(x + count - 1, width) : x - shift(y), source_row(column, y)}, part);
            if (flipped) {
                reverse_pixels(part, tile.channels);
            }
            out = out.subspan(part.size());
            x += count;
        }
    };
    const auto key = [=](std::int64_t y) {
        auto all = static_cast<std::uint64_t>(shift(y));
        for (std::int64_t column = 0; column < layout.copies.width; ++column) {
            all = combined(all, tile.key(source_row(column, y)));
        }
        return all;
    };
    return {
        {tile.period.width * layout.copies.width, tile.period.height * layout.copies.height}, tile.channels, read, key};
}

State LaidCells::operator[](Offset part) const {
    const Size size{fineness * pattern.size.width, fineness * pattern.size.height};
    if (layout.kind == mirror) {
        part = {layout.copies.width == 2 ? folded(part.x, size.width) : part.x,
                layout.copies.height == 2 ? folded(part.y, size.height) : part.y};
    } else if (layout.kind != straight) {
        const bool down = layout.kind == drop;
        const auto copy = down ? floor_div(part.x, size.width) : floor_div(part.y, size.height);
        const auto length = down ? size.height : size.width;
        if (copy * length % layout.whole != 0) {
            return 0;
        }
        (down ? part.y : part.x) -= layout.step(copy, length);
    }
    return pattern.repeat[{mod(part.x, size.width) / fineness, mod(part.y, size.height) / fineness}];
}

Grid LaidCells::tile() const {
    Grid cells(
        {fineness * pattern.size.width * layout.copies.width, fineness * pattern.size.height * layout.copies.height});
    for (std::int64_t y = 0; y < cells.height(); ++y) {
        for (std::int64_t x = 0; x < cells.width(); ++x) {
            cells[{x, y}] = (*this)[{x, y}];
        }
    }
    return cells;
}

std::int64_t LaidCells::fineness_needed() const {
    return layout.whole / std::gcd(layout.whole, layout.kind == drop ? pattern.size.height : pattern.size.width);
}

} // namespace ayaori
