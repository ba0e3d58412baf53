#pragma once

#include <ayaori/exporters/detail/knitting/knitout_reader.hpp>

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <vector>

/// Knitout has operations, and a Kniterate has strokes. Between them are sweeps: operations that can be done together.
/// They are grouped as the public compiler groups them, since the machine is known to run its files.
namespace ayaori {

/// A place along the front bed, with the stitch size of each needle that is selected there; 0 for one that is not.
struct Slot {
    std::int64_t number = 0;
    char front = 0;
    char back = 0;
    /// In a transfer, the loop leaves the front bed.
    bool from_front = false;
};

struct Sweep {
    enum class Kind { miss, loops, split, transfer_in_two, transfer_in_four };
    enum class Cam { none, knit, tuck };

    Kind kind = Kind::miss;
    Cam front = Cam::none;
    Cam back = Cam::none;
    /// It is 0, like the carrier, for a sweep with no yarn.
    int direction = 0;
    /// From 1.
    int carrier = 0;
    /// In halves of a needle.
    int rack = 0;
    /// Nothing until the program sets one.
    std::optional<std::string> speed;
    double roller = 0;
    bool brings_in = false;
    bool parks = false;
    std::vector<Slot> slots;

    [[nodiscard]] bool transfers() const { return kind >= Kind::transfer_in_two; }
};

/// What holds for a whole program, whichever line sets it.
struct BedUse {
    std::string position = "Center";
    /// How far a carrier stops from another, and from its last needle.
    double spacing = 2;
    double distance = 2.5;
    std::int64_t pauses = 0;
};

class Sweeper : public KnitoutListener {
public:
    explicit Sweeper(std::function<void(const Sweep&)> take) : take_(std::move(take)) {}

    void run(const Instruction& instruction) override;
    void set(std::string_view name, std::string_view value) override;
    /// Hands over the last sweep.
    void finish();

    [[nodiscard]] const BedUse& use() const { return use_; }

private:
    /// Just past a needle.
    struct Stand {
        Needle needle;
        int direction = 0;
    };
    struct Feeder {
        bool entering = false;
        /// Where its yarn was last laid, and where it is now. Nothing while it is parked.
        std::optional<Stand> laid;
        Stand now;
    };
    /// One operation.
    struct Step {
        Sweep::Kind kind = Sweep::Kind::miss;
        Sweep::Cam front = Sweep::Cam::none;
        Sweep::Cam back = Sweep::Cam::none;
        int direction = 0;
        int carrier = 0;
        Slot slot;
        double roller = 0;
        bool brings_in = false;
        bool parks = false;
    };

    [[nodiscard]] std::int64_t slot_of(Needle needle) const;
    [[nodiscard]] Step step_for(const Instruction& instruction, int carrier) const;
    void spend_extra_roller();
    void clear_way(Needle needle, int carrier);
    void move_empty(int carrier, int direction, std::int64_t slot, bool apart = false);
    void add(const Step& step, bool apart = false);
    [[nodiscard]] bool can_share(const Step& step) const;
    [[nodiscard]] bool join(const Step& step);

    std::function<void(const Sweep&)> take_;
    BedUse use_;
    Sweep sweep_;
    std::array<Feeder, 7> feeders_{};
    int rack_ = 0;
    char stitch_size_ = '5';
    char transfer_size_ = '3';
    Sweep::Kind transfer_kind_ = Sweep::Kind::transfer_in_four;
    std::optional<std::string> speed_;
    double roller_ = 100;
    double extra_roller_ = 0;
    bool pausing_ = false;
    bool ending_ = false;
};

} // namespace ayaori
