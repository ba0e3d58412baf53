#include <ayaori/core/detail/grid/tones.hpp>
#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/length.hpp>

namespace ayaori {

void declare_palette(Options& options, std::optional<std::string>& palette) {
    const auto names = palette_names();
    const auto checked = [](std::string_view text) {
        static_cast<void>(choose_palette(text, 1));
        return std::string(text);
    };
    options
        .value("palette", "COLOURS", palette, checked, checked,
               "hex colours, ground first, like f3ead7,1d3557; or " + listed({names.begin(), names.end()}, "or"))
        .choices = {names.begin(), names.end()};
}

void apply_palette(const std::optional<std::string>& palette, Design& design) {
    if (palette) {
        design.pattern.palette = palette_for(design, *palette);
    }
}

Point parse_cloth_size(std::string_view text) {
    const auto [width, length] = parse_lengths(text);
    if (width.in_pixels() || length.in_pixels()) {
        throw UsageError("Cloth is not measured in pixels. Give lengths, like 40cmx2m.");
    }
    return {width.millimetres(1), length.millimetres(1)};
}

void declare_file(Options& options, const std::string& name, const std::string& placeholder,
                  std::optional<NamedFile>& file, const std::string& help) {
    options.value(
        name, placeholder, file, [](std::string_view text) { return NamedFile{std::string(text)}; },
        [](const NamedFile& given) { return given.name; }, help);
}

} // namespace ayaori
