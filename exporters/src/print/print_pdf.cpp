#include "print/print_pdf.hpp"

#include "print/pdf_file.hpp"
#include "print/pdf_x.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/length.hpp>

#include <cmath>

#include <fmt/format.h>
#include <zlib.h>

namespace ayaori {
namespace {

using Object = PdfFile::Object;

constexpr double points_per_millimetre = 72 / millimetres_per_inch;
/// Acrobat shows a longer page blank, unless its unit is made larger.
constexpr double longest_page = 14'400;
constexpr double margin_for_marks = 15;

std::string numbers(std::initializer_list<double> all) {
    std::string text;
    for (const double number : all) {
        text.append(text.empty() ? "" : " ").append(decimal(number));
    }
    return text;
}

/// A tiling pattern would be shorter, but renderers round its step to their pixels, and it drifts.
class PdfBuilder {
public:
    PdfBuilder(const VectorTile& tile, const PdfStyle& style) : tile_(tile), style_(style) {
        const bool cmyk = style.press != nullptr;
        profile_ = pdf_.stream(cmyk ? style.press->profile() : srgb_profile(), {},
                               cmyk ? "/N 4 /Alternate /DeviceCMYK" : "/N 3 /Alternate /DeviceRGB");
        // Under an output intent, plain CMYK is that press's own, and no reader converts it.
        process_ = style.pdf_x ? pdf_.name("DeviceCMYK") : pdf_.shared(pdf_.array({pdf_.name("ICCBased"), profile_}));
        PdfFile::Entries spaces{{"/Process", process_}};
        for (const auto& [state, name] : style.spots) {
            spaces.emplace_back(fmt::format("/Spot{}", state),
                                separation(name, process_, cmyk ? "0 0 0 0" : "1 1 1", components(state)));
        }
        if (style.marks) {
            spaces.emplace_back("/Marks", separation("All", pdf_.name("DeviceGray"), "1", "0"));
        }
        spaces_ = pdf_.shared(pdf_.dictionary(spaces));
        const Point size = to_point(tile.size);
        if (tile.picture) {
            layers_.push_back(form(numbers({size.x + 2, 0, 0, -size.y - 2, -1, size.y + 1}) + " cm /Picture Do\n",
                                   {-2, -2}, size + Point{2, 2}, {{"/Picture", pdf_.image(*tile.picture, process_)}}));
            std::string row(tile.picture->row_bytes(), '\0');
            tile.picture->read_row(tile.picture->size.height / 2,
                                   {reinterpret_cast<std::uint8_t*>(row.data()), row.size()});
            note(row);
        }
        for (const auto& [state, path, nonzero] : tile.layers) {
            layers_.push_back(form(dip(state) + path + (nonzero ? "f\n" : "f*\n"), {-2, -2}, size + Point{2, 2}, {}));
        }
    }

    void add_page(const PrintPage& page) {
        const double margin = style_.marks ? margin_for_marks : 0;
        const Point media = page.size + Point{2 * margin, 2 * margin};
        const double unit = std::ceil(std::max(media.x, media.y) * points_per_millimetre / longest_page);
        const double scale = points_per_millimetre / unit;
        const auto box = [&](Point top_left, Point size) {
            const Point from{margin + top_left.x, media.y - margin - top_left.y - size.y};
            return pdf_.parsed(
                "[" + numbers({scale * from.x, scale * from.y, scale * (from.x + size.x), scale * (from.y + size.y)}) +
                "]");
        };
        PdfFile::Entries rows;
        auto content =
            numbers({scale, 0, 0, -scale, scale * margin, scale * (media.y - margin)}) + " cm\n" + artwork(page, rows);
        content += style_.marks ? marks(page) : "";
        note(content);
        if (style_.marks && !page.label.empty() && !font_) {
            font_ = pdf_.font("Panel of 0123456789: top");
        }
        pdf_.add_page(pdf_.dictionary({{"/MediaBox", box({-margin, -margin}, media)},
                                       {"/BleedBox", box({}, page.size)},
                                       {"/TrimBox", box(page.trim_top_left, page.trim_size)},
                                       {"/Resources", resources(rows)},
                                       {"/Contents", pdf_.stream(content, {}, "")}},
                                      unit > 1 ? "/Type /Page /UserUnit " + decimal(unit) : "/Type /Page"));
    }

    void write(std::ostream& out, const Progress& progress) {
        if (style_.pdf_x) {
            declare_pdf_x(pdf_, *style_.press, profile_, digest_);
        }
        pdf_.write(out, progress);
    }

private:
    Object resources(const PdfFile::Entries& parts) {
        PdfFile::Entries all{{"/XObject", pdf_.dictionary(parts)}, {"/ColorSpace", spaces_}};
        if (font_) {
            all.emplace_back("/Font", pdf_.dictionary({{"/Label", *font_}}));
        }
        return pdf_.dictionary(
            all, style_.overprint ? "/ExtGState << /Over << /Type /ExtGState /OP true /op true /OPM 1 >> >>" : "");
    }

    Object form(const std::string& content, Point from, Point to, const PdfFile::Entries& parts) {
        note(content);
        return pdf_.stream(content, {{"/Resources", resources(parts)}},
                           "/Type /XObject /Subtype /Form /BBox [" + numbers({from.x, from.y, to.x, to.y}) + "]");
    }

    void note(std::string_view content) {
        digest_ = combined(digest_, crc32_z(0, reinterpret_cast<const Bytef*>(content.data()), content.size()));
    }

    /// An ink, with what stands in for none of it and for all of it in the `alternate` colour space.
    Object separation(std::string_view ink, Object alternate, std::string_view none, std::string_view all) {
        return pdf_.array(
            {pdf_.name("Separation"), pdf_.name(ink), alternate,
             pdf_.dictionary({}, fmt::format("/FunctionType 2 /Domain [0 1] /N 1 /C0 [{}] /C1 [{}]", none, all))});
    }

    [[nodiscard]] std::string components(State state) const {
        // A hair is added, so that a reader that cuts 255 times the number short still gets the byte.
        const auto share = [](std::uint8_t byte) {
            return byte == 0 ? 0 : std::min(1.0, std::round((byte + 0.2) / 255 * 1e5) / 1e5);
        };
        if (style_.press != nullptr) {
            const auto [cyan, magenta, yellow, black] = style_.press->inks_for(style_.palette[state]);
            return numbers({share(cyan), share(magenta), share(yellow), share(black)});
        }
        const Colour colour = on_white(style_.palette[state]);
        return numbers({share(colour.red), share(colour.green), share(colour.blue)});
    }

    [[nodiscard]] std::string dip(State state) const {
        return style_.spots.contains(state)
                   ? fmt::format("{}/Spot{} cs 1 scn\n", style_.overprint && state != 0 ? "/Over gs " : "", state)
                   : fmt::format("/Process cs {} scn\n", components(state));
    }

    /// Adds a form to `rows` for each layer, with one row of tiles.
    std::string artwork(const PrintPage& page, PdfFile::Entries& rows) {
        const auto [first, count] = placings_on(page, tile_);
        const auto area = numbers({0, 0, page.size.x, page.size.y}) + " re ";
        auto content = "q " + area + "W n\n";
        if (!tile_.picture && style_.palette[0].alpha > 0) {
            content += dip(0) + area + "f\n";
        }
        std::string row;
        for (auto column = first.x; column < first.x + count.width; ++column) {
            const double left = static_cast<double>(column) * tile_.period.x - page.top_left.x;
            for (const auto& [origin, scale] : tile_.copies) {
                row +=
                    fmt::format("q {} cm /Tile Do Q\n", numbers({scale.x, 0, 0, scale.y, left + origin.x, origin.y}));
            }
        }
        for (std::size_t i = 0; i < layers_.size(); ++i) {
            rows.emplace_back(
                fmt::format("/Row{}", i),
                form(row, {-1, -tile_.period.y}, {page.size.x + 1, 3 * tile_.period.y}, {{"/Tile", layers_[i]}}));
            for (auto y = first.y; y < first.y + count.height; ++y) {
                content += fmt::format("q 1 0 0 1 0 {} cm /Row{} Do Q\n",
                                       decimal(static_cast<double>(y) * tile_.period.y - page.top_left.y), i);
            }
        }
        return content + "Q\n";
    }

    /// In the colour that prints on every plate.
    static std::string marks(const PrintPage& page) {
        constexpr double gap = 2;
        constexpr double reach = 10;
        std::string content = "/Marks CS 1 SCN /Marks cs 1 scn 0.1 w\n";
        const auto stroke = [&](Point from, Point to) {
            content += fmt::format("{} m {} l S\n", numbers({from.x, from.y}), numbers({to.x, to.y}));
        };
        for (const Point trim : {page.trim_top_left, page.trim_top_left + page.trim_size}) {
            stroke({trim.x, -gap}, {trim.x, -reach});
            stroke({trim.x, page.size.y + gap}, {trim.x, page.size.y + reach});
            stroke({-gap, trim.y}, {-reach, trim.y});
            stroke({page.size.x + gap, trim.y}, {page.size.x + reach, trim.y});
        }
        if (!page.label.empty()) {
            content += fmt::format("BT /Label 5 Tf 1 0 0 -1 {} -4 Tm ({}: top) Tj ET\n",
                                   decimal(page.trim_top_left.x + 4), page.label);
        }
        return content;
    }

    const VectorTile& tile_;
    const PdfStyle& style_;
    PdfFile pdf_;
    Object profile_ = 0;
    Object process_ = 0;
    Object spaces_ = 0;
    std::vector<Object> layers_;
    std::optional<Object> font_;
    /// Of all that is drawn.
    std::uint64_t digest_ = 0;
};

} // namespace

void write_print_pdf(const VectorTile& tile, const PdfStyle& style, const std::vector<PrintPage>& pages,
                     std::ostream& out, const Progress& progress) {
    PdfBuilder builder(tile, style);
    for (const PrintPage& page : pages) {
        builder.add_page(page);
    }
    builder.write(out, progress);
}

} // namespace ayaori
