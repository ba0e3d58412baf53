#include <ayaori/core/detail/drawing/inking.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>

#include <algorithm>
#include <numeric>

namespace ayaori {
namespace {

/// The first pixel whose middle is at or past `place`, kept from 0 to `count`.
std::int64_t pixel_from(double place, std::int64_t count) {
    const double within = std::clamp(place - 0.5, 0.0, static_cast<double>(count));
    const auto whole = static_cast<std::int64_t>(within);
    return whole + (static_cast<double>(whole) < within ? 1 : 0);
}

/// Where an outline crosses a row, and whether it runs down (1) or up (-1) there.
using Crossing = std::pair<std::int64_t, int>;

void fill_between(std::vector<Crossing>& crossings, State ink, std::span<State> row) {
    std::ranges::sort(crossings);
    int winding = 0;
    for (std::size_t i = 0; i + 1 < crossings.size(); ++i) {
        if (winding += crossings[i].second; winding != 0) {
            std::fill(row.begin() + crossings[i].first, row.begin() + crossings[i + 1].first, ink);
        }
    }
    crossings.clear();
}

template <class Votes>
State commonest(const Votes& votes) {
    // A tie goes to an ink, so that a stem does not break.
    return static_cast<State>(votes.rend() - std::max_element(votes.rbegin(), votes.rend()) - 1);
}

/// A cell that has none of its ink among its eight neighbours takes theirs.
void remove_specks(Grid& cells, std::size_t inks) {
    std::vector<int> votes(inks);
    for (std::int64_t y = 0; y < cells.height(); ++y) {
        for (std::int64_t x = 0; x < cells.width(); ++x) {
            std::ranges::fill(votes, 0);
            for (std::int64_t i = 0; i < 9; ++i) {
                ++votes[cells[{mod(x + i % 3 - 1, cells.width()), mod(y + i / 3 - 1, cells.height())}]];
            }
            if (State& own = cells[{x, y}]; --votes[own] == 0) {
                own = commonest(votes);
            }
        }
    }
}

Grid cells_of(const Inking& inking, Size size, std::int64_t samples) {
    constexpr std::int64_t band_rows = 16;
    const bool with_fine = to_point(inking.size).x / to_point(size).x < 1.3 * inking.line;
    Grid cells(size);
    const InkSampler sampler(inking, {samples * size.width, samples * size.height}, with_fine);
    std::vector<int> votes(inking.palette.size());
    for (std::int64_t top = 0; top < size.height; top += band_rows) {
        Grid band({samples * size.width, samples * std::min(band_rows, size.height - top)});
        sampler.sample({0, samples * top}, band);
        for (std::int64_t y = 0; y < band.height() / samples; ++y) {
            for (std::int64_t x = 0; x < size.width; ++x) {
                std::ranges::fill(votes, 0);
                for (std::int64_t row = 0; row < samples; ++row) {
                    for (const State ink : band.row(y * samples + row).subspan(x * samples, samples)) {
                        ++votes[ink];
                    }
                }
                cells[{x, top + y}] = commonest(votes);
            }
        }
    }
    remove_specks(cells, votes.size());
    return cells;
}

} // namespace

Box box_of(std::span<const Path> paths) {
    Box box;
    for (const Path& path : paths) {
        for (const Point point : path) {
            box.take(point);
        }
    }
    return box;
}

std::vector<Point> Inking::copies_of(const Box& box, double margin) const {
    if (!repeats) {
        return {Point{}};
    }
    const Point period = to_point(size);
    std::vector<Point> steps;
    for (double row = std::ceil((-margin - box.most.y) / period.y); row * period.y + box.least.y < period.y + margin;
         ++row) {
        for (double column = std::ceil((-margin - box.most.x) / period.x);
             column * period.x + box.least.x < period.x + margin; ++column) {
            steps.push_back({column * period.x, row * period.y});
        }
    }
    return steps;
}

Drawing Inking::drawing() const {
    Drawing drawing{to_point(size), palette[0].alpha > 0 ? std::optional(palette[0]) : std::nullopt};
    for (const Mark& mark : marks) {
        for (const Point moved : copies_of(box_of(mark.rings))) {
            Shape shape{.paths = mark.rings, .fill = on_white(palette[mark.ink]), .nonzero = true};
            for (Path& ring : shape.paths) {
                std::ranges::for_each(ring, [&](Point& point) { point = point + moved; });
            }
            drawing.add(std::move(shape));
        }
    }
    return drawing;
}

InkSampler::InkSampler(const Inking& inking, PixelSize pixels, bool with_fine)
    : scale_{static_cast<double>(pixels.width) / to_point(inking.size).x,
             static_cast<double>(pixels.height) / to_point(inking.size).y} {
    const auto scaled = [&](Point point) { return Point{scale_.x * point.x, scale_.y * point.y}; };
    for (const Inking::Mark& mark : inking.marks) {
        const Box box = box_of(mark.rings);
        for (const Point moved : with_fine || !mark.fine ? inking.copies_of(box) : std::vector<Point>{}) {
            copies_.push_back({&mark, moved, {scaled(box.least + moved), scaled(box.most + moved)}});
        }
    }
}

void InkSampler::sample(Offset top_left, Grid& part) const {
    const Point least = to_point(top_left);
    const Point most = least + to_point(part.size());
    std::vector<std::vector<Crossing>> rows(part.height());
    for (const auto& [mark, moved, box] : copies_) {
        if (box.most.y < least.y || box.least.y > most.y || box.most.x < least.x || box.least.x > most.x) {
            continue;
        }
        const auto placed = [&, step = moved](Point point) {
            return Point{scale_.x * (point.x + step.x), scale_.y * (point.y + step.y)};
        };
        for (const Path& ring : mark->rings) {
            Point from = placed(ring.back());
            auto from_row = pixel_from(from.y - least.y, part.height());
            for (const Point corner : ring) {
                const Point to = placed(corner);
                const auto to_row = pixel_from(to.y - least.y, part.height());
                for (auto row = std::min(from_row, to_row); row < std::max(from_row, to_row); ++row) {
                    const double along = (least.y + static_cast<double>(row) + 0.5 - from.y) / (to.y - from.y);
                    rows[row].emplace_back(pixel_from(from.x + along * (to.x - from.x) - least.x, part.width()),
                                           to_row > from_row ? 1 : -1);
                }
                from = to;
                from_row = to_row;
            }
        }
        for (auto row = pixel_from(box.least.y - least.y, part.height()),
                  end = pixel_from(box.most.y - least.y, part.height());
             row < end; ++row) {
            fill_between(rows[row], mark->ink, part.row(row));
        }
    }
}

int samples_for(PixelSize pixels) {
    const auto area = pixels.width * pixels.height;
    return area < 200'000 ? 5 : area < 5'000'000 ? 3 : 2;
}

Design design_of(const std::shared_ptr<const Inking>& inking, std::optional<Size> cells) {
    const Size size = cells.value_or(inking->size);
    Grid grid = cells_of(*inking, size, cells ? samples_for({size.width, size.height}) : 1);
    // An ink's tone is how far it stands out from the ground.
    const auto tone = [&](State ink) {
        return std::abs(lightness(on_white(inking->palette[ink])) - lightness(on_white(inking->palette[0])));
    };
    std::vector<State> inks(inking->palette.size());
    std::iota(inks.begin(), inks.end(), 0);
    const double strongest = std::max(1, tone(std::ranges::max(inks, {}, tone)));
    if (cells) {
        // Looms shade by the order of the states, and needles want no yarn that is not knitted.
        auto census = grid.census();
        census.resize(inks.size());
        std::erase_if(inks,
                      [&](State ink) { return ink > 0 && census[ink] == 0 && std::ranges::max(census) < grid.area(); });
        std::ranges::stable_sort(inks, {}, tone);
        std::vector<State> states(census.size());
        for (std::size_t state = 0; state < inks.size(); ++state) {
            states[inks[state]] = static_cast<State>(state);
        }
        grid = recoloured(std::move(grid), states);
    }
    Design design{{Repeat(std::move(grid)), size, {}}};
    for (const State ink : inks) {
        design.pattern.palette.push_back(inking->palette[ink]);
        design.tones.push_back(tone(ink) / strongest);
    }
    design.goes_on = inking->repeats;
    design.tonal = true;
    design.inking = cells ? nullptr : inking;
    return design;
}

} // namespace ayaori
