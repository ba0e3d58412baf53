#pragma once

#include "jobs/knit/facts.hpp"

namespace ayaori {

/// One run of `knit`, as a machine's own part of it sees it.
struct Knitting {
    const KnitSettings& settings;
    const KnitPiece& piece;
    /// Only those in the machine's own formats. With none, all is still checked and reported.
    const std::vector<Output>& outputs;
    KnitReport& report;
    Host& host;
};

void knit_on_flat_bed(const Knitting& knitting);
void knit_on_brother(const Knitting& knitting);
void knit_with_ayab(const Knitting& knitting);
void knit_by_card(const Knitting& knitting);
void knit_by_hand(const Knitting& knitting);

/// A line for each row.
void write_rows(const KnitPiece& piece, const KnitSettings& settings, std::ostream& out);

} // namespace ayaori
