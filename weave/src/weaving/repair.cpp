#include "weaving/weaves.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/core/detail/request/fixes.hpp>
#include <ayaori/weave/detail/weaving/floats.hpp>
#include <ayaori/weave/detail/weaving/repair.hpp>

#include <algorithm>
#include <limits>

namespace ayaori {
namespace {

/// For each thread, those that must move with it, itself included. Empty if each moves alone.
struct Ties {
    std::vector<int> kinds;
    std::vector<std::vector<std::int64_t>> members;
};

/// Works along rows. The cloth is turned over its diagonal between passes, so that ends get their turn.
class Mender {
public:
    Mender(Drawdown cloth, std::int64_t limit, Threading threading, Leeway leeway)
        : cloth_(std::move(cloth)), flipped_(cloth_.size()), limit_(limit), other_limit_(limit + leeway.stacked_picks),
          spares_edges_(leeway.spares_edges),
          binding_(binding_points(std::min(limit, std::max(cloth_.ends(), cloth_.picks())) + 1)) {
        if (threading != Threading::free) {
            ends_.kinds = row_kinds(transposed(cloth_));
            ends_.members.resize(std::ranges::max(ends_.kinds) + 1);
            for (std::int64_t x = 0; x < cloth_.ends(); ++x) {
                ends_.members[ends_.kinds[x]].push_back(x);
            }
        }
    }

    /// Returns the flips made. `shake` adds chance, which gets two floats out of undoing each other's repair.
    std::int64_t mend_both_ways(double shake) {
        shake_ = shake;
        std::int64_t flips = 0;
        std::vector<Float> floats;
        for (int pass = 0; pass < 2; ++pass) {
            for (std::int64_t y = 0; y < cloth_.picks(); ++y) {
                floats.clear();
                for_each_float_over(cloth_, y, limit_, [&](const Float& each) { floats.push_back(each); });
                for (const Float& each : floats) {
                    flips += mend(each);
                }
            }
            cloth_ = transposed(cloth_);
            flipped_ = transposed(flipped_);
            turned_ = !turned_;
            std::swap(limit_, other_limit_);
        }
        return flips;
    }

    /// A later flip often does the work of an earlier one.
    void undo_needless_flips() {
        for (std::int64_t y = 0; y < cloth_.picks() && ends_.kinds.empty(); ++y) {
            for (std::size_t i = 0; i < flipped_.pick(y).size(); ++i) {
                for (auto bits = flipped_.pick(y)[i]; bits != 0; bits &= bits - 1) {
                    const Offset cell{static_cast<std::int64_t>(64 * i) + std::countr_zero(bits), y};
                    if (!is_long(cell, {1, 0}, !cloth_[cell]) && !is_long(cell, {0, 1}, !cloth_[cell])) {
                        cloth_.flip(cell);
                    }
                }
            }
        }
    }

    [[nodiscard]] Drawdown cloth() && { return std::move(cloth_); }

private:
    [[nodiscard]] Offset next(Offset cell, Offset step) const {
        const auto round = [](std::int64_t place, std::int64_t count) {
            return place < 0 ? place + count : place >= count ? place - count : place;
        };
        return {round(cell.x + step.x, cloth_.ends()), round(cell.y + step.y, cloth_.picks())};
    }

    /// Whether `cell` would lie in a long float along `step` if it were `up`.
    [[nodiscard]] bool is_long(Offset cell, Offset step, bool up) const {
        const auto most =
            step.x != 0 ? std::min(limit_, cloth_.ends() - 1) : std::min(other_limit_, cloth_.picks() - 1);
        std::int64_t length = 1;
        for (const Offset way : {step, -step}) {
            for (Offset p = next(cell, way); length <= most && cloth_[p] == up; p = next(p, way)) {
                ++length;
            }
        }
        return length > most;
    }

    [[nodiscard]] bool is_binding_point(Offset cell) const {
        const auto period = std::ssize(binding_);
        return turned_ ? binding_[cell.x % period] == cell.y % period : binding_[cell.y % period] == cell.x % period;
    }

    /// How good a place `cell` is to break a float, with `before` of its crossings behind it and `after` ahead.
    double merit(Offset cell, std::int64_t before, std::int64_t after) {
        const bool up = cloth_[cell];
        double merit = 2 * static_cast<double>(before) / static_cast<double>(limit_);
        merit += is_long(cell, {0, 1}, up) ? 6 : 0;
        merit += after <= limit_ ? 4 : 0;
        merit += is_binding_point(cell) ? 3 : 0;
        // A flip at a float's end would nibble at the motif's outline.
        merit -= before == 0 || after == 0 ? 3 : 0;
        merit -= flipped_[cell] ? 8 : 0;
        merit -= spares_edges_ && !turned_ && (cell.x == 0 || cell.x == cloth_.ends() - 1) ? 30 : 0;
        merit -= is_long(cell, {0, 1}, !up) || ((before == 0 || after == 0) && is_long(cell, {1, 0}, !up)) ? 20 : 0;
        for (const std::int64_t down : {-1, 1}) {
            for (const std::int64_t right : {-1, 0, 1}) {
                merit -= flipped_[next(cell, {right, down})] ? (right == 0 ? 4 : 1) : 0;
            }
        }
        return merit + (shake_ > 0 ? shake_ * random_.unit() : 0);
    }

    /// Any `limit` + 1 crossings in a row need a flip, so the first so many are the ones to choose from.
    std::int64_t choose(const Float& rest) {
        const auto window = std::min(rest.length, limit_ + 1);
        const auto cell_at = [&](std::int64_t i) { return Offset{(rest.start + i) % cloth_.ends(), rest.thread}; };
        for (auto i = window - 1; i > 0 && shake_ == 0; --i) {
            if (const Offset cell = cell_at(i); is_binding_point(cell) && is_long(cell, {0, 1}, cloth_[cell]) &&
                                                !is_long(cell, {0, 1}, !cloth_[cell]) && i + 1 < rest.length) {
                return i;
            }
        }
        std::pair<double, std::int64_t> best{std::numeric_limits<double>::lowest(), 0};
        for (std::int64_t i = 0; i < window; ++i) {
            best = std::max(
                best,
                {rest.endless ? merit(cell_at(i), 1, rest.length - 1) : merit(cell_at(i), i, rest.length - 1 - i), i});
        }
        return best.second;
    }

    std::int64_t mend(Float rest) {
        std::int64_t flips = 0;
        for (; rest.endless || rest.length > limit_; ++flips) {
            const auto i = choose(rest);
            const Offset cell{(rest.start + i) % cloth_.ends(), rest.thread};
            // An end that is tied to another may have been mended with it.
            if (ends_.kinds.empty() || is_long(cell, {1, 0}, cloth_[cell])) {
                flip(cell);
            }
            rest = {rest.thread, cell.x + 1, rest.length - 1 - (rest.endless ? 0 : i)};
        }
        return flips;
    }

    void flip(Offset cell) {
        const auto end = turned_ ? cell.y : cell.x;
        for (const auto each : ends_.kinds.empty() ? std::span(&end, 1)
                                                   : std::span<const std::int64_t>(ends_.members[ends_.kinds[end]])) {
            (turned_ ? cell.y : cell.x) = each;
            cloth_.flip(cell);
            flipped_.flip(cell);
        }
    }

    Drawdown cloth_;
    Drawdown flipped_;
    /// Along the rows, and across them.
    std::int64_t limit_;
    std::int64_t other_limit_;
    bool spares_edges_;
    std::vector<std::int64_t> binding_;
    Ties ends_;
    bool turned_ = false;
    double shake_ = 0;
    Random random_{1};
};

/// Equal ends that lie side by side can only be bound by parting them.
bool has_equal_ends_over(const Drawdown& cloth, std::int64_t limit) {
    const auto kinds = row_kinds(transposed(cloth));
    std::int64_t run = 1;
    for (std::size_t x = 1; x < 2 * kinds.size() && run <= limit; ++x) {
        run = kinds[x % kinds.size()] == kinds[(x - 1) % kinds.size()] ? run + 1 : 1;
    }
    return run > limit;
}

/// Among any `limit` + 1 ends, one weaves plain and another against it.
void add_tie_downs(Drawdown& cloth, std::int64_t limit) {
    const auto ties = std::min(cloth.ends(), 2 * ceil_div(cloth.ends(), limit + 1));
    for (std::int64_t tie = 0; tie < ties; ++tie) {
        for (Offset at{tie * cloth.ends() / ties, 0}; at.y < cloth.picks(); ++at.y) {
            if (cloth[at] != ((tie + at.y) % 2 == 0)) {
                cloth.flip(at);
            }
        }
    }
}

/// Floats of 1 leave only plain weave, in the nearer of its two phases.
std::optional<Drawdown> as_plain_weave(const Drawdown& cloth) {
    if (cloth.ends() % 2 == 1 || cloth.picks() % 2 == 1) {
        return std::nullopt;
    }
    Drawdown plain = repeated(drawdown_of(Grid({2, 2}, {1, 0, 0, 1})), cloth.size());
    if (2 * differences(plain, cloth) > cloth.ends() * cloth.picks()) {
        plain.invert();
    }
    return plain;
}

} // namespace

std::optional<Drawdown> repaired(Drawdown cloth, std::int64_t limit, Threading threading, Leeway leeway) {
    if (cloth.ends() < 2 || cloth.picks() < 2) {
        return std::nullopt;
    }
    if (limit == 1) {
        return as_plain_weave(cloth);
    }
    if (threading == Threading::tied) {
        add_tie_downs(cloth, limit);
    }
    if (threading != Threading::free && has_equal_ends_over(cloth, limit)) {
        return std::nullopt;
    }
    // Rounds are counted and not timed, so every machine gives the same cloth. A small one is quick, and gets more.
    const auto crossings = cloth.ends() * cloth.picks();
    const auto rounds = std::clamp<std::int64_t>(100'000'000 / crossings, 60, 2'000);
    Mender mender(std::move(cloth), limit, threading, leeway);
    for (std::int64_t round = 0; round < rounds; ++round) {
        if (round == std::max<std::int64_t>(20, 2'000'000 / crossings)) {
            give_up_if_trial();
        }
        if (mender.mend_both_ways(round < 2 ? 0 : std::min(4.0 * static_cast<double>(round), 30.0)) == 0) {
            mender.undo_needless_flips();
            return std::move(mender).cloth();
        }
    }
    return std::nullopt;
}

std::int64_t differences(const Drawdown& a, const Drawdown& b) {
    std::int64_t count = 0;
    for (std::int64_t y = 0; y < a.picks(); ++y) {
        for (std::size_t i = 0; i < a.pick(y).size(); ++i) {
            count += std::popcount(a.pick(y)[i] ^ b.pick(y)[i]);
        }
    }
    return count;
}

} // namespace ayaori
