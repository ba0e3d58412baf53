#include "search/method.hpp"
#include "search/polish.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/error.hpp>

/// The methods that colour the tied cells of a scheme.
namespace ayaori {
namespace {

/// Each batch draws one scheme, and colours it several times.
class SchemeMethod : public Method {
public:
    explicit SchemeMethod(const Query& query)
        : query_(query), each_(query.scoring == Scoring::paper ? 64 : ours_a_batch) {}

    [[nodiscard]] std::int64_t batches() const override { return ceil_div(query_.candidates, each_); }

    std::int64_t run(std::int64_t batch, Pool& pool) const override {
        Random random(combined(query_.seed, batch));
        const auto count = std::min(each_, query_.candidates - batch * each_);
        const auto scheme = draw(random);
        if (!scheme) {
            return count;
        }
        const Polisher polisher(*scheme, query_);
        std::vector<State> chosen(scheme->choices);
        for (std::int64_t i = 0; i < count; ++i) {
            Scoring scoring = Scoring::paper;
            if (query_.scoring == Scoring::paper) {
                std::ranges::generate(chosen, [&] { return random.unit() < query_.density ? 1 : 0; });
            } else {
                const auto styles = styles_of(query_.scoring);
                const Style& style = styles[random.below(std::ssize(styles))];
                polisher.polish(chosen, style, start(*scheme, chosen, random), random);
                scoring = style.scoring;
            }
            offer(*scheme, scheme->coloured(chosen), scoring, pool);
        }
        return count;
    }

protected:
    [[nodiscard]] virtual std::optional<Scheme> draw(Random& random) const = 0;
    /// Sets the colours that the polish starts from, and returns how hard it is held to them.
    virtual int start(const Scheme& scheme, std::vector<State>& chosen, Random& random) const = 0;

    const Query& query_;

private:
    /// A colouring can repeat sooner than its scheme. It is then no pattern of the form that was asked for.
    void offer(const Scheme& scheme, const Repeat& plane, Scoring scoring, Pool& pool) const {
        const Repeat least = smallest(plane);
        if (least.lattice() == scheme.lattice || query_.like) {
            pool.offer(scheme.frame.notation_of(plane), scoring);
        } else if (!query_.has_own_form()) {
            pool.offer(Frame{least.lattice()}.notation_of(least), scoring);
        }
    }

    std::int64_t each_;
};

class SymmetricMethod : public SchemeMethod {
public:
    explicit SymmetricMethod(const Query& query) : SchemeMethod(query), sampler_(query, frames_for(query)) {}

private:
    [[nodiscard]] std::optional<Scheme> draw(Random& random) const override { return sampler_.draw(random); }

    int start(const Scheme&, std::vector<State>& chosen, Random& random) const override {
        std::ranges::generate(chosen, [&] { return static_cast<State>(random.below(2)); });
        return 0;
    }

    SchemeSampler sampler_;
};

class RelativesMethod : public SchemeMethod {
public:
    explicit RelativesMethod(const Query& query)
        : SchemeMethod(query), original_(repeat_of(*query.like)), frame_(frame_for(*query.like, original_)) {
        const Lattice lattice = frame_.lattice();
        limits::search_block.enforce(lattice.area(), "Give `like` a smaller pattern.");
        const auto cell_at = [&](std::int64_t i) { return Offset{i % lattice.width(), i / lattice.width()}; };
        for (const Turn turn : turns::all) {
            for (std::int64_t step = 0; step < 2 * lattice.area() && frame_.is_kept_by(turn); ++step) {
                const Motion motion{turn, cell_at(step / 2), step % 2 == 1};
                std::int64_t cell = 0;
                while (cell < lattice.area() &&
                       (original_[motion(cell_at(cell))] != original_[cell_at(cell)]) == motion.swaps) {
                    ++cell;
                }
                if (cell == lattice.area()) {
                    symmetries_.push_back(motion);
                }
            }
        }
    }

private:
    /// The pattern's own, unless that has too few cells to change.
    static Frame frame_for(const Notation& notation, const Repeat& repeat) {
        constexpr std::int64_t fewest_cells = 12;
        const bool inverts = notation.rule() == Rule{1, 0};
        Frame frame{inverts ? Lattice(notation.width(), notation.shift(), notation.initial().height())
                            : repeat.lattice(),
                    inverts};
        while (frame.form.area() < fewest_cells) {
            const Lattice lattice = frame.lattice();
            frame = {Lattice(2 * lattice.width(), 2 * lattice.shift(), 2 * lattice.rows())};
        }
        return frame;
    }

    /// Under some of the pattern's own motions: mostly enough of them to keep its whole symmetry.
    [[nodiscard]] std::optional<Scheme> draw(Random& random) const override {
        std::vector<Motion> motions(random.below(5));
        std::ranges::generate(motions, [&] { return symmetries_[random.below(std::ssize(symmetries_))]; });
        return Scheme::under(frame_, std::move(motions));
    }

    int start(const Scheme& scheme, std::vector<State>& chosen, Random& random) const override {
        const Grid block = original_.window({}, {scheme.lattice.width(), scheme.lattice.rows()});
        for (std::int64_t cell = 0; cell < block.area(); ++cell) {
            chosen[scheme.labels[cell] / 2] = static_cast<State>(block.cells()[cell] ^ (scheme.labels[cell] & 1));
        }
        for (auto changes = 1 + random.below(1 + scheme.choices / 8); changes > 0; --changes) {
            chosen[random.below(scheme.choices)] ^= 1U;
        }
        return static_cast<int>(6 + random.below(60));
    }

    Repeat original_;
    Frame frame_;
    std::vector<Motion> symmetries_;
};

} // namespace

std::unique_ptr<Method> symmetric_method(const Query& query) {
    return std::make_unique<SymmetricMethod>(query);
}

std::unique_ptr<Method> relatives_method(const Query& query) {
    return std::make_unique<RelativesMethod>(query);
}

} // namespace ayaori
