#include "print/pdf_file.hpp"

#include "drawing/painter.hpp"
#include "image/png_data.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <ostream>
#include <sstream>

#include <fmt/format.h>

namespace ayaori {

namespace {

/// It stands for the image's length until that is known. No name holds a space, and text() lets no string hold this.
constexpr std::string_view pending_length = "/Length /PendingLength";

} // namespace

PdfFile::PdfFile() : pdf_(qpdf_init()) {
    qpdf_silence_errors(pdf_);
    qpdf_set_suppress_warnings(pdf_, QPDF_TRUE);
    qpdf_empty_pdf(pdf_);
    qpdf_set_info_key(pdf_, "/Creator", "Ayaori");
}

PdfFile::~PdfFile() {
    qpdf_cleanup(&pdf_);
    if (font_file_ != nullptr) {
        qpdf_cleanup(&font_file_);
    }
}

PdfFile::Object PdfFile::parsed(const std::string& text) {
    return qpdf_oh_parse(pdf_, text.c_str());
}

PdfFile::Object PdfFile::name(std::string_view text) {
    // qpdf escapes whatever a name holds, but release 11.3 forgets the escape sign itself.
    const bool forgets = std::string_view(qpdf_oh_unparse(pdf_, qpdf_oh_new_name(pdf_, "/#"))) == "/#";
    std::string spelt = "/";
    for (const char c : text) {
        spelt += c == '#' && forgets ? "#23" : std::string(1, c);
    }
    return qpdf_oh_new_name(pdf_, spelt.c_str());
}

PdfFile::Object PdfFile::array(const std::vector<Object>& items) {
    const Object made = qpdf_oh_new_array(pdf_);
    for (const Object item : items) {
        qpdf_oh_append_item(pdf_, made, item);
    }
    return made;
}

PdfFile::Object PdfFile::dictionary(const Entries& entries, const std::string& plain) {
    const Object made = parsed("<< " + plain + " >>");
    for (const auto& [key, value] : entries) {
        qpdf_oh_replace_key(pdf_, made, key.c_str(), value);
    }
    return made;
}

PdfFile::Object PdfFile::stream(std::string_view data, const Entries& entries, const std::string& plain) {
    const Object made = qpdf_oh_new_stream(pdf_);
    const Object wanted = dictionary(entries, plain);
    for (qpdf_oh_begin_dict_key_iter(pdf_, wanted); qpdf_oh_dict_more_keys(pdf_) != QPDF_FALSE;) {
        const std::string key = qpdf_oh_dict_next_key(pdf_);
        qpdf_oh_replace_key(pdf_, qpdf_oh_get_dict(pdf_, made), key.c_str(),
                            qpdf_oh_get_key(pdf_, wanted, key.c_str()));
    }
    qpdf_oh_replace_stream_data(pdf_, made, reinterpret_cast<const unsigned char*>(data.data()), data.size(),
                                qpdf_oh_new_null(pdf_), qpdf_oh_new_null(pdf_));
    return made;
}

PdfFile::Object PdfFile::text(std::string_view text) {
    return qpdf_oh_new_unicode_string(pdf_, std::string(text.substr(0, text.find(pending_length))).c_str());
}

PdfFile::Object PdfFile::image(const Bitmap& picture, Object colour_space) {
    image_ = picture;
    return shared(dictionary(
        {{"/ColorSpace", colour_space}},
        fmt::format("/Type /XObject /Subtype /Image /Width {0} /Height {1} /BitsPerComponent 8 /Filter /FlateDecode "
                    "/DecodeParms << /Predictor 15 /Columns {0} /Colors {2} >> {3}",
                    picture.size.width, picture.size.height, picture.channels(), pending_length)));
}

// cairo cuts a font down to the letters that a page uses, so it is given such a page.
PdfFile::Object PdfFile::font(const std::string& letters) {
    std::ostringstream page;
    write_pdf(1, [&](std::int64_t) { return Drawing{paper::a4, std::nullopt, {Label{{10, 20}, letters}}}; }, page);
    font_bytes_ = page.str();
    font_file_ = qpdf_init();
    qpdf_silence_errors(font_file_);
    qpdf_read_memory(font_file_, "font", font_bytes_.data(), font_bytes_.size(), nullptr);
    Object found = qpdf_get_page_n(font_file_, 0);
    for (const char* key : {"/Resources", "/Font", "/f-0-0"}) {
        found = qpdf_oh_get_key(font_file_, found, key);
    }
    return qpdf_oh_copy_foreign_object(pdf_, font_file_, found);
}

void PdfFile::add_to_catalogue(const Entries& entries) {
    for (const auto& [key, value] : entries) {
        qpdf_oh_replace_key(pdf_, qpdf_get_root(pdf_), key.c_str(), value);
    }
}

void PdfFile::set_info(const std::string& key, Object value) {
    qpdf_oh_replace_key(pdf_, qpdf_oh_get_key(pdf_, qpdf_get_trailer(pdf_), "/Info"), key.c_str(), value);
}

PdfFile::Object PdfFile::shared(Object object) {
    return qpdf_make_indirect_object(pdf_, object);
}

void PdfFile::add_page(Object page) {
    qpdf_add_page(pdf_, pdf_, shared(page), QPDF_FALSE);
}

void PdfFile::write(std::ostream& out, const Progress& progress) {
    qpdf_init_write_memory(pdf_);
    qpdf_set_minimum_pdf_version(pdf_, "1.6");
    qpdf_set_deterministic_ID(pdf_, QPDF_TRUE);
    qpdf_set_newline_before_endstream(pdf_, QPDF_TRUE);
    // A fault in any step before stays on record until now.
    if (qpdf_has_error(pdf_) != QPDF_FALSE || (qpdf_write(pdf_) & QPDF_ERRORS) != 0) {
        throw Error(std::string("The PDF could not be made: ") +
                    qpdf_get_error_message_detail(pdf_, qpdf_get_error(pdf_)));
    }
    const std::string_view file(reinterpret_cast<const char*>(qpdf_get_buffer(pdf_)), qpdf_get_buffer_length(pdf_));
    if (image_) {
        image_->progress = progress;
        write_with_image(file, out);
    } else {
        out << file;
    }
}

// qpdf's C interface takes a stream only whole. So it writes the image's dictionary, the pixels are let in after that,
// and what follows is moved on in the table of offsets.
void PdfFile::write_with_image(std::string_view file, std::ostream& out) {
    const auto length_at = file.find(pending_length);
    const auto gap = file.find("endobj", length_at);
    const auto table = file.rfind("\nxref\n") + 1;
    const auto trailer = file.find("trailer", table);
    const auto start = out.tellp();
    std::int64_t length = 0;
    out << file.substr(0, gap) << "stream\n";
    write_png_data(*image_, 8, [&](std::string_view piece) {
        length += std::ssize(piece);
        return static_cast<bool>(out << piece);
    });
    const auto moved = [&](std::size_t offset) {
        return static_cast<std::int64_t>(offset) +
               (offset > gap ? length + std::ssize(std::string_view("stream\n\nendstream\n")) : 0);
    };
    out << "\nendstream\n" << file.substr(gap, table - gap);
    for (const auto line : words(file.substr(table, trailer - table), "\n")) {
        constexpr std::size_t digits = 10;
        out << (line.ends_with(" n ") ? fmt::format("{:010}{}", moved(std::stoull(std::string(line.substr(0, digits)))),
                                                    line.substr(digits))
                                      : std::string(line))
            << '\n';
    }
    out << file.substr(trailer, file.rfind("startxref") - trailer)
        << fmt::format("startxref\n{}\n%%EOF\n", moved(table));
    const auto end = out.tellp();
    out.seekp(start + static_cast<std::streamoff>(length_at));
    out << fmt::format("{:<{}}", fmt::format("/Length {}", length), pending_length.size());
    out.seekp(end);
}

} // namespace ayaori
