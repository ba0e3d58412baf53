#pragma once

#include "print/pdf_file.hpp"

#include <ayaori/exporters/detail/print/press.hpp>

namespace ayaori {

/// Adds what PDF/X-4 asks of the file as a whole. `profile` is the stream of the press's, and `digest` tells this
/// document from others.
void declare_pdf_x(PdfFile& pdf, const Press& press, PdfFile::Object profile, std::uint64_t digest);

} // namespace ayaori
