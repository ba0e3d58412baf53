#include "jobs/pattern_reader.hpp"
#include "studio/requests.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/patterns/detail/arrange/arrangement.hpp>
#include <ayaori/patterns/detail/scene/scene.hpp>
#include <ayaori/patterns/generators.hpp>

#include <ostream>

/// What the page asks for as motifs are added to an arrangement, and dragged in it.
namespace ayaori::studio {
namespace {

class CutOutJob : public Job {
public:
    void declare(Options& options) override { declare_pattern(options, picture_, "a picture"); }

    void run(Host& host) override {
        // Every change sends all the motifs again, so they are kept lighter than the command keeps them.
        constexpr std::int64_t most_bytes = 4'000'000;
        const auto bytes = host.read(picture_);
        Diagnostics notes;
        host.create("motif", "a data URL")
            << in_file(picture_, [&] { return read_motif(bytes, generators(), notes, most_bytes); });
        host.tell(notes);
    }

private:
    std::string picture_;
};

class DragJob : public Job {
public:
    void declare(Options& options) override {
        declare_pattern(options, recipe_, "an arrangement's recipe");
        options.choice<Gesture>(
            "gesture", "G", gesture_,
            {{"move", Gesture::move}, {"turn", Gesture::turn}, {"copy", Gesture::copy}, {"remove", Gesture::remove}},
            "what it does to the motif");
        options.text("stroke", "PLACES", stroke_, "where the drag starts and ends");
    }

    void run(Host& host) override {
        const auto scene = generators().scene_in(host.read(recipe_));
        const auto* arrangement = dynamic_cast<const Arrangement*>(scene.get());
        refuse_if(arrangement == nullptr, "Only an arrangement has motifs to drag. Give its recipe.");
        const auto ends = parse_numbers(stroke_, 4, 4, "30,40 90,40");
        host.out() << one_line(
            {{"places", spell_placements(arrangement->after(gesture_, {ends[0], ends[1]}, {ends[2], ends[3]}))}});
    }

private:
    std::string recipe_;
    Gesture gesture_ = Gesture::move;
    std::string stroke_;
};

} // namespace

Command cut_out_command() {
    return {"cut-out", "a picture as the motif of an arrangement", {}, make_job<CutOutJob>};
}

Command drag_command() {
    return {"drag", "an arrangement's places after a drag", {}, make_job<DragJob>};
}

} // namespace ayaori::studio
