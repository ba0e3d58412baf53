#include <ayaori/exporters/detail/image/formats.hpp>

#include <algorithm>

namespace ayaori {

const std::vector<ImageFormat>& image_formats() {
    static const std::vector formats{png_format(),  tiff_format(), bmp_format(), jpeg_format(),
                                     webp_format(), gif_format(),  pcx_format(), netpbm_format()};
    return formats;
}

const ImageFormat* image_format_of(std::string_view bytes) {
    const auto found =
        std::ranges::find_if(image_formats(), [&](const auto& format) { return format.recognises(bytes); });
    return found == image_formats().end() ? nullptr : &*found;
}

const ImageFormat* image_format_for(std::string_view extension) {
    const auto found = std::ranges::find_if(image_formats(), [&](const ImageFormat& format) {
        return format.write != nullptr && std::ranges::count(format.extensions, extension) > 0;
    });
    return found == image_formats().end() ? nullptr : &*found;
}

} // namespace ayaori
