#include "jobs/pg/tiling_report.hpp"

#include "jobs/json_text.hpp"
#include "jobs/wording.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/pg/choice.hpp>
#include <ayaori/patterns/detail/pg/neighbours.hpp>
#include <ayaori/patterns/detail/pg/ownership.hpp>
#include <ayaori/patterns/detail/pg/shape.hpp>
#include <ayaori/patterns/detail/pg/tile_colours.hpp>

#include <fmt/format.h>

namespace ayaori {

TilingReport::TilingReport(Tiling tiling) : tiling_(std::move(tiling)) {
    const Ownership ownership(tiling_);
    cells_by_sign_ = ownership.cells_by_sign();
    pieces_ = ownership.pieces();
    cover_ = check_cover(ownership, tiling_);
}

void TilingReport::add_colouring() {
    const TileColours found = colours_for(tiling_);
    colours_ = found.tiles.block().colours();
    fewest_ = found.fewest;
}

std::array<std::int64_t, 2> TilingReport::parts_by_sign() const {
    std::array<std::int64_t, 2> parts{};
    for (const Offset part : tiling_.substitution.cells()) {
        ++parts[tiling_.squares().is_minus(part) ? 1 : 0];
    }
    return parts;
}

std::array<double, 2> TilingReport::glide() const {
    const auto side = static_cast<double>(tiling_.squares().side);
    return tiling_.squares().type == GlideType::d ? std::array{side / 2, side / 2} : std::array{side, 0.0};
}

std::string TilingReport::text(Size panel) const {
    const Substitution& substitution = tiling_.substitution;
    const Offset slide = tiling_.moved({}, {1, 0});
    Facts table;
    table.add("Generator", fmt::format("type {}, {} cells (n = {})", name_of(substitution.type()),
                                       substitution.cells().size(), substitution.side()));
    const auto shape = spell_shape(substitution.cells());
    if (const auto rows = split(shape, "/"); rows.size() <= 40 && rows[0].size() <= 60) {
        for (const auto row : rows) {
            table.add("", row);
        }
    }
    table.add("Tile",
              fmt::format("{} at depth {}, touching {} others", counted(cells_by_sign_[0] + cells_by_sign_[1], "cell"),
                          tiling_.depth, neighbours_of(tiling_)[0].size()));
    table.add("Parts", fmt::format("{} plus and {} minus; in cells, {} plus and {} minus", parts_by_sign()[0],
                                   parts_by_sign()[1], with_commas(cells_by_sign_[0]), with_commas(cells_by_sign_[1])));
    table.add("Connected",
              pieces_ == 1 ? "yes: one piece, joined by edges" : fmt::format("no: {}", counted(pieces_, "piece")));
    table.add("Glide", fmt::format("({}, {}), which takes cell (x, y) to {}", glide()[0], glide()[1],
                                   substitution.type() == GlideType::d
                                       ? fmt::format("(y + {}, x)", slide.x)
                                       : fmt::format("(x + {}, {}y)", slide.x,
                                                     slide.y == 0 ? "-" : fmt::format("{} - ", slide.y))));
    const Size repeat = tiling_.squares().lattice().rectangle();
    table.add("Repeat",
              fmt::format("{} cells{}", to_string(repeat), panel == repeat ? "" : "; as drawn, " + to_string(panel)));
    if (colours_) {
        table.add("Colours", fmt::format("{} keep neighbours apart; {}", *colours_,
                                         fewest_ ? "fewer cannot" : "no way with fewer was found"));
    }
    table.add("On the grid", "no gap, no overlap, and the glide maps tiles to tiles");
    return as_text(table);
}

std::string TilingReport::json(Size panel) const {
    const Size repeat = tiling_.squares().lattice().rectangle();
    Json json{{"type", name_of(tiling_.substitution.type())},
              {"shape", spell_shape(tiling_.substitution.cells())},
              {"n", tiling_.substitution.side()},
              {"depth", tiling_.depth},
              {"area", cells_by_sign_[0] + cells_by_sign_[1]},
              {"parts", {{"plus", parts_by_sign()[0]}, {"minus", parts_by_sign()[1]}}},
              {"area_by_sign", {{"plus", cells_by_sign_[0]}, {"minus", cells_by_sign_[1]}}},
              {"connected", pieces_ == 1},
              {"pieces", pieces_},
              {"neighbours", neighbours_of(tiling_)[0].size()},
              {"glide", glide()},
              {"repeat", std::array{repeat.width, repeat.height}},
              {"panel", std::array{panel.width, panel.height}},
              {"gaps", cover_.gaps},
              {"overlaps", cover_.overlaps},
              {"glide_maps_tiles", cover_.obeys_glide}};
    if (colours_) {
        json["colours"] = *colours_;
        json["colours_proved_fewest"] = fewest_;
    }
    return a_key_a_line(json);
}

} // namespace ayaori
