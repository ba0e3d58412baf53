#include "bytes.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/exporters/detail/image/bitmap.hpp>
#include <ayaori/exporters/detail/image/picture.hpp>

#include <algorithm>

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

Picture upright(Picture picture, int orientation) {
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
    result.texts = std::move(picture.texts);
    result.space = picture.space;
    result.notes = picture.notes;
    result.lossy = picture.lossy;
    return result;
}

int orientation_in(std::string_view exif) {
    constexpr std::uint32_t orientation_tag = 274;
    const Bytes bytes(exif, "EXIF");
    const bool high_first = exif.starts_with("MM");
    try {
        const std::size_t directory = bytes.number(4, 4, high_first);
        for (std::size_t i = 0; i < bytes.number(directory, 2, high_first); ++i) {
            if (const auto entry = directory + 2 + 12 * i; bytes.number(entry, 2, high_first) == orientation_tag) {
                return static_cast<int>(bytes.number(entry + 8, 2, high_first));
            }
        }
    } catch (const Error&) {
        // Viewers show a picture with damaged EXIF data as it is stored.
        return 1;
    }
    return 1;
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
