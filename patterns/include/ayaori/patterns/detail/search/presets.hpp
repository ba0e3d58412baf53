#pragma once

#include <span>
#include <string_view>

namespace ayaori {

/// A find of the search, kept under a name that stands for it wherever a PATTERN does.
struct NamedPattern {
    std::string_view name;
    std::string_view notation;
};

[[nodiscard]] std::span<const NamedPattern> named_patterns();
/// In any letter case. Null if there is none.
[[nodiscard]] const NamedPattern* pattern_named(std::string_view name);

} // namespace ayaori
