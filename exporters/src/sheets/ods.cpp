#include "sheets/worksheet.hpp"
#include "text/colour_names.hpp"
#include "xml.hpp"
#include "zip.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>

namespace ayaori {
namespace {

/// A longer run is the rest of the sheet, which was coloured or left empty as a whole.
constexpr std::int64_t longest_run = 900;

/// The elements of one name, also within the groups that a table puts its rows and columns in.
void gather(const pugi::xml_node& node, std::string_view name, int depth, std::vector<pugi::xml_node>& found) {
    for (const pugi::xml_node& each : node.children()) {
        if (xml::name_of(each) == name) {
            found.push_back(each);
        } else if (depth > 0 && xml::name_of(each) != "table-row") {
            gather(each, name, depth - 1, found);
        }
    }
}

std::vector<pugi::xml_node> gathered_in(const pugi::xml_node& node, std::string_view name) {
    std::vector<pugi::xml_node> found;
    gather(node, name, 8, found);
    return found;
}

std::int64_t repeats_of(const pugi::xml_node& node, std::string_view key) {
    return std::clamp(xml::attribute(node, key).as_int(1), 1, 1 << 20);
}

class Ods {
public:
    explicit Ods(std::string_view bytes) {
        if (!is_zip(bytes)) {
            content = xml::parsed(bytes, "The spreadsheet");
        } else {
            const ZipReader zip(bytes);
            for (std::size_t i = 0; i < zip.paths().size(); ++i) {
                if (auto& part = zip.paths()[i] == "content.xml" ? content : shared_;
                    !part.first_child() && (&part == &content || zip.paths()[i] == "styles.xml")) {
                    part = xml::parsed(zip.read(i, limits::unpacked.most + 1), "A part of the spreadsheet");
                }
            }
        }
        for (const auto& list :
             {xml::child(shared_.document_element(), "styles"), xml::child(content.document_element(), "styles"),
              xml::child(content.document_element(), "automatic-styles")}) {
            for (const auto& style : xml::children(list, "style")) {
                styles_[xml::attribute(style, "name").value()] = style;
            }
        }
    }

    /// `style`'s own value of a property, or that of the nearest style that it is made from.
    [[nodiscard]] std::string_view property(std::string style, std::string_view kind, std::string_view name) const {
        for (int depth = 0; depth < 8 && styles_.contains(style); ++depth) {
            if (const auto value = xml::attribute(xml::child(styles_.at(style), kind), name)) {
                return value.value();
            }
            style = xml::attribute(styles_.at(style), "parent-style-name").value();
        }
        return "";
    }

    [[nodiscard]] Worksheet sheet(const pugi::xml_node& table) const {
        constexpr std::size_t most_columns = 1 << 14;
        // A cell with no style of its own has its row's, or else its column's.
        std::vector<const char*> columns;
        for (const auto& column : gathered_in(table, "table-column")) {
            columns.resize(
                std::min<std::size_t>(most_columns, columns.size() + repeats_of(column, "number-columns-repeated")),
                xml::attribute(column, "default-cell-style-name").value());
        }
        Worksheet sheet;
        std::map<std::string, CellStyle> known;
        std::int64_t y = 0;
        for (const auto& row : gathered_in(table, "table-row")) {
            const auto rows = repeats_of(row, "number-rows-repeated");
            std::size_t x = 0;
            for (auto cell = row.first_child(); cell && x < most_columns && rows < longest_run && y < 1 << 20;
                 cell = cell.next_sibling()) {
                const auto count = repeats_of(cell, "number-columns-repeated");
                for (auto i = x; i < x + count && count < longest_run; ++i) {
                    const std::string style = xml::attribute(cell, "style-name")
                                                  .as_string(xml::attribute(row, "default-cell-style-name")
                                                                 .as_string(i < columns.size() ? columns[i] : ""));
                    const SheetCell made{known.contains(style) ? known[style] : known[style] = style_named(style),
                                         xml::text_in(cell)};
                    for (auto down = y; down < y + rows && (made.style.fill || made.style.boxed || !made.text.empty());
                         ++down) {
                        sheet.put({static_cast<std::int64_t>(i), down}, made);
                    }
                }
                x += count;
            }
            y += rows;
        }
        return sheet;
    }

    pugi::xml_document content;

private:
    [[nodiscard]] CellStyle style_named(const std::string& style) const {
        const auto has_line = [&](std::string_view side) {
            const auto line = property(style, "table-cell-properties", side);
            return !line.empty() && line.find("none") == npos;
        };
        return {colour_called(property(style, "table-cell-properties", "background-color")),
                has_line("border") ||
                    std::ranges::count_if(std::array{"border-left", "border-right", "border-top", "border-bottom"},
                                          has_line) >= 2};
    }

    pugi::xml_document shared_;
    std::map<std::string, pugi::xml_node> styles_;
};

} // namespace

std::optional<Workbook> ods_workbook(std::string_view bytes) {
    constexpr std::size_t head = 1 << 13;
    const bool marked = bytes.substr(0, head).find("vnd.oasis.opendocument.spreadsheet") != npos;
    if (is_zip(bytes) ? bytes.find("content.xml") == npos : !marked || !bytes.starts_with('<')) {
        return std::nullopt;
    }
    const auto file = std::make_shared<const Ods>(bytes);
    const auto spreadsheet = xml::child(xml::child(file->content.document_element(), "body"), "spreadsheet");
    Workbook workbook;
    for (const auto& table : xml::children(spreadsheet, "table")) {
        workbook.push_back(
            {xml::attribute(table, "name").value(),
             file->property(xml::attribute(table, "style-name").value(), "table-properties", "display") == "false",
             [file, table] { return file->sheet(table); }});
    }
    return spreadsheet ? std::optional(workbook) : std::nullopt;
}

} // namespace ayaori
