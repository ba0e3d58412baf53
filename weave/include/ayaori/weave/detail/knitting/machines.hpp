#pragma once

#include <ayaori/weave/detail/knitting/cards.hpp>
#include <ayaori/weave/detail/knitting/flat_beds.hpp>

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ayaori {

/// The KH-950i has the KH-940's memory.
enum class BrotherModel { kh930, kh940 };

inline constexpr std::int64_t brother_needles = 200;

/// In a hand chart, each has a symbol of its own.
inline constexpr std::size_t most_chart_yarns = 12;

/// A machine, with what its family's planner needs to know of it.
struct MachineRow : KnitMachine {
    const FlatBed* bed = nullptr;
    const CardProfile* card = nullptr;
    std::optional<BrotherModel> model;
};

[[nodiscard]] const std::vector<MachineRow>& machine_rows();

/// Also as people write it, like `KH-950i`. Throws UsageError.
[[nodiscard]] const MachineRow& machine_named(std::string_view name);

/// The names of those that `fits`, with all the cards as one.
[[nodiscard]] std::vector<std::string> machines_that(const std::function<bool(const KnitMachine&)>& fits);
[[nodiscard]] std::vector<std::string> machines_that_take(std::string_view option);

} // namespace ayaori
