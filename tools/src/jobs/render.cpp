#include "jobs/commands.hpp"
#include "jobs/pattern_reader.hpp"
#include "jobs/pattern_writer.hpp"
#include "jobs/scene_writer.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/patterns/generators.hpp>

namespace ayaori {
namespace {

class RenderJob : public Job {
public:
    void declare(Options& options) override {
        declare_pattern(options, pattern_);
        writer_.declare(options);
        reader_.declare(options);
    }

    void run(Host& host) override {
        reader_.offers_colour_effect = true;
        const auto outputs = outputs_of(writer_.names, grid_formats() + Formats{"pdf"});
        if (!names_a_file(host, pattern_)) {
            return writer_.write(reader_.open(host, pattern_).design, host, true);
        }
        const auto bytes = read_input(host, pattern_);
        const auto scene = in_file(pattern_, [&] { return read_scene(bytes, generators(), reader_); });
        const auto is_picture = [](const Output& output) { return is_among(output, scene_outputs()); };
        const bool wants_cells = writer_.size || writer_.palette || !std::ranges::all_of(outputs, is_picture);
        if (!scene || (scene->inking && wants_cells)) {
            return writer_.write(reader_.open(host, pattern_, bytes).design, host, true);
        }
        if (wants_cells || (outputs.empty() && !host.screen())) {
            throw Error(quoted_name(pattern_) +
                        " makes a full-colour picture. Write it with -o picture.png and "
                        "perhaps --scale, or make cells of it with --colours 4 --cells 200x200.");
        }
        write_scene(*scene, writer_.scale.value_or(1), outputs,
                    {.progress = [&](double done) { host.progress("Painting", done); }}, host);
    }

private:
    std::string pattern_;
    PatternReader reader_;
    PatternWriter writer_;
};

} // namespace

Command render_command() {
    return {"render",
            "write a pattern as a picture or a text grid, or show it",
            {"1101000@2:10", "1101000@2:10 --size 56x56 --scale 12 --palette madder -o cloth.png"},
            make_job<RenderJob>};
}

} // namespace ayaori
