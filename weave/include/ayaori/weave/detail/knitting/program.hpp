#pragma once

#include <ayaori/core/grid.hpp>
#include <ayaori/weave/detail/knitting/flat_beds.hpp>
#include <ayaori/weave/detail/knitting/instruction.hpp>
#include <ayaori/weave/detail/knitting/stitch.hpp>
#include <ayaori/weave/knit_machines.hpp>

#include <optional>

namespace ayaori {

/// Rollers do not grip a narrower strip.
inline constexpr std::int64_t narrowest_waste = 20;

/// How a piece is to be knitted on a V-bed machine. Carriers count from 0.
struct BedSetup {
    FlatBed machine;
    Stitching stitching;
    /// For each yarn.
    std::vector<int> carriers;
    /// For a machine that needs waste. Either may be a colour's carrier, but not the other's, nor the one that casts
    /// on.
    int waste_carrier = 0;
    int draw_carrier = 0;
    /// A longer fair isle float is caught with tucks. It is 2 at least.
    std::int64_t max_float = 0;
    int stitch_number = 0;
    int cast_on_stitch_number = 0;
    int speed = 0;
    /// The rollers' take-down for each row of the face.
    int roller = 0;
};

enum class Section { waste, draw_thread, cast_on, body, bind_off };
enum class Setting { stitch_number, speed, roller };

/// Takes a program as it is made, so that none is ever whole in memory.
class ProgramSink {
public:
    virtual ~ProgramSink() = default;
    virtual void begin(Section section) = 0;
    virtual void set(Setting setting, int value) = 0;
    virtual void add(const Instruction& instruction) = 0;
    /// After each row of the body.
    virtual void end_row() = 0;
};

/// The whole program for `face`, which is 2 stitches wide at least. Column x is knitted on needle x + 1, from the
/// bottom row up. Returns how many tucks catch floats.
std::int64_t knit_program(const Grid& face, const BedSetup& plan, ProgramSink& sink);

} // namespace ayaori
