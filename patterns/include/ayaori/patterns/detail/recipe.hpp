#pragma once

#include <ayaori/patterns/detail/generator.hpp>

#include <memory>

/// A recipe is a generator's options as one flat JSON object: {"ayaori": 1, "generator": "shift", "shift": 2, ...}.
namespace ayaori {

inline constexpr int recipe_version = 1;

/// Runs `generator`, and records its options as the design's recipe.
[[nodiscard]] Design design_of(Generator& generator);

/// The options of `generator`, as a recipe's file has them.
[[nodiscard]] std::string recipe_of(Generator& generator);
/// The generator of a recipe, with its options set. Throws Error.
[[nodiscard]] std::unique_ptr<Generator> generator_in(std::string_view text);

[[nodiscard]] bool looks_like_recipe(std::string_view text);

/// Throws Error, naming the key or the line at fault.
[[nodiscard]] Design open_recipe(std::string_view text);

/// As a design keeps it. Empty for text that is damaged or not ours, such as a recipe from a later release.
[[nodiscard]] std::string sound_recipe(std::string_view text);

} // namespace ayaori
