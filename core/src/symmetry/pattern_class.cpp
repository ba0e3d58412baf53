#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/symmetry.hpp>

#include <algorithm>
#include <array>
#include <deque>

namespace ayaori {
namespace {

constexpr int ground = -1;

/// Two pieces of figure meet across the block's edge; `to` lies `winding` blocks away (sideways, down).
struct Join {
    int from;
    int to;
    Offset winding;
};

/// The pieces of figure that touch the block's edge. No other piece can run on, so no other is visited.
class EdgePieces {
public:
    explicit EdgePieces(const Grid& block)
        : top(block.width(), ground), bottom(top), left(block.height(), ground), right(left), unvisited_(block) {
        for (std::int64_t x = 0; x < block.width(); ++x) {
            flood({x, 0});
            flood({x, block.height() - 1});
        }
        for (std::int64_t y = 0; y < block.height(); ++y) {
            flood({0, y});
            flood({block.width() - 1, y});
        }
    }

    /// The piece at each cell of an edge.
    std::vector<int> top;
    std::vector<int> bottom;
    std::vector<int> left;
    std::vector<int> right;
    int count = 0;

private:
    /// A run of cells at a time.
    void flood(Offset start) {
        const auto [width, rows] = unvisited_.size();
        if (unvisited_[start] == 0) {
            return;
        }
        for (open_.push_back(start); !open_.empty(); open_.pop_front()) {
            const auto [x, y] = open_.front();
            const auto row = unvisited_.row(y);
            if (row[x] == 0) {
                continue;
            }
            const auto first = row.rend() - std::find(row.rend() - x, row.rend(), 0);
            const auto end = std::find(row.begin() + x, row.end(), 0) - row.begin();
            std::fill(row.begin() + first, row.begin() + end, 0);
            left[y] = first == 0 ? count : left[y];
            right[y] = end == width ? count : right[y];
            for (const auto next : {y - 1, y + 1}) {
                if (next < 0 || next == rows) {
                    std::fill_n((next < 0 ? top : bottom).begin() + first, end - first, count);
                    continue;
                }
                const auto beside = unvisited_.row(next);
                for (auto i = first; i < end; ++i) {
                    if (beside[i] != 0 && (i == first || beside[i - 1] == 0)) {
                        open_.push_back({i, next});
                    }
                }
            }
        }
        ++count;
    }

    Grid unvisited_;
    std::deque<Offset> open_;
};

/// Union-find in which each piece knows where it lies from its root, so a loop shows how far it winds.
class Figure {
public:
    explicit Figure(std::size_t pieces) : pieces_(pieces) {}

    void add(const Join& join) {
        if (join.from == ground || join.to == ground) {
            return;
        }
        const auto [a, to_from] = locate(join.from);
        const auto [b, to_to] = locate(join.to);
        const Offset a_to_b = to_from + join.winding - to_to;
        if (a == b) {
            note_loop(a, a_to_b);
            return;
        }
        pieces_[b].parent = a;
        pieces_[b].from_parent = a_to_b;
        note_loop(a, pieces_[b].runs);
    }

    [[nodiscard]] PatternClass kind() const { return kind_; }

private:
    struct Piece {
        int parent = -1;
        Offset from_parent;
        Offset runs;
    };

    /// The root of `piece`, and the way from there to it.
    std::pair<int, Offset> locate(int piece) {
        Offset way;
        while (pieces_[piece].parent >= 0) {
            Piece& here = pieces_[piece];
            if (const Piece& parent = pieces_[here.parent]; parent.parent >= 0) {
                here.from_parent = here.from_parent + parent.from_parent;
                here.parent = parent.parent;
            }
            way = way + here.from_parent;
            piece = here.parent;
        }
        return {piece, way};
    }

    void note_loop(int root, Offset winding) {
        if (winding != Offset{}) {
            Offset& runs = pieces_[root].runs;
            kind_ = std::max(kind_, cross(runs, winding) == 0 ? PatternClass::stripe : PatternClass::trellis);
            runs = winding;
        }
    }

    std::vector<Piece> pieces_;
    PatternClass kind_ = PatternClass::spot;
};

} // namespace

std::string_view name_of(PatternClass kind) {
    constexpr std::array names{"plain", "spot", "stripe", "trellis"};
    return names.at(static_cast<std::size_t>(kind));
}

PatternClass class_of(const Repeat& repeat) {
    if (repeat.block().colours() == 1) {
        return PatternClass::plain;
    }
    const auto [width, rows] = repeat.block().size();
    const EdgePieces pieces(repeat.block());
    Figure figure(pieces.count);
    for (std::int64_t y = 0; y < rows; ++y) {
        figure.add({pieces.right[y], pieces.left[y], {1, 0}});
    }
    for (std::int64_t x = 0; x < width; ++x) {
        const auto from = x - repeat.lattice().shift();
        figure.add({pieces.bottom[x], pieces.top[mod(from, width)], {floor_div(from, width), 1}});
    }
    return figure.kind();
}

} // namespace ayaori
