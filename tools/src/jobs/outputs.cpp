#include "jobs/outputs.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/drawing/painter.hpp>
#include <ayaori/exporters/detail/drawing/svg.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>
#include <ayaori/exporters/detail/image/stamp.hpp>
#include <ayaori/exporters/detail/text/text_grid.hpp>
#include <ayaori/patterns/detail/recipe.hpp>

#include <ostream>

#include <fmt/format.h>

namespace ayaori {

Formats operator+(Formats a, const Formats& b) {
    a.insert(a.end(), b.begin(), b.end());
    return a;
}

Formats cell_formats() {
    return {"txt", "csv", "json", "-"};
}

Formats pixel_formats() {
    Formats formats;
    for (const ImageFormat& format : image_formats()) {
        if (format.write != nullptr) {
            formats.insert(formats.end(), format.extensions.begin(), format.extensions.end());
        }
    }
    return formats;
}

Formats drawing_formats() {
    return pixel_formats() + Formats{"svg", "pdf"};
}

bool is_among(const Output& output, const Formats& formats) {
    return std::ranges::count(formats, output.format) > 0;
}

std::vector<Output> outputs_of(const std::vector<std::string>& names, const Formats& formats) {
    std::vector<Output> outputs;
    for (const std::string& name : names) {
        const auto dot = name.find_last_of("./");
        const bool has_extension = dot != std::string::npos && name[dot] == '.' && name.substr(dot) != ".-";
        outputs.push_back({name, name == "-"     ? name
                                 : has_extension ? lower_case(name.substr(dot + 1))
                                                 : std::string(folder_format)});
        if (!is_among(outputs.back(), formats)) {
            Formats endings;
            for (const std::string& format : formats) {
                if (format != "-") {
                    endings.push_back(format == folder_format ? "/ for a folder" : "." + format);
                }
            }
            throw UsageError(fmt::format("{} is not a kind of file that is written here. End the name with {}.",
                                         in_quotes(name), listed(endings, "or")));
        }
    }
    return outputs;
}

Output suffixed(Output output, const std::string& ending) {
    output.name.insert(output.name.rfind('.'), ending.empty() ? "" : "-" + ending);
    return output;
}

void warn_or_refuse(const Notes& faults, bool strict, Host& host) {
    if (strict && !faults.empty()) {
        throw Error(fmt::format("{} Without --strict it is written as it is.", fmt::join(faults, " ")));
    }
    for (const std::string& fault : faults) {
        host.warn(fault);
    }
}

void report(Host& host, const std::vector<std::string>& output_names, const std::string& text) {
    if (std::ranges::count(output_names, "-") == 0) {
        host.out() << text << '\n';
        return;
    }
    for (const auto line : words(text, "\n")) {
        host.note(line);
    }
}

void write_cells(const Design& design, const Output& output, Host& host) {
    const auto cells = to_string(design.pattern.size) + " cells";
    if (output.format == "json") {
        const auto text = recipe_text(design);
        host.create(output.name, "the recipe") << text;
    } else if (output.format == "csv") {
        write_csv_grid(design.pattern, host.create(output.name, cells));
    } else {
        write_text_grid(design.pattern, output.format == "-" ? host.out() : host.create(output.name, cells));
    }
}

void write_bitmap(const Bitmap& bitmap, const Output& output, const std::string& content, Host& host) {
    image_format_for(output.format)->write(bitmap, host.create(output.name, content));
}

PictureTexts stamp_of_design(const Design& design, std::int64_t scale, const Output& output) {
    return output.format == "png" ? stamp_for(design.pattern, scale, design.recipe.empty() ? "" : recipe_text(design))
                                  : PictureTexts{};
}

Bitmap stamped_bitmap(const Design& design, std::int64_t scale, const Output& output) {
    Bitmap bitmap = bitmap_of(design.pattern, scale);
    bitmap.texts = stamp_of_design(design, scale, output);
    return bitmap;
}

void write_drawing(const Drawing& drawing, const Output& output, const std::string& content, std::int64_t scale,
                   Host& host) {
    if (output.format == "svg") {
        write_svg(drawing, host.create(output.name, content));
    } else if (output.format == "pdf") {
        write_pdf(1, [&](std::int64_t) { return drawing; }, host.create(output.name, content));
    } else {
        const Raster raster = painted(drawing, scale);
        write_bitmap(bitmap_of(raster), output, content, host);
    }
}

Size seamless_size(const Pattern& pattern) {
    const Size repeat = pattern.repeat.lattice().rectangle();
    return pattern.size.width % repeat.width == 0 && pattern.size.height % repeat.height == 0 ? pattern.size : repeat;
}

} // namespace ayaori
