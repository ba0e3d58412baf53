#pragma once

#include <ayaori/core/facts.hpp>
#include <ayaori/core/work.hpp>
#include <ayaori/exporters/kcode.hpp>
#include <ayaori/exporters/output.hpp>
#include <ayaori/weave/knit_piece.hpp>
#include <ayaori/weave/knit_request.hpp>

#include <memory>
#include <ostream>
#include <string>
#include <vector>

namespace ayaori {

struct KnitDetail;

/// A part of a hand pattern, such as a hat's crown.
struct KnitSection {
    std::string title;
    std::int64_t rows = 0;
    /// On the needle after it.
    std::int64_t stitches = 0;
};

/// A pattern made to measure for one machine, and checked on it: a program has been knitted in the simulator, and the
/// passes of a card or a disk have been knitted back.
struct KnitPlan {
    std::string machine;
    Facts facts;
    Diagnostics diagnostics;
    /// What was checked, and so cannot be changed.
    std::shared_ptr<const KnitDetail> detail;

    /// On a Kniterate.
    std::optional<MachineTime> time;
    /// By hand: the stitches to cast on, the parts, and with a gauge the metres of each yarn.
    std::int64_t cast_on = 0;
    std::vector<KnitSection> sections;
    std::vector<double> metres;
    /// By yarn: those of the piece, or all that are worked in a garment.
    std::vector<std::int64_t> yarn_stitches;

    [[nodiscard]] const KnitPiece& piece() const;
};

/// Throws UsageError for options that do not go together, and Error for what cannot work; see diagnostics_of().
[[nodiscard]] KnitPlan plan_knit(const Design& design, const KnitRequest& request, const Work& work = {});

/// What the machine or the knitter takes, or a picture of the knit face.
[[nodiscard]] OutputFiles files_of(const KnitPlan& plan, const FileRequest& request);
[[nodiscard]] std::vector<FileFormat> formats_of(const KnitMachine& machine);

/// A line for each row, as a hand knitter works it; for a garment, all its directions.
void write_rows(const KnitPlan& plan, std::ostream& out);

} // namespace ayaori
