#include "jobs/tiling/tiling_report.hpp"

#include "jobs/wording.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/tiling/neighbours.hpp>

#include <fmt/format.h>

namespace ayaori {

TilingReport::TilingReport(const TilingGenerator& options, Tiling tiling, const Cover& cover, Size panel)
    : options_(options), tiling_(std::move(tiling)), cover_(cover), panel_(panel) {
    if (options.view == TilingView::panel && options.colouring == TileColouring::tiles) {
        colours_ = colours_for(tiling_);
    }
}

std::array<std::int64_t, 2> TilingReport::parts_by_sign() const {
    std::array<std::int64_t, 2> parts{};
    for (const Offset part : tiling_.substitution.cells()) {
        ++parts[tiling_.layout().is_minus(part) ? 1 : 0];
    }
    return parts;
}

std::array<double, 2> TilingReport::glide() const {
    const auto side = static_cast<double>(tiling_.squares().side());
    return options_.type == GlideType::d ? std::array{side / 2, side / 2} : std::array{side, 0.0};
}

void TilingReport::add_glide(Facts& table) const {
    const Offset slide = tiling_.squares().child({1, 0}, {});
    table.add("Glide", fmt::format("({}, {}), which takes cell (x, y) to {}", glide()[0], glide()[1],
                                   options_.type == GlideType::d
                                       ? fmt::format("(y + {}, x)", slide.x)
                                       : fmt::format("(x + {}, {}y)", slide.x,
                                                     slide.y == 0 ? "-" : fmt::format("{} - ", slide.y))));
}

std::string TilingReport::text() const {
    const bool pg = options_.is_pg();
    const Squares& squares = tiling_.substitution.squares();
    const auto [plus, minus] = cover_.cells_by_sign;
    Facts table;
    table.add("Generator", fmt::format("{}{} {} cells{}", describe(squares, pg), pg ? "," : ";", squares.area(),
                                       pg ? fmt::format(" (n = {})", squares.side()) : ""));
    if (const auto rows = split(*options_.shape, "/"); rows.size() <= 40 && rows[0].size() <= 60) {
        for (const auto row : rows) {
            table.add("", row);
        }
    }
    const bool measured = cover_.depth == tiling_.depth;
    table.add("Tile", fmt::format("{} at depth {}, touching {} others",
                                  measured ? counted(plus + minus, "cell")
                                           : fmt::format("{}^{} cells", squares.area(), tiling_.depth),
                                  tiling_.depth, neighbours_of(tiling_).size()));
    if (pg) {
        table.add("Parts", fmt::format("{} plus and {} minus; in cells, {} plus and {} minus", parts_by_sign()[0],
                                       parts_by_sign()[1], with_commas(plus), with_commas(minus)));
    }
    const auto where = measured ? "" : fmt::format(", at depth {}", cover_.depth);
    table.add("Connected", (cover_.pieces == 1 ? "yes: one piece, joined by edges"
                                               : fmt::format("no: {}", counted(cover_.pieces, "piece"))) +
                               where);
    if (pg) {
        add_glide(table);
    }
    const Size repeat = lattice().rectangle();
    if (options_.window) {
        table.add("Window", fmt::format("{} cells from {}; it does not repeat", to_string(panel_),
                                        to_string(options_.at.value_or(Offset{}))));
    } else {
        const auto block = fmt::format(", from a block of {} that moves by {}",
                                       to_string(Size{lattice().width(), lattice().rows()}), lattice().shift());
        table.add("Repeat", fmt::format("{} cells{}{}", to_string(repeat), pg || lattice().shift() == 0 ? "" : block,
                                        panel_ == repeat ? "" : "; as drawn, " + to_string(panel_)));
    }
    if (colours_) {
        table.add("Colours", fmt::format("{} keep neighbours apart; {}", colours_->tiles.block().colours(),
                                         colours_->fewest ? "fewer cannot" : "no way with fewer was found"));
    }
    table.add("On the grid", fmt::format("no gap, no overlap, and {} maps tiles to tiles{}",
                                         pg ? "the glide" : "each symmetry", where));
    if (!pg && options_.shape->size() <= 200) {
        table.add("Notation", spell_tiling(tiling_, options_.colouring));
    }
    return as_text(table);
}

std::string TilingReport::json() const {
    const Squares& squares = tiling_.substitution.squares();
    const auto [plus, minus] = cover_.cells_by_sign;
    const auto pair_of = [](Size size) { return std::array{size.width, size.height}; };
    Json json;
    if (options_.is_pg()) {
        json = {{"type", name_of(*options_.type)},
                {"shape", *options_.shape},
                {"n", squares.side()},
                {"depth", tiling_.depth},
                {"area", plus + minus},
                {"parts", {{"plus", parts_by_sign()[0]}, {"minus", parts_by_sign()[1]}}},
                {"area_by_sign", {{"plus", plus}, {"minus", minus}}}};
    } else {
        json = {{"layout", squares.layout().name},
                {"factor", spell_factor(squares.factor())},
                {"pivot", spell_pivot(squares.twice_pivot())},
                {"shape", *options_.shape},
                {"depth", tiling_.depth},
                {"notation", spell_tiling(tiling_, options_.colouring)},
                {"measured_depth", cover_.depth},
                {"area", plus + minus},
                {"block", {lattice().width(), lattice().rows()}},
                {"shift", lattice().shift()}};
    }
    json.update(
        {{"connected", cover_.pieces == 1}, {"pieces", cover_.pieces}, {"neighbours", neighbours_of(tiling_).size()}});
    if (options_.is_pg()) {
        json["glide"] = glide();
    }
    json.update({{"repeat", pair_of(lattice().rectangle())},
                 {"panel", pair_of(panel_)},
                 {"gaps", cover_.gaps},
                 {"overlaps", cover_.overlaps},
                 {options_.is_pg() ? "glide_maps_tiles" : "symmetries_map_tiles", cover_.is_symmetric}});
    if (colours_) {
        json["colours"] = colours_->tiles.block().colours();
        json["colours_proved_fewest"] = colours_->fewest;
    }
    return a_key_a_line(json);
}

} // namespace ayaori
