#include "jobs/commands.hpp"
#include "jobs/pattern_reader.hpp"
#include "jobs/pattern_writer.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/recipe.hpp>
#include <ayaori/patterns/detail/shift/recover.hpp>
#include <ayaori/patterns/detail/shift/shift_generator.hpp>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

/// A number of cells, or a share of the swatch.
struct Tolerance {
    std::int64_t cells = 0;
    double share = 0;
};

Tolerance parse_tolerance(std::string_view typed) {
    const auto text = half_width(trimmed(typed));
    if (const auto cells = parse_integer(text); cells && *cells >= 0) {
        return {*cells};
    }
    const bool percent = text.ends_with('%');
    const double share = parse_decimal(trimmed(text, "%")).value_or(-1) / (percent ? 100 : 1);
    if (share < 0 || share >= 0.5) {
        throw UsageError(
            fmt::format("{} is not a tolerance. Give a number of cells, like 3, or a share under half, like 1%.",
                        in_quotes(typed)));
    }
    return {0, share};
}

class RecoverJob : public Job {
public:
    void declare(Options& options) override {
        declare_pattern(options, pattern_, "a swatch, cropped anywhere, with at least two repeats each way");
        options.value(
            "tolerance", "N|N%", tolerance_, parse_tolerance, [](Tolerance t) { return std::to_string(t.cells); },
            "forgive this many wrong cells, and list them");
        options.flag("paper-spelling", paper_, "print the notation as the paper spells it");
        writer_.declare(options);
        reader_.declare(options);
    }

    void run(Host& host) override {
        writer_.check_outputs();
        const Opened opened = reader_.open(host, pattern_);
        const Design& source = opened.design;
        // What a generator makes is known to go on, so it is seen twice each way.
        const std::int64_t times = opened.design.goes_on ? 2 : 1;
        const Size size{times * source.pattern.size.width, times * source.pattern.size.height};
        limits::swatch.enforce(size.width, size.height, "Crop it to a few repeats each way.");
        const Grid swatch = source.pattern.repeat.window({}, size);
        const auto forgiven =
            tolerance_.cells + static_cast<std::int64_t>(tolerance_.share * static_cast<double>(swatch.area()));
        const auto found = recover(swatch, forgiven);
        if (!found) {
            throw Error(fmt::format("{} does not repeat{}. A swatch needs two repeats each way. {} "
                                    "To repeat a single motif, use 'ayaori motif'.",
                                    quoted_name(pattern_),
                                    forgiven > 0 ? ", even with " + counted(forgiven, "cell") + " forgiven" : "",
                                    forgiven > 0 ? "A larger --tolerance forgives more."
                                                 : "If a few cells may be wrong, add --tolerance 1%."));
        }
        tell(*found, host);
        ShiftGenerator generator(found->notation);
        Design design = design_of(generator);
        design.pattern.palette = source.pattern.palette;
        design.diagnostics.clear();
        writer_.write(std::move(design), host, false);
        report(host, writer_.names, paper_ ? to_paper_string(found->notation) : to_string(found->notation));
    }

private:
    static void tell(const Recovery& found, Host& host) {
        if (found.ways != Recovery::Ways::both) {
            const bool sideways = found.ways == Recovery::Ways::sideways;
            host.tell(as_warning("one-way-repeat",
                                 fmt::format("The swatch does not repeat {}, so its whole {} is taken as one repeat.",
                                             sideways ? "downwards" : "sideways", sideways ? "height" : "width")));
        }
        if (!found.wrong.empty()) {
            host.note(fmt::format("{} forgiven. Columns and rows count from 1 at the top left, and (x, y) from 0:",
                                  counted(std::ssize(found.wrong), "wrong cell")));
        }
        for (const WrongCell& cell : found.wrong) {
            host.note(fmt::format("  column {}, row {} {} is {} and should be {}", cell.place.x + 1, cell.place.y + 1,
                                  to_string(cell.place), digit_of(cell.found), digit_of(cell.expected)));
        }
    }

    std::string pattern_;
    Tolerance tolerance_;
    bool paper_ = false;
    PatternReader reader_;
    PatternWriter writer_;
};

} // namespace

Command recover_command() {
    return {"recover",
            "print the shortest notation of a swatch",
            {"11001100,01100110,00110011,10011001@0", "110100,001011@0 --tolerance 1 --paper-spelling"},
            make_job<RecoverJob>};
}

} // namespace ayaori
