#include "jobs/commands.hpp"
#include "jobs/pattern_reader.hpp"
#include "jobs/pattern_writer.hpp"

#include <ayaori/core/detail/grid/rule.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/text/decode.hpp>
#include <ayaori/exporters/detail/text/terminal.hpp>
#include <ayaori/patterns/detail/recipe.hpp>
#include <ayaori/patterns/detail/shift/all_shifts.hpp>
#include <ayaori/patterns/detail/shift/shift_generator.hpp>

#include <ostream>

namespace ayaori {
namespace {

class ShiftJob : public Job {
public:
    void declare(Options& options) override {
        generator_.declare(options);
        options.flag("all-shifts", all_shifts_, "draw a sheet of every distinct shift, under both rules");
        options.flag("notation", notation_, "print the notation and not the grid");
        options.flag("paper-spelling", paper_, "print the notation as the paper spells it");
        writer_.declare(options);
    }

    void run(Host& host) override {
        read_initial(host);
        if (all_shifts_) {
            draw_all_shifts(host);
            return;
        }
        writer_.check_outputs();
        const Notation notation = generator_.notation();
        // The recipe gets the plain result of widening and the like, however the initial value was spelt.
        ShiftGenerator plain(notation);
        plain.panel = generator_.panel;
        const bool spelt = notation_ || paper_;
        if (!spelt || !writer_.names.empty()) {
            writer_.write(design_of(plain), host, true);
        }
        if (spelt) {
            report(host, writer_.names, spelling_of(notation));
        }
    }

private:
    [[nodiscard]] std::string spelling_of(const Notation& notation) const {
        return paper_ ? to_paper_string(notation) : to_string(notation);
    }

    /// A long initial value comes from a file: as it would be typed, or as any PATTERN whose rows it is.
    void read_initial(Host& host) {
        const std::string name = generator_.initial;
        const auto dot = name.rfind('.');
        const bool like_a_file = name.find('/') != std::string::npos ||
                                 (dot != std::string::npos && dot + 1 < name.size() && name[dot + 1] > '9');
        if (name != "-" && !like_a_file && !host.has_file(name)) {
            return;
        }
        const auto bytes = host.read(name);
        const auto text = in_file(name, [&] { return decoded(bytes); }).value_or("");
        const auto typed = trimmed(text);
        const auto rows = split(typed, ",");
        if (typed.find_first_not_of("0123456789,") == std::string_view::npos && rows.front().size() > 1) {
            generator_.initial = typed;
            return;
        }
        const Design design = PatternReader().open(host, name, bytes).design;
        if (design.notation) {
            generator_.initial = to_string(*design.notation);
            return;
        }
        limits::initial_value.enforce(design.pattern.size.width, design.pattern.size.height, "Use a smaller picture.");
        generator_.initial = spell_initial(Notation(design.pattern.grid(), 0).initial());
    }

    void draw_all_shifts(Host& host) {
        if (generator_.shift || generator_.panel) {
            throw UsageError("--all-shifts draws every shift, so it cannot go with --shift or --panel. Leave one out.");
        }
        const auto outputs = writer_.sheet_outputs("--all-shifts");
        generator_.shift = 0;
        const auto notations = all_shifts(generator_.notation());
        const Sheet sheet = sheet_of_shifts(notations, writer_.palette.value_or(std::string(palette_names().front())));
        for (const Output& output : outputs) {
            write_drawing(draw(sheet), output, counted(std::ssize(notations), "pattern"), writer_.scale.value_or(1),
                          host);
        }
        for (std::size_t i = 0; i < notations.size() && outputs.empty(); ++i) {
            host.out() << spelling_of(notations[i]);
            if (const auto screen = host.screen()) {
                host.out() << "  " << sheet.thumbnails[i].remark << '\n';
                const Pattern pattern = pattern_of(repeat_of(notations[i]), sheet.thumbnails[i].palette);
                write_half_blocks(thumbnail(pattern, {std::min<std::int64_t>(64, screen->width), 16}, 1), host.out());
            }
            host.out() << '\n';
        }
    }

    ShiftGenerator generator_;
    bool all_shifts_ = false;
    bool notation_ = false;
    bool paper_ = false;
    PatternWriter writer_;
};

} // namespace

Command shift_command() {
    return {"shift",
            "run the shift automaton: each row is the one above, moved to the right",
            {"1101000 --shift 2 --rule 10", "01101001100101 --all-shifts -o shifts.png"},
            make_job<ShiftJob>};
}

} // namespace ayaori
