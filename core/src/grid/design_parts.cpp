#include <ayaori/core/detail/grid/design_parts.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace ayaori {

void check_parts_of(const Pattern& pattern) {
    if (pattern.size.width < 1 || pattern.size.height < 1) {
        throw Error("The pattern's size is empty. Give it a width and a height of 1 or more.");
    }
    if (std::ssize(pattern.palette) < pattern.repeat.block().states()) {
        throw Error("The pattern's palette is too short. Give it a colour for each state.");
    }
    limits::colours.enforce(std::ssize(pattern.palette), "Shorten the palette.");
}

std::optional<Diagnostic> blankness_of(const Pattern& pattern) {
    const Grid& block = pattern.repeat.block();
    const State first = pattern.repeat[{0, 0}];
    // Past the block's own size, nothing new shows.
    std::vector<State> row(std::min(pattern.size.width, block.width()));
    for (std::int64_t y = 0;
         y < std::min(pattern.size.height, block.height() * (pattern.size.width < block.width() ? block.width() : 1));
         ++y) {
        pattern.repeat.read_row({0, y}, row);
        if (std::ranges::count(row, first) != std::ssize(row)) {
            return std::nullopt;
        }
    }
    return as_warning("one-colour",
                      first == 0 ? "The pattern is blank: every cell is ground." : "The pattern is all of one colour.",
                      {}, "Check its cells, and the part that is taken; for a picture, also `colours` and `cells`.");
}

Size seamless_size(const Pattern& pattern) {
    const Size repeat = pattern.repeat.lattice().rectangle();
    return pattern.size.width % repeat.width == 0 && pattern.size.height % repeat.height == 0 ? pattern.size : repeat;
}

std::string with_palette(std::string_view recipe, const Palette& palette) {
    std::vector<std::string> colours;
    std::ranges::transform(palette, std::back_inserter(colours), to_hex);
    auto text = fmt::format("{},\n  \"palette\": [\n    \"{}\"\n  ]\n}}\n",
                            trimmed(recipe.substr(0, recipe.rfind('}'))), fmt::join(colours, "\",\n    \""));
    limits::recipe_file.enforce(std::ssize(text), "Keep a pattern this large as a picture.");
    return text;
}

} // namespace ayaori
