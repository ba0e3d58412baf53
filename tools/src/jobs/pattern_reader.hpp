#pragma once

#include "jobs/host.hpp"

#include <ayaori/exporters/detail/reading_parts.hpp>

namespace ayaori {

/// Opens any PATTERN: a notation, or a file that is known by its content. Its diagnostics go to the host.
struct PatternReader : ReadRequest {
    /// The job takes the cells of a draft, and so says when its yarns would give other ones.
    bool offers_colour_effect = false;

    /// Where the overlay goes.
    std::vector<std::string> overlay_names;

    void declare(Options& options);

    [[nodiscard]] Opened open(Host& host, const std::string& name) const;
    /// The same, for a file that has been read already.
    [[nodiscard]] Opened open(Host& host, const std::string& name, std::string_view bytes) const;
    /// The same, but a photograph keeps its pixels and a scene its shapes, unless an option asks for cells.
    [[nodiscard]] Printable open_or_keep_picture(Host& host, const std::string& name) const;

    /// Null unless it is a full-colour picture that can be read row by row.
    [[nodiscard]] std::shared_ptr<const Original> open_original(Host& host, const std::string& name,
                                                                const PrintRequest& printing) const;

    /// The same, but a picture keeps its pixels if `weaving` makes a photograph of it.
    [[nodiscard]] Weavable open_to_weave(Host& host, const std::string& name, std::string_view bytes,
                                         const WeaveRequest& weaving) const;

    /// For a silhouette, whose soft edges should not count as colours.
    [[nodiscard]] PatternReader with_two_colours_at_most() const {
        PatternReader reader = *this;
        reader.colours = colours.value_or(2);
        return reader;
    }

    /// For a picture at a size of the job's choosing, and in `usual` colours if the user has not said how many.
    [[nodiscard]] PatternReader at_cells(Size size, std::int64_t usual = 2) const {
        PatternReader reader = *this;
        reader.cells = size;
        reader.colours = colours.value_or(usual);
        return reader;
    }

private:
    [[nodiscard]] ReadRequest request() const;
    void tell_of(Opened& opened, Host& host) const;
};

/// Declares the operand that most commands start with.
void declare_pattern(
    Options& options, std::string& name,
    const std::string& help = "a notation, a picture, a text grid, a recipe, a draft or a Brother disk");

/// A file's name without its folder and its extension.
[[nodiscard]] std::string title_of_file(const std::string& name);

/// False for a PATTERN that stands for itself, as a notation does.
[[nodiscard]] bool names_a_file(Host& host, const std::string& name);

/// A file's bytes. An emulator's folder gives those of its disk's image.
[[nodiscard]] std::string read_input(Host& host, const std::string& name);

} // namespace ayaori
