#include "jobs/pattern_reader.hpp"

#include "jobs/outputs.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/knitting/brother_disk.hpp>
#include <ayaori/patterns/generators.hpp>
#include <ayaori/patterns/named_designs.hpp>
#include <ayaori/weave/cloth.hpp>

#include <utility>

#include <fmt/format.h>

namespace ayaori {
namespace {

bool is_named_design(Host& host, const std::string& name) {
    return !host.has_file(name) && !recipe_named(name).empty();
}

} // namespace

void PatternReader::declare(Options& options) {
    declare_reading(options, *this);
    options.list("overlay", "FILE", overlay_names,
                 "a .png of the picture with what `cells` read laid over it, and doubtful cells marked");
    options.put_after("cells");
}

ReadRequest PatternReader::request() const {
    ReadRequest asked = *this;
    asked.overlay = !outputs_of(overlay_names, pixel_formats()).empty();
    return asked;
}

Opened PatternReader::open(Host& host, const std::string& name, std::string_view bytes) const {
    Opened opened = in_file(name, [&] { return read_pattern(bytes, generators(), request()); });
    tell_of(opened, host);
    opened.design.name = title_of_file(name);
    return opened;
}

Weavable PatternReader::open_to_weave(Host& host, const std::string& name, std::string_view bytes,
                                      const WeaveRequest& weaving) const {
    Weavable weavable = in_file(name, [&] { return read_weavable(bytes, generators(), request(), weaving); });
    if (auto* opened = std::get_if<Opened>(&weavable)) {
        tell_of(*opened, host);
        opened->design.name = title_of_file(name);
    } else {
        host.tell(std::get<1>(weavable).first.diagnostics);
    }
    return weavable;
}

void PatternReader::tell_of(Opened& opened, Host& host) const {
    host.tell(std::exchange(opened.design.diagnostics, {}));
    host.warn_if_blank(opened.design.pattern);
    for (const Output& output : opened.overlay ? outputs_of(overlay_names, pixel_formats()) : std::vector<Output>{}) {
        write_bitmap(bitmap_of(*opened.overlay), output, "the picture, with what was read in a corner of each cell",
                     host);
    }
    if (offers_colour_effect && opened.draft && !opened.colour_effect && has_colour_effect(*opened.draft)) {
        Diagnostic note =
            as_note("colour-effect",
                    "This is the draft's drawdown. Its yarns have an order of colours, so the cloth looks otherwise.");
        note.proposals = {{"Take the colour effect", {{"colour-effect"}}}};
        host.tell(std::move(note));
    }
}

Opened PatternReader::open(Host& host, const std::string& name) const {
    if (names_a_file(host, name)) {
        return open(host, name, read_input(host, name));
    }
    Opened opened = read_pattern(make_pattern(name), request());
    host.tell(std::exchange(opened.design.diagnostics, {}));
    return opened;
}

Printable PatternReader::open_or_keep_picture(Host& host, const std::string& name) const {
    if (!names_a_file(host, name)) {
        return open(host, name);
    }
    const auto bytes = read_input(host, name);
    Printable printable = in_file(name, [&] { return read_printable(bytes, generators(), request()); });
    if (auto* opened = std::get_if<Opened>(&printable)) {
        tell_of(*opened, host);
    } else if (auto* photograph = std::get_if<Photograph>(&printable)) {
        host.tell(std::exchange(photograph->diagnostics, {}));
    }
    return printable;
}

std::shared_ptr<const Original> PatternReader::open_original(Host& host, const std::string& name,
                                                             const PrintRequest& printing) const {
    if (colours || cells || invert || !names_a_file(host, name) || host.has_folder(name) ||
        is_named_design(host, name)) {
        return nullptr;
    }
    const auto key = name + '\0' + (printing.profile ? printing.profile->name : "");
    if (!host.originals.contains(key)) {
        const ByteSource file = host.open(name);
        host.originals[key] = in_file(name, [&] { return read_original(file, *this, printing); });
    }
    return host.originals[key];
}

void declare_pattern(Options& options, std::string& name, const std::string& help) {
    options.text("input", "PATTERN", name, help).operand = true;
}

std::string title_of_file(const std::string& name) {
    const auto file = name.substr(name.find_last_of("/\\") + 1);
    return name == "-" ? "" : file.substr(0, file.rfind('.'));
}

bool names_a_file(Host& host, const std::string& name) {
    if (name == "-" || host.has_file(name)) {
        return true;
    }
    if (name.find_first_not_of("0123456789,") == npos) {
        throw Error(
            fmt::format("{} is neither a file nor a whole notation. A notation ends with its shift, like 1101000@2.",
                        in_quotes(name)));
    }
    // A named design is read as the file of its recipe would be.
    return !is_pattern_name(name) || is_named_design(host, name);
}

std::string read_input(Host& host, const std::string& name) {
    if (is_named_design(host, name)) {
        return recipe_named(name);
    }
    if (name == "-" || !host.has_folder(name)) {
        return host.read(name);
    }
    const auto file = [&](const std::string& inside) {
        const auto path = name + "/" + inside;
        return host.has_file(path) ? std::optional(host.read(path)) : std::nullopt;
    };
    return in_file(name, [&] { return BrotherDisk::from_folder(file).image(); });
}

} // namespace ayaori
