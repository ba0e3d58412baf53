#pragma once

#include <ayaori/core/design.hpp>
#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/core/pattern.hpp>
#include <ayaori/core/point.hpp>

namespace ayaori {

/// The options that mean the same in several requests.

/// The spelling of an option that no recipe keeps.
inline constexpr auto no_spelling = [](const auto&) { return std::string(); };

void declare_palette(Options& options, std::optional<std::string>& palette);

void apply_palette(const std::optional<std::string>& palette, Design& design);

/// `40cmx2m`, in millimetres. Throws UsageError.
[[nodiscard]] Point parse_cloth_size(std::string_view text);

[[nodiscard]] constexpr Placing placing_of(bool centre) {
    return centre ? Placing::centre : Placing::top_left;
}

/// The option takes the name. Whoever reads files puts the bytes beside it.
void declare_file(Options& options, const std::string& name, const std::string& placeholder,
                  std::optional<NamedFile>& file, const std::string& help);

/// False also if a side is not a number.
[[nodiscard]] inline bool has_area(Point size) {
    return size.x > 0 && size.y > 0;
}

} // namespace ayaori
