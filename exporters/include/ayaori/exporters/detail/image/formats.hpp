#pragma once

#include <ayaori/exporters/byte_source.hpp>
#include <ayaori/exporters/detail/image/bitmap.hpp>

#include <iosfwd>

namespace ayaori {

struct ImageFormat {
    std::string_view name;
    std::vector<std::string_view> extensions;
    /// Whether a file's content is in this format.
    bool (*recognises)(std::string_view bytes);
    Picture (*read)(std::string_view bytes);
    /// Null for a format that is only read. The stream has to be seekable.
    void (*write)(const Bitmap& bitmap, std::ostream& out);
    /// Gives the rows without holding them. It is null for a format that is read whole.
    void (*scan)(const ByteSource& file, RowSink& sink) = nullptr;
    /// It cannot hold cells exactly.
    bool lossy = false;
};

[[nodiscard]] const std::vector<ImageFormat>& image_formats();
/// Null if there is none.
[[nodiscard]] const ImageFormat* image_format_of(std::string_view bytes);
/// `extension` is in lower case, without its dot. Null if no such format is written.
[[nodiscard]] const ImageFormat* image_format_for(std::string_view extension);

[[nodiscard]] ImageFormat png_format();
[[nodiscard]] ImageFormat tiff_format();
[[nodiscard]] ImageFormat bmp_format();
[[nodiscard]] ImageFormat jpeg_format();
[[nodiscard]] ImageFormat webp_format();
[[nodiscard]] ImageFormat gif_format();
[[nodiscard]] ImageFormat pcx_format();
[[nodiscard]] ImageFormat netpbm_format();

} // namespace ayaori
