#include "knitting/hitting_set.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/weave/detail/knitting/holding.hpp>

#include <algorithm>

namespace ayaori {
namespace {

/// Held cells along a row to the right, or along a column upwards.
struct HeldRun {
    bool across;
    std::int64_t line;
    std::int64_t first;
    std::int64_t length;
    bool endless;

    [[nodiscard]] bool breaks(const HoldRule& rule) const {
        return endless || length > (across ? rule.across : rule.down);
    }

    [[nodiscard]] Offset cell(std::int64_t i, Size size) const {
        return across ? Offset{(first + i) % size.width, size.height - 1 - line}
                      : Offset{line, size.height - 1 - (first + i) % size.height};
    }
};

template <class Visit>
void for_each_held_run(const Grid& face, const HoldRule& rule, bool across, Visit visit) {
    const auto count = across ? face.width() : face.height();
    const bool joined = across ? rule.joined_across : rule.joined_down;
    std::vector<bool> held(count);
    for (std::int64_t line = 0; line < (across ? face.height() : face.width()); ++line) {
        for (std::int64_t i = 0; i < count; ++i) {
            const auto row = across ? line : i;
            held[i] = rule.stitching(face[{across ? i : line, face.height() - 1 - row}], row).is_held();
        }
        // A joined line is walked from a knitted cell, so that no run is parted.
        const std::int64_t start = joined ? std::find(held.begin(), held.end(), false) - held.begin() : 0;
        if (start == count) {
            visit(HeldRun{across, line, 0, count, true});
            continue;
        }
        for (std::int64_t i = 0, length = 0; i <= count; ++i) {
            if (i < count && held[start + i < count ? start + i : start + i - count]) {
                ++length;
            } else if (length > 0) {
                visit(HeldRun{across, line, start + i - length, length, false});
                length = 0;
            }
        }
    }
}

} // namespace

HoldRule hold_rule(KnitStructure structure, std::int64_t max_float, std::int64_t max_held) {
    constexpr std::int64_t most_slipped_in_mosaic = 3;
    return structure == KnitStructure::mosaic
               ? HoldRule{{structure}, most_slipped_in_mosaic, 1}
               : HoldRule{{structure}, structure == KnitStructure::tuck ? 1 : max_float, max_held};
}

HeldRuns held_runs(const Grid& face, const HoldRule& rule) {
    HeldRuns found;
    for (const bool across : {true, false}) {
        LongRuns& runs = across ? found.across : found.down;
        for_each_held_run(face, rule, across, [&](const HeldRun& run) {
            const bool breaks = run.breaks(rule);
            if (run.length > runs.longest || (breaks && runs.count == 0)) {
                runs.longest = run.length;
                runs.start = run.cell(0, face.size());
            }
            runs.count += breaks ? 1 : 0;
        });
    }
    return found;
}

Grid runs_past_rule(const Grid& face, const HoldRule& rule) {
    Grid runs(face.size());
    for (const bool across : {true, false}) {
        for_each_held_run(face, rule, across, [&](const HeldRun& run) {
            for (std::int64_t i = 0; run.breaks(rule) && i < run.length; ++i) {
                runs[run.cell(i, face.size())] = 1;
            }
        });
    }
    return runs;
}

HoldRule with_best_start(const Grid& face, HoldRule rule) {
    HoldRule other = rule;
    other.stitching.first_yarn ^= 1U;
    return rule.stitching.structure == KnitStructure::mosaic &&
                   held_runs(face, other).count() < held_runs(face, rule).count()
               ? other
               : rule;
}

RuleRepair with_rule_kept(Grid face, const HoldRule& rule) {
    // Any cells in a run that are one too many need a flip among them.
    std::vector<std::vector<int>> windows;
    std::int64_t cells = 0;
    for (const bool across : {true, false}) {
        const auto too_many = 1 + (across ? rule.across : rule.down);
        for_each_held_run(face, rule, across, [&](const HeldRun& run) {
            const auto length = std::min(too_many, run.length);
            const auto count = !run.endless ? run.length - too_many + 1 : length < run.length ? run.length : 1;
            for (std::int64_t first = 0; first < count; ++first) {
                limits::rule_repair.enforce(cells += length, "Repair a smaller repeat.");
                auto& window = windows.emplace_back(length);
                for (std::int64_t i = 0; i < length; ++i) {
                    const Offset cell = run.cell(first + i, face.size());
                    window[i] = static_cast<int>(cell.y * face.width() + cell.x);
                }
            }
        });
    }
    const HittingSet flips = smallest_hitting_set(std::move(windows), static_cast<int>(face.area()));
    for (const int cell : flips.items) {
        face.cells()[cell] ^= 1U;
    }
    return {std::move(face), std::ssize(flips.items), flips.proved};
}

} // namespace ayaori
