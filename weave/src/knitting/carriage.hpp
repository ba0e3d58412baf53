#pragma once

#include <ayaori/weave/detail/knitting/program.hpp>

#include <array>

namespace ayaori {

[[nodiscard]] constexpr Needle front(std::int64_t number) {
    return {Bed::front, static_cast<std::int32_t>(number)};
}

[[nodiscard]] constexpr Needle back(std::int64_t number) {
    return {Bed::back, static_cast<std::int32_t>(number)};
}

/// Writes instructions a pass at a time, and remembers which way each carrier has to go next.
class Carriage {
public:
    Carriage(bool has_hook, ProgramSink& sink) : has_hook_(has_hook), sink_(sink) {}

    [[nodiscard]] ProgramSink& sink() const { return sink_; }
    [[nodiscard]] bool is_in(int carrier) const { return directions_[carrier] != 0; }
    [[nodiscard]] int direction(int carrier) const { return directions_[carrier]; }
    /// The needle number of its latest loop.
    [[nodiscard]] std::int64_t anchor(int carrier) const { return anchors_[carrier]; }

    /// A hook's yarn comes from the right, and any other from the left.
    void bring_in(int carrier) {
        directions_[carrier] = has_hook_ ? -1 : 1;
        handle(has_hook_ ? Operation::inhook : Operation::in, carrier);
    }
    void release_hook(int carrier) { handle(Operation::releasehook, carrier); }
    void take_out(int carrier) {
        directions_[carrier] = 0;
        handle(has_hook_ ? Operation::outhook : Operation::out, carrier);
    }

    void knit(int carrier, Needle needle) { loop(Operation::knit, carrier, needle); }
    void tuck(int carrier, Needle needle) { loop(Operation::tuck, carrier, needle); }
    void turn(int carrier) { directions_[carrier] = -directions_[carrier]; }
    void drop(Needle needle) { sink_.add({.needle = needle}); }
    void transfer(Needle from, Needle to) { sink_.add({.operation = Operation::split, .needle = from, .target = to}); }
    void rack(int quarters) { sink_.add({.operation = Operation::rack, .quarters = quarters}); }

    /// Calls `work` with each needle number from 1 to `width`, in the carrier's direction. The carrier then goes on
    /// to the far edge, and turns.
    template <class Work>
    void pass(int carrier, std::int64_t width, Work work) {
        const int step = directions_[carrier];
        const auto last = step > 0 ? width : 1;
        for (auto n = width + 1 - last; n != last; n += step) {
            work(n);
        }
        const auto loops_before = loops_;
        work(last);
        if (loops_ == loops_before) {
            sink_.add({Operation::miss, step, front(last), CarrierSet{1} << carrier});
        }
        turn(carrier);
    }

    void plain_row(int carrier, std::int64_t width, Bed bed) {
        pass(carrier, width, [&](std::int64_t n) { knit(carrier, {bed, static_cast<std::int32_t>(n)}); });
    }

    /// At a racking of 0.25 each back needle is to the right of its front one.
    void knit_pair(int carrier, std::int64_t n, bool on_front, bool on_back) {
        if (on_back && directions_[carrier] < 0) {
            knit(carrier, back(n));
        }
        if (on_front) {
            knit(carrier, front(n));
        }
        if (on_back && directions_[carrier] > 0) {
            knit(carrier, back(n));
        }
    }

private:
    void handle(Operation operation, int carrier) {
        sink_.add({.operation = operation, .carriers = CarrierSet{1} << carrier});
    }
    void loop(Operation operation, int carrier, Needle needle) {
        sink_.add({operation, directions_[carrier], needle, CarrierSet{1} << carrier});
        anchors_[carrier] = needle.number;
        ++loops_;
    }

    bool has_hook_;
    ProgramSink& sink_;
    /// 0 for a carrier that is out.
    std::array<int, 32> directions_{};
    std::array<std::int64_t, 32> anchors_{};
    std::int64_t loops_ = 0;
};

} // namespace ayaori
