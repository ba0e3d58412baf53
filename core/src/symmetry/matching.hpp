#pragma once

#include <ayaori/core/repeat.hpp>

#include <optional>

/// Laying one plane over another. Each search takes time in proportion to the block, and is exact:
/// hashes only choose which steps to compare cell by cell.
namespace ayaori {

/// Whether two planes count as alike only in the same colours, or under any one-to-one exchange of them.
enum class Colouring { kept, exchanged };

/// Every step that maps `repeat` onto itself.
[[nodiscard]] Lattice own_lattice(const Repeat& repeat, Colouring colouring);

/// A step t for which `a[p + t]` is `b[p]` everywhere. The two have the same lattice.
[[nodiscard]] std::optional<Offset> find_step(const Repeat& a, const Repeat& b, Colouring colouring);

} // namespace ayaori
