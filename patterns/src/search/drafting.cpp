#include "search/frames.hpp"
#include "search/method.hpp"

#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/core/detail/request/limits.hpp>

#include <algorithm>

/// Patterns that are drafted as weavers do it, beside those of another method.
namespace ayaori {
namespace {

using Threading = std::vector<std::int64_t>;

/// There and back, without the two ends twice.
Threading mirrored_draw(Threading half) {
    const Threading back(half.rbegin() + 1, half.rend() - 1);
    half.insert(half.end(), back.begin(), back.end());
    return half;
}

/// Steps of one shaft, in runs that now and then turn back.
Threading runs_draw(std::int64_t shafts, Random& random) {
    const auto length = shafts + random.below(std::min<std::int64_t>(2 * shafts + 4, 20));
    Threading half{0};
    for (std::int64_t step = 1; std::ssize(half) < length; step = -step) {
        for (auto run = random.below(4) == 0 ? 2 : shafts - 1 + random.below(shafts); run > 0; --run) {
            half.push_back(half.back() + step);
        }
    }
    return mirrored_draw(std::move(half));
}

template <class IsFigure>
Repeat drawn_in(std::int64_t count, IsFigure is_figure) {
    Grid cells({count, count});
    for (std::int64_t i = 0; i < cells.area(); ++i) {
        cells.cells()[i] = is_figure(i % count, i / count) ? 1 : 0;
    }
    return Repeat(std::move(cells));
}

Repeat drafted_twill(std::int64_t shafts, bool in_blocks, Random& random) {
    const Threading draw = runs_draw(shafts, random);
    std::vector<bool> shed;
    for (bool up = true; std::ssize(shed) < shafts; up = !up) {
        shed.insert(shed.end(), in_blocks || shafts == 4 ? shafts / 2 : 1 + random.below(3), up);
    }
    const std::int64_t way = random.below(2) == 0 ? 1 : -1;
    const auto first = random.below(shafts);
    // Hatching shows a shape only from some size on.
    const std::int64_t cells = in_blocks ? 2 : 1;
    return drawn_in(cells * std::ssize(draw), [&](std::int64_t x, std::int64_t y) {
        return shed[mod(draw[x / cells] + way * draw[y / cells] + first, shafts)];
    });
}

Repeat drafted_overshot(std::int64_t shafts, Random& random) {
    const auto length = 11 + random.below(14);
    Threading half{0};
    for (std::int64_t step = 1; std::ssize(half) < length;) {
        // An odd number of steps passes through a block, and an even one turns back in it.
        const bool turns = random.below(5) == 0;
        const auto steps = 2 * random.below(3) + (turns ? 2 : 1);
        const auto from = half.back();
        for (std::int64_t i = 0; i < steps; ++i) {
            half.push_back(i % 2 == 0 ? from + step : from);
        }
        step = turns ? -step : step;
    }
    const Threading draw = mirrored_draw(std::move(half));
    const auto count = std::ssize(draw);
    // A pick covers the block that is threaded in its place, as a star; or the one opposite the diagonal, as a rose.
    const auto rose = random.below(3) == 0 ? std::optional(2 * random.below(shafts / 2) + 1) : std::nullopt;
    return drawn_in(count, [&](std::int64_t x, std::int64_t y) {
        const auto block = std::min(draw[y], draw[(y + 1) % count]);
        return mod(draw[x] - (rose ? *rose - block : block) + (shafts / 2 - 2) / 2, shafts) < shafts / 2;
    });
}

Repeat drafted_spots(Random& random) {
    Threading half;
    for (auto bands = 2 + random.below(3); bands > 0; --bands) {
        half.insert(half.end(), 1 + random.below(3), bands % 2);
    }
    const Threading draw = mirrored_draw(std::move(half));
    const auto count = std::ssize(draw);
    const bool lace = random.below(2) == 0;
    const bool stripes = random.below(4) == 0;
    return drawn_in(count, [&](std::int64_t x, std::int64_t y) {
        const bool spot = (x + y) % 2 == 0;
        return draw[x] == 1 && (draw[y] == 1 ? lace || spot : stripes && spot);
    });
}

class WithDraftings : public Method {
public:
    WithDraftings(const Query& query, std::unique_ptr<Method> other) : query_(query), other_(std::move(other)) {}

    [[nodiscard]] std::int64_t batches() const override { return other_->batches(); }

    /// They take the place of some of the other's batches.
    std::int64_t run(std::int64_t batch, Pool& pool) const override {
        const auto count = std::ssize(query_.draftings);
        const auto turn = batch % (2 * count + 3) - 1;
        if (turn < 0 || turn >= count || batch + 1 == batches()) {
            return other_->run(batch, pool);
        }
        Random random(combined(query_.seed, batch));
        const Drafting& drafting = query_.draftings[turn];
        for (std::int64_t i = 0; i < ours_a_batch; ++i) {
            const Repeat least = smallest(drafted(drafting, random));
            const Scoring scoring = query_.scoring == Scoring::ornament ? Scoring::diamond : query_.scoring;
            if (limits::search_block.allows(least.block().area())) {
                pool.offer(Frame{least.lattice()}.notation_of(least), scoring, turn);
            }
        }
        return ours_a_batch;
    }

private:
    static Repeat drafted(const Drafting& drafting, Random& random) {
        const auto most = std::clamp<std::int64_t>(drafting.lines, 4, 16);
        switch (drafting.kind) {
        case Drafting::Kind::twill:
            return drafted_twill(most, false, random);
        case Drafting::Kind::blocks:
            return drafted_twill(most / 2 * 2, true, random);
        case Drafting::Kind::overshot:
            return drafted_overshot(4 + 2 * random.below(std::min<std::int64_t>(most, 8) / 2 - 1), random);
        case Drafting::Kind::spots:
            break;
        }
        return drafted_spots(random);
    }

    const Query& query_;
    std::unique_ptr<Method> other_;
};

} // namespace

std::unique_ptr<Method> with_draftings(const Query& query, std::unique_ptr<Method> other) {
    return query.draftings.empty() ? std::move(other) : std::make_unique<WithDraftings>(query, std::move(other));
}

} // namespace ayaori
