#include "photograph/resampling.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/maths/taps.hpp>

#include <array>

namespace ayaori {
namespace {

/// Adds `row`, which is laid on white, to four sums a pixel.
void add_row(std::span<const Colour> row, float weight, float* sums, std::vector<Colour>& spare) {
    unsigned alpha = 255;
    for (const Colour colour : row) {
        alpha &= colour.alpha;
    }
    if (alpha != 255) {
        spare.resize(row.size());
        std::ranges::transform(row, spare.begin(), on_white);
        row = spare;
    }
    const auto* bytes = reinterpret_cast<const std::uint8_t*>(row.data());
    for (std::size_t i = 0; i < row.size_bytes(); ++i) {
        sums[i] += weight * static_cast<float>(bytes[i]);
    }
}

} // namespace

void resample(const CropArea& cutout, Size size, const Work& work,
              const std::function<void(std::int64_t, std::span<const Colour>)>& take) {
    constexpr std::int64_t band = 64;
    const Taps across(cutout.size.width, size.width);
    const Taps down(cutout.size.height, size.height);
    // The edge pixels are drawn out this far, so that the inner loop needs no test.
    const auto margin = across.count();
    work.for_each(ceil_div(size.height, band), [&](std::int64_t index) {
        std::vector<float> sums(checked_length(4 * (cutout.size.width + 2 * margin)));
        float* const first = &sums[4 * margin];
        float* const last = first + 4 * (cutout.size.width - 1);
        std::vector<Colour> spare;
        std::vector<Colour> row(size.width);
        for (auto y = index * band; y < std::min(size.height, (index + 1) * band); ++y) {
            std::ranges::fill(sums, 0.0F);
            for (std::int64_t k = 0; k < down.count(); ++k) {
                const auto from = std::clamp<std::int64_t>(down.first(y) + k, 0, cutout.size.height - 1);
                add_row(cutout.row(from), down.weight(y, k), first, spare);
            }
            for (std::int64_t i = 1; i <= margin; ++i) {
                std::copy_n(first, 4, first - 4 * i);
                std::copy_n(last, 4, last + 4 * i);
            }
            for (std::int64_t x = 0; x < size.width; ++x) {
                std::array<float, 4> sum{0.5F, 0.5F, 0.5F, 0.5F};
                const float* pixel = first + 4 * across.first(x);
                for (std::int64_t k = 0; k < across.count(); ++k, pixel += 4) {
                    const float weight = across.weight(x, k);
                    for (std::size_t i = 0; i < sum.size(); ++i) {
                        sum[i] += weight * pixel[i];
                    }
                }
                const auto byte = [&](int i) {
                    return static_cast<std::uint8_t>(std::clamp(static_cast<int>(sum[i]), 0, 255));
                };
                row[x] = {byte(0), byte(1), byte(2)};
            }
            take(y, row);
        }
    });
}

} // namespace ayaori
