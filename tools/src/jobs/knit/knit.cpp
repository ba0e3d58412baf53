#include "jobs/commands.hpp"
#include "jobs/knit/machines.hpp"
#include "jobs/pattern_reader.hpp"
#include "jobs/terminal_view.hpp"
#include "jobs/wording.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/weave/detail/knitting/stitch_preview.hpp>

#include <cmath>
#include <ostream>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

struct Way {
    Formats formats;
    void (*knit)(const Knitting&);
    std::string_view example;
};

Way way_for(Family family) {
    switch (family) {
    case Family::knitout:
        return {{"k", "knitout"}, knit_on_flat_bed, "piece.k"};
    case Family::brother:
        return {{"dat", "img", std::string(folder_format)}, knit_on_brother, "track.dat, -o disk.img or -o folder/"};
    case Family::ayab:
        return {{"png", "bmp"}, knit_with_ayab, "piece.png"};
    case Family::card:
        return {{"svg", "pdf", "png"}, knit_by_card, "card.svg or -o card.pdf"};
    case Family::hand:
        break;
    }
    return {{"pdf", "svg", "png", "txt"}, knit_by_hand, "chart.pdf"};
}

class KnitJob : public Job {
public:
    void declare(Options& options) override {
        declare_pattern(options, pattern_,
                        "a notation, a picture, a text grid, a recipe, a Brother disk, or test-swatch");
        declare_outputs(options, names_,
                        "knitout as .k; for a Brother, a .dat track, an .img disk or a folder/; for AYAB, a .png; a "
                        "card as .svg or .pdf; a chart as .pdf, .svg or .png, and its written rows as .txt");
        options.list("preview", "FILE", previews_, "a .png of the knit face in yarn");
        options.integer("scale", "N", scale_, {2, 100}, "pixels across each stitch in a preview");
        settings_.declare(options);
        reader_.declare(options);
    }

    void run(Host& host) override {
        settings_.check();
        const Way way = way_for(settings_.family());
        Formats others = cell_formats();
        std::erase_if(others, [&](const std::string& format) { return is_among({"", format}, way.formats); });
        auto outputs = outputs_of(names_, way.formats + others);
        const auto previews = outputs_of(previews_, pixel_formats());
        host.note_if_idle(scale_ && previews.empty(), "--scale", "without --preview");

        Opened opened = reader_.open(host, pattern_);
        Design& design = opened.design;
        apply_palette(settings_.palette, design.pattern);

        KnitReport found;
        found.facts.add("Machine", settings_.machine_name());
        KnitPiece piece = knit_piece(design.pattern, opened.design.memo, settings_, found);
        tell_piece(piece, settings_, found.facts);
        settle_floats(piece, settings_, found);
        std::vector<Output> own;
        std::ranges::copy_if(outputs, std::back_inserter(own),
                             [&](const Output& output) { return is_among(output, way.formats); });
        way.knit({settings_, piece, own, found, host});
        for (const Output& output : previews) {
            write_preview(piece, output, host);
        }
        warn_or_refuse(found.faults, settings_.strict, host);

        const Design stitches{pattern_of(Repeat(piece.stitches), piece.yarns)};
        for (const Output& output : outputs) {
            if (is_among(output, others)) {
                write_cells(output.format == "json" ? design : stitches, output, host);
            }
        }
        if (outputs.empty() && host.screen()) {
            show(stitches.pattern, false, host);
        }
        report(host, names_, as_text(found.facts));
        if (outputs.empty() && previews.empty()) {
            if (settings_.family() == Family::hand) {
                write_rows(piece, settings_, host.out() << '\n');
            }
            host.note(fmt::format("No file was written. Add -o {}.", way.example));
        }
    }

private:
    /// The knit face as it will come, which a domestic machine mirrors.
    void write_preview(const KnitPiece& piece, const Output& output, Host& host) const {
        constexpr double longest_side = 4000;
        const Size own = piece.stitches.size();
        const Point shape = settings_.stitch.value_or(Point{1, usual_stitch_height});
        const double height = shape.y / shape.x * static_cast<double>(settings_.times_each_row());
        // One repeat alone shows little, so a piece with no size of its own is repeated.
        const bool alone = settings_.stitches_wanted() && settings_.card() == nullptr;
        Size shown = own;
        shown.width *= alone ? 1 : std::max<std::int64_t>(1, 60 / own.width + (own.width < 60 ? 1 : 0));
        shown.height = settings_.rows_wanted()
                           ? ceil_div(piece.fabric.height, settings_.times_each_row())
                           : std::max<std::int64_t>(own.height, std::llround(to_point(shown).x * 0.7 / height));
        const auto across = scale_.value_or(std::clamp<std::int64_t>(1400 / shown.width, 5, 24));
        const PixelSize stitch{across, std::max<std::int64_t>(1, std::llround(static_cast<double>(across) * height))};
        const auto most = static_cast<std::int64_t>(scale_ ? 2 * longest_side : longest_side);
        shown = {std::min(shown.width, most / stitch.width), std::min(shown.height, most / stitch.height)};

        Grid face = piece.stitches;
        for (std::int64_t y = 0; settings_.shows_on_purl_side() && y < face.height(); ++y) {
            std::ranges::reverse(face.row(y));
        }
        const Raster picture = stitch_preview(Repeat(std::move(face)), piece.yarns, shown, stitch);
        const bool cut = shown.width < own.width || shown.height < own.height;
        write_bitmap(bitmap_of(picture), output, cut ? "the top left of the knit face" : "the knit face", host);
    }

    std::string pattern_;
    std::vector<std::string> names_;
    std::vector<std::string> previews_;
    std::optional<std::int64_t> scale_;
    KnitSettings settings_;
    PatternReader reader_;
};

} // namespace

Command knit_command() {
    return {
        "knit",
        "write a pattern for a knitting machine, a punch card or a hand chart",
        {"00011001110111110011000100@5 --machine hand --gauge 26x28 --keep-rows -o chart.pdf --preview chart.png",
         "00011001110111110011000100@5 --machine kniterate --structure birdseye --stitches 104 --rows 144 -o scarf.k",
         "test-swatch --machine kh930 --mirror --fix-floats -o disk.img", "11101000@3 --machine card24 -o card.svg"},
        make_job<KnitJob>};
}

} // namespace ayaori
