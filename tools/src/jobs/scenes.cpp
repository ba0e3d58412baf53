#include "jobs/commands.hpp"
#include "jobs/pattern_reader.hpp"
#include "jobs/scene_writer.hpp"
#include "jobs/wording.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/drawing/obj.hpp>
#include <ayaori/exporters/detail/drawing/svg_reader.hpp>
#include <ayaori/exporters/detail/text/decode.hpp>
#include <ayaori/patterns/detail/arrange/arrange_generator.hpp>
#include <ayaori/patterns/detail/pavement/pavement_generator.hpp>
#include <ayaori/patterns/detail/sketch/sketch_generator.hpp>
#include <ayaori/patterns/detail/tree/tree_generator.hpp>
#include <ayaori/patterns/generators.hpp>

#include <ostream>

#include <fmt/format.h>

/// The jobs of the generators that make full-colour pictures.
namespace ayaori {
namespace {

/// An SVG's page is fitted into `size`, or becomes it.
std::vector<Path> paths_on_page(const std::string& svg, std::optional<Size>* size) {
    auto paths = read_svg_paths(svg);
    const auto page = read_svg_page(svg);
    if (page && size != nullptr && *size) {
        const Point room = to_point(**size);
        const double scale = std::min(room.x / page->x, room.y / page->y);
        for (Path& path : paths) {
            std::ranges::transform(path, path.begin(),
                                   [&](Point point) { return 0.5 * room + scale * (point - 0.5 * *page); });
        }
    } else if (page && size != nullptr) {
        const auto whole = [](double side) { return std::llround(std::ceil(std::min(side, 1e9) - 1e-6)); };
        *size = Size{std::max(1LL, whole(page->x)), std::max(1LL, whole(page->y))};
    }
    return paths;
}

/// Points, path data or the name of a file with either, as the points that a recipe keeps. `size` is the picture's, if
/// the points are places on it.
std::string points_from(const std::string& given, Host& host, std::optional<Size>* size = nullptr) {
    const auto spelt = [size](const std::string& text) {
        limits::recipe_file.enforce(std::ssize(text), "Save the path alone, with no picture behind it.");
        const auto start = trimmed(text);
        return spell_paths(start.starts_with('<')                             ? paths_on_page(text, size)
                           : start.starts_with('M') || start.starts_with('m') ? read_path_data(start)
                                                                              : parse_paths(text));
    };
    const bool typed = given.find_first_of(", ") != std::string::npos &&
                       given.find_first_not_of("0123456789.,;+- \n\tMmLlHhVvCcSsQqTtAaZzEe()[]") == std::string::npos;
    if (typed && !host.has_file(given)) {
        return spelt(given);
    }
    const auto bytes = host.read(given);
    return in_file(given, [&] { return spelt(decoded(bytes).value_or("")); });
}

template <class Kind>
class SceneJob : public Job {
public:
    void declare(Options& options) override {
        declare_generator(options);
        declare_outputs(options, names_,
                        fmt::format("a .png, .tif, .svg or .pdf of it,{} or its .json recipe",
                                    own_formats().empty() ? "" : " an .obj mesh,"));
        options.integer("scale", "N", scale_, {1, 64},
                        "give the same picture N times the pixels each way, in a PNG or a TIFF");
        declare_threads(options, threads_);
    }

    void run(Host& host) final {
        const auto outputs = outputs_of(names_, scene_outputs() + own_formats());
        const bool has_pixels = outputs.empty() || std::ranges::any_of(outputs, [](const Output& output) {
                                    return is_among(output, pixel_formats() + Formats{"json"});
                                });
        if (!has_pixels && !has_maps()) {
            note_idle_on_shapes(host);
        }
        prepare(host);
        const Work work{static_cast<int>(threads_.value_or(processors())),
                        [&](double done) { host.progress(generator_.name(), done); }};
        const auto scene = scene_of(generator_, work);
        write_scene(*scene, scale_, outputs, work, host);
        for (const Output& output : outputs) {
            if (is_among(output, own_formats())) {
                write_own(output, host);
            }
        }
        const bool wrote_more = write_more(*scene, work, host);

        Facts table;
        for (const auto& [subject, finding] : scene->facts) {
            table.add(subject, finding);
        }

        if (!scene->facts.empty()) {
            report(host, names_, as_text(table));
        }
        if (outputs.empty() && !wrote_more) {
            host.note(fmt::format("No file was written. Add -o {}.png.", generator_.name()));
        }
    }

protected:
    virtual void declare_generator(Options& options) { generator_.declare(options); }
    [[nodiscard]] virtual Formats own_formats() const { return {}; }
    virtual void write_own(const Output&, Host&) const {}
    virtual void prepare(Host&) {}
    /// The options that show only in pixels.
    [[nodiscard]] virtual std::vector<std::string> pixel_options() const { return {}; }
    [[nodiscard]] virtual bool has_maps() const { return false; }
    /// Whether it wrote anything.
    virtual bool write_more(const Scene&, const Work&, Host&) const { return false; }

    Kind generator_;
    std::int64_t scale_ = 1;

private:
    void note_idle_on_shapes(Host& host) {
        constexpr std::string_view when = "on flat shapes, as an SVG or a PDF has";
        Options options;
        generator_.declare(options);
        host.note_if_idle(scale_ > 1, "`scale`", when);
        for (const std::string& name : pixel_options()) {
            host.note_if_idle(options.find(name)->get().has_value(), "`" + name + "`", when);
        }
    }

    std::vector<std::string> names_;
    std::optional<std::int64_t> threads_;
};

class TreeJob : public SceneJob<TreeGenerator> {
    [[nodiscard]] Formats own_formats() const override { return {"obj"}; }

    void write_own(const Output& output, Host& host) const override {
        write_obj(generator_.model(generator_.seed), host.create(output.name, "one tree as a mesh, with y up"));
    }
};

class SketchJob : public SceneJob<SketchGenerator> {
    void prepare(Host& host) override {
        if (!SketchGenerator::is_preset_stroke(generator_.stroke)) {
            generator_.stroke = points_from(generator_.stroke, host);
        }
    }
};

class PavementJob : public SceneJob<PavementGenerator> {
    void declare(Options& options) override {
        SceneJob::declare(options);
        options.list("height-map", "FILE", heights_, "a 16-bit grey .png of the relief");
        options.list("normal-map", "FILE", normals_, "a .png or .tif of its normals, with green up");
    }

    void prepare(Host& host) override {
        refuse_if(has_maps() && generator_.is_inked(),
                  "Flat inks have no relief. For the maps, give `look shaded`, with no `inks` or `colourway`.");
        height_maps_ = outputs_of(heights_, {"png"});
        normal_maps_ = outputs_of(normals_, pixel_formats());
        for (auto* paths : {&generator_.outline, &generator_.guides}) {
            *paths = *paths ? std::optional(points_from(**paths, host, &generator_.size)) : std::nullopt;
        }
    }

    [[nodiscard]] std::vector<std::string> pixel_options() const override {
        return generator_.is_inked()
                   ? std::vector<std::string>()
                   : std::vector<std::string>{"joint-colour", "height", "inset", "roughness", "light", "crisp"};
    }
    [[nodiscard]] bool has_maps() const override { return !heights_.empty() || !normals_.empty(); }

    bool write_more(const Scene& scene, const Work& work, Host& host) const override {
        if (!has_maps()) {
            return false;
        }
        const auto& pavement = dynamic_cast<const Pavement&>(scene);
        const PixelSize size{scale_ * scene.size().width, scale_ * scene.size().height};
        const Pavement::Relief relief = pavement.relief(size, work);
        const auto read_row = [&](std::int64_t y, std::span<std::uint8_t> row) {
            for (std::int64_t x = 0; x < size.width; ++x) {
                const auto level =
                    std::lround(65'535 * std::min(1.0, relief.heights[y * size.width + x] / relief.highest));
                row[2 * x] = static_cast<std::uint8_t>(level >> 8);
                row[2 * x + 1] = static_cast<std::uint8_t>(level);
            }
        };
        for (const Output& output : height_maps_) {
            write_bitmap(
                {size, Bitmap::Pixels::grey16, {}, read_row}, output,
                fmt::format("heights; white is {:.4g} pixels high", static_cast<double>(scale_) * relief.highest),
                host);
        }
        for (const Output& output : normal_maps_) {
            const Raster map = pavement.normal_map(relief);
            write_bitmap(bitmap_of(map), output, "normals", host);
        }
        return true;
    }

    std::vector<std::string> heights_;
    std::vector<std::string> normals_;
    std::vector<Output> height_maps_;
    std::vector<Output> normal_maps_;
};

class ArrangeJob : public SceneJob<ArrangeGenerator> {
    void declare_generator(Options& options) override {
        Option& motifs = options.list(
            "motif", "MOTIF", files_,
            fmt::format(
                "pictures or SVG files, with a clear background or on plain paper; or our own {} (default: those)",
                listed(leaf_names(), "and")));
        motifs.takes_rest = motifs.operand = true;
        generator_.declare_settings(options);
    }

    void prepare(Host& host) override {
        limits::motifs.enforce(std::ssize(files_), "Use fewer motifs.");
        Diagnostics notes;
        for (const std::string& name : files_) {
            const bool ours = std::ranges::count(leaf_names(), name) > 0 && !host.has_file(name);
            const std::string bytes = ours ? "" : host.read(name);
            const auto motif = ours ? name : in_file(name, [&] {
                return read_motif(bytes, generators(), notes, limits::recipe_file.most * 15 / 16 / std::ssize(files_));
            });
            generator_.motifs = generator_.motifs ? *generator_.motifs + " " + motif : motif;
            for (Diagnostic note : std::exchange(notes, {})) {
                note.text = quoted_name(name) + ": " + note.text;
                host.tell(note);
            }
        }
    }

    std::vector<std::string> files_;
};

} // namespace

Command arrange_command() {
    return {"arrange",
            "make a seamless tile of painted motifs: tossed, in a layout or under a plane group",
            {"-o leaves.png -o leaves.json", "ginkgo --layout half-drop --ground 1d3a3c -o ginkgo.png",
             "oak beech --group p4 --size 900x900 --count 3 --gap 12 -o wreath.png"},
            make_job<ArrangeJob>};
}

Command tree_command() {
    return {"tree",
            "grow a tree from quaternion maps, or a tile of them",
            {"--preset cherry --seed 3 -o cherry.png",
             "--preset paper --azimuth 40 --silhouette -o paper.svg -o paper.obj",
             "--preset birch --group pg -o wood.json", "--look engraved --tile -o toile.png"},
            make_job<TreeJob>};
}

Command sketch_command() {
    return {"sketch",
            "grow an L-system along a stroke, or a tile of sprigs or vines",
            {"-o spiral.png", "--stroke 'M0 900C400 700 -200 300 200 0' --preset fern -o fern.svg",
             "--stroke vine --tile -o vines.png", "--preset peony --layout ogee --inks 4 -o ogee.svg"},
            make_job<SketchJob>};
}

Command pavement_command() {
    return {"pavement",
            "pave a road or a tile with square stones",
            {"--field fans --tile -o fans.png --height-map height.png --normal-map normals.png",
             "--outline '20,20 620,60 560,460 60,400' --stone 24 -o road.png -o stones.svg"},
            make_job<PavementJob>};
}

} // namespace ayaori
