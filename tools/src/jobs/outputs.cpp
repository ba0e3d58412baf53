#include "jobs/outputs.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/text/text_grid.hpp>
#include <ayaori/patterns/generators.hpp>

#include <ostream>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace ayaori {

Formats cell_formats() {
    return {"txt", "csv", "json", "-"};
}

bool is_among(const Output& output, const Formats& formats) {
    return is_among(output.format, formats);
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

void report(Host& host, const std::vector<std::string>& output_names, const std::string& text) {
    if (std::ranges::count(output_names, "-") == 0) {
        host.out() << text << '\n';
        return;
    }
    for (const auto line : words(text, "\n")) {
        host.note(line);
    }
}

void write_files(const OutputFiles& files, const Output& output, Host& host) {
    for (const OutputFile& file : files) {
        host.write(output.name, file);
    }
}

void write_cells(const Design& design, const Output& output, Host& host) {
    if (output.format == "-") {
        write_text_grid(design.pattern, host.out());
    } else {
        // It is written at once, even on trial, since its limits are checked as it goes.
        OutputFile file = output.format == "json" ? text_file("the recipe", recipe_text(design))
                                                  : cells_file(output.format, design.pattern);
        file.write(host.create(output.name, file.content), {});
    }
}

void write_bitmap(const Bitmap& bitmap, const Output& output, const std::string& content, Host& host) {
    host.write(output.name, bitmap_file(content, output.format, bitmap));
}

void write_drawing(Drawing drawing, const Output& output, const std::string& content, std::int64_t scale, Host& host) {
    host.write(output.name, drawing_file(content, output.format, std::move(drawing), scale));
}

std::vector<Output> outputs_of(const std::vector<std::pair<Role, std::vector<std::string>>>& names,
                               const std::vector<FileFormat>& formats) {
    std::vector<Output> outputs;
    for (const auto& [role, its_names] : names) {
        for (const Output& output : outputs_of(its_names, extensions_of(formats, role))) {
            outputs.push_back({output.name, output.format, role});
        }
    }
    return outputs;
}

} // namespace ayaori
