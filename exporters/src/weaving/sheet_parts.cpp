#include "weaving/sheet_parts.hpp"

#include "text/colour_names.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/range.hpp>
#include <ayaori/weave/detail/weaving/repeats.hpp>
#include <ayaori/weave/detail/weaving/yarn_preview.hpp>

#include <algorithm>
#include <tuple>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace ayaori {
namespace {

/// It is 2.9 mm, which can be followed at the loom.
constexpr double square = 11;
constexpr Pen bracket_pen{ink::accent, 1};

double count_of(std::int64_t number) {
    return static_cast<double>(number);
}

void add_ruling(Drawing& drawing, Point corner, Size cells, double cell) {
    Shape ruling{.pen = Pen{ink::rule, 0.6}, .closed = false};
    const Point size = cell * to_point(cells);
    for (std::int64_t x = 1; x < cells.width; ++x) {
        ruling.paths.push_back({corner + Point{cell * count_of(x), 0}, corner + Point{cell * count_of(x), size.y}});
    }
    for (std::int64_t y = 1; y < cells.height; ++y) {
        ruling.paths.push_back({corner + Point{0, cell * count_of(y)}, corner + Point{size.x, cell * count_of(y)}});
    }
    drawing.add(std::move(ruling));
    drawing.add(Shape{.paths = {rectangle(corner, size)}, .pen = Pen{ink::text, 0.8}});
}

void add_mark(Drawing& drawing, Point corner, double cell, Colour fill, const std::string& text) {
    drawing.add(Shape{.paths = {rectangle(corner, {cell, cell})}, .fill = fill});
    const double size = cell * (text.size() < 2 ? 0.76 : text.size() < 3 ? 0.64 : 0.46);
    drawing.add(Label{corner + Point{cell / 2, cell / 2 + 0.36 * size}, text, size,
                      lightness(fill) > 140'000 ? ink::text : ink::white, Align::centre});
}

/// A threading or a treadling as it is printed.
struct Notated {
    Folded folds;
    /// Its yarns come round with it, and so stand beside it.
    bool dyed;

    explicit Notated(const std::vector<Thread>& threads) : folds(folded(kinds_of(threads, Alike::in_both), 2)) {
        Folded bare = folded(kinds_of(threads, Alike::in_shafts), 2);
        dyed = folds.shown.size() <= std::max<std::size_t>(64, 2 * bare.shown.size());
        if (!dyed) {
            folds = std::move(bare);
        }
    }

    [[nodiscard]] std::int64_t size() const { return std::ssize(folds.shown); }
    /// Where a bracket starts and stops among the threads that are shown.
    [[nodiscard]] Range span_of(const Bracket& bracket) const {
        const auto at = [&](std::int64_t thread) {
            return std::ranges::lower_bound(folds.shown, thread) - folds.shown.begin();
        };
        return {at(bracket.first), at(bracket.first + bracket.length)};
    }
    [[nodiscard]] int levels() const {
        return folds.brackets.empty() ? 0 : 1 + std::ranges::max(folds.brackets, {}, &Bracket::depth).depth;
    }
    /// Whether the thread at `place` does not follow the one before, or starts a bracket.
    [[nodiscard]] bool is_landmark(std::int64_t place) const {
        return place == 0 || folds.shown[place] != folds.shown[place - 1] + 1 ||
               std::ranges::count(folds.brackets, folds.shown[place], &Bracket::first) > 0;
    }
};

/// A line with a hook at each end that lies in this part.
Shape bracket_shape(Point from, Point to, Point hook, bool starts, bool stops) {
    Shape shape{.paths = {{from, to}}, .pen = bracket_pen, .closed = false};
    auto& path = shape.paths.front();
    if (starts) {
        path.insert(path.begin(), from + hook);
    }
    if (stops) {
        path.push_back(to + hook);
    }
    return shape;
}

Drawing threading_strip(const Draft& draft, const Notated& ends, Range part, bool from_right, const YarnKey& key,
                        double width) {
    constexpr double gutter = 16;
    constexpr double level = 17;
    const double cell = draft.shafts > 16 ? 9 : square;
    const double top = 12 + (ends.dyed ? cell + 3 : 0);
    const double bottom = top + cell * draft.shafts;
    const auto count = part.most - part.least;
    const auto edge = [&](std::int64_t place) {
        const double in = gutter + cell * count_of(place - part.least);
        return from_right ? width - in : in;
    };
    const auto left = [&](std::int64_t place) { return std::min(edge(place), edge(place + 1)); };
    Drawing strip{{width, bottom + 4 + level * ends.levels()}};
    add_ruling(strip, {std::min(edge(part.least), edge(part.most)), top}, {count, draft.shafts}, cell);
    for (std::int64_t place = part.least, numbered = -9; place < part.most; ++place) {
        const Thread& end = draft.warp[ends.folds.shown[place]];
        for (const int shaft : end.on) {
            add_mark(strip, {left(place), bottom - cell * (shaft + 1)}, cell, ink::text, std::to_string(shaft + 1));
        }
        if (end.on.empty()) {
            strip.add(Circle{{left(place) + cell / 2, bottom - cell / 2}, cell / 3, std::nullopt, Pen{ink::text, 1}});
        }
        if (ends.dyed) {
            add_mark(strip, {left(place), 12}, cell, key.of(end).colour, key.of(end).letter);
        }
        const auto number = ends.folds.shown[place] + 1;
        if ((place == part.least || ends.is_landmark(place) || number % 10 == 0 || place + 1 == ends.size()) &&
            place >= numbered + (number < 100 ? 2 : 3)) {
            strip.add(Label{{left(place) + cell / 2, 9}, std::to_string(number), 8, ink::faint, Align::centre});
            numbered = place;
        }
    }
    for (const Bracket& bracket : ends.folds.brackets) {
        const Range own = ends.span_of(bracket);
        const auto from = std::max(own.least, part.least);
        const auto to = std::min(own.most, part.most);
        if (from >= to) {
            continue;
        }
        const double y = bottom + 6 + level * (ends.levels() - 1 - bracket.depth);
        const double in = from_right ? -1.5 : 1.5;
        strip.add(bracket_shape({edge(from) + in, y}, {edge(to) - in, y}, {0, -4}, from == own.least, to == own.most));
        const auto words = to - from < 20 || bracket.depth > 0
                               ? fmt::format("{}×", bracket.times)
                               : fmt::format("{}×: ends {} to {}{}", bracket.times, bracket.first + 1, bracket.end(),
                                             to < own.most ? ", and it goes on below" : "");
        strip.add(Label{{(edge(from) + edge(to)) / 2, y + 10}, words, 9, ink::accent, Align::centre, Face::bold});
    }
    return strip;
}

struct TreadlingColumns {
    const Draft& draft;
    const YarnKey& key;
    Notated picks{draft.weft};
    std::int64_t across = draft.tie_up ? draft.treadles() : draft.shafts;
    double cell = across > 24 ? 9 : square;
    /// Room for the picks' numbers and their yarns, and for a bracket's count.
    double left = 28 + (picks.dyed ? cell + 3 : 0);
    double level = 27;
    double width = left + cell * count_of(across) + 6 + level * picks.levels();

    [[nodiscard]] Drawing column(Range part) const {
        const auto y = [&](std::int64_t place) { return 2 + cell * count_of(place - part.least); };
        Drawing drawing{{width, y(part.most) + 2}};
        add_ruling(drawing, {left, y(part.least)}, {across, part.most - part.least}, cell);
        for (auto place = part.least; place < part.most; ++place) {
            const Thread& pick = draft.weft[picks.folds.shown[place]];
            drawing.add(Label{{24, y(place) + 0.76 * cell},
                              std::to_string(picks.folds.shown[place] + 1),
                              8,
                              ink::faint,
                              Align::right});
            if (picks.dyed) {
                add_mark(drawing, {28, y(place)}, cell, key.of(pick).colour, key.of(pick).letter);
            }
            for (const int treadle : pick.on) {
                add_mark(drawing, {left + cell * treadle, y(place)}, cell, ink::text, std::to_string(treadle + 1));
            }
        }
        for (const Bracket& bracket : picks.folds.brackets) {
            const Range own = picks.span_of(bracket);
            const auto from = std::max(own.least, part.least);
            const auto to = std::min(own.most, part.most);
            if (from < to) {
                const double x = left + cell * count_of(across) + 6 + level * (picks.levels() - 1 - bracket.depth);
                drawing.add(
                    bracket_shape({x, y(from) + 1.5}, {x, y(to) - 1.5}, {-4, 0}, from == own.least, to == own.most));
                drawing.add(Label{{x + 2, (y(from) + y(to)) / 2 + 3},
                                  fmt::format("{}×", bracket.times),
                                  bracket.times < 100 ? 9.0 : 7.5,
                                  ink::accent,
                                  Align::left,
                                  Face::bold});
            }
        }
        return drawing;
    }
};

/// Parts of at most `most` places, cut between inner brackets where that wastes little.
std::vector<Range> parts_of(const Notated& threads, std::int64_t most) {
    std::vector<Range> parts;
    for (std::int64_t first = 0; first < threads.size(); first = parts.back().most) {
        const auto end = std::min(threads.size(), first + most);
        parts.push_back({first, end});
        for (const Bracket& bracket : threads.folds.brackets) {
            if (const Range own = threads.span_of(bracket);
                own.least < end && own.most > end && 4 * (end - own.least) <= most) {
                parts.back().most = std::min(parts.back().most, own.least);
            }
        }
    }
    return parts;
}

} // namespace

YarnKey::YarnKey(const Draft& draft) {
    std::map<std::pair<std::string, double>, std::size_t> by_colour;
    const double usual = draft.warp[draft.warp.size() / 2].width();
    for (const auto* threads : {&draft.warp, &draft.weft}) {
        for (const Thread& thread : *threads) {
            if (places_.contains({thread.yarn, thread.width()})) {
                continue;
            }
            // A file may list one colour twice.
            const Colour colour = draft.yarns[thread.yarn];
            const auto place = by_colour.try_emplace({to_hex(colour), thread.width()}, yarns_.size()).first->second;
            places_[{thread.yarn, thread.width()}] = place;
            if (place < yarns_.size()) {
                continue;
            }
            const double times = usual > 0 && thread.width() > 0 ? thread.width() / usual : 1;
            const auto words = draft.yarn_names.contains(thread.yarn)
                                   ? draft.yarn_names.at(thread.yarn) + " " + to_hex(colour)
                                   : described(colour);
            yarns_.push_back({yarns_.size() < 26 ? std::string(1, static_cast<char>('A' + yarns_.size()))
                                                 : fmt::format("Y{}", yarns_.size() + 1),
                              colour,
                              words + (times > 1.1   ? ", thick"
                                       : times < 0.9 ? ", fine"
                                                     : "")});
        }
    }
}

const YarnKey::Yarn& YarnKey::of(const Thread& thread) const {
    return yarns_[places_.at({thread.yarn, thread.width()})];
}

std::string colour_order(const std::vector<Thread>& threads, const YarnKey& key) {
    std::vector<std::pair<std::string, std::int64_t>> runs;
    for (const Thread& thread : threads) {
        if (runs.empty() || runs.back().first != key.of(thread).letter) {
            runs.emplace_back(key.of(thread).letter, 0);
        }
        ++runs.back().second;
    }
    std::map<std::pair<std::string, std::int64_t>, int> known;
    Kinds kinds;
    for (const auto& run : runs) {
        kinds.push_back(known.try_emplace(run, static_cast<int>(known.size())).first->second);
    }
    const Folded order = folded(kinds, 1);
    std::vector<std::string> items;
    auto bracket = order.brackets.begin();
    for (const auto run : order.shown) {
        const bool within = bracket != order.brackets.end() && run >= bracket->first;
        items.push_back(fmt::format("{}{}{}{}", within && run == bracket->first ? "(" : "", runs[run].second,
                                    kept_blank, runs[run].first));
        if (within && run + 1 == bracket->first + bracket->length) {
            items.back() += fmt::format("){}{}×", kept_blank, bracket++->times);
        }
    }
    return fmt::format("{}", fmt::join(items, ", "));
}

std::vector<Drawing> threading_strips(const Draft& draft, Origin origin, const YarnKey& key, double width) {
    const Notated ends(draft.warp);
    std::vector<Drawing> strips;
    for (const Range part :
         parts_of(ends, static_cast<std::int64_t>((width - 24) / (draft.shafts > 16 ? 9 : square)))) {
        strips.push_back(threading_strip(draft, ends, part, origin.right, key, width));
    }
    return strips;
}

std::vector<Drawing> treadling_columns(const Draft& draft, const YarnKey& key, Point room) {
    constexpr std::int64_t fewest_lines = 44;
    const TreadlingColumns columns{draft, key};
    const auto abreast = std::max<std::int64_t>(1, static_cast<std::int64_t>(room.x / columns.width));
    const auto most = static_cast<std::int64_t>((room.y - 4) / columns.cell);
    auto lines = std::min(most, std::max(fewest_lines, ceil_div(columns.picks.size(), abreast)));
    while (lines < most && std::ssize(parts_of(columns.picks, lines)) > abreast) {
        ++lines;
    }
    std::vector<Drawing> all;
    for (const Range part : parts_of(columns.picks, lines)) {
        all.push_back(columns.column(part));
    }
    return all;
}

Drawing tie_up_box(const Draft& draft) {
    const double cell = std::max(draft.shafts, draft.treadles()) > 24 ? 9 : square + 2;
    const double bottom = 12 + cell * draft.shafts;
    Drawing box{{cell * draft.treadles() + 1, bottom + 1}};
    add_ruling(box, {0, 12}, {draft.treadles(), draft.shafts}, cell);
    for (int treadle = 0; treadle < draft.treadles(); ++treadle) {
        box.add(Label{
            {cell * (treadle + 0.5), 9}, std::to_string(treadle + 1), cell > 9 ? 8.0 : 6.0, ink::faint, Align::centre});
        for (const int shaft : (*draft.tie_up)[treadle]) {
            add_mark(box, {cell * treadle, bottom - cell * (shaft + 1)}, cell, ink::text, std::to_string(shaft + 1));
        }
    }
    return box;
}

Drawing drawdown_box(const Draft& draft, Origin origin, Size skipped, Point room) {
    constexpr double cell = 4;
    const Size size{std::max<std::int64_t>(1, static_cast<std::int64_t>(room.x / cell)),
                    std::max<std::int64_t>(1, static_cast<std::int64_t>(room.y / cell))};
    Draft corner = draft;
    for (const auto& [threads, first, count] :
         {std::tuple(&corner.warp, skipped.width, size.width), {&corner.weft, skipped.height, size.height}}) {
        threads->erase(threads->begin(), threads->begin() + first);
        threads->resize(std::min<std::int64_t>(std::ssize(*threads), count));
    }
    // Past the limit, yarns are shown in the colours of the first ones.
    for (auto* threads : {&corner.warp, &corner.weft}) {
        std::ranges::for_each(*threads, [](Thread& thread) { thread.yarn %= static_cast<int>(limits::colours.most); });
    }
    const Pattern effect = colour_effect(cloth_to_show(corner, origin));
    const Offset first{origin.right ? effect.size.width - size.width : 0,
                       origin.top ? 0 : effect.size.height - size.height};
    Drawing box{cell * to_point(size)};
    box.add(Swatch{{}, cell, effect.repeat.window(first, size), effect.palette});
    box.add(Shape{.paths = {rectangle({}, box.size)}, .pen = Pen{ink::text, 0.8}});
    return box;
}

} // namespace ayaori
