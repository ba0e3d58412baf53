#include "jobs/commands.hpp"
#include "jobs/pattern_reader.hpp"
#include "jobs/pattern_writer.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/patterns/detail/recipe.hpp>
#include <ayaori/patterns/detail/shift/motif.hpp>

namespace ayaori {
namespace {

class MotifJob : public Job {
public:
    void declare(Options& options) override {
        generator_.declare(options);
        options.flag("paper-spelling", paper_, "print the notation as the paper spells it");
        writer_.declare(options);
        reader_.declare(options);
    }

    void run(Host& host) override {
        writer_.check_outputs();
        const Pattern motif = reader_.open(host, generator_.motif.source).design.pattern;
        limits::initial_value.enforce(motif.size.width, motif.size.height,
                                      "Use a smaller motif; --cells shrinks a chart.");
        generator_.motif.cells = motif.grid();
        Design design = design_of(generator_);
        design.pattern.palette = motif.palette;
        const auto notation = paper_ ? to_paper_string(*design.notation) : to_string(*design.notation);
        writer_.write(std::move(design), host, false);
        report(host, writer_.names, notation);
    }

private:
    MotifGenerator generator_;
    bool paper_ = false;
    PatternReader reader_;
    PatternWriter writer_;
};

} // namespace

Command motif_command() {
    return {"motif",
            "print the notation that repeats a motif",
            {"01100,11110,01101@0 --margin 2 --drop 3",
             "01100,11110,01101@0 --vectors 7,2,-2,5 --size 60x40 --scale 10 -o birds.png"},
            make_job<MotifJob>};
}

} // namespace ayaori
