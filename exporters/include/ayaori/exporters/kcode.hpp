#pragma once

#include <ayaori/core/facts.hpp>
#include <ayaori/exporters/output.hpp>

#include <functional>
#include <memory>
#include <string_view>

namespace ayaori {

/// Hands a file to its argument, in pieces of any size. It is called more than once, so that the file is never held
/// whole.
using TextSource = std::function<void(const std::function<void(std::string_view)>&)>;

/// Of a Kniterate's carriage. The time is an estimate, and has not been compared with a machine.
struct MachineTime {
    std::int64_t strokes = 0;
    double seconds = 0;
};

struct KcodeDetail;

/// A knitout program that has been knitted in the simulator, ready to be written for a Kniterate.
struct KcodePlan {
    MachineTime time;
    std::int64_t needles = 0;
    /// Those that are knitted, in the whole program.
    std::int64_t stitches = 0;
    Facts facts;
    Diagnostics diagnostics;
    std::shared_ptr<const KcodeDetail> detail;
};

/// Throws Error with the line of a fault.
[[nodiscard]] KcodePlan plan_kcode(TextSource knitout);

/// The k-code, which is read back into the simulator as it is written.
[[nodiscard]] OutputFile kcode_file(const KcodePlan& plan);

} // namespace ayaori
