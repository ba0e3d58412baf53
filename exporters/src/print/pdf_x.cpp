#include "print/pdf_x.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <fmt/format.h>

namespace ayaori {
namespace {

// The standard wants dates, and the same job has to give the same bytes. So they are always these.
constexpr auto packet = R"(<?xpacket begin="{0}" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/"
 xmlns:pdf="http://ns.adobe.com/pdf/1.3/" xmlns:xmpMM="http://ns.adobe.com/xap/1.0/mm/"
 xmlns:pdfxid="http://www.npes.org/pdfx/ns/id/">
<dc:format>application/pdf</dc:format>
<dc:title><rdf:Alt><rdf:li xml:lang="x-default">{1}</rdf:li></rdf:Alt></dc:title>
<xmp:CreatorTool>Ayaori</xmp:CreatorTool>
<xmp:CreateDate>2000-01-01T00:00:00Z</xmp:CreateDate>
<xmp:ModifyDate>2000-01-01T00:00:00Z</xmp:ModifyDate>
<xmp:MetadataDate>2000-01-01T00:00:00Z</xmp:MetadataDate>
<pdf:Trapped>False</pdf:Trapped>
<xmpMM:DocumentID>uuid:{2}</xmpMM:DocumentID>
<xmpMM:InstanceID>uuid:{2}</xmpMM:InstanceID>
<xmpMM:VersionID>1</xmpMM:VersionID>
<xmpMM:RenditionClass>default</xmpMM:RenditionClass>
<pdfxid:GTS_PDFXVersion>PDF/X-4</pdfxid:GTS_PDFXVersion>
</rdf:Description>
</rdf:RDF>
</x:xmpmeta>
<?xpacket end="w"?>)";

} // namespace

void declare_pdf_x(PdfFile& pdf, const Press& press, PdfFile::Object profile, std::uint64_t digest) {
    constexpr auto title = "Pattern for print";
    const auto hex = fmt::format("{:016x}{:016x}", digest, combined(digest, 1));
    const auto id = fmt::format("{}-{}-8{}-8{}-{}", hex.substr(0, 8), hex.substr(8, 4), hex.substr(13, 3),
                                hex.substr(17, 3), hex.substr(20));
    const auto name = trimmed(press.name(), "'\"");
    const auto intent = pdf.dictionary(
        {{"/DestOutputProfile", profile}, {"/Info", pdf.text(name)}, {"/OutputCondition", pdf.text(name)}},
        "/Type /OutputIntent /S /GTS_PDFX /OutputConditionIdentifier (Custom)");
    pdf.add_to_catalogue({{"/OutputIntents", pdf.array({intent})},
                          {"/Metadata", pdf.stream(fmt::format(packet, "\xef\xbb\xbf", title, id), {},
                                                   "/Type /Metadata /Subtype /XML")}});
    pdf.set_info("/Title", pdf.text(title));
    pdf.set_info("/GTS_PDFXVersion", pdf.text("PDF/X-4"));
    pdf.set_info("/Trapped", pdf.name("False"));
    for (const char* date : {"/CreationDate", "/ModDate"}) {
        pdf.set_info(date, pdf.text("D:20000101000000Z"));
    }
}

} // namespace ayaori
