#include "jobs/pattern_writer.hpp"

#include "jobs/terminal_view.hpp"

#include <ayaori/core/detail/grid/design_parts.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {

Formats grid_formats() {
    return pixel_formats() + Formats{"svg", "xlsx", "oxs"} + cell_formats();
}

void PatternWriter::declare(Options& options) {
    declare_outputs(options, names,
                    "a .png, .tif, .bmp, .svg, .txt, .csv, .xlsx or .oxs grid, a .json recipe, or - for the text grid");
    options.value("size", "WxH", size, parse_size, spell_size, "repeat the pattern to this many cells");
    options.flag("centre", centre, "put the pattern in the middle of --size, not at the top left");
    options.integer("scale", "N", scale, {1, limits::picture_side.most},
                    "pixels along each cell's side (default: 1; SVG: 10)");
    declare_palette(options, palette);
}

void PatternWriter::check_outputs() const {
    static_cast<void>(outputs_of(names, grid_formats()));
}

std::vector<Output> PatternWriter::sheet_outputs(std::string_view option) const {
    refuse_if(size || centre,
              fmt::format("{} draws a sheet, which has a size of its own. Leave out --size and --centre.", option));
    return outputs_of(names, drawing_formats());
}

Design PatternWriter::dressed(Design design) const {
    apply_palette(palette, design);
    if (size) {
        design.pattern = fitted(std::move(design.pattern), *size, placing());
    }
    return design;
}

void PatternWriter::write(Design design, Host& host, bool or_text) const {
    host.tell(design.diagnostics);
    host.note_if_idle(centre && !size, "--centre", "without --size");
    const bool is_part = !size && !design.tones.empty() && seamless_size(design.pattern) != design.pattern.size;
    design = dressed(std::move(design));
    host.warn_if_blank(design.pattern);
    auto outputs = outputs_of(names, grid_formats());
    if (outputs.empty() && host.screen()) {
        show(design.pattern, size.has_value(), host);
    } else if (outputs.empty() && or_text) {
        outputs.push_back({"-", "-"});
    }
    if (is_part && std::ranges::any_of(outputs, [](const Output& output) { return output.format != "json"; })) {
        host.tell(
            as_note("slanted-repeat",
                    fmt::format("The repeat is slanted, and its upright rectangle is {} cells. These {} are a part "
                                "of it, and do not join up. The print command makes a tile that does, from the recipe.",
                                to_string(seamless_size(design.pattern)), to_string(design.pattern.size))));
    }
    // What has been printed cannot be taken back, so the files go first.
    std::ranges::stable_partition(outputs, [](const Output& output) { return output.format != "-"; });
    for (const Output& output : outputs) {
        write_one(design, output, host);
    }
}

void PatternWriter::write_one(const Design& dressed, const Output& output, Host& host) const {
    const Pattern& pattern = dressed.pattern;
    if (is_among(output, cell_formats())) {
        write_cells(dressed, output, host);
    } else if (output.format == "svg" && trace) {
        limits::vector_cells.enforce(pattern.size.width, pattern.size.height, "Write a PNG, or a part with `size`.");
        write_drawing(trace(pattern, static_cast<double>(scale.value_or(10))), output,
                      to_string(pattern.size) + " cells", 1, host);
    } else {
        write_files(files_of(dressed, {.format = output.format, .scale = scale}), output, host);
    }
}

} // namespace ayaori
