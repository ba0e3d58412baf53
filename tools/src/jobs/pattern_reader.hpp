#pragma once

#include "jobs/job.hpp"

#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/image/cells.hpp>
#include <ayaori/patterns/detail/generator.hpp>
#include <ayaori/patterns/detail/scene/scene.hpp>
#include <ayaori/weave/detail/weaving/draft.hpp>

#include <variant>

namespace ayaori {

/// A PATTERN as it was read.
struct Opened {
    Design design;
    /// The draft that it is the drawdown of, unless an option has changed its cells.
    std::optional<Draft> draft;
    /// It is a notation or a recipe, and so is known to repeat; a picture may be meant to stand alone.
    bool generated = false;
    /// It is known to repeat, which the cells in a `grid` recipe are not.
    bool goes_on = false;
    /// A Brother pattern's digit for each row, from the first knitted; empty if it has none.
    std::vector<std::uint8_t> memo;
};

/// A pattern, a full-colour picture, or a scene that can be painted at any size.
using Printable = std::variant<Opened, Raster, std::unique_ptr<Scene>>;

/// Opens any PATTERN: a notation, or a file that is known by its content.
class PatternReader {
public:
    void declare(Options& options);
    /// Passes its notes to `host`.
    [[nodiscard]] Opened open(Host& host, const std::string& name) const;
    /// The same, for a file that has been read already.
    [[nodiscard]] Opened open(Host& host, const std::string& name, std::string_view bytes) const;

    /// The same, but a photograph keeps its pixels and a scene its shapes, unless an option asks for cells.
    [[nodiscard]] Printable open_or_keep_picture(Host& host, const std::string& name) const;

    /// Null unless `bytes` are a scene's recipe, and no option asks for cells.
    [[nodiscard]] std::unique_ptr<Scene> keep_scene(const std::string& name, std::string_view bytes) const;

    /// For a silhouette, whose soft edges should not count as colours.
    [[nodiscard]] PatternReader with_two_colours_at_most() const {
        PatternReader reader = *this;
        reader.reading_.colours = reading_.colours.value_or(2);
        return reader;
    }
    /// For a picture at a size of the job's choosing, and in `colours` if the user has not said how many.
    [[nodiscard]] PatternReader at_cells(ChartCells cells, std::int64_t colours = 2) const {
        PatternReader reader = *this;
        reader.reading_.cells = cells;
        reader.reading_.colours = reading_.colours.value_or(colours);
        return reader;
    }
    /// For a job that can use any number of greys.
    [[nodiscard]] PatternReader for_shading() const {
        PatternReader reader = *this;
        reader.reading_.any_number = true;
        return reader;
    }
    /// For a job that turns colours into a press's inks.
    [[nodiscard]] PatternReader for_press() const {
        PatternReader reader = *this;
        reader.reading_.for_press = true;
        return reader;
    }
    [[nodiscard]] Origin origin() const { return origin_; }
    [[nodiscard]] std::optional<std::int64_t> track() const { return track_; }
    [[nodiscard]] std::optional<std::int64_t> pattern_number() const { return pattern_number_; }

private:
    void tell_what_is_idle(const Opened& opened, std::string_view bytes, Host& host) const;
    [[nodiscard]] Opened from_bytes(std::string_view bytes) const;
    [[nodiscard]] Opened from_picture(Picture picture) const;
    [[nodiscard]] Opened from_recipe(std::string_view text) const;
    [[nodiscard]] Opened adjusted(Opened opened, Host& host) const;

    PictureReading reading_;
    bool invert_ = false;
    Origin origin_;
    std::optional<std::int64_t> track_;
    std::optional<std::int64_t> pattern_number_;
};

/// Declares the operand that most commands start with.
void declare_pattern(
    Options& options, std::string& name,
    const std::string& help = "a notation, a picture, a text grid, a recipe, a draft or a Brother disk");

/// False for a PATTERN that stands for itself, as a notation does.
[[nodiscard]] bool names_a_file(Host& host, const std::string& name);
/// A file's bytes. An emulator's folder gives those of its disk's image.
[[nodiscard]] std::string read_input(Host& host, const std::string& name);

/// A file's name as messages give it.
[[nodiscard]] std::string quoted_name(const std::string& name);

/// Runs `step`, and names the file in its complaint.
template <class Step>
auto in_file(const std::string& name, Step step) {
    try {
        return step();
    } catch (const Error& fault) {
        throw Error(quoted_name(name) + ": " + fault.what());
    }
}

} // namespace ayaori
