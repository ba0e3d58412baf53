#include "generator_table.hpp"
#include "shift/spelling.hpp"
#include "test_swatch.hpp"

#include <ayaori/core/detail/drawing/inking.hpp>
#include <ayaori/core/detail/grid/tones.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/fixes.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/recipe.hpp>
#include <ayaori/patterns/detail/scene/scene.hpp>
#include <ayaori/patterns/detail/search/presets.hpp>
#include <ayaori/patterns/detail/shift/shift_generator.hpp>
#include <ayaori/patterns/detail/tiling/named_tilings.hpp>
#include <ayaori/patterns/generators.hpp>
#include <ayaori/patterns/named_designs.hpp>
#include <ayaori/patterns/scenes.hpp>

#include <fmt/format.h>

namespace ayaori {

namespace {

Design design_of_tiling(TilingGenerator generator) {
    try {
        Diagnostics notes;
        generator.fix(generator.tiling(notes));
        Design design = design_of(generator);
        add_all(design.diagnostics, notes);
        return design;
    } catch (const UsageError& fault) {
        throw Error(fault.what());
    }
}

Design design_of_notation(std::string_view text) {
    if (is_tiling_notation(text)) {
        return design_of_tiling(parse_tiling(text));
    }
    ShiftGenerator generator(parse_notation(text));
    return design_of(generator);
}

/// `logo@2x.png` is a file's name, and `1.00@2` a mistyped notation.
bool is_meant_as_notation(std::string_view text) {
    const auto sign = text.find_last_of("@|");
    const auto dot = text.rfind('.');
    const bool extension = dot != npos && dot > sign && dot + 1 < text.size() && text[dot + 1] > '9';
    return sign != npos && !extension && text.find('/') == npos;
}

/// A line of words above a notation would otherwise be read as its first cells.
std::string_view without_title(std::string_view text, Diagnostics& notes) {
    constexpr std::string_view letters = "abcdefghijklmnopqrstuvwxyz";
    const auto rows = trimmed(text);
    const auto last_letter = lower_case(rows).find_last_of(letters);
    const auto end = last_letter == npos ? npos : rows.find('\n', last_letter);
    const auto title = trimmed(rows.substr(0, end));
    if (end == npos || title.ends_with(',') || title.find_first_of("0123456789") == 0 ||
        (title == lower_case(title) && title.find_first_of(" #") == npos)) {
        return text;
    }
    notes.push_back(as_note("lines-left-out", fmt::format("{} is taken as a title.", in_quotes(title))));
    return rows.substr(end);
}

class OurGenerators : public Generators {
public:
    [[nodiscard]] bool is_recipe(std::string_view text) const override { return looks_like_recipe(text); }
    [[nodiscard]] Design design_in(std::string_view recipe) const override { return open_recipe(recipe); }
    [[nodiscard]] std::string sound_recipe(std::string_view text) const override { return ayaori::sound_recipe(text); }

    [[nodiscard]] std::shared_ptr<const Scene> scene_in(std::string_view recipe) const override {
        const auto generator = generator_in(recipe);
        auto* painter = dynamic_cast<SceneGenerator*>(generator.get());
        return painter == nullptr ? nullptr : scene_of(*painter, {});
    }

    [[nodiscard]] std::optional<Design> notation_in(std::string_view text) const override {
        if (is_tiling_notation(text) && trimmed(text).find('\n') == npos) {
            return design_of_notation(text);
        }
        if (!looks_like_notation(half_width(text))) {
            return std::nullopt;
        }
        Diagnostics notes;
        Design design = design_of_notation(without_title(text, notes));
        design.diagnostics.insert(design.diagnostics.begin(), notes.begin(), notes.end());
        return design;
    }
};

} // namespace

const Generators& generators() {
    static const OurGenerators ours;
    return ours;
}

Design make_pattern(std::string_view name) {
    if (const auto recipe = recipe_named(name); !recipe.empty()) {
        Design design = design_of(generators().scene_in(recipe)->inking);
        design.name = name;
        return design;
    }
    if (const NamedTiling* tiling = tiling_named(name)) {
        Design design = design_of_tiling(tiling->generator());
        design.pattern.palette = palette_for(design, tiling->palette);
        design.name = tiling->name;

        return design;
    }
    const NamedPattern* preset = pattern_named(name);
    Design design = name == test_swatch_name ? Design{pattern_of(Repeat(test_swatch()))}
                                             : design_of_notation(preset != nullptr ? preset->notation : name);
    design.name = preset != nullptr ? preset->name : "";
    return design;
}

bool is_pattern_name(std::string_view name) {
    return name == test_swatch_name || pattern_named(name) != nullptr || tiling_named(name) != nullptr ||
           !recipe_named(name).empty() || is_tiling_notation(name) || is_meant_as_notation(half_width(name));
}

std::shared_ptr<const Scene> make_scene(const SceneRequest& request, const Work& work) {
    const auto generator = make_generator(request.kind);
    auto* painter = dynamic_cast<SceneGenerator*>(generator.get());
    refuse_if(painter == nullptr,
              fmt::format("{} makes cells, and not a scene. Choose tree, sketch, pavement or arrange.",
                          in_quotes(request.kind)));
    Options options;
    painter->declare(options);
    painter->seed = request.seed;
    painter->tile = request.tile;
    if (request.size) {
        options.find("size")->set_or_blame(spell_size(*request.size));
    }
    options.check_numbers();
    make_changes(request.options, options);
    return scene_of(*painter, work);
}

} // namespace ayaori
