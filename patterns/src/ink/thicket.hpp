#pragma once

#include "ink/flora.hpp"
#include "ink/room.hpp"

namespace ayaori {

struct Stem {
    /// At even steps, from its foot.
    Path line;
    double first_width;
    double last_width;
    /// It ends in a tip that has nothing on it yet.
    bool open = true;
    /// Nothing grows from this share of it, at its foot.
    double bare = 0;

    [[nodiscard]] double width_at(std::size_t index) const {
        return std::lerp(first_width, last_width, static_cast<double>(index) / static_cast<double>(line.size() - 1));
    }
};

/// Fills a room with one kind of plant. It is given its main stems; shoots then grow where there is most room, and
/// flowers, fruit and leaves are set on them where they cover least.
class Thicket {
public:
    Thicket(const Flora& flora, Point period, const std::vector<Similarity>& motions, std::uint64_t seed);

    /// `width` is a share of the plant's own.
    Stem& add_stem(const Path& line, bool open, double width = 1);
    /// The same for as much of `line` as keeps clear of the others. False if that is too little.
    bool add_clear_stem(const Path& line);
    /// At the tip of the latest stem.
    void add_bloom(Bloom kind, double radius);

    /// One that the caller draws itself, before any other is added. The rest keep their distance from it.
    void reserve_bloom(const PosedBloom& bloom);

    void grow();
    void draw(Plate& plate) const;
    /// Flat, and in one ink.
    void draw_behind(Plate& plate) const;

    [[nodiscard]] const std::vector<Stem>& stems() const { return stems_; }

    Room room;

private:
    /// A point of a stem.
    struct Node {
        std::size_t stem;
        std::size_t index;
    };

    [[nodiscard]] double step() const { return flora_.size / 12; }
    [[nodiscard]] Point place_of(Node node) const { return stems_[node.stem].line[node.index]; }
    [[nodiscard]] Point way_of(Node node) const { return tangent_at(stems_[node.stem].line, node.index); }

    // In shoots.cpp.
    void grow_shoots();
    [[nodiscard]] Path shoot_from(Node node, double length, double spacing);
    void add_shoot(Node node, const Path& line);
    void set_crop(const Bearing& crop);
    void set_on_spur(Node node, Bloom kind, double radius);
    [[nodiscard]] PosedBloom bloom_on(const Path& stalk, Bloom kind, double radius);
    [[nodiscard]] bool has_room_for(const PosedBloom& bloom, double most_covered) const;
    [[nodiscard]] bool crosses_wood(const Path& stalk) const;
    void set_bloom(std::size_t stem, const PosedBloom& bloom);
    bool fill_with_bloom(Point hole, Node node);

    // In leafing.cpp.
    void set_leaves(std::size_t stem);
    /// Tries several poses about `angle` from the stem, and keeps the best if it covers little enough.
    bool set_leaf(Node node, double angle, double scale, double most_covered, double stalk);
    [[nodiscard]] bool is_dark(Node node);
    void fill_holes(double radius, double scale);
    [[nodiscard]] std::vector<Node> nodes_behind(Point hole, double distance) const;
    [[nodiscard]] Point way_to(Point at, Node node) const;
    [[nodiscard]] double covered(const Path& places) const;

    Flora flora_;
    const LeafShape* shape_;
    Point period_;
    Random random_;
    std::vector<Stem> stems_;
    std::vector<Node> nodes_;
    std::vector<PosedLeaf> leaves_;
    /// The leaves from this one on were added to fill gaps, and lie under the rest.
    std::size_t first_filler_ = 0;
    std::vector<PosedBloom> blooms_;
    std::size_t reserved_blooms_ = 0;
};

} // namespace ayaori
