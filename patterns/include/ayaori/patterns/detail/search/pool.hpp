#pragma once

#include <ayaori/patterns/detail/search/style.hpp>

#include <map>
#include <set>

namespace ayaori {

/// The same for two planes exactly if a move, a turn or a flip takes one to the other. With `either_colour`, so is a
/// plane and its negative. `repeat` is the smallest, and in two colours.
[[nodiscard]] std::string likeness_key(const Repeat& repeat, bool either_colour);

/// The best finds so far, with no two alike. Our scores keep the best of each niche, so that there is variety to choose
/// from. What a pool holds depends only on what it was offered, and not on the order, so pools can be merged.
class Pool {
public:
    /// `query` outlives the pool.
    explicit Pool(const Query& query);

    /// A lower score than this cannot enter.
    [[nodiscard]] double bar() const;
    /// Scores `notation`, and keeps it if it is good enough and keeps the constraints.
    void offer(const Notation& notation, Scoring scoring, std::optional<std::size_t> drafting = std::nullopt);
    /// The same for a find. A tiling's score, from 0 to 1, is multiplied into the style's.
    void offer(const Find& find);
    void merge(const Pool& other);

    /// Everything, best first.
    [[nodiscard]] std::vector<Find> finds() const;
    /// The query's number of results, best first: the very best under the paper's score, and otherwise varied.
    [[nodiscard]] std::vector<Find> results() const;

private:
    struct Entry {
        Find find;
        std::string key;
        std::string spelling;

        /// Better first.
        bool operator<(const Entry& other) const {
            return std::tie(other.find.score, key, spelling, find.scoring, find.drafting) <
                   std::tie(find.score, other.key, other.spelling, other.find.scoring, other.find.drafting);
        }
    };
    struct Niche {
        std::set<Entry> entries;
        std::map<std::string, std::set<Entry>::const_iterator> by_key;
    };

    void offer(const Find& find, const Repeat& repeat, const Style& style);
    void keep(int niche, Entry entry);
    [[nodiscard]] double bar_of(int niche) const;

    const Query& query_;
    std::optional<Repeat> original_;
    std::string original_key_;
    std::size_t capacity_;
    std::map<int, Niche> niches_;
};

} // namespace ayaori
