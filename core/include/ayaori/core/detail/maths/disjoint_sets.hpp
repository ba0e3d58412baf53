#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

namespace ayaori {

/// Union-find that can grow, at four bytes a member. A set is known by its lowest member.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t members = 0) : parent_(members) { std::iota(parent_.begin(), parent_.end(), 0); }

    int add() {
        parent_.push_back(static_cast<int>(parent_.size()));
        return parent_.back();
    }

    int find(int member) {
        while (parent_[member] != member) {
            parent_[member] = parent_[parent_[member]];
            member = parent_[member];
        }
        return member;
    }

    /// False if the two were in one set already.
    bool join(int a, int b) {
        a = find(a);
        b = find(b);
        parent_[std::max(a, b)] = std::min(a, b);
        return a != b;
    }

private:
    std::vector<int> parent_;
};

} // namespace ayaori
