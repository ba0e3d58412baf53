#pragma once

#include <ayaori/core/diagnostic.hpp>
#include <ayaori/core/pattern.hpp>

#include <optional>

namespace ayaori {

/// Throws Error for a pattern that a program has put together wrongly.
void check_parts_of(const Pattern& pattern);

/// A size at which `pattern` tiles: its own if that does, or else its rectangular repeat.
[[nodiscard]] Size seamless_size(const Pattern& pattern);

/// A warning if all the cells that show are alike.
[[nodiscard]] std::optional<Diagnostic> blankness_of(const Pattern& pattern);

/// A design's recipe with `palette` added, as a recipe's file has it. Throws Error past the limit.
[[nodiscard]] std::string with_palette(std::string_view recipe, const Palette& palette);

} // namespace ayaori
