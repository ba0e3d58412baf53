#include "sheets/worksheet.hpp"
#include "xml.hpp"
#include "zip.hpp"

#include <ayaori/core/detail/request/limits.hpp>

#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr std::string_view schemas = "http://schemas.openxmlformats.org";
/// The styles of plain text and of numbers come before those of the colours.
constexpr int first_colour_style = 2;

std::string xlsx_part(std::string_view root, std::string_view space, std::string_view body) {
    return fmt::format(
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<{0} xmlns=\"{1}/{2}\">{3}</{0}>", root,
        schemas, space, body);
}

std::string link_to(std::string_view kind, std::string_view target) {
    return fmt::format(R"(<Relationship Id="{0}" Type="{1}/officeDocument/2006/relationships/{0}" Target="{2}"/>)",
                       kind, schemas, target);
}

std::string styles_for(const Palette& palette) {
    std::string fills =
        R"(<fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>)";
    std::string formats =
        R"(<xf/><xf fontId="1" applyFont="1" applyAlignment="1"><alignment horizontal="center"/></xf>)";
    for (std::size_t state = 0; state < palette.size(); ++state) {
        const Colour colour = on_white(palette[state]);
        fills += fmt::format(
            R"(<fill><patternFill patternType="solid"><fgColor rgb="FF{:02X}{:02X}{:02X}"/></patternFill></fill>)",
            colour.red, colour.green, colour.blue);
        formats += fmt::format(R"(<xf fillId="{}" borderId="1" applyFill="1" applyBorder="1"/>)", state + 2);
    }
    std::string lines;
    for (const char* side : {"left", "right", "top", "bottom"}) {
        lines += fmt::format(R"(<{0} style="thin"><color rgb="FF9A948A"/></{0}>)", side);
    }
    return fmt::format(
        R"(<fonts><font><sz val="11"/><name val="Calibri"/></font><font><sz val="7"/><name val="Calibri"/></font></fonts>)"
        "<fills>{}</fills><borders><border/><border>{}</border></borders><cellStyleXfs><xf/></"
        "cellStyleXfs><cellXfs>{}</cellXfs>"
        R"(<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>)",
        fills, lines, formats);
}

std::string sheet_for(const Grid& cells, std::string_view title) {
    // An inline string is never taken for a formula.
    const auto text = [](Offset at, std::string_view words) {
        return fmt::format(R"(<c r="{}" t="inlineStr"><is><t>{}</t></is></c>)", cell_name(at), xml::escaped(words));
    };
    const auto number = [](Offset at, std::int64_t value) {
        return fmt::format(R"(<c r="{}" s="1"><v>{}</v></c>)", cell_name(at), value);
    };
    const auto filled = [](Offset at, int state) {
        return fmt::format(R"(<c r="{}" s="{}"/>)", cell_name(at), first_colour_style + state);
    };
    std::string sheet = fmt::format(
        R"(<sheetViews><sheetView showGridLines="0" workbookViewId="0"/></sheetViews><cols><col min="1" max="{}" width="2.8" customWidth="1"/></cols><sheetData><row r="1">{}</row>)",
        cells.width() + 4, text({0, 0}, title.empty() ? "Chart" : title));
    const int states = cells.states();
    for (std::int64_t y = 0; y <= std::max<std::int64_t>(cells.height(), states); ++y) {
        sheet += fmt::format(R"(<row r="{}" ht="15" customHeight="1">)", y + 3);
        for (std::int64_t x = 0; x < cells.width() && y <= cells.height(); ++x) {
            sheet +=
                y < cells.height() ? filled({x + 1, y + 2}, cells[{x, y}]) : number({x + 1, y + 2}, cells.width() - x);
        }
        sheet += y < cells.height() ? number({cells.width() + 1, y + 2}, cells.height() - y) : "";
        if (y < states) {
            sheet += filled({cells.width() + 3, y + 2}, static_cast<int>(y)) +
                     text({cells.width() + 4, y + 2}, y == 0 ? "MC" : fmt::format("CC{}", y));
        }
        sheet += "</row>";
    }
    return sheet + "</sheetData>";
}

} // namespace

std::string to_xlsx(const Pattern& pattern, std::string_view title) {
    constexpr std::string_view way_out = "Write a PNG, or a part with `size`.";
    limits::sheet_cells.enforce(pattern.size.width, pattern.size.height, way_out);
    limits::sheet_side.enforce(std::max(pattern.size.width, pattern.size.height), way_out);
    constexpr std::string_view main = "spreadsheetml/2006/main";
    constexpr std::string_view links = "package/2006/relationships";
    std::string kinds =
        R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>)";
    for (const auto& [path, kind] :
         {std::pair{"workbook", "sheet.main"}, {"worksheets/sheet1", "worksheet"}, {"styles", "styles"}}) {
        kinds += fmt::format(
            R"(<Override PartName="/xl/{}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.{}+xml"/>)",
            path, kind);
    }
    return zipped(
        "",
        {{"[Content_Types].xml", xlsx_part("Types", "package/2006/content-types", kinds)},
         {"_rels/.rels", xlsx_part("Relationships", links, link_to("officeDocument", "xl/workbook.xml"))},
         {"xl/_rels/workbook.xml.rels",
          xlsx_part("Relationships", links,
                    link_to("worksheet", "worksheets/sheet1.xml") + link_to("styles", "styles.xml"))},
         {"xl/workbook.xml",
          xlsx_part(
              "workbook", main,
              fmt::format(
                  R"(<sheets><sheet xmlns:r="{}/officeDocument/2006/relationships" name="Chart" sheetId="1" r:id="worksheet"/></sheets>)",
                  schemas))},
         {"xl/styles.xml", xlsx_part("styleSheet", main, styles_for(pattern.palette))},
         {"xl/worksheets/sheet1.xml", xlsx_part("worksheet", main, sheet_for(pattern.grid(), title))}});
}

} // namespace ayaori
