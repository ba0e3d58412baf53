#pragma once

#include <ayaori/core/scene.hpp>
#include <ayaori/exporters/byte_source.hpp>
#include <ayaori/exporters/print_request.hpp>
#include <ayaori/weave/opened.hpp>
#include <ayaori/weave/weave_plan.hpp>

namespace ayaori {

struct ReadRequest {
    /// A photograph or a soft-edged picture is reduced to this many colours.
    std::optional<std::int64_t> colours;
    /// An enlarged chart is read as this many cells. With 0 x 0 they are found.
    std::optional<Size> cells;
    /// The darkest colour becomes the ground.
    bool invert = false;
    /// Where a draft has its first end and pick.
    Origin origin;
    /// Which pattern of a Brother disk, like 901, and on which track.
    std::optional<std::int64_t> pattern;
    std::optional<std::int64_t> track;
    /// A picture with too many colours is reduced without being asked.
    bool any_number = false;
    /// The colours are to be made into a press's inks.
    bool for_press = false;
    /// A draft gives the colours of its yarns, and not its drawdown.
    bool colour_effect = false;
    /// Which area of a JC5 file, by its name or its number. Without it, the largest.
    std::optional<std::string> area;
    /// The pixels across that it is to be printed at. A drawing or an arrangement that becomes cells is painted so
    /// fine.
    std::optional<std::int64_t> printed_width;
    /// Which sheet of a spreadsheet, by its name or its number. Without it, the first that has a chart.
    std::optional<std::string> worksheet;
    /// Opened::overlay is wanted.
    bool overlay = false;
};

/// A picture, a chart, a draft, a JC5 file, a Brother disk, a notation or a recipe, known by its content. Pass
/// generators() for the last two. Throws Error with the place of a fault.
[[nodiscard]] Opened read_pattern(std::string_view bytes, const Generators& generators,
                                  const ReadRequest& request = {});

/// A design that was made and not read, with the colours and the inversion of `request`.
[[nodiscard]] Opened read_pattern(Design design, const ReadRequest& request);

struct Photograph {
    Raster pixels;
    Diagnostics diagnostics;
    /// The resolution that its file records.
    std::optional<double> dpi;
    /// Its format loses detail.
    bool lossy = false;
};

/// A pattern, a full-colour picture, or a scene that can be painted at any size.
using Printable = std::variant<Opened, Photograph, std::shared_ptr<const Scene>>;

/// The same as read_pattern(), but a photograph keeps its pixels and a scene its shapes, unless `request` asks for
/// cells.
[[nodiscard]] Printable read_printable(std::string_view bytes, const Generators& generators,
                                       const ReadRequest& request = {});

/// A full-colour picture for plan_print(). A large one waits in a temporary file.
struct Original;

/// Reads a PNG, a TIFF or a JPEG row by row. It is null for any other file, and for a picture that is flat, turned or
/// asked for as cells: those are for read_printable(). CMYK keeps its inks if its profile is that of `printing`.
[[nodiscard]] std::shared_ptr<const Original> read_original(const ByteSource& file, const ReadRequest& request = {},
                                                            const PrintRequest& printing = {});

/// A picture, an SVG or a scene's recipe as a motif, for the `motifs` of an arrangement: several go there with blanks
/// between. It is cut out if it is on plain paper, and made smaller if it would be over `most_bytes`. Throws Error.
[[nodiscard]] std::string read_motif(std::string_view bytes, const Generators& generators, Diagnostics& notes,
                                     std::int64_t most_bytes = 10'000'000);

/// A pattern, or a photograph with the request that it is to be woven by.
using Weavable = std::variant<Opened, std::pair<Photograph, WeaveRequest>>;

/// The same as read_pattern(), but a picture keeps its pixels if `weaving` makes a photograph of it.
[[nodiscard]] Weavable read_weavable(std::string_view bytes, const Generators& generators, const ReadRequest& request,
                                     const WeaveRequest& weaving);

} // namespace ayaori
