#include "bytes.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/length.hpp>
#include <ayaori/exporters/detail/image/bitmap.hpp>
#include <ayaori/exporters/detail/image/picture.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

namespace ayaori {

Size checked_extent(PixelSize size) {
    if (size.width < 1 || size.height < 1) {
        throw Error("The picture has no pixels. Save it again.");
    }
    limits::picture_side.enforce(std::max(size.width, size.height), "Use a smaller picture.");
    return {size.width, size.height};
}

Picture::Picture(PixelSize size) : size_(size), indices_(checked_extent(size)) {}

Picture::Picture(Grid indices, Palette table)
    : size_{indices.width(), indices.height()}, indices_(std::move(indices)), table_(std::move(table)) {
    if (indices_->states() > std::ssize(table_)) {
        throw Error("The picture uses a colour that is not in its palette. Save it again.");
    }
}

void Picture::give_up_indices() {
    Raster full(size_);
    std::ranges::transform(indices_->cells(), full.pixels().begin(), [&](State index) { return table_[index]; });
    full_ = std::move(full);
    indices_.reset();
    table_.clear();
}

Raster Picture::take_pixels() && {
    if (!full_) {
        space.to_srgb(table_);
        give_up_indices();
    } else {
        for (std::int64_t y = 0; y < size_.height; ++y) {
            space.to_srgb(full_->row(y));
        }
    }
    return std::move(*full_);
}

void Picture::set_row(std::int64_t y, std::span<const Colour> row) {
    for (std::int64_t x = 0; x < size_.width && !full_; ++x) {
        if (x > 0 && row[x] == row[x - 1]) {
            (*indices_)[{x, y}] = (*indices_)[{x - 1, y}];
            continue;
        }
        const auto [entry, is_new] = index_of_.try_emplace(packed(row[x]), static_cast<State>(table_.size()));
        (*indices_)[{x, y}] = entry->second;
        if (is_new) {
            table_.push_back(row[x]);
        }
        if (!limits::colours.allows(std::ssize(table_))) {
            give_up_indices();
        }
    }
    if (full_) {
        std::ranges::copy(row.first(size_.width), full_->row(y).begin());
    }
}

Picture gathered(const std::function<void(RowSink&)>& scan) {
    struct Gatherer : RowSink {
        std::optional<Picture> picture;
        std::int64_t rows = 0;

        bool start(PixelSize size, const PictureHeader& header) override {
            if (header.lossy) {
                limits::picture_read.enforce(size.width, size.height, "Crop the picture or scale it down.");
            }
            static_cast<PictureHeader&>(picture.emplace(size)) = header;
            return true;
        }
        void add(std::span<Colour> row) override { picture->set_row(rows++, row); }
    } gatherer;
    scan(gatherer);
    return upright(std::move(*gatherer.picture));
}

Picture upright(Picture picture) {
    const int orientation = std::exchange(picture.orientation, 1);
    if (orientation < 2 || orientation > 8) {
        return picture;
    }
    const auto [width, height] = picture.size();
    const bool across = orientation >= 5;
    const bool from_right = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
    const bool from_bottom = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    Picture result(across ? PixelSize{height, width} : picture.size());
    std::vector<Colour> row(result.size().width);
    for (std::int64_t y = 0; y < result.size().height; ++y) {
        for (std::int64_t x = 0; x < result.size().width; ++x) {
            const Offset from = across ? Offset{y, x} : Offset{x, y};
            row[x] = picture.at(from_right ? width - 1 - from.x : from.x, from_bottom ? height - 1 - from.y : from.y);
        }
        result.set_row(y, row);
    }
    static_cast<PictureHeader&>(result) = picture;
    return result;
}

void read_exif(std::string_view exif, PictureHeader& header) {
    enum Tag : std::uint16_t { orientation = 274, resolution = 282, resolution_unit = 296 };
    const Bytes bytes(exif, "EXIF");
    const auto number = [&](std::uint64_t at, std::size_t length) {
        return bytes.number(at, length, exif.starts_with("MM"));
    };
    double pixels = 0;
    std::uint32_t unit = 2;
    try {
        const std::uint64_t directory = number(4, 4);
        for (std::uint64_t i = 0; i < number(directory, 2); ++i) {
            const auto value = directory + 10 + 12 * i;
            const auto tag = number(value - 8, 2);
            header.orientation = tag == orientation ? static_cast<int>(number(value, 2)) : header.orientation;
            unit = tag == resolution_unit ? number(value, 2) : unit;
            if (const std::uint64_t fraction = number(value, 4); tag == resolution) {
                pixels = number(fraction, 4) / std::max<double>(1, number(fraction + 4, 4));
            }
        }
    } catch (const Error&) {
        // Viewers pass over what is damaged in EXIF data.
        return;
    }
    if (!header.dpi && unit > 1) {
        header.dpi = resolution_of(pixels, unit == 3 ? 10 / millimetres_per_inch : 1);
    }
}

std::optional<double> resolution_of(double pixels, double inches) {
    const double dpi = pixels / inches;
    const double whole = std::round(dpi);
    return dpi >= 1 && dpi <= 100'000 ? std::optional(std::abs(dpi - whole) < 0.03 ? whole : dpi) : std::nullopt;
}

Picture picture_on_white(Raster pixels) {
    Picture picture(pixels.size());
    for (std::int64_t y = 0; y < pixels.height(); ++y) {
        std::ranges::transform(pixels.row(y), pixels.row(y).begin(), on_white);
        picture.set_row(y, pixels.row(y));
    }
    return picture;
}

} // namespace ayaori
