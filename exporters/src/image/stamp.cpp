#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/image/stamp.hpp>

#include <fmt/core.h>
#include <zlib.h>

namespace ayaori {
namespace {

constexpr auto cells_key = "ayaori-cells";
constexpr auto recipe_key = "ayaori-recipe";

std::uint32_t extended(std::uint32_t checksum, std::span<const State> row) {
    return static_cast<std::uint32_t>(crc32_z(checksum, row.data(), row.size()));
}

} // namespace

PictureTexts stamp_for(const Pattern& pattern, std::int64_t scale, const std::string& recipe) {
    std::uint32_t checksum = 0;
    std::vector<State> row(pattern.size.width);
    for (std::int64_t y = 0; y < pattern.size.height; ++y) {
        pattern.repeat.read_row({0, y}, row);
        checksum = extended(checksum, row);
    }
    PictureTexts texts{{cells_key, fmt::format("1 {} {}", scale, checksum)}};
    for (const Colour colour : pattern.palette) {
        texts[cells_key] += " " + to_hex(colour);
    }
    if (!recipe.empty()) {
        texts[recipe_key] = recipe;
    }
    return texts;
}

PictureTexts stamp_for(const std::string& recipe) {
    return {{recipe_key, recipe}};
}

std::optional<Stamp> stamp_in(const PictureTexts& texts) {
    const auto fields = texts.contains(cells_key) ? words(texts.at(cells_key)) : std::vector<std::string_view>{};
    if (fields.size() < 4 || fields[0] != "1" || !limits::colours.allows(std::ssize(fields) - 3)) {
        return std::nullopt;
    }
    Stamp stamp{.scale = parse_integer(fields[1]).value_or(0),
                .checksum = static_cast<std::uint32_t>(parse_integer(fields[2]).value_or(0)),
                .recipe = texts.contains(recipe_key) ? texts.at(recipe_key) : ""};
    try {
        for (const auto field : std::span(fields).subspan(3)) {
            stamp.palette.push_back(parse_colour(field));
        }
    } catch (const Error&) {
        return std::nullopt;
    }
    return stamp.scale >= 1 ? std::optional(stamp) : std::nullopt;
}

bool is_unedited(const Grid& pixels, const Stamp& stamp) {
    const auto scale = stamp.scale;
    if (pixels.width() % scale != 0 || pixels.height() % scale != 0) {
        return false;
    }
    std::uint32_t checksum = 0;
    std::vector<State> cells(pixels.width() / scale);
    for (std::int64_t y = 0; y < pixels.height(); ++y) {
        for (std::int64_t x = 0, cell = 0; x < pixels.width(); ++cell) {
            cells[cell] = y % scale == 0 ? pixels[{x, y}] : cells[cell];
            for (const auto end = x + scale; x < end; ++x) {
                if (pixels[{x, y}] != cells[cell]) {
                    return false;
                }
            }
        }
        checksum = y % scale == 0 ? extended(checksum, cells) : checksum;
    }
    return checksum == stamp.checksum;
}

} // namespace ayaori
