#include "bytes.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>

#include <webp/decode.h>

namespace ayaori {
namespace {

/// The profile and the EXIF data, which libwebp's decoder passes over.
void read_riff_chunks(std::string_view file, PictureHeader& header) {
    const Bytes bytes(file, "WebP");
    for (std::uint64_t at = 12; at + 8 <= std::min<std::uint64_t>(file.size(), 8 + bytes.number(4, 4));) {
        auto data = bytes.slice(at + 8, bytes.number(at + 4, 4));
        const auto name = bytes.slice(at, 4);
        at += 8 + data.size() + data.size() % 2;
        if (name == "ICCP") {
            header.space = {ColourModel::rgb, data};
        } else if (name == "EXIF") {
            read_exif(data.substr(data.starts_with({"Exif\0\0", 6}) ? 6 : 0), header);
        }
    }
}

void scan_webp(std::string_view file, RowSink& sink) {
    constexpr int lossy_format = 1;
    const auto* data = reinterpret_cast<const std::uint8_t*>(file.data());
    const auto expect = [](bool sound) {
        if (!sound) {
            throw Error("The WebP file is damaged. Copy or save it again.");
        }
    };
    PictureHeader header;
    read_riff_chunks(file, header);
    WebPBitstreamFeatures features{};
    expect(WebPGetFeatures(data, file.size(), &features) == VP8_STATUS_OK);
    if (features.has_animation != 0) {
        throw Error("The WebP is an animation. Save one frame of it, as a PNG.");
    }
    limits::picture_read.enforce(features.width, features.height, "Crop the picture or scale it down.");
    header.lossy = features.format == lossy_format;
    Raster pixels({features.width, features.height});
    expect(WebPDecodeRGBAInto(data, file.size(), reinterpret_cast<std::uint8_t*>(pixels.pixels().data()),
                              pixels.pixels().size_bytes(), 4 * features.width) != nullptr);
    sink.start(pixels.size(), header);
    for (std::int64_t y = 0; y < pixels.height(); ++y) {
        sink.add(pixels.row(y));
    }
}

} // namespace

ImageFormat webp_format() {
    return {"WebP",
            {"webp"},
            [](std::string_view bytes) {
                return bytes.starts_with("RIFF") && bytes.size() >= 12 && bytes.substr(8, 4) == "WEBP";
            },
            [](std::string_view bytes) { return gathered(std::bind_front(scan_webp, bytes)); },
            nullptr};
}

} // namespace ayaori
