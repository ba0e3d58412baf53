#include "image/tiff_samples.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/error.hpp>

#include <algorithm>
#include <cmath>
#include <cstring>

#include <fmt/core.h>

namespace ayaori {
namespace {

template <class Number>
Number loaded(const std::uint8_t* line, std::size_t index) {
    Number number{};
    std::memcpy(&number, line + index * sizeof number, sizeof number);
    return number;
}

/// libtiff puts samples of whole bytes in the processor's order. Others are packed from the high bit down.
std::uint64_t whole_number(const std::uint8_t* line, std::size_t index, std::size_t bits) {
    if (bits == 8 || bits == 16 || bits == 32) {
        return bits == 8    ? line[index]
               : bits == 16 ? loaded<std::uint16_t>(line, index)
                            : loaded<std::uint32_t>(line, index);
    }
    std::uint64_t number = 0;
    for (auto bit = index * bits; bit < (index + 1) * bits; ++bit) {
        number = number << 1U | (line[bit / 8] >> (7 - bit % 8) & 1U);
    }
    return number;
}

/// A float of 16 bits: a sign, five of exponent and ten of fraction.
double half_float(std::uint16_t bits) {
    return bits >> 15U != 0 ? 0 : std::ldexp(1024 + (bits & 1023), (bits >> 10U) - 25);
}

} // namespace

TiffSamples::TiffSamples(const TiffFile& file, PixelSize size, bool indices, bool deep)
    : file_(file), size_(size), indices_(indices), count_(file.field<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL)),
      bits_(file.field<std::uint16_t>(TIFFTAG_BITSPERSAMPLE)), format_(file.field<std::uint16_t>(TIFFTAG_SAMPLEFORMAT)),
      planes_(file.field<std::uint16_t>(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE ? count_ : 1),
      tiled_(TIFFIsTiled(file.get()) != 0), block_{size.width, 1} {
    constexpr std::size_t most_samples = 16;
    const bool known = format_ == SAMPLEFORMAT_IEEEFP ? !indices && (bits_ == 16 || bits_ == 32 || bits_ == 64)
                                                      : format_ <= SAMPLEFORMAT_VOID && bits_ >= 1 &&
                                                            (bits_ <= (indices ? 8 : 16) || (bits_ == 32 && !indices));
    if (!known || count_ < 1 || count_ > most_samples) {
        throw Error(fmt::format("This kind of TIFF ({} samples of {} bits) cannot be read. Save it as 8-bit RGB or as "
                                "a PNG.",
                                count_, bits_));
    }
    if (tiled_) {
        block_ = {file.field<std::uint32_t>(TIFFTAG_TILEWIDTH), file.field<std::uint32_t>(TIFFTAG_TILELENGTH)};
    } else if (planes_ > 1) {
        block_.height = std::min<std::int64_t>(file.field<std::uint32_t>(TIFFTAG_ROWSPERSTRIP), size.height);
    }
    const auto length = tiled_ ? TIFFTileSize(file.get()) : block_.height * TIFFScanlineSize(file.get());
    file.expect(block_.width > 0 && block_.height > 0 && length > 0);
    const auto band = std::min(block_.height, size.height) * size.width * static_cast<std::int64_t>(count_);
    limits::input_file.enforce(std::max(length, band), "Save the TIFF in smaller strips or tiles, or as a PNG.");
    stored_.resize(length);
    band_.resize(band);
    deep_band_.resize(deep ? band : 0);
}

std::uint64_t TiffSamples::sample(const std::uint8_t* line, std::size_t index, std::uint64_t full) const {
    if (format_ == SAMPLEFORMAT_IEEEFP) {
        const double share = bits_ == 16   ? half_float(loaded<std::uint16_t>(line, index))
                             : bits_ == 32 ? loaded<float>(line, index)
                                           : loaded<double>(line, index);
        return share > 0 ? std::lround(static_cast<double>(full) * std::min(share, 1.0)) : 0;
    }
    const std::uint64_t most = (std::uint64_t{1} << bits_) - 1;
    const auto number =
        whole_number(line, index, bits_) ^ (format_ == SAMPLEFORMAT_INT && !indices_ ? most / 2 + 1 : 0);
    return indices_ || most == full ? number : (full * number + most / 2) / most;
}

void TiffSamples::read_band(std::int64_t top) {
    TIFF* const tiff = file_.get();
    const auto y = static_cast<std::uint32_t>(top);
    const auto rows = std::min(block_.height, size_.height - top);
    const auto stride = std::ssize(stored_) / block_.height;
    for (std::uint16_t plane = 0; plane < static_cast<std::uint16_t>(planes_); ++plane) {
        for (std::uint32_t x = 0; x < size_.width; x += static_cast<std::uint32_t>(block_.width)) {
            file_.expect((tiled_        ? TIFFReadTile(tiff, stored_.data(), x, y, 0, plane)
                          : planes_ > 1 ? TIFFReadEncodedStrip(tiff, TIFFComputeStrip(tiff, y, plane), stored_.data(),
                                                               std::ssize(stored_))
                                        : TIFFReadScanline(tiff, stored_.data(), y)) > 0);
            const auto samples = std::min(block_.width, size_.width - x) * (count_ / planes_);
            for (std::int64_t row = 0; row < rows; ++row) {
                const std::uint8_t* const line = &stored_[row * stride];
                std::uint8_t* const out = &band_[(row * size_.width + x) * count_ + plane];
                for (std::size_t i = 0; i < samples && !deep_band_.empty(); ++i) {
                    deep_band_[out - band_.data() + i * planes_] = static_cast<std::uint16_t>(sample(line, i, 65'535));
                }
                if (bits_ == 8 && planes_ == 1 && format_ == SAMPLEFORMAT_UINT) {
                    std::copy_n(line, samples, out);
                    continue;
                }
                for (std::size_t i = 0; i < samples; ++i) {
                    out[i * planes_] = static_cast<std::uint8_t>(sample(line, i, 255));
                }
            }
        }
    }
}

std::span<const std::uint8_t> TiffSamples::row(std::int64_t y) {
    if (y % block_.height == 0) {
        read_band(y);
    }
    const auto length = size_.width * count_;
    return std::span(band_).subspan(y % block_.height * length, length);
}

std::span<std::uint16_t> TiffSamples::deep_row(std::int64_t y) {
    const auto length = size_.width * count_;
    return std::span(deep_band_).subspan(y % block_.height * length, length);
}

} // namespace ayaori
