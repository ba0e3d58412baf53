#pragma once

#include "jobs/job.hpp"

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/core/pattern.hpp>

/// The options that mean the same in several commands.
namespace ayaori {

/// The spelling of an option that no recipe keeps.
inline constexpr auto no_spelling = [](const auto&) { return std::string(); };

void declare_outputs(Options& options, std::vector<std::string>& names, const std::string& what);
void declare_palette(Options& options, std::optional<std::string>& palette);
void apply_palette(const std::optional<std::string>& palette, Pattern& pattern);

enum class Paper { a4, a3, letter };
void declare_paper(Options& options, std::optional<Paper>& paper, const std::string& help);
[[nodiscard]] Point size_of(Paper paper);

/// `40cmx2m`, in millimetres. Throws UsageError.
[[nodiscard]] Point parse_cloth_size(std::string_view text);

void declare_threads(Options& options, std::optional<std::int64_t>& threads);

[[nodiscard]] constexpr Placing placing_of(bool centre) {
    return centre ? Placing::centre : Placing::top_left;
}

/// Tells of an option that is harmless but does nothing, like "--centre has no effect without --size."
void note_if_idle(bool idle, std::string_view option, std::string_view when, Host& host);

} // namespace ayaori
