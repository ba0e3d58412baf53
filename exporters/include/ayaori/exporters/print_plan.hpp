#pragma once

#include <ayaori/core/facts.hpp>
#include <ayaori/core/point.hpp>
#include <ayaori/exporters/output.hpp>
#include <ayaori/exporters/print_request.hpp>
#include <ayaori/exporters/reading.hpp>

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace ayaori {

/// The size of something printed.
struct PrintSize {
    /// A plan for vectors only is not whole pixels, and this is the nearest.
    PixelSize pixels;
    Point millimetres;
};

struct PrintDetail;

/// A pattern at its true size: as one tile, one drop, or the panels of a wall.
struct PrintPlan {
    double dpi = 0;
    /// All that is printed, with its bleed.
    PrintSize printed;
    /// What is left when the bleed is trimmed off.
    PrintSize finished;
    /// The smallest straight repeat.
    PrintSize repeat;
    /// From the left. A tile or a drop is one.
    std::vector<PrintSize> panels;
    /// Their names. A print with none has one, which is empty.
    std::vector<std::string> colourways;
    /// The states that take a screen.
    std::vector<State> inks;
    Facts facts;
    Diagnostics diagnostics;
    /// For the files.
    std::shared_ptr<const PrintDetail> detail;
    /// Its copies were found to join, or are made so.
    bool seamless = false;
    /// How one strip meets the next: `straight`, `half-drop`, `drop` or `none`. It is empty if no width is stated.
    std::string match;
    /// For a wall; 0 if a strip is longer than a roll.
    std::int64_t rolls = 0;
};

/// Throws UsageError for options that do not go together, and Error for what cannot work; see diagnostics_of().
[[nodiscard]] PrintPlan plan_print(Printable printable, const PrintRequest& request = {}, const Work& work = {});
[[nodiscard]] PrintPlan plan_print(std::shared_ptr<const Original> original, const PrintRequest& request = {},
                                   const Work& work = {});
[[nodiscard]] PrintPlan plan_print(Design design, const PrintRequest& request = {}, const Work& work = {});

/// A file for each colourway and panel; or the screens, the proof or the hanging plan.
[[nodiscard]] OutputFiles files_of(const PrintPlan& plan, const FileRequest& request);
[[nodiscard]] std::vector<FileFormat> print_formats();

/// The cells of the straight tile, in the first colourway. Throws Error for a full-colour picture, and for a layout
/// that cuts through cells.
[[nodiscard]] Design tile_of(const PrintPlan& plan);

/// What only a written picture can show: whether the plan's print service takes one of `bytes`, and whether its format
/// holds the resolution. Throws Refusal if the plan is strict.
[[nodiscard]] Diagnostics judge_upload(const PrintPlan& plan, const std::string& name, std::int64_t bytes);

} // namespace ayaori
