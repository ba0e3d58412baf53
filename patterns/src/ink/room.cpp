#include "ink/room.hpp"

namespace ayaori {

Room::Room(Point period, std::vector<Similarity> motions, double reach, double grain)
    : period_(period), motions_(std::move(motions)), reach_(reach), distances_(period, 2 * grain, reach),
      covers_(period, grain, open) {
    if (motions_.size() > 1) {
        fence([&](Point at) {
            double least = 1e30;
            for (const Similarity& motion : std::span(motions_).subspan(1)) {
                least = std::min(least, straight_distance(motion(at) - at));
            }
            return least / 2 - 1.3 * grain;
        });
    }
}

double Room::straight_distance(Point step) const {
    return length_of(
        {step.x - period_.x * std::round(step.x / period_.x), step.y - period_.y * std::round(step.y / period_.y)});
}

double Room::distance(Point at, Point other) const {
    double least = 1e30;
    for (const Similarity& motion : motions_) {
        least = std::min(least, straight_distance(motion(other) - at));
    }
    return least;
}

void Room::fence(const std::function<double(Point)>& depth) {
    for (std::int64_t i = 0; i < std::ssize(covers_.cells); ++i) {
        covers_.cells[i] = depth(covers_.middle_of(covers_.cell_at(i))) < 0 ? fenced : covers_.cells[i];
    }
    // No leaves come from the far side of a fence, so a stem may go nearer to it than to another stem.
    for (std::int64_t i = 0; i < std::ssize(distances_.cells); ++i) {
        distances_.cells[i] = std::min(distances_.cells[i], 1.8 * depth(distances_.middle_of(distances_.cell_at(i))));
    }
}

void Room::keep_from(Point centre, double radius) {
    for (const Similarity& motion : motions_) {
        const Point at = motion(centre);
        const Point corner{reach_ + radius, reach_ + radius};
        const Offset first = distances_.cell_of(at - corner);
        const Offset last = distances_.cell_of(at + corner);
        for (auto y = first.y; y <= last.y; ++y) {
            double* row = &distances_.cells[distances_.index_of({0, y})];
            for (auto x = first.x, column = mod(x, distances_.count.width); x <= last.x; ++x) {
                row[column] = std::min(row[column], length_of(distances_.middle_of({x, y}) - at) - radius);
                column = column + 1 == distances_.count.width ? 0 : column + 1;
            }
        }
    }
}

void Room::add_stem(const Path& line, double width, bool is_main) {
    for (const Point at : evenly(line, 1.5 * distances_.pitch.x)) {
        keep_from(at, 0);
    }
    add_shape(ribbon(line, width, width), is_main ? bough : stem);
}

void Room::add_disc(Point centre, double radius) {
    keep_from(centre, 0.45 * radius);
    add_shape(oval(centre, {radius, 0}), bloom);
}

void Room::add_shape(const Path& ring, Cover cover) {
    for (const Similarity& motion : motions_) {
        for (const auto& [from, to] : hatching(mapped(ring, motion), {1, 0}, covers_.pitch.y)) {
            for (Offset cell = covers_.cell_of(from), last = covers_.cell_of(to); cell.x <= last.x; ++cell.x) {
                Cover& own = covers_.cells[covers_.index_of(cell)];
                own = std::max(own, cover);
            }
        }
    }
}

Path Room::holes(double radius) const {
    // A chamfer distance, in fifths of a cell. Two sweeps each way carry it round the edges.
    constexpr std::array<std::pair<Offset, int>, 4> behind{{{{-1, 0}, 5}, {{0, -1}, 5}, {{-1, -1}, 7}, {{1, -1}, 7}}};
    const auto count = std::ssize(covers_.cells);
    std::vector<int> depths;
    for (const Cover cover : covers_.cells) {
        depths.push_back(cover == open ? 1'000'000 : 0);
    }
    for (const std::int64_t way : {1, -1, 1, -1}) {
        for (std::int64_t step = 0; step < count; ++step) {
            const auto i = way > 0 ? step : count - 1 - step;
            for (std::size_t k = 0; k < behind.size() && depths[i] > 0; ++k) {
                depths[i] = std::min(depths[i], depths[covers_.index_of(covers_.cell_at(i) + way * behind[k].first)] +
                                                    behind[k].second);
            }
        }
    }
    std::vector<std::pair<int, std::int64_t>> deep;
    for (std::int64_t i = 0; i < count; ++i) {
        if (depths[i] * covers_.pitch.x >= 5 * radius) {
            deep.emplace_back(-depths[i], i);
        }
    }
    std::ranges::sort(deep);
    Path middles;
    Room taken = *this;
    for (const auto& [depth, i] : deep) {
        if (const Point at = covers_.middle_of(covers_.cell_at(i)); taken.cover(at) == open) {
            middles.push_back(at);
            taken.add_shape(oval(at, {std::min(period_.x / 2, -0.31 * depth * covers_.pitch.x), 0}), fenced);
        }
    }
    return middles;
}

} // namespace ayaori
