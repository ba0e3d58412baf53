#include "jobs/pattern_reader.hpp"
#include "studio/requests.hpp"

#include <ayaori/core/detail/grid/rule.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/shift/all_shifts.hpp>
#include <ayaori/patterns/detail/tiling/squares_choice.hpp>

#include <ostream>
#include <ranges>

/// What a gesture on the page does to a recipe. Each job answers in JSON.
namespace ayaori::studio {
namespace {

/// `x,y x,y`.
std::vector<Offset> parse_places(std::string_view text) {
    const auto numbers = words(text, ", ");
    if (numbers.size() % 2 != 0) {
        throw UsageError("A place has an x and a y. Write them like '3,0 4,1'.");
    }
    std::vector<Offset> places;
    for (std::size_t i = 0; i < numbers.size(); i += 2) {
        constexpr Range near{-1'000'000, 1'000'000};
        places.push_back({parse_integer_in(numbers[i], near), parse_integer_in(numbers[i + 1], near)});
    }
    return places;
}

class PaintJob : public Job {
public:
    void declare(Options& options) override {
        options.text("input", "NOTATION", notation_, "the pattern").operand = true;
        options.text("at", "PLACES", places_, "the cells to paint");
        options.integer("state", "N", state_, {0, 35}, "what they become (default: what the first one is not)");
    }

    void run(Host& host) override {
        const Notation notation = parse_notation(notation_);
        const Repeat before = repeat_of(notation);
        const auto places = parse_places(places_);
        const auto state = static_cast<State>(state_.value_or(!places.empty() && before[places.front()] == 0 ? 1 : 0));
        Grid initial = notation.initial();
        const Lattice lattice(initial.width(), notation.shift(), initial.height());
        const Offset settled{0, unsettled_rows(notation)};
        for (const Offset place : places) {
            const Offset cell = settled + Offset{place.x, std::max<std::int64_t>(0, place.y)};
            initial[lattice.reduce(cell)] = preimage_of(state, notation.rule(), cell.y / initial.height());
        }
        host.out() << one_line({{"initial", spell_initial(initial)}, {"state", state}});
    }

private:
    /// The state that `rule` turns into `state` in `steps` steps, if there is one.
    static State preimage_of(State state, const Rule& rule, std::int64_t steps) {
        Rule applied = keeping_rule(rule.size());
        for (std::int64_t step = 0; step < steps && !rule.empty(); ++step) {
            applied = then(applied, rule);
        }
        const auto found = std::ranges::find(applied, state);
        return found == applied.end() ? state : static_cast<State>(found - applied.begin());
    }

    std::string notation_;
    std::string places_;
    std::optional<std::int64_t> state_;
};

class ShiftsJob : public Job {
public:
    void declare(Options& options) override {
        options.text("input", "NOTATION", notation_, "the pattern").operand = true;
    }

    void run(Host& host) override {
        Json all = Json::array();
        for (const Notation& each : all_shifts(parse_notation(notation_))) {
            all.push_back({{"shift", each.shift()}, {"rule", spell_states(each.rule())}});
        }
        host.out() << one_line(all);
    }

private:
    std::string notation_;
};

/// The paper's generator editor: a cell outside is added, and the one of its class inside is taken away.
class ReshapeJob : public Job {
public:
    void declare(Options& options) override {
        options.choice<GlideType>("type", "TYPE", type_,
                                  {{"P", GlideType::p}, {"PL", GlideType::pl}, {"D", GlideType::d}}, "the glide");
        options.one_of("layout", "L", squares_.layout, names_in(square_layouts()), "in place of the glide");
        options.value("factor", "A+Bi", squares_.factor, parse_factor, spell_factor, "with a layout");
        options.value("pivot", "X,Y", squares_.twice_pivot, parse_pivot, spell_pivot, "with a layout");
        options.text("shape", "ROWS", shape_, "the generator").operand = true;
        options.text("to", "PLACES", places_, "the cells to add, counted from the origin");
    }

    void run(Host& host) override {
        Diagnostics notes;
        Substitution made = squares_.layout ? squares_.substitution(parse_shape(shape_), notes)
                                            : glide_substitution(parse_shape(shape_), type_, notes);
        const Squares squares = made.squares();
        for (const Offset place : parse_places(places_)) {
            auto cells = made.cells();
            cells[made.part_of(place)] = place;
            made = Substitution(squares, cells);
        }
        const Mask mask = mask_of(made.cells());
        // The board stays put while a shape grows within it.
        const Offset far = mask.top_left + Offset{mask.grid.width() - 1, mask.grid.height() - 1};
        const auto reach =
            std::max({squares.side() / 2 + 3, 1 - mask.top_left.x, 1 - mask.top_left.y, far.x + 1, far.y + 1});
        Json board = Json::array();
        for (auto y = -reach; y <= reach && reach <= most_reach; ++y) {
            for (auto x = -reach; x <= reach; ++x) {
                const int part = made.part_of({x, y});
                board.push_back({{"x", x}, {"y", y}, {"part", part}, {"inside", made.cells()[part] == Offset{x, y}}});
            }
        }
        Json answer{{"shape", spell_shape(made.cells())},
                    {"board", board},
                    {"layout", squares.layout().name},
                    {"factor", spell_factor(squares.factor())},
                    {"pivot", spell_pivot(squares.twice_pivot())},
                    {"deepest", deepest_for(squares, 1, 300 * 300)}};
        if (squares.type()) {
            answer["type"] = name_of(*squares.type());
        }
        add_choices(squares, answer);
        host.out() << one_line(answer);
    }

private:
    /// The factors and the pivots that are worth a place in a menu.
    static void add_choices(const Squares& squares, Json& answer) {
        for (std::int64_t area = 2; area <= 25; ++area) {
            for (const Offset factor : factors_of(area)) {
                if (factor.y <= factor.x && !with_each_pivot(squares.layout(), factor).empty()) {
                    answer["factors"].push_back(spell_factor(factor));
                }
            }
        }
        for (const Squares& each : with_each_pivot(squares.layout(), squares.factor()) | std::views::take(6)) {
            answer["pivots"].push_back(spell_pivot(each.twice_pivot()));
        }
    }

    /// A larger board is too fine to click on.
    static constexpr std::int64_t most_reach = 20;

    std::optional<GlideType> type_;
    SquaresChoice squares_;
    std::string shape_;
    std::string places_;
};

/// Any pattern or picture as a motif that is small enough to edit.
class TraceJob : public Job {
public:
    void declare(Options& options) override {
        declare_pattern(options, pattern_);
        options.integer("most", "N", most_, {2, 256}, "cells along the longer side of one that has to shrink");
    }

    void run(Host& host) override {
        const auto reader = PatternReader().with_two_colours_at_most();
        Pattern pattern = reader.open(host, pattern_).design.pattern;
        const Size size = pattern.size;
        if (const auto longest = std::max(size.width, size.height);
            longest > 4 * most_ || size.width * size.height > 2 * most_ * most_) {
            const Size fitting{std::max<std::int64_t>(1, size.width * most_ / longest),
                               std::max<std::int64_t>(1, size.height * most_ / longest)};
            const auto chart = as_chart(reader, host);
            pattern = chart ? *chart : reader.at_cells(fitting).open(host, pattern_).design.pattern;
            if (std::max(pattern.size.width, pattern.size.height) > most_) {
                throw Error(quoted_name(pattern_) +
                            " is too large to be a motif, and is no picture to shrink. Use Open for it.");
            }
        }
        const auto rows = spell_initial(pattern.grid());
        host.out() << one_line(split(rows, ","));
    }

private:
    [[nodiscard]] std::optional<Pattern> as_chart(const PatternReader& reader, Host& host) const {
        try {
            Pattern chart = reader.at_cells({}).open(host, pattern_).design.pattern;
            const auto longest = std::max(chart.size.width, chart.size.height);
            return longest > 2 && longest <= most_ ? std::optional(std::move(chart)) : std::nullopt;
        } catch (const Error&) {
            return std::nullopt;
        }
    }

    std::string pattern_;
    std::int64_t most_ = 48;
};

} // namespace

Command paint_command() {
    return {"paint", "the initial value after painting on its pattern", {}, make_job<PaintJob>};
}

Command shifts_command() {
    return {"shifts", "every distinct shift and rule", {}, make_job<ShiftsJob>};
}

Command reshape_command() {
    return {"reshape", "a tiling's generator after moving cells", {}, make_job<ReshapeJob>};
}

Command trace_command() {
    return {"trace", "the rows of a motif", {}, make_job<TraceJob>};
}

} // namespace ayaori::studio
