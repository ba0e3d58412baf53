
#include "generator_table.hpp"

#include <ayaori/core/detail/grid/design_parts.hpp>
#include <ayaori/core/detail/grid/tones.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/recipe.hpp>

#include <set>

#include <fmt/core.h>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace ayaori {
namespace {

using Json = nlohmann::ordered_json;

/// A row is a string of digits, or of numbers between blanks when there are more states than digits.
Json rows_of(const Grid& grid) {
    const bool digits = limits::states.allows(grid.states());
    Json rows = Json::array();
    for (std::int64_t y = 0; y < grid.height(); ++y) {
        std::string row;
        for (const State state : grid.row(y)) {
            row += digits ? std::string{digit_of(state)} : fmt::format("{} ", state);
        }
        rows.push_back(row);
    }
    return rows;
}

std::vector<State> states_of(std::string_view row) {
    std::vector<State> states;
    if (row.find(' ') != std::string_view::npos) {
        for (const auto word : words(row)) {
            states.push_back(static_cast<State>(parse_integer_in(word, {0, limits::colours.most - 1})));
        }
        return states;
    }
    while (!row.empty()) {
        const char32_t digit = take_character(row);
        if (!state_of(digit)) {
            throw Error(fmt::format("{} is not a state. Use 0-9 and a-z.", in_quotes(to_utf8(digit))));
        }
        states.push_back(*state_of(digit));
    }
    return states;
}

Grid grid_of(const Json& rows) {
    if (!rows.is_array() || rows.empty() || !std::ranges::all_of(rows, &Json::is_string)) {
        throw Error(R"(It takes a list of rows, like ["0110", "1001"].)");
    }
    std::vector<State> cells;
    std::int64_t width = 0;
    for (std::size_t y = 0; y < rows.size(); ++y) {
        const auto row = states_of(rows[y].get_ref<const std::string&>());
        width = y == 0 ? std::ssize(row) : width;
        if (std::ssize(row) != width) {
            throw Error(fmt::format("Row {} has {}, but row 1 has {}. Make the rows equally long.", y + 1,
                                    counted(std::ssize(row), "cell"), width));
        }
        cells.insert(cells.end(), row.begin(), row.end());
    }
    return {{width, std::ssize(rows)}, std::move(cells)};
}

Json json_of(Generator& generator) {
    Options options;
    generator.declare(options);
    Json recipe{{"ayaori", recipe_version}, {"generator", generator.name()}};
    for (const Option& option : options.all()) {
        const auto value = option.get();
        if (option.kind == Option::Kind::grid) {
            if (*option.cells) {
                recipe[option.name] = rows_of(**option.cells);
            }
        } else if (value) {
            recipe[option.name] = option.kind == Option::Kind::text ? Json(*value) : Json::parse(*value);
        }
    }
    return recipe;
}

void assign(const Option& option, const Json& value) {
    if (option.kind == Option::Kind::grid) {
        *option.cells = grid_of(value);
    } else if (option.kind == Option::Kind::flag) {
        if (!value.is_boolean()) {
            throw Error("It takes true or false.");
        }
        if (value.get<bool>()) {
            option.set("");
        }
    } else if (value.is_string()) {
        option.set(value.get_ref<const std::string&>());
    } else if (value.is_number() && option.kind == Option::Kind::number) {
        // Some programs write every number with a point.
        const auto text = value.dump();
        option.set(text.ends_with(".0") ? text.substr(0, text.size() - 2) : text);
    } else {
        throw Error(option.kind == Option::Kind::number ? "It takes a number." : "It takes text in quotes.");
    }
}

/// A palette's name or a list of colours, as choose_palette() takes them.
std::string palette_of(const Json& value) {
    std::string colours;
    for (const Json& colour : value) {
        if (!colour.is_string()) {
            throw Error(R"(It takes a name or a list of colours, like ["#f3ead7", "#1d3557"].)");
        }
        colours += colour.get<std::string>() + " ";
    }
    return colours;
}

/// What a word processor, a Japanese keyboard or a habit makes of JSON: curly quotes, wide forms and a last comma.
/// No value of a recipe is free text, so none is harmed.
std::string tidied(std::string_view typed) {
    const std::string narrow = half_width(typed);
    std::string text;
    for (std::string_view rest = narrow; !rest.empty();) {
        // A motif's picture is megabytes of plain letters.
        const auto plain =
            std::ranges::find_if(rest, [](char c) { return c == ']' || c == '}' || (c & 0x80) != 0; }) - rest.begin();
        text += rest.substr(0, plain);
        if (rest.remove_prefix(plain); rest.empty()) {
            break;
        }
        const char32_t c = take_character(rest);
        const auto last = c == ']' || c == '}' ? text.find_last_not_of(blanks) : std::string::npos;
        if (last != std::string::npos && text[last] == ',') {
            text[last] = ' ';
        }
        text += c == U'“' || c == U'”' || c == U'„' ? "\"" : to_utf8(c);
    }
    return text;
}

Json parsed(std::string_view typed) {
    limits::recipe_file.enforce(std::ssize(typed), "Keep a pattern this large as a picture.");
    const std::string plain = tidied(typed);
    const std::string_view text = plain;
    std::set<std::string> keys;
    const auto shallow = [&keys](int depth, Json::parse_event_t event, Json& value) {
        if (event == Json::parse_event_t::key && depth == 1 &&
            !keys.insert(lower_case(value.get<std::string>())).second) {
            throw Error(fmt::format("The recipe has the key {} twice. Keep one.", in_quotes(value.get<std::string>())));
        }
        if (constexpr std::size_t most_keys = 200;
            keys.size() > most_keys || (depth > 0 && event == Json::parse_event_t::object_start)) {
            throw Error(
                R"(This JSON is not a recipe, which has a few plain keys, like {"ayaori": 1, "generator": "shift"}.)");
        }
        if (depth > 8) {
            throw Error("The recipe has lists within lists, which no generator takes. Keep it to plain keys.");
        }
        return true;
    };
    Json recipe = Json::object();
    try {
        Json whole = Json::parse(text, shallow, true, true);
        for (auto item = whole.begin(); whole.is_object() && item != whole.end(); ++item) {
            recipe[lower_case(item.key())] = std::move(item.value());
        }
    } catch (const Json::parse_error& fault) {
        const auto before = text.substr(0, std::max<std::size_t>(fault.byte, 1) - 1);
        throw Error(fmt::format("The recipe {} at line {}, column {}. Mend the JSON there, or save the recipe again.",
                                fault.byte > text.size() ? "is cut off" : "is not sound JSON",
                                std::ranges::count(before, '\n') + 1, before.size() - before.rfind('\n')));
    } catch (const Json::exception&) {
        throw Error("The recipe holds a number that is too large. Mend it, or save the recipe again.");
    }
    if (!recipe.contains("ayaori") || !recipe.value("generator", Json()).is_string()) {
        throw Error(R"(This JSON is not a recipe. A recipe starts {"ayaori": 1, "generator": "shift", ...}.)");
    }
    if (recipe["ayaori"] != recipe_version && recipe["ayaori"] != std::to_string(recipe_version)) {
        throw Error(fmt::format("The recipe has format version {}, and this Ayaori reads version {}. Update Ayaori.",
                                in_quotes(recipe["ayaori"].dump()), recipe_version));
    }
    return recipe;
}

/// Runs `step`, and names `key` in its complaint. A fault in a file is not a wrong usage.
template <class Step>
auto at_key(std::string_view key, Step step) {
    try {
        return step();
    } catch (const Error& fault) {
        throw Error(fmt::format("Recipe key {}: {}", in_quotes(key), fault.what()));
    }
}

std::unique_ptr<Generator> generator_of(const Json& recipe) {
    auto generator = at_key("generator", [&] { return make_generator(recipe["generator"].get<std::string>()); });
    Options options;
    generator->declare(options);
    for (const auto& item : recipe.items()) {
        const std::string& key = item.key();
        if (const Option* option = options.find(key)) {
            at_key(key, [&] { assign(*option, item.value()); });
        } else if (key != "ayaori" && key != "generator" && key != "palette") {
            throw Error(fmt::format("The {} generator has no key {}.{} Its keys are {}.", generator->name(),
                                    in_quotes(key), did_you_mean(key, options.names()),
                                    listed(options.names(), "and")));
        }
    }
    for (const Option& option : options.all()) {
        if (option.operand && !recipe.contains(option.name)) {
            throw Error(fmt::format("The recipe lacks the key '{}': {}. Add it.", option.name, option.help));
        }
    }
    return generator;
}

} // namespace

Design design_of(Generator& generator) {
    Design design = generator.generate();
    design.recipe = recipe_of(generator);
    design.generated = true;
    design.goes_on = generator.goes_on();
    return design;
}

std::string recipe_of(Generator& generator) {
    return json_of(generator).dump(2) + "\n";
}

std::unique_ptr<Generator> generator_in(std::string_view text) {
    return generator_of(parsed(text));
}

bool looks_like_recipe(std::string_view text) {
    const auto start = half_width(trimmed(text).substr(0, 64));
    text = trimmed(start);
    // Rich text starts with a brace too.
    return (text.starts_with('{') && !text.starts_with("{\\")) || text.starts_with("//") || text.starts_with("/*");
}

Design open_recipe(std::string_view text) {
    const Json recipe = parsed(text);
    const auto generator = generator_of(recipe);
    try {
        Design design = design_of(*generator);
        if (recipe.contains("palette")) {

            design.pattern.palette =
                at_key("palette", [&] { return palette_for(design, palette_of(recipe["palette"])); });
        }
        return design;
    } catch (const UsageError& fault) {
        throw Error(fault.what());
    }
}

std::string recipe_text(const Design& design) {
    if (!design.recipe.empty()) {
        return with_palette(design.recipe, design.pattern.palette);
    }
    limits::recipe_file.enforce(design.pattern.repeat.block().area(), "Keep a pattern this large as a picture.");
    GridGenerator cells(design.pattern);
    return with_palette(recipe_of(cells), design.pattern.palette);
}

std::string sound_recipe(std::string_view text) {
    try {
        Json recipe = parsed(text);
        static_cast<void>(generator_of(recipe));
        recipe.erase("palette");
        return recipe.dump(2) + "\n";
    } catch (const Error&) {
        return "";
    }
}

} // namespace ayaori
