#include <ayaori/core/detail/grid/colourways.hpp>
#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/recipe.hpp>
#include <ayaori/patterns/named_designs.hpp>

#include <fmt/format.h>

namespace ayaori {

std::span<const NamedDesign> named_designs() {
    // clang-format off
    static const std::vector<NamedDesign> all{
        {"river-willow", "Willow boughs that wind across the wall", "sketch",
         R"("preset": "willow", "layout": "trail", "seed": 3)", {"willow", "woad", "sepia"}},
        {"peony-ogee", "Peonies and acanthus in an ogee", "sketch",
         R"("preset": "peony", "layout": "ogee", "seed": 1)", {"midnight", "blush", "claret"}},
        {"lemon-grove", "Lemons and their blossom", "sketch",
         R"("preset": "lemon", "layout": "trail", "seed": 3)", {"citron", "delft", "forest"}},
        {"briar-scroll", "Dog roses on scrolling stems", "sketch",
         R"("preset": "sprig", "layout": "scroll", "seed": 2)", {"sage", "midnight", "delft"}},
        {"vine-stripe", "Grapes and tendrils between beaded rules", "sketch",
         R"("preset": "vine", "layout": "stripe", "seed": 1)", {"claret", "sage", "sepia"}},
        {"ginkgo-fall", "Ginkgo leaves, tossed", "sketch",
         R"("preset": "ginkgo", "layout": "toss", "seed": 3)", {"ochre", "celadon", "charcoal"}},
        {"marigold-bed", "Marigolds in a half-drop", "sketch",
         R"("preset": "marigold", "layout": "half-drop", "seed": 3)", {"forest", "delft", "terracotta"}},
        {"oak-and-acorn", "Oak sprays in two inks, for a screen or a loom", "sketch",
         R"("preset": "oak", "layout": "trail", "inks": 2, "leaf-size": 1.25, "seed": 1)", {"woad", "terracotta", "sage"}},
        {"apple-orchard", "Apple trees in a flowery meadow", "tree",
         R"("preset": "paper", "layout": "half-drop", "seed": 2)", {"sage", "midnight", "citron"}},
        {"park-toile", "Engraved trees on islands of ground, with swallows", "tree",
         R"("preset": "oak", "look": "engraved", "layout": "half-drop", "seed": 3)", {"delft", "garance", "charcoal"}},
        {"rose-toile", "Engraved roses that trail", "sketch",
         R"("preset": "sprig", "look": "engraved", "layout": "trail", "leaf-size": 1.35, "seed": 2)", {"garance", "delft", "forest"}},
        {"fan-court", "Setts laid in fans", "pavement",
         R"("field": "fans", "tile": true, "seed": 1)", {"sepia", "woad", "sage"}},
    };
    // clang-format on
    return all;
}

std::string NamedDesign::recipe(std::string_view colourway) const {
    const auto known = names_in(named_colourways());
    return sound_recipe(fmt::format(R"({{"ayaori": 1, "generator": "{}", "colourway": "{}", {}}})", generator,
                                    known[parse_choice(colourway.empty() ? colourways.front() : colourway, known)],
                                    keys));
}

std::string recipe_named(std::string_view name) {
    const auto colon = std::min(name.find(':'), name.size());
    const auto all = named_designs();
    const auto found = std::ranges::find(all, lower_case(name.substr(0, colon)), &NamedDesign::name);
    return found == all.end() ? "" : found->recipe(name.substr(std::min(colon + 1, name.size())));
}

} // namespace ayaori
