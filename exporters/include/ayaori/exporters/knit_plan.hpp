#pragma once

#include <ayaori/core/facts.hpp>
#include <ayaori/core/work.hpp>
#include <ayaori/exporters/output.hpp>
#include <ayaori/weave/knit_piece.hpp>
#include <ayaori/weave/knit_request.hpp>

#include <memory>
#include <ostream>
#include <string>
#include <vector>

namespace ayaori {

struct KnitDetail;

/// A pattern made to measure for one machine, and checked on it: a program has been knitted in the simulator, and the
/// passes of a card or a disk have been knitted back.
struct KnitPlan {
    std::string machine;
    Facts facts;
    Diagnostics diagnostics;
    /// What was checked, and so cannot be changed.
    std::shared_ptr<const KnitDetail> detail;

    [[nodiscard]] const KnitPiece& piece() const;
};

/// Throws UsageError for options that do not go together, and Error for what cannot work; see diagnostics_of().
[[nodiscard]] KnitPlan plan_knit(const Design& design, const KnitRequest& request, const Work& work = {});

/// What the machine or the knitter takes, or a picture of the knit face.
[[nodiscard]] OutputFiles files_of(const KnitPlan& plan, const FileRequest& request);
[[nodiscard]] std::vector<FileFormat> formats_of(const KnitMachine& machine);

/// A line for each row, as a hand knitter works it.
void write_rows(const KnitPlan& plan, std::ostream& out);

} // namespace ayaori
