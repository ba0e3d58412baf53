#include "image/long_jump.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>

#include <algorithm>
#include <cstdio>

#include <fmt/core.h>
#include <jpeglib.h>
// This one has to come after jpeglib.h.
#include <jerror.h>

namespace ayaori {
namespace {

/// libjpeg's state for one file, with its complaints turned into Errors.
class Decoder {
public:
    Decoder() {
        jpeg.err = jpeg_std_error(&errors_);
        jpeg.client_data = this;
        errors_.error_exit = give_up;
        // libjpeg only warns of lost data, and fills the rest with grey.
        errors_.emit_message = [](j_common_ptr common, int level) {
            const int code = common->err->msg_code;
            if (level < 0 && code != JWRN_EXTRANEOUS_DATA && code != JWRN_JFIF_MAJOR && code != JWRN_ADOBE_XFORM) {
                give_up(common);
            }
        };
        run([&] { jpeg_create_decompress(&jpeg); });
    }
    Decoder(const Decoder&) = delete;
    Decoder& operator=(const Decoder&) = delete;
    ~Decoder() { jpeg_destroy_decompress(&jpeg); }

    template <class Step>
    void run(Step step) {
        if (!runs_through(jump_, step)) {
            throw Error(fmt::format("The JPEG file is damaged: {}. Copy or save it again.",
                                    errors_.msg_code == JWRN_JPEG_EOF ? "it is cut off" : fault_.data()));
        }
    }

    jpeg_decompress_struct jpeg{};

private:
    [[noreturn]] static void give_up(j_common_ptr common) {
        auto* decoder = static_cast<Decoder*>(common->client_data);
        common->err->format_message(common, decoder->fault_.data());
        std::longjmp(decoder->jump_, 1);
    }

    jpeg_error_mgr errors_{};
    std::jmp_buf jump_{};
    std::array<char, JMSG_LENGTH_MAX> fault_{};
};

/// What follows `lead` in each marker that starts with it.
std::vector<std::string_view> markers_of(const jpeg_decompress_struct& jpeg, std::string_view lead) {
    std::vector<std::string_view> found;
    for (const auto* marker = jpeg.marker_list; marker != nullptr; marker = marker->next) {
        const std::string_view data(reinterpret_cast<const char*>(marker->data), marker->data_length);
        if (data.starts_with(lead)) {
            found.push_back(data.substr(lead.size()));
        }
    }
    return found;
}

int orientation_of(const jpeg_decompress_struct& jpeg) {
    const auto exif = markers_of(jpeg, {"Exif\0\0", 6});
    return exif.empty() ? 1 : orientation_in(exif.front());
}

/// A profile is cut into pieces, each of which starts with its number and their count.
ColourSpace space_of(const jpeg_decompress_struct& jpeg) {
    auto pieces = markers_of(jpeg, {"ICC_PROFILE\0", 12});
    std::ranges::sort(pieces);
    std::string profile;
    for (const auto piece : pieces) {
        profile += piece.substr(std::min<std::size_t>(2, piece.size()));
    }
    return {jpeg.num_components == 4   ? ColourModel::cmyk
            : jpeg.num_components == 1 ? ColourModel::grey
                                       : ColourModel::rgb,
            profile};
}

Picture read_jpeg(std::string_view bytes) {
    Decoder decoder;
    auto& jpeg = decoder.jpeg;
    decoder.run([&] {
        jpeg_mem_src(&jpeg, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
        jpeg_save_markers(&jpeg, JPEG_APP0 + 1, 0xffff);
        jpeg_save_markers(&jpeg, JPEG_APP0 + 2, 0xffff);
        jpeg_read_header(&jpeg, TRUE);
    });
    limits::picture_read.enforce(jpeg.image_width, jpeg.image_height, "Crop the picture or scale it down.");
    const int orientation = orientation_of(jpeg);
    const bool inks = jpeg.num_components == 4;
    jpeg.out_color_space = inks ? JCS_CMYK : JCS_RGB;
    Picture picture({jpeg.image_width, jpeg.image_height});
    picture.lossy = true;
    picture.space = space_of(jpeg);
    std::vector<Colour> row(jpeg.image_width);
    std::vector<JSAMPLE> samples(4 * row.size());
    decoder.run([&] {
        jpeg_start_decompress(&jpeg);
        for (std::int64_t y = 0; y < jpeg.image_height; ++y) {
            JSAMPLE* pixel = samples.data();
            jpeg_read_scanlines(&jpeg, &pixel, 1);
            if (inks && jpeg.saw_Adobe_marker != 0) {
                // Adobe's files hold each ink as the paper that it leaves.
                std::ranges::transform(samples, samples.begin(), [](JSAMPLE paper) { return JSAMPLE(255 - paper); });
            }
            if (inks) {
                picture.space.from_inks(samples, row);
            }
            for (std::size_t x = 0; x < row.size() && !inks; ++x) {
                row[x] = {samples[3 * x], samples[3 * x + 1], samples[3 * x + 2]};
            }
            picture.set_row(y, row);
        }
    });
    return upright(std::move(picture), orientation);
}

} // namespace

ImageFormat jpeg_format() {
    return {"JPEG",
            {"jpg", "jpeg"},
            [](std::string_view bytes) { return bytes.starts_with("\xff\xd8\xff"); },
            read_jpeg,
            nullptr};
}

} // namespace ayaori
