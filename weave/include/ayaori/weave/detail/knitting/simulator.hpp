#pragma once

#include <ayaori/core/grid.hpp>
#include <ayaori/weave/detail/knitting/breaches.hpp>
#include <ayaori/weave/detail/knitting/flat_beds.hpp>
#include <ayaori/weave/detail/knitting/instruction.hpp>

#include <bit>
#include <optional>

namespace ayaori {

/// The longest float that a fine-gauge V-bed machine is left with.
inline constexpr std::int64_t usual_machine_float = 7;

/// What the two needles of one number have done in a row.
struct Worked {
    /// The carriers that knitted on each.
    CarrierSet front = 0;
    CarrierSet back = 0;
    /// The front one got a loop beside its own, by a tuck or from one on the back bed.
    bool tucked = false;
    /// Its stitch went to the other bed.
    bool moved = false;
    /// A loop was dropped, cast on, moved aside, or knitted twice on the front.
    bool broken = false;
};

/// Knits a program loop by loop, and records each rule that it breaks. It goes on after a fault.
class Simulator {
public:
    /// `carriers` are names from front to back, 32 at most. `breaches` outlives the simulator.
    Simulator(FlatBed machine, const std::vector<std::string>& carriers, std::int64_t max_float, Breaches& breaches);

    void run(const Instruction& instruction, std::int64_t line);
    /// The checks on what is left at the end.
    void finish(std::int64_t line);

    /// From here on, record what needles 1 to `width` do, and judge floats by `max_float`.
    void watch(std::int64_t width, std::int64_t max_float);
    void end_watch() { watch(0, usual_max_float_); }
    /// Since the last call.
    [[nodiscard]] std::vector<Worked> take_row();

    /// Two programs have the same if each needle has made, moved and dropped the same loops, wherever they lie on the
    /// bed.
    [[nodiscard]] std::uint64_t fingerprint() const;

    [[nodiscard]] std::int64_t stitches() const { return stitches_; }
    /// The lowest and the highest needle number that was used, if any was.
    [[nodiscard]] std::optional<std::pair<std::int64_t, std::int64_t>> span() const;

private:
    /// A needle's hook or slider.
    struct Holder {
        std::int32_t loops = 0;
        /// The carriers whose latest loop is here.
        CarrierSet tails = 0;
        std::int64_t rows = 0;
        /// What `rows` was on the left and on the right when this took its loop.
        std::array<std::int64_t, 2> beside{};
        std::int64_t line = 0;
        /// One of its loops was knitted, and not tucked.
        bool has_stitch = false;
        std::uint64_t history = 0;

        void remember(std::uint64_t event) { history = std::rotl(history + event + 1, 23) * 0x9e3779b97f4a7c15U; }
    };
    struct Carrier {
        std::string name;
        std::int64_t in_line = 0;
        /// The set that it came in with, until its first use.
        CarrierSet entering = 0;
        bool hooked = false;
        /// Of its latest move; 0 before the first.
        int direction = 0;
        /// What it last passed, in quarters of a needle along the front bed.
        std::int64_t place = 0;
        std::optional<Needle> tail;
        bool tail_cast_on = false;
        int tail_direction = 0;
        std::int64_t tail_max_float = 0;
        std::int64_t dropped_line = 0;
    };

    void bring_in(const Instruction& instruction);
    void release_hook(CarrierSet set);
    void take_out(const Instruction& instruction);
    void enter(CarrierSet set);
    void set_rack(int quarters);
    [[nodiscard]] bool reach(Needle needle);
    [[nodiscard]] bool widen(Needle needle);
    [[nodiscard]] bool can_transfer(const Instruction& instruction);
    void work(const Instruction& instruction);
    void move(Carrier& carrier, const Instruction& instruction);
    void feed(int index, const Instruction& instruction, bool cast_on);
    void form_loop(const Instruction& instruction);
    void transfer(Needle from, Needle to);
    void drop(Needle needle);
    void let_go(Needle needle);
    void add_loops(Needle needle, std::int32_t count);
    /// A spare one, if the needle is not watched.
    [[nodiscard]] Worked& worked(Needle needle) {
        return needle.number >= 1 && needle.number <= std::ssize(row_) ? row_[needle.number - 1] : unwatched_;
    }

    [[nodiscard]] Holder& at(Needle needle, int aside = 0) {
        return beds_[needle.number + aside - first_][static_cast<std::size_t>(needle.bed)];
    }
    [[nodiscard]] std::int64_t place_of(Needle needle) const {
        return 4 * std::int64_t{needle.number} + (needle.at_back() ? quarters_ : 0);
    }
    [[nodiscard]] std::string names_of(CarrierSet set) const;
    void report(KnittingRule rule, std::string text) { breaches_.add(line_, rule, std::move(text)); }

    FlatBed machine_;
    Breaches& breaches_;
    std::int64_t usual_max_float_;
    std::int64_t max_float_;
    std::vector<Carrier> carriers_;
    CarrierSet in_ = 0;
    CarrierSet entering_ = 0;
    CarrierSet on_hook_ = 0;
    int quarters_ = 0;
    std::vector<std::array<Holder, 4>> beds_;
    /// The needle number of the first of `beds_`.
    std::int64_t first_ = 0;
    std::int64_t lowest_ = 1;
    std::int64_t highest_ = 0;
    std::int64_t line_ = 0;
    std::int64_t stitches_ = 0;
    std::vector<Worked> row_;
    Worked unwatched_;
};

/// What a reader of programs has found.
struct ProgramCheck {
    const FlatBed& machine;
    const Simulator& simulator;
    const Breaches& breaches;
    std::int64_t lines;
};

} // namespace ayaori
