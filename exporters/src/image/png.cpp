#include "bytes.hpp"
#include "image/long_jump.hpp"
#include "image/png_data.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/length.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>

#include <algorithm>
#include <cmath>
#include <ostream>

#include <fmt/core.h>
#include <fmt/format.h>
#include <png.h>

namespace ayaori {
namespace {

/// libpng's state for one file, with its complaints turned into Errors.
class Codec {
public:
    explicit Codec(bool writing) : writing_(writing) {
        const auto create = writing ? png_create_write_struct : png_create_read_struct;
        png = create(PNG_LIBPNG_VER_STRING, this, give_up, [](png_structp, png_const_charp) {});
        info = png_create_info_struct(png);
        if (info == nullptr) {
            throw std::bad_alloc();
        }
        png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    }
    Codec(const Codec&) = delete;
    Codec& operator=(const Codec&) = delete;
    ~Codec() { writing_ ? png_destroy_write_struct(&png, &info) : png_destroy_read_struct(&png, &info, nullptr); }

    template <class Step>
    void run(Step step) {
        if (!runs_through(jump_, step)) {
            throw Error(writing_ ? fmt::format("The PNG could not be made: {}.", fault_)
                                 : fmt::format("The PNG file is damaged: {}. Copy or save it again.", fault_));
        }
    }

    png_structp png;
    png_infop info;

private:
    [[noreturn]] static void give_up(png_structp png, png_const_charp message) {
        auto* codec = static_cast<Codec*>(png_get_error_ptr(png));
        codec->fault_ = message;
        std::longjmp(codec->jump_, 1);
    }

    bool writing_;
    std::jmp_buf jump_{};
    std::string fault_;
};

struct Source {
    std::string_view rest;
    std::string complaint;

    static void pull(png_structp png, png_bytep out, std::size_t count) {
        auto* source = static_cast<Source*>(png_get_io_ptr(png));
        if (count > source->rest.size()) {
            png_error(png, source->complaint.c_str());
        }
        std::copy_n(source->rest.begin(), count, out);
        source->rest.remove_prefix(count);
    }
};

/// Calls libpng for every row of every pass; `row(y)` says where each goes.
template <class Row>
void read_passes(Codec& codec, std::int64_t height, Row row) {
    codec.run([&] {
        const int passes = png_set_interlace_handling(codec.png);
        png_read_update_info(codec.png, codec.info);
        for (std::int64_t i = 0; i < passes * height; ++i) {
            png_read_row(codec.png, reinterpret_cast<png_bytep>(row(i % height)), nullptr);
        }
    });
}

Picture read_indexed(Codec& codec, PixelSize size) {
    png_colorp colours = nullptr;
    png_bytep alphas = nullptr;
    int colour_count = 0;
    int alpha_count = 0;
    png_get_PLTE(codec.png, codec.info, &colours, &colour_count);
    png_get_tRNS(codec.png, codec.info, &alphas, &alpha_count, nullptr);
    Palette table;
    for (int i = 0; i < colour_count; ++i) {
        table.push_back(
            {colours[i].red, colours[i].green, colours[i].blue, i < alpha_count ? alphas[i] : png_byte{255}});
    }
    Grid indices(checked_extent(size));
    png_set_packing(codec.png);
    read_passes(codec, size.height, [&](std::int64_t y) { return indices.row(y).data(); });
    return {std::move(indices), std::move(table)};
}

Picture read_colours(Codec& codec, PixelSize size) {
    static_assert(sizeof(Colour) == 4);
    png_set_expand(codec.png);
    png_set_scale_16(codec.png);
    png_set_gray_to_rgb(codec.png);
    png_set_add_alpha(codec.png, 255, PNG_FILLER_AFTER);
    Picture picture(size);
    // An interlaced picture has no finished row until its last pass.
    const bool interlaced = png_get_interlace_type(codec.png, codec.info) != PNG_INTERLACE_NONE;
    Raster rows({size.width, interlaced ? size.height : 1});
    read_passes(codec, size.height, [&](std::int64_t y) {
        if (!interlaced && y > 0) {
            picture.set_row(y - 1, rows.row(0));
        }
        return rows.row(interlaced ? y : 0).data();
    });
    for (std::int64_t y = 0; y < rows.height(); ++y) {
        picture.set_row(size.height - rows.height() + y, rows.row(y));
    }
    return picture;
}

ColourSpace space_of(const Codec& codec) {
    png_charp name = nullptr;
    int compression = 0;
    png_bytep profile = nullptr;
    png_uint_32 length = 0;
    png_get_iCCP(codec.png, codec.info, &name, &compression, &profile, &length);
    const bool grey = (png_get_color_type(codec.png, codec.info) & PNG_COLOR_MASK_COLOR) == 0;
    return {grey ? ColourModel::grey : ColourModel::rgb, {reinterpret_cast<const char*>(profile), length}};
}

/// libpng makes room for the length that a chunk claims, up to 2 GiB, before it finds that the bytes are missing.
void check_chunk_lengths(std::string_view file) {
    for (std::size_t at = 8; at + 8 <= file.size() && file.substr(at + 4, 4) != "IEND";) {
        const std::size_t end = at + 12 + Bytes(file, "PNG").number(at, 4, true);
        if (end > file.size()) {
            throw Error(fmt::format("The PNG file is damaged: it is cut off after byte {}, in a chunk that runs to "
                                    "byte {}. Copy or save it again.",
                                    file.size(), end));
        }
        at = end;
    }
}

Picture read_png(std::string_view bytes) {
    check_chunk_lengths(bytes);
    Codec codec(false);
    Source source{bytes, fmt::format("it is cut off after byte {}", bytes.size())};
    codec.run([&] {
        png_set_read_fn(codec.png, &source, Source::pull);
        png_set_chunk_malloc_max(codec.png, limits::recipe_file.most + 1024);
        png_set_chunk_cache_max(codec.png, 32);
        png_read_info(codec.png, codec.info);
    });
    const PixelSize size{png_get_image_width(codec.png, codec.info), png_get_image_height(codec.png, codec.info)};
    const bool indexed = png_get_color_type(codec.png, codec.info) == PNG_COLOR_TYPE_PALETTE;
    Picture picture = indexed ? read_indexed(codec, size) : read_colours(codec, size);
    codec.run([&] { png_read_end(codec.png, codec.info); });

    png_textp texts = nullptr;
    for (int i = 0, count = png_get_text(codec.png, codec.info, &texts, nullptr); i < count; ++i) {
        if (std::string_view(texts[i].key).starts_with("ayaori")) {
            picture.texts[texts[i].key] = texts[i].text;
        }
    }
    picture.space = space_of(codec);
    png_bytep exif = nullptr;
    png_uint_32 length = 0;
    png_get_eXIf_1(codec.png, codec.info, &length, &exif);
    return upright(std::move(picture), orientation_in({reinterpret_cast<const char*>(exif), length}));
}

void set_header(Codec& codec, const Bitmap& bitmap) {
    std::vector<png_color> colours;
    std::vector<png_byte> alphas;
    for (const Colour colour : bitmap.palette) {
        colours.push_back({colour.red, colour.green, colour.blue});
        alphas.push_back(colour.alpha);
    }
    while (!alphas.empty() && alphas.back() == 255) {
        alphas.pop_back();
    }
    const bool indexed = bitmap.channels() == 1;
    const bool grey = bitmap.pixels == Bitmap::Pixels::grey16;
    const int depth = grey                              ? 16
                      : !indexed || colours.size() > 16 ? 8
                      : colours.size() > 4              ? 4
                      : colours.size() > 2              ? 2
                                                        : 1;
    const int type = grey                     ? PNG_COLOR_TYPE_GRAY
                     : indexed                ? PNG_COLOR_TYPE_PALETTE
                     : bitmap.channels() == 3 ? PNG_COLOR_TYPE_RGB
                                              : PNG_COLOR_TYPE_RGBA;
    codec.run([&] {
        png_set_IHDR(codec.png, codec.info, static_cast<png_uint_32>(bitmap.size.width),
                     static_cast<png_uint_32>(bitmap.size.height), depth, type, PNG_INTERLACE_NONE,
                     PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
        if (!grey) {
            png_set_sRGB(codec.png, codec.info, PNG_sRGB_INTENT_PERCEPTUAL);
        }
        if (indexed) {
            png_set_PLTE(codec.png, codec.info, colours.data(), static_cast<int>(colours.size()));
        }
        if (indexed && !alphas.empty()) {
            png_set_tRNS(codec.png, codec.info, alphas.data(), static_cast<int>(alphas.size()), nullptr);
        }
        if (bitmap.dpi) {
            const auto per_metre = static_cast<png_uint_32>(std::lround(*bitmap.dpi * 1000 / millimetres_per_inch));
            png_set_pHYs(codec.png, codec.info, per_metre, per_metre, PNG_RESOLUTION_METER);
        }
        for (const auto& [key, text] : bitmap.texts) {
            // libpng copies the strings, and does not write to them.
            const png_text chunk{.compression =
                                     text.size() > 1024 ? PNG_ITXT_COMPRESSION_zTXt : PNG_ITXT_COMPRESSION_NONE,
                                 .key = const_cast<char*>(key.c_str()),
                                 .text = const_cast<char*>(text.c_str())};
            png_set_text(codec.png, codec.info, &chunk, 1);
        }
    });
}

void write_png(const Bitmap& bitmap, std::ostream& out) {
    Codec codec(true);
    set_header(codec, bitmap);
    const auto push = [](png_structp png, png_bytep bytes, std::size_t count) {
        static_cast<std::ostream*>(png_get_io_ptr(png))->write(reinterpret_cast<char*>(bytes), std::streamsize(count));
    };
    codec.run([&] {
        png_set_write_fn(codec.png, &out, push, [](png_structp) {});
        png_write_info(codec.png, codec.info);
    });
    const auto put = [&](const char* name, std::string_view bytes) {
        codec.run([&] {
            png_write_chunk(codec.png, reinterpret_cast<png_const_bytep>(name),
                            reinterpret_cast<png_const_bytep>(bytes.data()), bytes.size());
        });
        return out.good();
    };
    write_png_data(bitmap, std::min<int>(8, png_get_bit_depth(codec.png, codec.info)), std::bind_front(put, "IDAT"));
    put("IEND", "");
}

} // namespace

ImageFormat png_format() {
    return {"PNG", {"png"}, [](std::string_view bytes) { return bytes.starts_with("\x89PNG"); }, read_png, write_png};
}

} // namespace ayaori
