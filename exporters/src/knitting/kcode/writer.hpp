#pragma once

#include "knitting/kcode/strokes.hpp"

#include <ayaori/core/range.hpp>
#include <ayaori/exporters/kcode.hpp>

#include <iosfwd>

namespace ayaori {

/// What has to be known of a whole program before its first stroke can be written.
struct KcodeLayout {
    BedUse use;
    std::int64_t offset = 0;
    MachineTime time;
    /// Of the knitout, in the simulator.
    std::uint64_t fingerprint = 0;
};

/// Listens to a program once, and keeps none of it.
class KcodeSurvey {
public:
    KcodeSurvey();
    KcodeSurvey(const KcodeSurvey&) = delete;
    KcodeSurvey& operator=(const KcodeSurvey&) = delete;

    [[nodiscard]] KnitoutListener* listener() { return &sweeper_; }
    /// Throws Error for a program that does nothing, or that leaves the bed.
    [[nodiscard]] KcodeLayout finish(std::uint64_t fingerprint);

private:
    MachineTime time_;
    std::optional<Range> slots_;
    /// With the usual spacing, and not yet in its place on the bed. The count of strokes depends on neither.
    StrokeLayout strokes_;
    Sweeper sweeper_;
};

/// `knitout` gives whole lines. The text is knitted in the simulator as it is written. Throws Error unless that makes
/// the same loops as the knitout.
void write_kcode(const TextSource& knitout, const KcodeLayout& layout, std::ostream& out);

/// The strokes and the time.
void tell_time(const MachineTime& time, Facts& facts);

} // namespace ayaori
