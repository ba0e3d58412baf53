#include "search/scheme.hpp"

#include <cmath>
#include <map>

namespace ayaori {
namespace {

/// All the motions that `generators` give, one for each turn; nothing if they also give a step outside `lattice`.
std::optional<std::vector<Motion>> closure(const std::vector<Motion>& generators, const Lattice& lattice) {
    std::vector<Motion> all{{}};
    for (std::size_t i = 0; i < all.size(); ++i) {
        for (const Motion& next : generators) {
            const Motion both{{next.turn(all[i].turn.right), next.turn(all[i].turn.down)},
                              next(all[i].step),
                              next.swaps != all[i].swaps};
            const auto known = std::ranges::find(all, both.turn, &Motion::turn);
            if (known == all.end()) {
                all.push_back(both);
            } else if (!lattice.contains(both.step - known->step)) {
                return std::nullopt;
            }
        }
    }
    return all;
}

/// A flip that goes with `rotation`. Its step is found from where the two may stand to each other: the flip's own
/// square has to be a lattice step, and so has that of their product.
std::optional<Motion> flip_beside(const std::optional<Motion>& rotation, Turn flip, const Lattice& lattice,
                                  Random& random) {
    std::vector<Motion> fitting;
    for (std::int64_t cell = 0; cell < lattice.area(); ++cell) {
        const Motion motion{flip, {cell % lattice.width(), cell / lattice.width()}};
        const auto both = [&](Offset p) { return (*rotation)(motion(p)); };
        if (lattice.contains(motion(motion({}))) && (!rotation || lattice.contains(both(both({}))))) {
            fitting.push_back(motion);
        }
    }
    return fitting.empty() ? std::nullopt : std::optional(fitting[random.below(std::ssize(fitting))]);
}

/// A number for each column of the scheme's rectangle, or each row: lines with one number are always alike.
std::vector<int> line_kinds(const Scheme& scheme, bool rows) {
    const Size size = scheme.lattice.rectangle();
    std::map<std::vector<int>, int> known;
    std::vector<int> kinds;
    for (std::int64_t line = 0; line < (rows ? size.height : size.width); ++line) {
        std::vector<int> labels(rows ? size.width : size.height);
        for (std::int64_t i = 0; i < std::ssize(labels); ++i) {
            labels[i] = scheme.labels[scheme.lattice.position(rows ? Offset{i, line} : Offset{line, i})];
        }
        kinds.push_back(known.try_emplace(std::move(labels), known.size()).first->second);
    }
    return kinds;
}

/// Whether two neighbouring rows are always alike, and two columns too.
bool doubles_lines(const Scheme& scheme) {
    const Lattice& lattice = scheme.lattice;
    const auto doubles = [&](Offset along, Offset next, std::int64_t length, std::int64_t lines) {
        for (std::int64_t line = 0; line < lines; ++line) {
            std::int64_t i = 0;
            while (i < length && scheme.labels[lattice.position(line * next + i * along)] ==
                                     scheme.labels[lattice.position((line + 1) * next + i * along)]) {
                ++i;
            }
            if (i == length) {
                return true;
            }
        }
        return false;
    };
    const Size size = lattice.rectangle();
    return doubles({1, 0}, {0, 1}, size.width, lattice.rows()) &&
           doubles({0, 1}, {1, 0}, size.height, lattice.area() / size.height);
}

/// 1 for a lattice whose nearest steps are alike in length, and near 0 for one that gives stripes.
double roundness(const Lattice& lattice) {
    const auto steps = lattice.nearest();
    return static_cast<double>(dot(steps[0], steps[0])) / static_cast<double>(dot(steps[1], steps[1]));
}

/// Few free cells leave nothing to see, and many give noise.
double size_appeal(double choices) {
    constexpr double fewest = 14;
    constexpr double most = 42;
    const double off = choices < fewest ? choices / fewest : choices > most ? most / choices : 1;
    return off * off * off;
}

double group_appeal(const PointGroup& group) {
    return group.order() == 1              ? 0.002
           : group.order() == 2            ? (group.flip ? 0.2 : 0.6)
           : group.rotation == turns::half ? 2
                                           : 5;
}

} // namespace

SchemeSampler::SchemeSampler(const Query& query, const std::vector<Frame>& frames) : query_(query) {
    // Each kind of symmetry gets its share by its best lattice, and not by how many lattices it has.
    struct Share {
        double best = 0;
        double total = 0;
    };
    std::map<int, Share> shares;
    const auto kind_of = [](const Kind& card) {
        return 4 * card.group.order() + (card.group.flip ? 2 : 0) + (card.frame.inverts ? 1 : 0);
    };
    std::vector<double> weights;
    for (const Frame& frame : frames) {
        const Lattice lattice = frame.lattice();
        const Size size = lattice.rectangle();
        const double round = roundness(lattice);
        for (const PointGroup& group : point_groups_on(frame, query)) {
            double weight = round * round * size_appeal(static_cast<double>(frame.steps().area()) / group.order());
            if (const auto lines = std::min(size.width, size.height); query.lines && lines > *query.lines) {
                const bool folds = group.folds() && lines <= (lattice.shift() == 0 ? 5 : 2) * *query.lines;
                weight *= folds ? 1 : 1e-9;
            }
            Share& share = shares[kind_of(kinds_.emplace_back(frame, group))];
            share = {std::max(share.best, weight), share.total + weight};
            weights.push_back(weight);
        }
    }
    double total = 0;
    for (std::size_t i = 0; i < kinds_.size(); ++i) {
        const Share share = shares[kind_of(kinds_[i])];
        const double rule = kinds_[i].frame.inverts ? 0.3 : 1;
        running_weights_.push_back(total +=
                                   rule * group_appeal(kinds_[i].group) * share.best * weights[i] / share.total);
    }
}

std::optional<Scheme> SchemeSampler::draw(Random& random) const {
    constexpr int most_tries = 200;
    for (int tries = 0; tries < most_tries && !kinds_.empty(); ++tries) {
        const auto card = std::ranges::lower_bound(running_weights_, random.unit() * running_weights_.back());
        // Late tries leave the count of lines to chance, and to the last test.
        auto scheme = try_kind(kinds_[card - running_weights_.begin()], random);
        const auto changes_shed = [&] { return !query_.changes_shed || !doubles_lines(*scheme); };
        if (scheme && ((changes_shed() && bound_lines(*scheme, random) && changes_shed()) || 2 * tries > most_tries)) {
            return scheme;
        }
    }
    return std::nullopt;
}

std::optional<Scheme> SchemeSampler::try_kind(const Kind& card, Random& random) const {
    const Lattice lattice = card.frame.lattice();
    const bool swapping =
        !card.frame.inverts && (query_.counterchange || random.below(4) == 0) && query_.kind != PatternClass::trellis;
    const auto swaps = [&] { return swapping && random.below(2) == 0; };
    std::vector<Motion> motions;
    std::optional<Motion> rotation;
    if (card.group.rotation != turns::none) {
        // About the middle of a cell, of a side or a corner. Any other centre only moves the pattern.
        const bool swapped = swaps();
        rotation = motions.emplace_back(card.group.rotation, Offset{random.below(2), random.below(2)}, swapped);
    }
    if (card.group.flip) {
        const auto flip = flip_beside(rotation, *card.group.flip, lattice, random);
        if (!flip) {
            return std::nullopt;
        }
        motions.push_back({flip->turn, flip->step, swaps()});
    }
    auto keeping = closure(motions, lattice);
    if (!keeping) {
        return std::nullopt;
    }
    if (swapping && !std::ranges::any_of(motions, &Motion::swaps)) {
        const Offset down = random.below(2) * Offset{lattice.shift(), lattice.rows()};
        const Offset twice = random.below(2) * Offset{lattice.width(), 0} + down;
        const Offset step{twice.x / 2, twice.y / 2};
        const auto is_kept = [&](const Motion& motion) { return lattice.contains(motion.turn(step) - step); };
        if (2 * step != twice || lattice.contains(step) || !std::ranges::all_of(motions, is_kept)) {
            return std::nullopt;
        }
        motions.push_back({turns::none, step, true});
    }
    std::erase_if(*keeping, [](const Motion& motion) { return motion.swaps || motion.turn == turns::none; });
    if (query_.symmetry && group_of(*keeping, lattice) != *query_.symmetry) {
        return std::nullopt;
    }
    return Scheme::under(card.frame, std::move(motions));
}

/// If the symmetry leaves too many different columns, they are threaded as a weaver would: in runs up and down the
/// shafts. The symmetry then carries that to the rows.
bool SchemeSampler::bound_lines(Scheme& scheme, Random& random) const {
    const Size size = scheme.lattice.rectangle();
    const auto most = query_.lines.value_or(size.width);
    if (std::min(size.width, size.height) <= most) {
        return true;
    }
    if (std::min(size.width, size.height) > 5 * most) {
        return false;
    }
    const auto columns = line_kinds(scheme, false);
    const int kinds = std::ranges::max(columns) + 1;
    if (kinds <= most || std::ranges::max(line_kinds(scheme, true)) < most) {
        return true;
    }
    if (scheme.lattice.shift() != 0 || kinds > 3 * most) {
        return false;
    }
    std::vector<std::int64_t> shafts(kinds);
    for (std::int64_t kind = 1, step = 1; kind < kinds; ++kind) {
        step = random.below(6) == 0 ? -step : step;
        shafts[kind] = mod(shafts[kind - 1] + (random.below(5) == 0 && !query_.changes_shed ? 0 : step), most);
    }
    Ties ties(scheme.lattice.area());
    std::vector<std::int64_t> first_of_orbit(scheme.choices, -1);
    std::vector<std::int64_t> first_on_shaft(most, -1);
    for (std::int64_t cell = 0; cell < scheme.lattice.area(); ++cell) {
        const auto x = cell % size.width;
        auto& first = first_of_orbit[scheme.orbits[cell] / 2];
        auto& column = first_on_shaft[shafts[columns[x]]];
        first = first < 0 ? cell : first;
        column = column < 0 ? x : column;
        if (!ties.tie(first, cell, scheme.orbits[cell] % 2 == 1) || !ties.tie(cell - x + column, cell, false)) {
            return false;
        }
    }
    scheme.labels = ties.labels();
    scheme.choices = std::ranges::max(scheme.labels) / 2 + 1;
    return true;
}

} // namespace ayaori
