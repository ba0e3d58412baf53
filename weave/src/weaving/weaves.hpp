#pragma once

#include <ayaori/core/repeat.hpp>

/// The basic weaves.
namespace ayaori {

/// For each pick of a repeat of `ends`, the end that binds it: each end once, and as scattered as can be.
/// This is a satin from 5 ends up, a broken twill for 4, and a twill or plain weave below that.
[[nodiscard]] std::vector<std::int64_t> binding_points(std::int64_t ends);

/// The same for a twill that rises to the right.
[[nodiscard]] std::vector<std::int64_t> twill_points(std::int64_t ends);

/// The weave with `raised` ends up in each pick, from its binding point to the right. All the shades of one set of
/// points have an end up and an end down in common, so where they meet no float grows longer than their own.
[[nodiscard]] Repeat shade(const std::vector<std::int64_t>& points, std::int64_t raised);

} // namespace ayaori
