#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/recipe.hpp>
#include <ayaori/patterns/detail/scene/scene.hpp>

#include <cmath>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {

void SceneGenerator::declare(Options& options) {
    declare_canvas(options, "the picture, in pixels (default: 1024x1024, or a shape that suits the design)");
    options.flag("tile", tile, "make a seamless repeat");
}

void SceneGenerator::declare_canvas(Options& options, const std::string& size_help) {
    const auto limited = [](std::string_view text) {
        const Size pixels = parse_size(text);
        limits::drawing_side.enforce(std::max(pixels.width, pixels.height),
                                     "Lower `size`; 'print' draws a recipe at any resolution.");
        limits::picture_read.enforce(pixels.width, pixels.height, "Lower `size`.");
        return pixels;
    };
    options.value("size", "WxH", size, limited, spell_size, size_help);
    options.integer("seed", "S", seed, {0, std::numeric_limits<std::int64_t>::max()},
                    "another seed gives another of the same kind");
}

Design SceneGenerator::generate() const {
    throw Error(fmt::format(
        "A {} is a full-colour picture. Say what it is to become, like `colours 4` `cells 200x200`.", name()));
}

void SceneGenerator::decimal(Options& options, const std::string& name, std::optional<double>& field, double least,
                             double most, const std::string& help) {
    const auto parse = [least, most](std::string_view text) {
        const auto number = parse_decimal(half_width(trimmed(text)));
        if (!number || *number < least || *number > most) {
            throw UsageError(fmt::format("{} is not a number from {} to {}.", in_quotes(text), least, most));
        }
        return *number;
    };
    options.value(
               name, "X", field, parse, [](double number) { return fmt::format("{}", number); }, help)
        .kind = Option::Kind::number;
}

void SceneGenerator::colour(Options& options, const std::string& name, std::optional<Colour>& field,
                            const std::string& help) {
    options.value(
        name, "COLOUR", field,
        [](std::string_view text) {
            return lower_case(text) == "none" ? Colour{255, 255, 255, 0} : parse_colour(text);
        },
        to_hex, help);
}

std::vector<double> parse_numbers(std::string_view text, std::size_t fewest, std::size_t most,
                                  std::string_view example) {
    const auto plain = half_width(text);
    const auto fields = words(plain, " \t,");
    std::vector<double> numbers;
    for (const auto field : fields) {
        if (const auto number = parse_decimal(field); number && std::abs(*number) < 1e6) {
            numbers.push_back(*number);
        }
    }
    if (numbers.size() != fields.size() || numbers.size() < fewest || numbers.size() > most) {
        throw UsageError(
            fmt::format("{} is not {} numbers. Write them like {}, with points for decimals.", in_quotes(trimmed(text)),
                        fewest == most ? std::to_string(most) : fmt::format("{} to {}", fewest, most), example));
    }
    return numbers;
}

std::shared_ptr<const Scene> scene_of(SceneGenerator& generator, const Work& work) {
    generator.settle(work);
    auto scene = generator.make(work);
    scene->recipe = recipe_of(generator);
    return scene;
}

} // namespace ayaori
