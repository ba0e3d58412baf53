#pragma once

#include <ayaori/exporters/detail/image/bitmap.hpp>

#include <iosfwd>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <qpdf/qpdf-c.h>

namespace ayaori {

/// A PDF that is built with qpdf. It goes through the C interface, because clang cannot compile the C++ headers of
/// qpdf 11.3 as C++20.
class PdfFile {
public:
    using Object = qpdf_oh;
    using Entries = std::vector<std::pair<std::string, Object>>;

    PdfFile();
    PdfFile(const PdfFile&) = delete;
    PdfFile& operator=(const PdfFile&) = delete;
    ~PdfFile();

    /// From PDF syntax, which has to be our own.
    [[nodiscard]] Object parsed(const std::string& text);
    /// From any text, without its slash.
    [[nodiscard]] Object name(std::string_view text);
    [[nodiscard]] Object array(const std::vector<Object>& items);
    /// `plain` is more entries, in PDF syntax.
    [[nodiscard]] Object dictionary(const Entries& entries, const std::string& plain = "");
    [[nodiscard]] Object stream(std::string_view data, const Entries& entries, const std::string& plain);
    /// Any text, as a string.
    [[nodiscard]] Object text(std::string_view text);
    /// A file holds one at most. Its pixels are read only while the file is written, and never all at once.
    [[nodiscard]] Object image(const Bitmap& picture, Object colour_space);
    /// An embedded font in WinAnsi encoding, with the ASCII `letters` alone.
    [[nodiscard]] Object font(const std::string& letters);
    /// Stored once, however often it is used.
    [[nodiscard]] Object shared(Object object);

    void add_page(Object page);
    void add_to_catalogue(const Entries& entries);
    void set_info(const std::string& key, Object value);
    /// The same objects give the same bytes. `out` has to be seekable. Throws Error.
    void write(std::ostream& out, const Progress& progress = {});

private:
    void write_with_image(std::string_view file, std::ostream& out);

    qpdf_data pdf_;
    std::optional<Bitmap> image_;
    /// The file that the font is copied from, which qpdf reads until the end.
    std::string font_bytes_;
    qpdf_data font_file_ = nullptr;
};

} // namespace ayaori
