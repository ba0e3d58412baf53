#pragma once

#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/exporters/detail/image/picture.hpp>
#include <ayaori/exporters/reading.hpp>

namespace ayaori {

void declare_reading(Options& options, ReadRequest& request);

/// Null unless `bytes` are a scene's recipe, and `request` does not ask for cells.
[[nodiscard]] std::shared_ptr<const Scene> read_scene(std::string_view bytes, const Generators& generators,
                                                      const ReadRequest& request);

[[nodiscard]] Photograph photograph_of(Picture picture, bool for_press);

/// A resolution that is a picture's true one. Programs write 72 and 96 when they know none.
[[nodiscard]] inline std::optional<double> meant_resolution(std::optional<double> dpi) {
    return dpi >= 100 ? dpi : std::nullopt;
}

} // namespace ayaori
