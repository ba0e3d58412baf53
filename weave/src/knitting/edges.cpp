#include "knitting/edges.hpp"

#include <algorithm>

namespace ayaori {
namespace {

void cast_on_with_hook(Carriage& carriage, bool both_beds, std::int64_t width, int carrier) {
    carriage.bring_in(carrier);
    // The last needle is in the first pass, so that the first plain stitch does not fall on the newest loop.
    for (const std::int64_t parity : {0, 1}) {
        carriage.pass(carrier, width, [&](std::int64_t n) {
            if ((width - n) % 2 == parity) {
                carriage.tuck(carrier, front(n));
            } else if (both_beds) {
                carriage.tuck(carrier, back(n));
            }
        });
    }
    carriage.plain_row(carrier, width, Bed::front);
    carriage.plain_row(carrier, width, both_beds ? Bed::back : Bed::front);
    carriage.release_hook(carrier);
}

/// Waste has to reach the rollers before they can pull the piece down. Every yarn is caught in it.
void knit_waste(Carriage& carriage, const BedSetup& plan, std::int64_t width, const std::vector<int>& used) {

    constexpr int interlock_passes = 70;
    constexpr int tube_passes = 12;
    const int waste = plan.waste_carrier;
    const auto needles = std::max(width, narrowest_waste);
    carriage.sink().begin(Section::waste);
    carriage.sink().set(Setting::stitch_number, 6);
    carriage.sink().set(Setting::speed, 300);
    carriage.sink().set(Setting::roller, 400);

    // The waste yarn is last, so that its first stitch is not on the needle that it has just tucked.
    std::vector<int> all = used;
    std::erase_if(all, [&](int carrier) { return carrier == waste || carrier == plan.draw_carrier; });
    all.insert(all.end(), {plan.draw_carrier, waste});
    const auto count = std::ssize(all);
    for (std::int64_t i = 0; i < count; ++i) {
        carriage.bring_in(all[i]);
        for (const std::int64_t side : {0, 1}) {
            carriage.pass(all[i], needles, [&](std::int64_t n) {
                if ((n - 1) % count == i) {
                    carriage.tuck(all[i], (n - 1) / count % 2 == side ? front(n) : back(n));
                }
            });
        }
    }
    for (int pass = 0; pass < interlock_passes; ++pass) {
        carriage.pass(waste, needles,
                      [&](std::int64_t n) { carriage.knit(waste, (n + pass) % 2 == 0 ? front(n) : back(n)); });
    }
    for (int pass = 0; pass < tube_passes; ++pass) {
        carriage.plain_row(waste, needles, pass % 2 == 0 ? Bed::front : Bed::back);
    }
    if (std::ranges::count(used, waste) == 0) {
        carriage.take_out(waste);
    } else {
        // Its last loop must not be among those that are dropped.
        carriage.plain_row(waste, width, Bed::front);
    }
    for (std::int64_t n = 1; n <= needles; ++n) {
        carriage.drop(back(n));
    }
    for (auto n = width + 1; n <= needles; ++n) {
        carriage.drop(front(n));
    }

    carriage.sink().begin(Section::draw_thread);
    carriage.plain_row(plan.draw_carrier, width, Bed::front);
    if (std::ranges::count(used, plan.draw_carrier) == 0) {
        carriage.take_out(plan.draw_carrier);
    }
}

void move_back_to_front(Carriage& carriage, std::int64_t width) {
    for (std::int64_t n = 1; n <= width; ++n) {
        carriage.transfer(back(n), front(n));
    }
}

/// A zigzag between the beds stays closed when the draw thread is pulled; a plain row would run.
void cast_on_zigzag(Carriage& carriage, bool both_beds, std::int64_t width, int carrier) {
    carriage.rack(1);
    carriage.pass(carrier, width, [&](std::int64_t n) { carriage.knit_pair(carrier, n, true, true); });
    carriage.rack(0);
    carriage.plain_row(carrier, width, Bed::front);
    carriage.plain_row(carrier, width, Bed::back);
    if (!both_beds) {
        move_back_to_front(carriage, width);
        carriage.plain_row(carrier, width, Bed::front);
    }
}

/// From left to right. Tucks on the emptied back needles hold the edge up against the take-down.
void bind_off(Carriage& carriage, std::int64_t width, int carrier) {
    constexpr int tail_stitches = 8;
    carriage.knit(carrier, front(1));
    for (std::int64_t n = 1; n < width; ++n) {
        carriage.transfer(front(n), back(n));
        carriage.rack(4);
        carriage.transfer(back(n), front(n + 1));
        if (n % 2 == 0) {
            carriage.rack(1);
            carriage.tuck(carrier, back(n));
        }
        carriage.knit(carrier, front(n + 1));
        carriage.rack(0);
    }
    for (int stitch = 0; stitch < tail_stitches; ++stitch) {
        carriage.turn(carrier);
        carriage.knit(carrier, front(width));
    }
    carriage.take_out(carrier);
    for (std::int64_t n = 2; n < width; n += 2) {
        carriage.drop(back(n));
    }
    carriage.drop(front(width));
}

} // namespace

void start_piece(Carriage& carriage, const BedSetup& plan, std::int64_t width, const std::vector<int>& used) {
    if (plan.machine.needs_waste) {
        knit_waste(carriage, plan, width, used);
    }
    carriage.sink().begin(Section::cast_on);
    carriage.sink().set(Setting::stitch_number, plan.cast_on_stitch_number);
    carriage.sink().set(Setting::speed, plan.speed);
    (plan.machine.has_hook ? cast_on_with_hook : cast_on_zigzag)(carriage, plan.stitching.is_jacquard(), width,
                                                                 used.front());
}

void finish_piece(Carriage& carriage, const BedSetup& plan, std::int64_t width, const std::vector<int>& used) {
    const int carrier = used.front();
    carriage.sink().begin(Section::bind_off);
    if (plan.machine.needs_waste) {
        carriage.sink().set(Setting::roller, plan.roller);
    }
    for (const int other : std::span(used).subspan(1)) {
        carriage.take_out(other);
    }
    if (plan.stitching.is_jacquard()) {
        carriage.rack(0);
        move_back_to_front(carriage, width);
    }
    // Plain rows knit off the doubled loops and the tucks, and bring the carrier to the left.
    do {
        carriage.plain_row(carrier, width, Bed::front);
    } while (carriage.direction(carrier) < 0);
    if (plan.machine.needs_waste) {
        carriage.sink().set(Setting::speed, std::min(plan.speed, 100));
        carriage.sink().set(Setting::roller, 50);
    }
    bind_off(carriage, width, carrier);
}

} // namespace ayaori
