#include "search/frames.hpp"
#include "search/method.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/patterns/detail/search/style.hpp>
#include <ayaori/patterns/detail/shift/score.hpp>

#include <cmath>

/// The methods that hold an initial value as bits.
namespace ayaori {
namespace {

Notation notation_of(Ring ring, int width, int shift, bool inverts) {
    Grid row({width, 1});
    for (int x = 0; x < width; ++x) {
        row[{x, 0}] = ring[x / 64] >> (x % 64) & 1U;
    }
    return {std::move(row), shift, inverts ? Rule{1, 0} : Rule{}};
}

/// A sieve for each width that has a frame. The paper's score takes no notice of the rule.
std::vector<Sieve> sieves_for(const Query& query) {
    std::vector<Sieve> sieves;
    for (const Frame& frame : frames_for(query)) {
        const auto width = static_cast<int>(frame.form.width());
        if (sieves.empty() || sieves.back().width != width) {
            sieves.push_back({width, std::clamp(static_cast<int>(std::lround(256 * query.density)), 1, 255)});
        }
        const auto shift = static_cast<int>(frame.form.shift());
        if (auto& shifts = sieves.back().shifts; shifts.empty() || shifts.back().shift != shift) {
            const double evenness = evenness_of(frame.form);
            shifts.push_back({shift, evenness * evenness});
        }
    }
    return sieves;
}

/// Most candidates that break a limit on runs do so in their own row, which is quick to see.
bool has_long_run(Ring ring, int width, std::int64_t most) {
    std::int64_t run = 0;
    std::uint64_t before = 2;
    for (std::int64_t x = 0; x < width + std::min<std::int64_t>(most, width) && run <= most; ++x) {
        const auto at = x < width ? x : x - width;
        const auto cell = ring[at / 64] >> (at % 64) & 1U;
        run = cell == before ? run + 1 : 1;
        before = cell;
    }
    return run > most;
}

Sieve::Callback catcher(const Query& query, int width, Pool& pool) {
    return [&query, width, &pool](Ring ring, int shift) {
        if (!query.run_across || !has_long_run(ring, width, *query.run_across)) {
            pool.offer(notation_of(ring, width, shift, query.inverts.value_or(false)), Scoring::paper);
        }
        return pool.bar();
    };
}

class PapersMethod : public Method {
public:
    PapersMethod(const Query& query, Instructions instructions)
        : query_(query), instructions_(instructions), sieves_(sieves_for(query)),
          // Small enough that every width gets its turns, and that an interrupt is soon seen.
          each_(std::clamp<std::int64_t>(query.candidates / (16 * std::ssize(sieves_)), 1,
                                         (query.has_constraints() ? 1 << 16 : 1 << 23) / sieves_.back().width)) {}

    [[nodiscard]] std::int64_t batches() const override { return ceil_div(query_.candidates, each_); }

    std::int64_t run(std::int64_t batch, Pool& pool) const override {
        const Sieve& sieve = sieves_[batch % std::ssize(sieves_)];
        const auto count = std::min(each_, query_.candidates - batch * each_);
        sieve.sift(combined(query_.seed, batch), count, pool.bar(), instructions_, catcher(query_, sieve.width, pool));
        return count;
    }

private:
    const Query& query_;
    Instructions instructions_;
    std::vector<Sieve> sieves_;
    std::int64_t each_;
};

class Enumeration : public Method {
public:
    explicit Enumeration(const Query& query) : query_(query), sieves_(sieves_for(query)), frames_(frames_for(query)) {
        for (const Sieve& sieve : sieves_) {
            // The least of its rotations starts with a 0, unless it is all figure.
            ends_.push_back((ends_.empty() ? 0 : ends_.back()) +
                            ceil_div(std::int64_t{1} << (sieve.width - 1), each()));
        }
    }

    [[nodiscard]] std::int64_t batches() const override { return ends_.back(); }

    std::int64_t run(std::int64_t batch, Pool& pool) const override {
        const auto index = std::ranges::upper_bound(ends_, batch) - ends_.begin();
        const Sieve& sieve = sieves_[index];
        const auto first = static_cast<std::uint64_t>((batch - (index == 0 ? 0 : ends_[index - 1])) * each());
        const auto end = std::min(first + each(), std::uint64_t{1} << (sieve.width - 1));
        const auto caught = catcher(query_, sieve.width, pool);
        std::int64_t tried = 0;
        for (auto ring = first + 1; ring < end; ring += 2) {
            if (!is_least_rotation(ring, sieve.width)) {
                continue;
            }
            ++tried;
            if (query_.scoring == Scoring::paper) {
                sieve.sift_one(ring, pool.bar(), caught);
            } else if (!query_.run_across || !has_long_run({&ring, 1}, sieve.width, *query_.run_across)) {
                offer_in_every_frame(ring, sieve.width, pool);
            }
        }
        return tried;
    }

private:
    [[nodiscard]] std::int64_t each() const {
        return query_.scoring == Scoring::paper && !query_.has_constraints() ? 1 << 16 : 1 << 9;
    }

    static bool is_least_rotation(std::uint64_t ring, int width) {
        const auto mask = (std::uint64_t{1} << width) - 1;
        for (int turn = 1; turn < width; ++turn) {
            if (((ring << turn | ring >> (width - turn)) & mask) < ring) {
                return false;
            }
        }
        return true;
    }

    void offer_in_every_frame(std::uint64_t ring, int width, Pool& pool) const {
        for (const Frame& frame : frames_) {
            if (frame.form.width() == width) {
                pool.offer(notation_of({&ring, 1}, width, static_cast<int>(frame.form.shift()), frame.inverts),
                           query_.scoring);
            }
        }
    }

    const Query& query_;
    std::vector<Sieve> sieves_;
    std::vector<Frame> frames_;
    /// The batch after each width's last.
    std::vector<std::int64_t> ends_;
};

} // namespace

std::unique_ptr<Method> papers_method(const Query& query, Instructions instructions) {
    return std::make_unique<PapersMethod>(query, instructions);
}

std::unique_ptr<Method> enumeration(const Query& query) {
    return std::make_unique<Enumeration>(query);
}

} // namespace ayaori
