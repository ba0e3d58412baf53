#include "jobs/outputs.hpp"
#include "jobs/pattern_reader.hpp"
#include "studio/plan_preview.hpp"
#include "studio/previews.hpp"
#include "studio/requests.hpp"

#include <ayaori/core/detail/grid/tones.hpp>
#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/recipe.hpp>
#include <ayaori/patterns/detail/scene/scene.hpp>
#include <ayaori/patterns/detail/shift/motif.hpp>
#include <ayaori/weave/detail/knitting/stitch_preview.hpp>
#include <ayaori/weave/detail/weaving/yarn_preview.hpp>
#include <ayaori/weave/weavability.hpp>

#include <cmath>
#include <ostream>
#include <ranges>

namespace ayaori::studio {
namespace {

enum class Mode { flat, woven, knitted };

/// Draws any PATTERN at the size of the screen, and says what it is. Pictures go as files of bare RGBA.
class LookJob : public Job {
public:
    void declare(Options& options) override {
        declare_pattern(options, pattern_);
        options.choice<Mode>("mode", "MODE", mode_,
                             {{"flat", Mode::flat}, {"woven", Mode::woven}, {"knitted", Mode::knitted}},
                             "what it is shown as");
        options.integer("width", "N", room_.width, {1, limits::studio_screen.most}, "the screen, in pixels");
        options.integer("height", "N", room_.height, {1, limits::studio_screen.most}, "the screen, in pixels");
        options.integer("zoom", "PERCENT", zoom_, {10, 800}, "of the size that suits the pattern");
        options.integer("span", "N", span_, {1, limits::studio_screen.most},
                        "pixels for the pattern's width, which then repeats");
        options.integer("floats", "N", floats_, {1, 200}, "mark the floats that are longer");
        options.flag("lattice", lattice_, "give the lattice and the unit");
        options.flag("whole", whole_, "give the recipe with its motifs");
        options.integer("rows", "N", most_rows_, {1, 256}, "give its cells, if it has at most N each way");
        declare_palette(options, palette_);
        reader_.declare(options);
    }

    void run(Host& host) override {
        Printable opened = reader_.open_or_keep_picture(host, pattern_);
        const Preview preview = std::visit([&](auto& subject) { return look_at(subject, host); }, opened);
        facts_["zoom"] = preview.zoom;
        facts_["tiles"] = preview.tiles;
        send("picture", preview.picture, host);
        host.out() << one_line(facts_);
    }

private:
    Preview look_at(Opened& opened, Host& host) {
        Pattern& pattern = opened.design.pattern;
        dye(opened.design);
        describe("cells", pattern.size);
        facts_["sized"] = opened.dpi.has_value();
        facts_["colours"] = pattern.repeat.block().colours();
        for (int state = 0; state < std::max(2, pattern.repeat.block().states()); ++state) {
            facts_["palette"].push_back(to_hex(pattern.palette[state]));
        }
        if (!opened.design.recipe.empty()) {
            const Json& recipe = facts_["recipe"] = Json::parse(opened.design.recipe);
            if (recipe["generator"] == "motif") {
                const auto drop = default_drop(std::ssize(recipe["motif"]) + 2 * recipe.value("margin", 0));
                facts_["settings"]["drop"] = drop;
            }
        }
        const Grid& block = pattern.repeat.block();
        if (opened.design.notation) {
            facts_["notation"] = to_string(*opened.design.notation);
        } else if (limits::search_block.allows(block.area()) && limits::states.allows(block.states())) {
            facts_["notation"] = to_string(Notation(block, pattern.repeat.lattice().shift()));
        }
        if (std::max(pattern.size.width, pattern.size.height) <= most_rows_ && limits::states.allows(block.states())) {
            const auto rows = spell_initial(pattern.grid());
            facts_["rows"] = split(rows, ",");
        }
        const double cell = cell_for(opened.design);
        facts_["cell"] = cell;
        facts_["fine"] = opened.design.fine != nullptr;
        // Cells few enough to count are what a weaver or a knitter has come to see.
        if (const auto& fine = opened.design.fine; fine && mode_ == Mode::flat && !floats_ && !lattice_ &&
                                                   (span_ || !limits::search_block.allows(block.area()))) {
            return fine_preview(*fine, pattern.palette, room_,
                                span_ ? static_cast<double>(*span_) / static_cast<double>(fine->size.width) : cell);
        }
        const auto marks =
            floats_ && cell >= 1 && mode_ != Mode::knitted ? float_marks(pattern, room_, cell, *floats_) : std::nullopt;
        if (marks) {
            send("floats", *marks, host);
            facts_["floats_found"] = std::ranges::any_of(marks->pixels(), [](Colour mark) { return mark.alpha > 0; });
        }
        if (lattice_ && cell >= 1 && mode_ != Mode::knitted) {
            facts_["lattice"] = lattice_marks(pattern, room_, cell);
        }
        facts_["draft"] = opened.draft.has_value();
        const bool shows_yarns = opened.draft && !palette_ && has_colour_effect(*opened.draft) &&
                                 limits::colours.allows(std::ssize(opened.draft->yarns));
        facts_["colour_effect"] = shows_yarns;
        if (mode_ == Mode::woven && opened.draft && !palette_) {
            // A draft has yarns of its own, which its drawdown does not show.
            return {yarn_preview(cloth_to_show(*opened.draft, reader_.origin), Side::face, room_,
                                 std::clamp(cell, 3.0, 400.0))};
        }
        if (shows_yarns) {
            pattern = colour_effect(cloth_of(*opened.draft, reader_.origin));
        }
        return mode_ == Mode::flat ? flat_preview(pattern, room_, cell) : as_cloth(pattern, cell);
    }

    Preview look_at(const Photograph& picture, Host& host) {
        const Raster& photograph = picture.pixels;
        const Size size{photograph.width(), photograph.height()};
        describe("picture", size);
        facts_["sized"] = meant_resolution(picture.dpi).has_value();
        return mode_ == Mode::flat ? Preview{resized(photograph, fitting(size, false)), 1, span_.has_value()}
                                   : as_cloth(size, false, host);
    }

    Preview look_at(const std::shared_ptr<const Scene>& scene, Host& host) {
        describe("scene", scene->size());
        facts_["sized"] = scene->dpi.has_value();
        host.tell(scene->diagnostics);
        facts_["facts"] = scene->facts;
        if (!scene->recipe.empty()) {
            facts_["recipe"] = Json::parse(scene->recipe);
            const auto generator = generator_in(scene->recipe);
            dynamic_cast<SceneGenerator&>(*generator).fill_in();
            facts_["settings"] = Json::parse(recipe_of(*generator));
            // Motifs are megabytes, which the page has already unless it is opening the recipe.
            facts_["settings"].erase("motifs");
            if (!whole_) {
                facts_["recipe"].erase("motifs");
            }
        }
        return mode_ == Mode::flat
                   ? Preview{scene->paint(fitting(scene->size(), scene->repeats), {}), 1, scene->repeats || span_}
                   : as_cloth(scene->size(), scene->repeats, host);
    }

    void describe(const std::string& kind, Size size) {
        facts_["kind"] = kind;
        facts_["size"] = {size.width, size.height};
    }

    /// A list of colours outlasts an edit that adds a state.
    void dye(Design& design) const {
        Pattern& pattern = design.pattern;
        const int states = std::max(2, pattern.repeat.block().states());
        const auto names = palette_names();
        if (palette_) {
            const bool extends = std::ranges::count(names, *palette_) > 0 ||
                                 (!design.tones.empty() && choose_palette(*palette_, 1).size() > 1);
            pattern.palette = extends ? palette_for(design, *palette_) : choose_palette(*palette_, 1);
        }
        for (const Colour spare : default_palette(states) | std::views::reverse) {
            if (std::ssize(pattern.palette) < states && std::ranges::count(pattern.palette, spare) == 0) {
                pattern.palette.push_back(spare);
            }
        }
        pattern.palette.resize(std::max<std::size_t>(pattern.palette.size(), states));
    }

    /// A few repeats fill the screen. For a notation it goes by the initial value, so that painting never changes it.
    [[nodiscard]] double cell_for(const Design& design) const {
        if (span_) {
            return static_cast<double>(*span_) / static_cast<double>(design.pattern.size.width);
        }
        const double side =
            std::sqrt(design.notation ? design.notation->initial().area() : design.pattern.repeat.block().area());
        const double across = std::max(side, std::min(4.2 * side, 70 + (design.tonal ? 1.9 : 1.3) * side));
        const double cell =
            static_cast<double>(zoom_ * std::min(room_.width, room_.height)) / 100 / std::max(30.0, across);
        return mode_ == Mode::flat && (cell < 0.75 || (design.fine && cell < 3 && !floats_ && !lattice_ && side > 64))
                   ? cell
                   : std::max(mode_ == Mode::flat    ? 1.0
                              : mode_ == Mode::woven ? 3.0
                                                     : 5.0,
                              std::round(cell));
    }

    [[nodiscard]] PixelSize fitting(Size size, bool repeats) const {
        const Point own = to_point(size);
        const double fit =
            std::min(static_cast<double>(room_.width) / own.x, static_cast<double>(room_.height) / own.y);
        const double wanted =
            span_ ? static_cast<double>(*span_) / own.x : fit * (repeats ? 0.7 * static_cast<double>(zoom_) / 100 : 1);
        const double scale = std::min(wanted, static_cast<double>(limits::studio_screen.most) / std::max(own.x, own.y));
        return {std::max(1LL, std::llround(scale * own.x)), std::max(1LL, std::llround(scale * own.y))};
    }

    [[nodiscard]] Preview as_cloth(const Pattern& pattern, double cell) const {
        return (mode_ == Mode::woven ? woven_preview : knitted_preview)(pattern, room_,
                                                                        std::clamp(std::round(cell), 3.0, 400.0));
    }

    /// A full-colour picture in a few yarns.
    Preview as_cloth(Size size, bool repeats, Host& host) {
        const PixelSize pixels = fitting(size, false);
        // A small picture gets larger stitches, since it has only so many pixels to give.
        const std::int64_t cell =
            std::max<std::int64_t>(mode_ == Mode::woven ? 4 : 6, (pixels.width + size.width - 1) / size.width);
        const auto rows = pixels.height /
                          (mode_ == Mode::woven ? cell : std::llround(usual_stitch_height * static_cast<double>(cell)));
        const Size cells{std::max<std::int64_t>(1, pixels.width / cell),
                         std::clamp<std::int64_t>(rows, 1, size.height)};
        room_ = repeats ? room_ : pixels;
        return as_cloth(reader_.at_cells(cells, 6).open(host, pattern_).design.pattern, static_cast<double>(cell));
    }

    void send(const std::string& name, const Raster& picture, Host& host) {
        facts_[name] = send_picture(name, picture, host);
    }

    std::string pattern_;
    Mode mode_ = Mode::flat;
    PixelSize room_{256, 256};
    std::int64_t zoom_ = 100;
    std::optional<std::int64_t> span_;
    std::optional<std::int64_t> floats_;
    bool lattice_ = false;
    bool whole_ = false;
    std::int64_t most_rows_ = 0;
    std::optional<std::string> palette_;
    PatternReader reader_;
    Json facts_;
};

} // namespace

Command look_command() {
    return {"look", "a preview, and what the page shows beside it", {}, make_job<LookJob>};
}

} // namespace ayaori::studio
