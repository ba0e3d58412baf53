#include "print/pdf_file.hpp"

#include <ayaori/core/error.hpp>

#include <ostream>

namespace ayaori {

PdfFile::PdfFile() : pdf_(qpdf_init()) {
    qpdf_silence_errors(pdf_);
    qpdf_set_suppress_warnings(pdf_, QPDF_TRUE);
    qpdf_empty_pdf(pdf_);
}

PdfFile::~PdfFile() {
    qpdf_cleanup(&pdf_);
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

PdfFile::Object PdfFile::shared(Object object) {
    return qpdf_make_indirect_object(pdf_, object);
}

void PdfFile::add_page(Object page) {
    qpdf_add_page(pdf_, pdf_, shared(page), QPDF_FALSE);
}

void PdfFile::write(std::ostream& out) {
    qpdf_set_info_key(pdf_, "/Creator", "Ayaori");
    qpdf_init_write_memory(pdf_);
    qpdf_set_minimum_pdf_version(pdf_, "1.6");
    qpdf_set_deterministic_ID(pdf_, QPDF_TRUE);
    // A fault in any step before stays on record until now.
    if (qpdf_has_error(pdf_) != QPDF_FALSE || (qpdf_write(pdf_) & QPDF_ERRORS) != 0) {
        throw Error(std::string("The PDF could not be made: ") +
                    qpdf_get_error_message_detail(pdf_, qpdf_get_error(pdf_)));
    }
    out.write(reinterpret_cast<const char*>(qpdf_get_buffer(pdf_)),
              static_cast<std::streamsize>(qpdf_get_buffer_length(pdf_)));
}

} // namespace ayaori
