#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace ayaori {

enum class Bed : std::uint8_t { front, back, front_slider, back_slider };

struct Needle {
    Bed bed = Bed::front;
    std::int32_t number = 0;

    [[nodiscard]] constexpr bool at_back() const { return bed == Bed::back || bed == Bed::back_slider; }
    [[nodiscard]] constexpr bool is_slider() const { return bed == Bed::front_slider || bed == Bed::back_slider; }
    [[nodiscard]] std::string name() const {
        return std::string(at_back() ? "b" : "f") + (is_slider() ? "s" : "") + std::to_string(number);
    }
    friend constexpr bool operator==(Needle, Needle) = default;
};

/// Bit i stands for carrier i, counted from 0 at the front.
using CarrierSet = std::uint32_t;

/// With no carrier, a knit drops its needle's loops, a tuck does nothing, and a split is a transfer.
enum class Operation : std::uint8_t { in, inhook, releasehook, out, outhook, knit, tuck, miss, split, rack };

struct Instruction {
    Operation operation = Operation::knit;
    /// +1 towards higher needle numbers, or -1.
    int direction = 1;
    Needle needle;
    CarrierSet carriers = 0;
    /// Where a split sends the old loops.
    Needle target;
    /// For `rack`, in quarters of a needle: back needle n faces front needle n + quarters / 4.
    int quarters = 0;
};

} // namespace ayaori
