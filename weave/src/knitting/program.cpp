#include "knitting/edges.hpp"

#include <ayaori/weave/detail/knitting/program.hpp>

#include <algorithm>
#include <utility>

namespace ayaori {
namespace {

/// Knits the rows of the face.
class Body {
public:
    Body(const Grid& face, const BedSetup& plan, Carriage& carriage)
        : face_(face), plan_(plan), carriage_(carriage), tucks_(face.width() + 1),
          last_tucked_(face.width() + 1, -rest_rows), at_back_(face.width() + 1) {}

    void knit() {
        if (plan_.stitching.is_jacquard()) {
            carriage_.rack(1);
        }
        const auto times = plan_.stitching.rows_a_cell();
        for (course_ = 0; course_ < times * face_.height(); ++course_) {
            row_ = face_.row(face_.height() - 1 - course_ / times);
            const auto yarns = yarns_of_row();
            for (int i = 0, count = static_cast<int>(yarns.size()); i < count; ++i) {
                // The rollers turn on every pass, so the passes of a row share its take-down.
                take_down(plan_.roller * (i + 1) / count - plan_.roller * i / count);
                knit_pass(yarns[i]);
            }
            if (plan_.stitching.structure != KnitStructure::knit_purl) {
                bring_to_front();
            }
            carriage_.sink().end_row();
        }
        bring_to_front();
    }

    [[nodiscard]] std::int64_t catches() const { return catches_; }

private:
    static constexpr std::int64_t tab_needles = 5;
    /// Tucks on one needle in rows that follow each other show on the face as a ladder.
    static constexpr std::int64_t rest_rows = 2;

    [[nodiscard]] Stitch stitch_on(std::int64_t n) const {
        return plan_.stitching(row_[n - 1], course_ / plan_.stitching.rows_a_cell());
    }

    [[nodiscard]] std::vector<State> yarns_of_row() const {
        if (plan_.stitching.is_by_rows()) {
            return {stitch_on(1).yarn};
        }
        std::vector<State> yarns;
        for (State yarn = 0; yarn < static_cast<State>(plan_.carriers.size()); ++yarn) {
            // A backing needs every yarn in every row, or it gets gaps.
            if (plan_.stitching.is_jacquard() || std::ranges::find(row_, yarn) != row_.end()) {
                yarns.push_back(yarn);
            }
        }
        return yarns;
    }

    void take_down(int share) {
        if (plan_.machine.needs_waste && std::exchange(roller_, share) != share) {
            carriage_.sink().set(Setting::roller, share);
        }
    }

    /// Where a bed has one cam, a tuck among its knits would end the stroke. So it is made on the back bed, and joins
    /// the front needle's loop after the row.
    void tuck(int carrier, std::int64_t n) {
        at_back_[n] += plan_.machine.takes_kcode ? 1 : 0;
        tucks_[n] += plan_.machine.takes_kcode ? 0 : 1;
        carriage_.tuck(carrier, plan_.machine.takes_kcode ? back(n) : front(n));
    }

    void bring_to_front() {
        for (std::int64_t n = 1; n <= face_.width(); ++n) {
            if (at_back_[n] > 0) {
                carriage_.transfer(back(n), front(n));
                tucks_[n] += std::exchange(at_back_[n], 0);
            }
        }
    }

    /// A purl is knitted on the back bed.
    void knit_in_one_yarn(int carrier) {
        for (std::int64_t n = 1; n <= face_.width(); ++n) {
            if (const int purled = stitch_on(n).loop == Loop::purl ? 1 : 0;
                std::exchange(at_back_[n], purled) != purled) {
                carriage_.transfer(purled == 1 ? front(n) : back(n), purled == 1 ? back(n) : front(n));
            }
        }
        carriage_.pass(carrier, face_.width(), [&](std::int64_t n) {
            if (const Loop loop = stitch_on(n).loop; loop == Loop::tuck) {
                tuck(carrier, n);
            } else if (loop != Loop::slip) {
                carriage_.knit(carrier, loop == Loop::purl ? back(n) : front(n));
            }
        });
    }

    void knit_pass(State yarn) {
        const int carrier = plan_.carriers[yarn];
        const auto width = face_.width();
        const bool joins = !carriage_.is_in(carrier);
        // On a full bed there is no room for a tab, and the hook alone holds the yarn through its first pass.
        const bool tab = joins && width + tab_needles <= plan_.machine.needles;
        if (joins) {
            carriage_.bring_in(carrier);
        }
        if (tab) {
            tuck_tab(carrier);
        }
        if (plan_.stitching.is_by_rows()) {
            knit_in_one_yarn(carrier);
        } else if (!plan_.stitching.is_jacquard()) {
            strand(yarn, carrier, joins ? width + 1 : carriage_.anchor(carrier));
        } else {
            carriage_.pass(carrier, width, [&](std::int64_t n) {
                carriage_.knit_pair(carrier, n, row_[n - 1] == yarn, knits_back(yarn, n));
            });
        }
        if (joins) {
            carriage_.release_hook(carrier);
        }
        for (auto n = width + 1; tab && n <= width + tab_needles; ++n) {
            carriage_.drop(front(n));
        }
    }

    /// Anchors a new yarn on spare needles, where plain rows in the piece would leave a stripe.
    void tuck_tab(int carrier) {
        for (const auto& needles : {std::array{5, 3}, std::array{2, 4}}) {
            for (const int n : needles) {
                carriage_.tuck(carrier, front(face_.width() + n));
            }
            carriage_.turn(carrier);
        }
        carriage_.tuck(carrier, front(face_.width() + 1));
    }

    [[nodiscard]] bool knits_back(State yarn, std::int64_t n) const {
        const KnitStructure structure = plan_.stitching.structure;
        return structure == KnitStructure::striped ||
               (structure == KnitStructure::birdseye ? (n + course_ + yarn) % 2 == 0 : row_[n - 1] != yarn);
    }

    /// The edges count as ends of a float, so that the yarn is held near each and the next pass starts short.
    void strand(State yarn, int carrier, std::int64_t anchor) {
        const int step = carriage_.direction(carrier);
        const auto width = face_.width();
        auto held = step > 0 ? std::min<std::int64_t>(anchor, 0) : std::max(anchor, width + 1);
        std::int64_t next = 0;
        bool planned = false;
        carriage_.pass(carrier, width, [&](std::int64_t n) {
            if (row_[n - 1] == yarn) {
                carriage_.knit(carrier, front(n));
                tucks_[n] = 0;
                held = n;
                planned = false;
                return;
            }
            if (!planned) {
                next = catching_needle(yarn, held, step);
                planned = true;
            }
            if (n == next) {
                tuck(carrier, n);
                last_tucked_[n] = course_;
                ++catches_;
                held = n;
                planned = false;
            }
        });
    }

    /// Where to catch a yarn that was last held on needle `held`; 0 if it knits, or meets the edge, soon enough.
    [[nodiscard]] std::int64_t catching_needle(State yarn, std::int64_t held, int step) const {
        std::int64_t best = 0;
        const auto harm = [&](std::int64_t n) {
            return 2 * (tucks_[n] + at_back_[n]) + (course_ - last_tucked_[n] < rest_rows ? 1 : 0);
        };
        for (std::int64_t away = 1; away <= plan_.max_float + 1; ++away) {
            const auto n = held + step * away;
            if (n < 1 || n > face_.width() || row_[n - 1] == yarn) {
                return 0;
            }
            // Tucks on neighbours would make one long loop.
            if (away > 1 && (best == 0 || harm(n) <= harm(best))) {
                best = n;
            }
        }
        return best;
    }

    const Grid& face_;
    const BedSetup& plan_;
    Carriage& carriage_;
    /// Rows count from 0 at the bottom.
    std::int64_t course_ = 0;
    std::span<const State> row_;
    /// By needle number: the tucks that it holds now, and the row of its latest.
    std::vector<int> tucks_;
    std::vector<std::int64_t> last_tucked_;
    /// The loops that wait on its back needle.
    std::vector<int> at_back_;
    int roller_ = -1;
    std::int64_t catches_ = 0;
};

} // namespace

std::int64_t knit_program(const Grid& face, const BedSetup& plan, ProgramSink& sink) {
    auto census = face.census();
    census.resize(plan.carriers.size());
    const State edge = plan.stitching.edge_yarn(face);
    std::vector used{plan.carriers[edge]};
    for (std::size_t yarn = 0; yarn < census.size(); ++yarn) {
        if (yarn != edge && (census[yarn] > 0 || plan.stitching.structure != KnitStructure::fairisle)) {
            used.push_back(plan.carriers[yarn]);
        }
    }

    Carriage carriage(plan.machine.has_hook, sink);
    start_piece(carriage, plan, face.width(), used);
    sink.begin(Section::body);
    sink.set(Setting::stitch_number, plan.stitch_number);

    Body body(face, plan, carriage);
    body.knit();
    finish_piece(carriage, plan, face.width(), used);
    return body.catches();
}

} // namespace ayaori
