#include "sheets/worksheet.hpp"

#include "text/legend.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/image/picture.hpp>
#include <ayaori/exporters/detail/text/text_grid.hpp>

#include <set>

#include <fmt/format.h>

namespace ayaori {
namespace {

using Place = std::pair<std::int64_t, std::int64_t>;
constexpr Colour unfilled{255, 255, 255};

/// Both corners are in it.
struct Block {
    Offset least{1 << 30, 1 << 30};
    Offset most{-1, -1};

    void add(Place place) {
        least = {std::min(least.x, place.second), std::min(least.y, place.first)};
        most = {std::max(most.x, place.second), std::max(most.y, place.first)};
    }
    [[nodiscard]] Size size() const {
        return {std::max<std::int64_t>(0, most.x - least.x + 1), std::max<std::int64_t>(0, most.y - least.y + 1)};
    }
    [[nodiscard]] std::int64_t area() const { return size().width * size().height; }
    [[nodiscard]] bool contains(Place place) const {
        return place.second >= least.x && place.second <= most.x && place.first >= least.y && place.first <= most.y;
    }
};

class SheetSurvey {
public:
    explicit SheetSurvey(const Worksheet& sheet) : sheet_(sheet) {
        for (const auto& [place, cell] : sheet.cells) {
            if (cell.style.fill || cell.style.boxed) {
                drawn_.insert(place);
            }
        }
        leave_out_numbers();
        leave_out_words();
    }

    /// Nothing if the sheet has no cells that differ. Throws Error.
    [[nodiscard]] std::optional<Pattern> chart(Diagnostics& notes) const {
        const Block block = chart_block();
        limits::sheet_cells.enforce(block.area(), "Copy the chart into a new, empty sheet.");
        Picture picture(
            {std::max<std::int64_t>(1, block.size().width), std::max<std::int64_t>(1, block.size().height)});
        for (auto y = block.least.y; y <= block.most.y; ++y) {
            std::vector<Colour> row;
            for (auto x = block.least.x; x <= block.most.x; ++x) {
                row.push_back(at({y, x}).style.fill.value_or(unfilled));
            }
            picture.set_row(y - block.least.y, row);
        }
        if (!picture.is_indexed()) {
            throw Error(fmt::format(
                "Its cells have more than {} colours. Save it as a picture, and reduce that with `colours`.",
                limits::colours.most));
        }
        return block.area() > 0 && picture.indices().colours() > 1 ? std::optional(in_fills(picture, block, notes))
                                                                   : in_text(block, notes);
    }

private:
    [[nodiscard]] const SheetCell& at(Place place) const {
        static const SheetCell empty;
        const auto found = sheet_.cells.find(place);
        return found == sheet_.cells.end() ? empty : found->second;
    }

    [[nodiscard]] std::optional<std::int64_t> number_at(Place place) const {
        return at(place).text.size() < 7 ? parse_integer(at(place).text) : std::nullopt;
    }

    /// Rows and columns that count on, in every cell or in every second one, tell how far the chart goes.
    void leave_out_numbers() {
        for (const auto& [start, cell] : sheet_.cells) {
            for (const Offset step : {Offset{1, 0}, {0, 1}, {2, 0}, {0, 2}}) {
                const auto along = [&, from = start](std::int64_t i) {
                    return Place{from.first + i * step.y, from.second + i * step.x};
                };
                const auto first = number_at(start);
                const auto rise = first && !number_at(along(-1)) ? number_at(along(1)).value_or(*first) - *first : 0;
                std::int64_t count = 1;
                for (; std::abs(rise) == step.x + step.y && number_at(along(count)) == *first + count * rise; ++count) {
                }
                // Cells that hold the numbers of their colours may count up too, but then their fills differ.
                if (count < 3 || at(along(1)).style.fill != cell.style.fill ||
                    at(along(2)).style.fill != cell.style.fill) {
                    continue;
                }
                for (std::int64_t i = 0; i < count; ++i) {
                    drawn_.erase(along(i));
                    (step.y == 0 ? column_numbers_ : row_numbers_).add(along(i));
                }
            }
        }
    }

    /// A title, and a key: swatches with words in them or beside them.
    void leave_out_words() {
        const auto has_words = [&](Place place) { return at(place).text.size() > 1 && !parse_decimal(at(place).text); };
        const auto is_long = [&](Place place) { return has_words(place) && at(place).text.size() > 4; };
        const bool worded_chart = 4 * std::ranges::count_if(drawn_, is_long) > std::ssize(drawn_);
        std::erase_if(drawn_, [&, all = drawn_](Place place) {
            const auto aside = [&](std::int64_t cells) { return Place{place.first, place.second + cells}; };
            const bool alone = !all.contains(aside(-1)) &&
                               (!all.contains(aside(1)) || (has_words(aside(1)) && !all.contains(aside(2))));
            for (const Place& label : {aside(1), place, aside(-1), aside(2)}) {
                if (alone && has_words(label) && at(place).style.fill && (label == place || !at(label).style.fill)) {
                    key_.emplace(packed(*at(place).style.fill), lower_case(at(label).text));
                    return true;
                }
            }
            return !worded_chart && is_long(place);
        });
    }

    /// A chart whose every cell is filled or boxed is one solid block. If its ground is bare, it takes in all that is
    /// drawn.
    [[nodiscard]] Block chart_block() const {
        Block all;
        Block solid;
        for (std::set<Place> left = drawn_; !left.empty();) {
            Block part;
            std::int64_t count = 0;
            for (std::vector<Place> front{*left.begin()}; !front.empty();) {
                const auto [y, x] = front.back();
                front.pop_back();
                if (left.erase({y, x}) > 0) {
                    part.add({y, x});
                    all.add({y, x});
                    ++count;
                    front.insert(front.end(), {{y - 1, x}, {y + 1, x}, {y, x - 1}, {y, x + 1}});
                }
            }
            solid = 10 * count >= 9 * part.area() && part.area() > solid.area() && is_chart(part) ? part : solid;
        }
        if (5 * solid.area() >= 2 * std::ssize(drawn_) && solid.area() > 0) {
            return solid;
        }
        if (all.area() > 0 && column_numbers_.area() > 0) {
            all.add({all.least.y, column_numbers_.least.x});
            all.add({all.least.y, column_numbers_.most.x});
        }
        if (all.area() > 0 && row_numbers_.area() > 0) {
            all.add({row_numbers_.least.y, all.least.x});
            all.add({row_numbers_.most.y, all.least.x});
        }
        return all;
    }

    /// A block of one colour is more likely a part of a figure on a bare ground.
    [[nodiscard]] bool is_chart(const Block& block) const {
        const SheetCell& first = at({block.least.y, block.least.x});
        for (auto y = block.least.y; y <= block.most.y; ++y) {
            for (auto x = block.least.x; x <= block.most.x; ++x) {
                if (at({y, x}).style.fill != first.style.fill || at({y, x}).text != first.text) {
                    return true;
                }
            }
        }
        return false;
    }

    [[nodiscard]] Pattern in_fills(const Picture& picture, const Block& block, Diagnostics& notes) const {
        const auto label_of = [&](Colour colour) {
            return key_.contains(packed(colour)) ? key_.at(packed(colour)) : "";
        };
        const auto is_main = [&](Colour colour) {
            const auto label = label_of(colour);
            const auto parts = words(label, " :=,()");
            return std::ranges::any_of(parts, is_main_colour);
        };
        Palette palette = picture.table();
        std::ranges::sort(palette, {}, [&](Colour colour) {
            const auto label = label_of(colour);
            const auto contrast = label.starts_with("cc") ? parse_integer(label.substr(2)).value_or(0) : 0;
            return std::tuple(!is_main(colour), contrast, -lightness(colour), packed(colour));
        });
        std::vector<State> states;
        for (const Colour colour : picture.table()) {
            states.push_back(static_cast<State>(std::ranges::find(palette, colour) - palette.begin()));
        }
        const auto others = std::ranges::count_if(drawn_, [&](Place place) { return !block.contains(place); });
        notes.push_back(as_note("chart-found",
                                fmt::format("The chart is read from the fills of {} to {}, with {} as its ground.{}",
                                            cell_name(block.least), cell_name(block.most),
                                            is_main(palette[0]) ? "the key's main colour" : "the lightest",
                                            others > 0 ? fmt::format(" It leaves out {} drawn elsewhere on the sheet.",
                                                                     counted(others, "cell"))
                                                       : "")));
        return pattern_of(Repeat(recoloured(picture.indices(), states)), palette);
    }

    [[nodiscard]] std::optional<Pattern> in_text(Block block, Diagnostics& notes) const {
        Block written;
        std::int64_t outside = 0;
        for (const auto& [place, cell] : sheet_.cells) {
            if (!cell.text.empty()) {
                written.add(place);
                outside += block.contains(place) ? -1 : 1;
            }
        }
        block = outside < 0 ? block : written;
        if (std::min(block.size().width, block.size().height) < 2) {
            return std::nullopt;
        }
        limits::sheet_cells.enforce(block.area(), "Copy the chart into a new, empty sheet.");
        // Empty lines above keep each line's number that of its row, for messages.
        std::string table(block.least.y, '\n');
        for (auto y = block.least.y; y <= block.most.y; ++y) {
            for (auto x = block.least.x; x <= block.most.x; ++x) {
                std::ranges::replace_copy_if(
                    at({y, x}).text, std::back_inserter(table), [](unsigned char c) { return c < ' '; }, ' ');
                table += x < block.most.x ? '\t' : '\n';
            }
        }
        return read_text_chart(table, notes);
    }

    const Worksheet& sheet_;
    std::set<Place> drawn_;
    Block row_numbers_;
    Block column_numbers_;
    /// The words by each colour's swatch.
    std::map<std::uint32_t, std::string> key_;
};

} // namespace

void Worksheet::put(Offset at, SheetCell cell) {
    if (cell.style.fill || cell.style.boxed || !cell.text.empty()) {
        cells[{at.y, at.x}] = std::move(cell);
        // Its numbers and its key come on top of the chart.
        limits::sheet_cells.enforce(std::ssize(cells) * 9 / 10, "Copy the chart into a new, empty sheet.");
    }
}

std::string cell_name(Offset cell) {
    std::string letters;
    for (auto column = cell.x + 1; column > 0; column = (column - 1) / 26) {
        letters.insert(letters.begin(), static_cast<char>('A' + (column - 1) % 26));
    }
    return letters + std::to_string(cell.y + 1);
}

Pattern chart_in(const Workbook& workbook, const std::optional<std::string>& wanted, Diagnostics& notes) {
    constexpr std::size_t most_tried = 8;
    std::vector<std::string> names;
    std::vector<const WorksheetEntry*> chosen;
    for (const WorksheetEntry& entry : workbook) {
        names.push_back(names.size() < most_tried ? in_quotes(entry.name) : "more");
        names.resize(std::min(names.size(), most_tried + 1));
        if (wanted ? lower_case(entry.name) == lower_case(*wanted) : !entry.hidden && chosen.size() < most_tried) {
            chosen.push_back(&entry);
        }
    }
    if (const auto number = parse_integer(wanted.value_or("")).value_or(0);
        chosen.empty() && number >= 1 && number <= std::ssize(workbook)) {
        chosen.push_back(&workbook[number - 1]);
    }
    if (wanted && chosen.empty()) {
        throw Refusal("no-such-sheet",
                      fmt::format("It has no sheet {}, but {}.", in_quotes(*wanted), listed(names, "and")),
                      {{"Take the first chart", {{"worksheet", nullptr}}}});
    }
    std::optional<std::string> first_fault;
    for (const WorksheetEntry* entry : chosen) {
        const Worksheet sheet = entry->read();
        try {
            Diagnostics own;
            if (auto pattern = SheetSurvey(sheet).chart(own)) {
                if (!wanted && chosen.size() > 1) {
                    notes.push_back(as_note("several-sheets",
                                            fmt::format("Of the sheets {}, {} is read. `worksheet` takes another.",
                                                        listed(names, "and"), in_quotes(entry->name))));
                }
                add_all(notes, own);
                return std::move(*pattern);
            }
        } catch (const Error& fault) {
            // A page of instructions may come before the chart.
            first_fault = first_fault.value_or(fmt::format("Sheet {}: {}", in_quotes(entry->name), fault.what()));
        }
    }
    throw Error(first_fault.value_or("No chart shows in it. Fill its cells with two colours or more, or type a mark in "
                                     "each. Colours from conditional formatting are not read."));
}

} // namespace ayaori
