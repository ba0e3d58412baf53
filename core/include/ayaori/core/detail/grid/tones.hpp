#pragma once

#include <ayaori/core/design.hpp>

#include <optional>

namespace ayaori {

/// What choose_palette() gives for the states of `design`; but where the design has tones, a list that is too short
/// is extended by those.
[[nodiscard]] Palette palette_for(const Design& design, std::string_view name_or_colours);

/// A named palette's ground, its figure, and the colours that lead from one to the other. Nothing for other text.
[[nodiscard]] std::optional<Palette> ramp_named(std::string_view name);

} // namespace ayaori
