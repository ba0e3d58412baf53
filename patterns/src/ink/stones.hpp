#pragma once

#include <ayaori/patterns/detail/pavement/pavement.hpp>
#include <ayaori/patterns/detail/scene/ink_options.hpp>

namespace ayaori {

/// The stones of `pavement` as flat shapes, with the ground for their joints. `field` gives their tones.
[[nodiscard]] std::unique_ptr<Scene> inked_stones(const Pavement& pavement, const Field& field,
                                                  const InkScheme& scheme);

} // namespace ayaori
