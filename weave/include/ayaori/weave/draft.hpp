#pragma once

#include <ayaori/weave/drawdown.hpp>

#include <map>
#include <string>

namespace ayaori {

/// Shafts or treadles, counted from 0, rising and without repeats.
using Numbers = std::vector<int>;

/// An end or a pick.
struct Thread {
    /// An end's shafts. A pick's treadles, or in a liftplan its shafts. None means that the thread is unused.
    Numbers on;
    /// An index into the draft's yarns, from 0.
    int yarn = 0;
    /// The room that it takes and its own width, in centimetres; 0 when not known.
    double spacing = 0;
    double thickness = 0;
    /// A WIF may give those two as multiples.
    int spacing_zoom = 1;
    int thickness_zoom = 1;

    [[nodiscard]] double room() const { return spacing * spacing_zoom; }
    [[nodiscard]] double width() const { return thickness * thickness_zoom; }

    friend bool operator==(const Thread&, const Thread&) = default;
};

/// What happens to the shafts that a pick names.
enum class Shed { rising, sinking };

/// A loom's instructions for one piece of cloth. Ends and picks are in the weaver's order, the first at index 0.
struct Draft {
    std::vector<Thread> warp;
    std::vector<Thread> weft;
    int shafts = 0;
    /// The shafts of each treadle. A liftplan has none.
    std::optional<std::vector<Numbers>> tie_up;
    Shed shed = Shed::rising;
    Palette yarns;
    /// By index into `yarns`.
    std::map<int, std::string> yarn_names;
    /// Title, Author and the like.
    std::map<std::string, std::string> text;
    std::vector<std::string> notes;
    /// The parts of its file that are not held here, such as another program's private sections.
    std::vector<std::string> left_out;

    [[nodiscard]] Size size() const { return {std::ssize(warp), std::ssize(weft)}; }
    [[nodiscard]] int treadles() const { return tie_up ? static_cast<int>(tie_up->size()) : 0; }
    /// The shafts that move for `pick`.
    [[nodiscard]] Numbers shafts_of(const Thread& pick) const;
};

/// The corner of the upright cloth where the first end meets the first pick. No draft format records it.
struct Origin {
    bool right = true;
    bool top = true;

    [[nodiscard]] std::int64_t column_of(std::int64_t end, Size size) const {
        return right ? size.width - 1 - end : end;
    }
    [[nodiscard]] std::int64_t row_of(std::int64_t pick, Size size) const {
        return top ? pick : size.height - 1 - pick;
    }

    friend bool operator==(Origin, Origin) = default;
};

/// The cloth that `draft` makes. An end on several shafts moves with any of them.
[[nodiscard]] Drawdown weave(const Draft& draft, Origin origin);

/// `draft` for another kind of loom, with its threading kept. Equal picks share a treadle, unless it is a liftplan.
/// Treadles that no pick presses are kept.
[[nodiscard]] Draft retreadled(Draft draft, Shed shed, bool liftplan);

/// Whether `pick` moves no shaft: it presses nothing, or only treadles that are not tied.
[[nodiscard]] bool is_unused(const Thread& pick, const Draft& draft);

/// `draft` without the ends that are on no shaft and the picks that move none. It may be left with none.
[[nodiscard]] Draft used_part(Draft draft);

/// The heddles that each shaft needs.
[[nodiscard]] std::vector<std::int64_t> heddles_of(const Draft& draft);

/// The draft with the fewest shafts and treadles that weaves `cloth`: equal ends share a shaft, and equal picks a
/// treadle. They are numbered so that neighbours follow each other, which gives straight and pointed draws.
/// The warp is black and the weft white.
[[nodiscard]] Draft draft_for(const Drawdown& cloth, Origin origin);

} // namespace ayaori
