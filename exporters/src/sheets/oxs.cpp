#include "sheets/oxs.hpp"

#include "text/colour_names.hpp"
#include "xml.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <map>

#include <fmt/format.h>

namespace ayaori {

bool looks_like_oxs(std::string_view text) {
    const auto start = trimmed(text).substr(0, 1000);
    return start.starts_with('<') && (start.find("<chart>") != npos || start.find("<chart ") != npos);
}

Pattern read_oxs(std::string_view text, Diagnostics& notes) {
    // It has been decoded already, whatever its declaration says.
    const auto document = xml::parsed(text.substr(text.find("<chart")), "The OXS file");
    const auto chart = document.document_element();
    std::map<int, Colour> colours{{0, {255, 255, 255}}};
    int next = 0;
    for (const auto& item : chart.child("palette").children("palette_item")) {
        colours[item.attribute("index").as_int(next++)] =
            colour_called(item.attribute("color").value()).value_or(Colour{255, 255, 255});
    }
    Size size{chart.child("properties").attribute("chartwidth").as_int(),
              chart.child("properties").attribute("chartheight").as_int()};
    std::map<int, State> states{{0, 0}};
    const auto stitches = xml::children(chart.child("fullstitches"), "stitch");
    const auto place_of = [](const pugi::xml_node& stitch) {
        return Offset{stitch.attribute("x").as_int(-1), stitch.attribute("y").as_int(-1)};
    };
    for (const auto& stitch : stitches) {
        const Offset at = place_of(stitch);
        const int index = stitch.attribute("palindex").as_int(-1);
        if (std::min(at.x, at.y) < 0 || index < 0 || !colours.contains(index)) {
            throw Error(fmt::format(
                "The stitch at {} has no place in the chart, or no colour in its palette. Save the file again.",
                to_string(at)));
        }
        size = {std::max(size.width, at.x + 1), std::max(size.height, at.y + 1)};
        states[index] = 0;
    }
    if (std::min(size.width, size.height) < 1) {
        throw Error("It has no size and no full stitches. Save a chart that has some.");
    }
    limits::sheet_cells.enforce(size.width, size.height, "Save the chart as a picture.");
    limits::colours.enforce(std::ssize(states), "Use fewer threads.");
    Palette palette;
    for (auto& [index, state] : states) {
        state = static_cast<State>(palette.size());
        palette.push_back(colours[index]);
    }
    Grid cells(size);
    for (const auto& stitch : stitches) {
        cells[place_of(stitch)] = states[stitch.attribute("palindex").as_int()];
    }
    std::int64_t others = 0;
    for (const char* kind : {"partstitches", "backstitches", "ornaments_inc_knots_and_beads"}) {
        others += std::ranges::count_if(chart.child(kind).children(),
                                        [](const pugi::xml_node& each) { return !each.first_attribute().empty(); });
    }
    if (others > 0) {
        notes.push_back(as_note(
            "stitches-left-out",
            fmt::format("Only full stitches are cells, so {} part stitches, backstitches, knots or beads are left out.",
                        others)));
    }
    return palette.size() > 1 ? pattern_of(Repeat(std::move(cells)), palette) : pattern_of(Repeat(std::move(cells)));
}

std::string to_oxs(const Pattern& pattern, std::string_view title) {
    limits::sheet_cells.enforce(pattern.size.width, pattern.size.height, "Write a PNG, or a part with `size`.");
    const Grid cells = pattern.grid();
    std::string text = fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<chart>
<properties oxsversion="1.0" software="Ayaori" chartwidth="{}" chartheight="{}" charttitle="{}" stitchesperinch="14" stitchesperinch_y="14" palettecount="{}"/>
<palette>
)",
                                   cells.width(), cells.height(), xml::escaped(title), cells.states() - 1);
    for (int state = 0; state < cells.states(); ++state) {
        const Colour colour = on_white(pattern.palette[state]);
        text += fmt::format(
            R"(<palette_item index="{0}" number="{1}" name="{2}" color="{3:02X}{4:02X}{5:02X}" printcolor="{3:02X}{4:02X}{5:02X}" blendcolor="nil" strands="2" symbol="{6}"/>)"
            "\n",
            state, state == 0 ? "cloth" : std::to_string(state), state == 0 ? "cloth" : described(colour), colour.red,
            colour.green, colour.blue, 'A' + (state + 57) % 58);
    }
    text += "</palette>\n<fullstitches>\n";
    for (std::int64_t i = 0; i < cells.area(); ++i) {
        if (cells.cells()[i] != 0) {
            text += fmt::format("<stitch x=\"{}\" y=\"{}\" palindex=\"{}\"/>\n", i % cells.width(), i / cells.width(),
                                cells.cells()[i]);
        }
    }
    return text + "</fullstitches>\n<partstitches/>\n<backstitches/>\n<ornaments_inc_knots_and_beads/>\n<commentboxes/"
                  ">\n</chart>\n";
}

} // namespace ayaori
