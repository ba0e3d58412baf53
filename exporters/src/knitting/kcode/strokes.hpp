#pragma once

#include "knitting/kcode/sweeps.hpp"

namespace ayaori {

/// A line of k-code has a place for each needle and one more, with a margin on each side.
inline constexpr std::int64_t kcode_needles = 252;
inline constexpr std::int64_t kcode_margin = 15;
/// Where each carrier waits, counted in needles from the bed's first.
inline constexpr std::array<double, 7> parking_places{0, -11.5, -9.5, -9.5, -7.5, -7.5, -7.5};

/// One run of the carriage. Places count in needles from the bed's first.
struct Stroke {
    struct Stops {
        double left = 0;
        double right = 0;
    };

    int direction = 1;
    std::string_view cams;
    int carrier = 0;
    int rack = 0;
    std::string speed;
    double roller = 0;
    Stops carriage;
    Stops yarn;
    /// It has none if it only takes the carriage to the other side.
    std::vector<Slot> slots;
};

/// Lays sweeps out as strokes that go right and left in turn.
class StrokeLayout {
public:
    /// `offset` takes a slot to its needle. Throws Error for a spacing that parts no carriers.
    StrokeLayout(BedUse use, std::int64_t offset, std::function<void(const Stroke&)> take);

    void add(const Sweep& sweep);
    /// Hands over the last stroke.
    void finish();

private:
    void add_transfers(const Sweep& sweep, bool from_front);
    [[nodiscard]] double free_place(int carrier, double place, int direction);
    /// `reach` is what the carriage has to pass.
    void push(Stroke stroke, Stroke::Stops reach);

    BedUse use_;
    std::int64_t offset_;
    std::function<void(const Stroke&)> take_;
    /// It waits, since where it turns depends on the next.
    std::optional<Stroke> last_;
    std::array<double, 7> carriers_ = parking_places;
    Stroke::Stops stops_{-11.5, kcode_needles + 10.5};
    int direction_ = 1;
    /// For each side, whether a spacing that ends in a half is next rounded up.
    std::array<bool, 2> rounds_up_{};
};

} // namespace ayaori
