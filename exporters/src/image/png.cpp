#include "bytes.hpp"
#include "image/long_jump.hpp"
#include "image/png_data.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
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
    const ByteSource& file;
    std::int64_t at = 0;

    static void pull(png_structp png, png_bytep out, std::size_t count) {
        auto* source = static_cast<Source*>(png_get_io_ptr(png));
        if (source->file.read(source->at, {reinterpret_cast<char*>(out), count}) < count) {
            png_error(png, "it is cut off");
        }
        source->at += static_cast<std::int64_t>(count);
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

void read_colours(Codec& codec, PixelSize size, const ColourSpace& space, RowSink& sink) {
    static_assert(sizeof(Colour) == 4);
    png_set_expand(codec.png);
    space.is_deep() ? png_set_swap(codec.png) : png_set_scale_16(codec.png);
    png_set_gray_to_rgb(codec.png);
    png_set_add_alpha(codec.png, 0xffff, PNG_FILLER_AFTER);
    // An interlaced picture has no finished row until its last pass.
    const bool interlaced = png_get_interlace_type(codec.png, codec.info) != PNG_INTERLACE_NONE;
    const auto held = interlaced ? size.height : 1;
    limits::picture_read.enforce(size.width, held, "Save it without interlacing, or scale it down.");
    Raster rows({size.width, space.is_deep() ? 1 : held});
    std::vector<std::uint16_t> deep(space.is_deep() ? checked_length(4 * size.width * held) : 0);
    const auto finish = [&](std::int64_t y) {
        const auto row = rows.row(space.is_deep() ? 0 : y);
        if (space.is_deep()) {
            const auto samples = std::span(deep).subspan(4 * y * size.width, 4 * size.width);
            for (std::size_t x = 0; x < row.size(); ++x) {
                row[x].alpha = static_cast<std::uint8_t>((samples[4 * x + 3] + 128) / 257);
            }
            space.from_deep(samples, 3, 4, row);
        }
        sink.add(row);
    };
    read_passes(codec, size.height, [&](std::int64_t y) -> void* {
        if (!interlaced && y > 0) {
            finish(0);
        }
        return space.is_deep() ? static_cast<void*>(&deep[4 * (y % held) * size.width]) : rows.row(y % held).data();
    });
    for (std::int64_t y = 0; y < held; ++y) {
        finish(y);
    }
}

/// What libpng passes over or comes to late.
struct Chunks {
    std::string cicp;
    std::string exif;
};

/// libpng makes room for the length that a chunk claims, up to 2 GiB, before it finds that the bytes are missing.
Chunks checked_chunks(const ByteSource& file) {
    constexpr std::int64_t longest_kept = 1 << 20;
    Chunks found;
    std::string head(8, '\0');
    for (std::int64_t at = 8; file.read(at, head) == head.size() && !head.ends_with("IEND");) {
        const std::int64_t length = Bytes(head, "PNG").number(0, 4, true);
        if (at + 12 + length > file.size) {
            throw Error(fmt::format("The PNG file is damaged: it is cut off after byte {}, in a chunk that runs to "
                                    "byte {}. Copy or save it again.",
                                    file.size, at + 12 + length));
        }
        if (auto* kept = head.ends_with("cICP") ? &found.cicp : head.ends_with("eXIf") ? &found.exif : nullptr) {
            kept->resize(std::min(length, longest_kept));
            file.read(at + 8, *kept);
        }
        at += 12 + length;
    }
    return found;
}

class PngReader {
public:
    explicit PngReader(const ByteSource& file) : source_{file} {
        const Chunks chunks = checked_chunks(file);
        codec.run([&] {
            png_set_read_fn(codec.png, &source_, Source::pull);
            png_set_chunk_malloc_max(codec.png, limits::recipe_file.most + 1024);
            png_set_chunk_cache_max(codec.png, 32);
            png_read_info(codec.png, codec.info);
        });
        size = {png_get_image_width(codec.png, codec.info), png_get_image_height(codec.png, codec.info)};
        header.dpi = resolution_of(png_get_x_pixels_per_meter(codec.png, codec.info), 1000 / millimetres_per_inch);
        read_exif(chunks.exif, header);
        read_space(chunks.cicp);
        read_texts();
    }

    void finish() {
        codec.run([&] { png_read_end(codec.png, codec.info); });
        read_texts();
    }

    Codec codec{false};
    PixelSize size;
    PictureHeader header;

private:
    void read_space(const std::string& cicp) {
        png_charp name = nullptr;
        int compression = 0;
        png_bytep embedded = nullptr;
        png_uint_32 length = 0;
        png_get_iCCP(codec.png, codec.info, &name, &compression, &embedded, &length);
        const std::string coded = profile_for_codes(cicp);
        const bool grey = (png_get_color_type(codec.png, codec.info) & PNG_COLOR_MASK_COLOR) == 0;
        header.space = {grey ? ColourModel::grey : ColourModel::rgb,
                        coded.empty() ? std::string_view(reinterpret_cast<const char*>(embedded), length) : coded,
                        png_get_bit_depth(codec.png, codec.info) > 8};
        if (!cicp.empty() && coded.empty() && length == 0) {
            header.notes.push_back(as_note(
                "colours-guessed", "The picture's cICP chunk names an unknown colour space, so it is taken as sRGB."));
        }
    }

    void read_texts() {
        png_textp texts = nullptr;
        for (int i = 0, count = png_get_text(codec.png, codec.info, &texts, nullptr); i < count; ++i) {
            if (std::string_view(texts[i].key).starts_with("ayaori")) {
                header.texts[texts[i].key] = texts[i].text;
            }
        }
    }

    Source source_;
};

void scan_png(const ByteSource& file, RowSink& sink) {
    PngReader reader(file);
    if (sink.start(reader.size, reader.header)) {
        read_colours(reader.codec, reader.size, reader.header.space, sink);
        reader.finish();
    }
}

Picture read_png(std::string_view bytes) {
    const ByteSource file = source_of(bytes);
    PngReader reader(file);
    const auto read_rows = [&](RowSink& sink) {
        sink.start(reader.size, {});
        read_colours(reader.codec, reader.size, reader.header.space, sink);
    };
    const bool indexed = png_get_color_type(reader.codec.png, reader.codec.info) == PNG_COLOR_TYPE_PALETTE;
    Picture picture = indexed ? read_indexed(reader.codec, reader.size) : gathered(read_rows);
    // Texts may follow the pixels.
    reader.finish();
    static_cast<PictureHeader&>(picture) = reader.header;
    return upright(std::move(picture));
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
    return {"PNG",    {"png"},   [](std::string_view bytes) { return bytes.starts_with("\x89PNG"); },
            read_png, write_png, scan_png};
}

} // namespace ayaori
