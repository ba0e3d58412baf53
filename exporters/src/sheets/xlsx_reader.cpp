#include "sheets/worksheet.hpp"
#include "xml.hpp"
#include "zip.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <cmath>

namespace ayaori {
namespace {

/// Excel 97's colours 8 to 63. The first eight of them are colours 0 to 7 as well.
constexpr std::string_view old_colours =
    "000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF 800000 008000 000080 808000 800080 008080 C0C0C0 808080 "
    "9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF "
    "00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696 "
    "003366 339966 003300 333300 993300 993366 333399 333333";

/// The alpha in front is not used by any spreadsheet.
Colour from_argb(std::string_view hex) {
    return parse_colour(hex.substr(hex.size() == 8 ? 2 : 0));
}

/// A tint moves the lightness of HSL towards black or white, and keeps the hue and the saturation.
Colour tinted(Colour colour, double tint) {
    const auto [least, most] = std::minmax({colour.red, colour.green, colour.blue});
    const double before = (least + most) / 510.0;
    const double after = tint < 0 ? before * (1 + tint) : before + (1 - before) * tint;
    const double spread = least == most ? 0 : (1 - std::abs(2 * after - 1)) / (1 - std::abs(2 * before - 1));
    const auto channel = [&](std::uint8_t level) {
        return static_cast<std::uint8_t>(
            std::lround(std::clamp(255 * after + spread * (level - 255 * before), 0.0, 255.0)));
    };
    return {channel(colour.red), channel(colour.green), channel(colour.blue)};
}

class Xlsx {
public:
    explicit Xlsx(ZipReader zip) : zip_(std::move(zip)) {
        const auto links = part("xl/_rels/workbook.xml.rels");
        std::map<std::string, std::string> by_kind;
        for (const auto& link : xml::children(links.document_element(), "Relationship")) {
            const std::string target = link.attribute("Target").value();
            const std::string kind = link.attribute("Type").value();
            by_kind[kind.substr(kind.rfind('/') + 1)] = paths_[link.attribute("Id").value()] =
                target.starts_with('/') ? target.substr(1) : "xl/" + target;
        }
        const auto strings = part(by_kind["sharedStrings"]);
        std::ranges::transform(xml::children(strings.document_element(), "si"), std::back_inserter(strings_),
                               xml::text_in);
        read_theme(part(by_kind["theme"]).document_element());
        read_styles(part(by_kind["styles"]).document_element());
    }

    /// An empty document if there is no such part.
    [[nodiscard]] pugi::xml_document part(const std::string& path) const {
        const auto index = static_cast<std::size_t>(std::ranges::find(zip_.paths(), lower_case(path), lower_case) -
                                                    zip_.paths().begin());
        return index == zip_.paths().size()
                   ? pugi::xml_document()
                   : xml::parsed(zip_.read(index, limits::unpacked.most + 1), "A part of the workbook");
    }

    [[nodiscard]] Worksheet sheet(const std::string& id) const {
        const auto document = part(paths_.contains(id) ? paths_.at(id) : "");
        Worksheet sheet;
        Offset at{0, -1};
        for (const auto& row : xml::children(xml::child(document.document_element(), "sheetData"), "row")) {
            at = {-1, row.attribute("r") ? std::clamp(row.attribute("r").as_int(), 1, 1 << 20) - 1 : at.y + 1};
            for (const auto& cell : xml::children(row, "c")) {
                at.x = column_of(cell.attribute("r").value()).value_or(at.x + 1);
                const auto style = cell.attribute("s").as_uint();
                sheet.put(at, {style < styles_.size() ? styles_[style] : CellStyle{}, text_of(cell)});
            }
        }
        return sheet;
    }

private:
    static std::optional<std::int64_t> column_of(std::string_view name) {
        std::int64_t column = 0;
        for (const char letter :
             name.substr(0, std::min<std::size_t>(3, name.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ")))) {
            column = 26 * column + letter - 'A' + 1;
        }
        return column > 0 ? std::optional(column - 1) : std::nullopt;
    }

    [[nodiscard]] std::string text_of(const pugi::xml_node& cell) const {
        const auto value = xml::child(cell, "v");
        if (std::string_view(cell.attribute("t").value()) == "s") {
            return value.text().as_uint() < strings_.size() ? strings_[value.text().as_uint()] : "";
        }
        return xml::text_in(value ? value : xml::child(cell, "is"));
    }

    void read_theme(const pugi::xml_node& theme) {
        const auto scheme = xml::child(xml::child(theme, "themeElements"), "clrScheme");
        for (const char* name : {"lt1", "dk1", "lt2", "dk2", "accent1", "accent2", "accent3", "accent4", "accent5",
                                 "accent6", "hlink", "folHlink"}) {
            const auto colour = xml::child(scheme, name).first_child();
            const char* usual = name[0] == 'l' ? "FFFFFF" : "000000";
            theme_.push_back(from_argb(xml::name_of(colour) == "srgbClr"
                                           ? colour.attribute("val").value()
                                           : colour.attribute("lastClr").as_string(usual)));
        }
    }

    [[nodiscard]] Colour colour_in(const pugi::xml_node& node) const {
        const auto theme = node.attribute("theme").as_uint(~0U);
        const auto index = node.attribute("indexed").as_uint(~0U);
        // Colour 65 is the window's background, and any other that is not given is that of text.
        const Colour plain = node.attribute("rgb")     ? from_argb(node.attribute("rgb").value())
                             : theme < theme_.size()   ? theme_[theme]
                             : index < indexed_.size() ? indexed_[index]
                             : index == 65             ? Colour{255, 255, 255}
                                                       : Colour{0, 0, 0};
        const double tint = node.attribute("tint").as_double();
        return tint != 0 && std::abs(tint) <= 1 ? tinted(plain, tint) : plain;
    }

    void read_styles(const pugi::xml_node& styles) {
        for (const auto& colour :
             xml::children(xml::child(xml::child(styles, "colors"), "indexedColors"), "rgbColor")) {
            indexed_.push_back(from_argb(colour.attribute("rgb").value()));
        }
        const auto old = words(old_colours);
        for (auto index = indexed_.size(); index < 8 + old.size(); ++index) {
            indexed_.push_back(from_argb(old[index < 8 ? index : index - 8]));
        }
        const auto fills = xml::children(xml::child(styles, "fills"), "fill");
        const auto borders = xml::children(xml::child(styles, "borders"), "border");
        for (const auto& format : xml::children(xml::child(styles, "cellXfs"), "xf")) {
            const auto named = [&](const std::vector<pugi::xml_node>& all, const char* key) {
                return format.attribute(key).as_uint() < all.size() ? all[format.attribute(key).as_uint()]
                                                                    : pugi::xml_node();
            };
            CellStyle& style = styles_.emplace_back();
            const auto fill = xml::child(named(fills, "fillId"), "patternFill");
            if (const std::string_view kind = fill.attribute("patternType").as_string("none"); kind != "none") {
                // A hatching shows as a tint of its colour.
                style.fill = mix({255, 255, 255}, colour_in(xml::child(fill, "fgColor")), kind == "solid" ? 1 : 0.5);
            }
            style.boxed =
                std::ranges::count_if(std::array{"left", "right", "top", "bottom"}, [&](const char* side) {
                    return std::string_view(
                               xml::child(named(borders, "borderId"), side).attribute("style").as_string("none")) !=
                           "none";
                }) >= 2;
        }
    }

    ZipReader zip_;
    std::map<std::string, std::string> paths_;
    std::vector<std::string> strings_;
    Palette theme_;
    Palette indexed_;
    std::vector<CellStyle> styles_;
};

} // namespace

std::optional<Workbook> xlsx_workbook(std::string_view bytes) try {
    if (!is_zip(bytes) || bytes.find("xl/workbook.xml") == npos) {
        return std::nullopt;
    }
    const auto file = std::make_shared<const Xlsx>(ZipReader(bytes));
    const auto contents = file->part("xl/workbook.xml");
    Workbook workbook;
    for (const auto& sheet : xml::children(xml::child(contents.document_element(), "sheets"), "sheet")) {
        workbook.push_back({sheet.attribute("name").value(),
                            std::string_view(sheet.attribute("state").as_string("visible")) != "visible",
                            [file, id = std::string(xml::attribute(sheet, "id").value())] { return file->sheet(id); }});
    }
    return workbook;
} catch (const UsageError&) {
    throw Error("A colour in the workbook is damaged. Save it again.");
}

} // namespace ayaori
