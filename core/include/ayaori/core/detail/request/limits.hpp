#pragma once

#include <cstdint>
#include <string_view>

/// Every limit of the product. docs/limits.md lists the same figures, and a test keeps the two in step.
namespace ayaori::limits {

struct Limit {
    std::int64_t most;
    std::string_view what;

    /// Throws Error, naming this limit and `way_out`, when `count` times `each` is past it.
    void enforce(std::int64_t count, std::int64_t each, std::string_view way_out) const;
    void enforce(std::int64_t count, std::string_view way_out) const { enforce(count, 1, way_out); }
    [[nodiscard]] constexpr bool allows(std::int64_t count, std::int64_t each = 1) const {
        return each == 0 || count <= most / each;
    }
};

inline constexpr Limit initial_value{4'000'000, "cells in an initial value"};
inline constexpr Limit states{36, "states in a notation or a text grid"};
inline constexpr Limit colours{256, "colours in a pattern"};
inline constexpr Limit grid{400'000'000, "cells in a grid held in memory"};
inline constexpr Limit input_file{500'000'000, "bytes in an input file"};
inline constexpr Limit text_file{200'000'000, "bytes in a text file"};
inline constexpr Limit recipe_file{32'000'000,
                                   "bytes in a recipe, a notation, a generator, a drawing or a file of shards"};
inline constexpr Limit unpacked{64'000'000, "bytes in a part of a spreadsheet when it is unpacked, or in an OXS file"};
inline constexpr Limit sheet_cells{1'000'000, "cells in a chart in a spreadsheet or an OXS file"};
inline constexpr Limit sheet_side{16'000, "cells along one side of a chart that is written as a spreadsheet"};
inline constexpr Limit fields{4'000'000, "words or fields in one line of text"};
inline constexpr Limit picture_read{100'000'000, "pixels in a full-colour picture to read"};
inline constexpr Limit picture_printed{1'000'000'000, "pixels in a picture to print that is stored row by row"};
inline constexpr Limit picture_written{2'000'000'000, "pixels in a picture to write"};
inline constexpr Limit picture_side{4'000'000, "pixels along one side of a picture"};
inline constexpr Limit chart_side{6'000, "pixels along one side of a chart whose uneven cells are to be found"};
inline constexpr Limit drawing{64'000'000, "pixels in a sheet or a preview"};
inline constexpr Limit drawing_side{32'000, "pixels along one side of a sheet or a preview"};
inline constexpr Limit vector_cells{16'000'000, "cells in an SVG file, or in a tile of a PDF"};
inline constexpr Limit vector_plant{1'000'000, "limbs and leaves in an SVG or a PDF"};
inline constexpr Limit swatch{16'000'000, "cells in a swatch to recover"};
inline constexpr Limit recovery{1'000'000'000, "cells compared in the search for a swatch's repeat"};
inline constexpr Limit tolerance{10'000, "wrong cells forgiven in a swatch"};
inline constexpr Limit sheet_shifts{257, "shifts on one sheet"};
inline constexpr Limit drawn_unit{250'000, "cells in a unit to draw"};
inline constexpr Limit listed_unit{4'096, "cells in a unit to list"};
inline constexpr Limit listed_lags{1'024, "autocorrelation lags to list"};
inline constexpr Limit search_width{1'024, "cells across an initial value in a search"};
inline constexpr Limit search_block{4'096, "cells in an initial value in a search"};
inline constexpr Limit search_results{500, "results of a search"};
inline constexpr Limit enumeration{24, "cells in an exhaustive search by our scores"};
inline constexpr Limit paper_enumeration{36, "cells in an exhaustive search by the paper's score"};

inline constexpr Limit generator{65'025, "cells in a tiling's generator"};
inline constexpr Limit likeness{6'561, "cells in a generator that is fitted to a silhouette"};
inline constexpr Limit generator_reach{16, "times n from a generator's origin to its farthest cell"};
inline constexpr Limit tile_reach{60, "squares from a tile's own to its farthest part"};
inline constexpr Limit listed_generator{10, "cells in the generators of a list"};
inline constexpr Limit tiling_depth{1'000, "steps of substitution behind a window"};
inline constexpr Limit traced_tiles{100'000, "tiles traced in an SVG file"};
inline constexpr Limit wallpaper_side{1'000, "cells along one side of a motif under a plane group"};
inline constexpr Limit branches{1'500'000, "branches in a tree or a sketch"};
inline constexpr Limit foliage{4'000'000, "leaves and petals on one plant"};
inline constexpr Limit plant_parts{20'000'000, "limbs and leaves in a picture, with all their copies"};
inline constexpr Limit inked_leaves{5'000, "leaf-sized squares in a picture in the block or engraved look"};
inline constexpr Limit inked_points{8'000'000, "points in the shapes of such a picture"};
inline constexpr Limit stones{200'000, "stones in a pavement"};
inline constexpr Limit stone_starts{1'000'000, "places for a stone beside an outline or its guides"};
inline constexpr Limit arranged{1'000, "motifs in an arrangement, with all their copies"};
inline constexpr Limit motifs{40, "different motifs in an arrangement"};
inline constexpr Limit motif_pixels{64'000'000, "pixels in all the motifs of an arrangement"};
inline constexpr Limit path_points{10'000, "points in a stroke, an outline or a set of guides"};

inline constexpr Limit threads{100'000, "ends, or picks, in a draft"};
inline constexpr Limit shafts{10'000, "shafts, or treadles, in a draft"};
inline constexpr Limit draft_marks{20'000'000, "marks in a draft's threading, tie-up and treadling"};
inline constexpr Limit draft_lines{2'000'000, "lines in a draft file"};
inline constexpr Limit yarns{10'000, "yarn colours in a draft"};
inline constexpr Limit pages{1'000, "pages in a printed draft or chart"};
inline constexpr Limit skeleton{64, "shafts under a skeleton tie-up"};
inline constexpr Limit approximated{16'000'000, "cells in a pattern whose ends are merged"};
inline constexpr Limit named_layers{50'000'000, "crossings in a repeat whose layers are named"};
inline constexpr Limit crossings{400'000'000, "crossings in a piece of cloth"};
inline constexpr Limit jc5_records{256, "header records, or areas, in a JC5 file"};
inline constexpr Limit jc5_hooks{100'000, "hooks in an area of a JC5 file"};

inline constexpr Limit stitches{20'000'000, "stitches in a knitted piece"};
inline constexpr Limit needles{10'000, "needles on a bed"};
inline constexpr Limit card_rows{900, "rows on a punch card"};
inline constexpr Limit chart_sheet{250'000, "stitches in a chart on one sheet"};
inline constexpr Limit row_mending{8'000'000, "steps to mend the floats of one row of three or more colours"};
inline constexpr Limit mending{300'000'000, "steps to mend the floats of all such rows"};
inline constexpr Limit rule_repair{8'000'000,
                                   "cells, counted by run, in the repair of a mosaic, a tuck or a slip pattern"};
inline constexpr Limit program_line{1'000'000, "bytes in a line of a knitting program that is compiled"};

inline constexpr Limit print_side{100'000, "millimetres along one side of a print"};
inline constexpr Limit print_pixels{20'000'000'000, "pixels in a print"};
inline constexpr Limit numbered_files{400, "panels, screens or tracks that one job writes as files"};
inline constexpr Limit shaped_cell{2'000, "pixels along the side of a cell that is not square"};
inline constexpr Limit vector_shapes{1'000'000, "cells that are not square in a tile of a PDF or an SVG"};
inline constexpr Limit placed_tiles{1'000'000, "tiles placed on one page of a PDF or an SVG"};
inline constexpr Limit motif_layers{100, "copies of a motif that lie on one another"};
inline constexpr Limit trap{100, "pixels of trapping"};

inline constexpr Limit studio_request{64'000'000, "bytes in a request to the studio"};
inline constexpr Limit studio_answer{256'000'000, "bytes in the studio's answer"};
inline constexpr Limit studio_memory{1'500'000'000, "bytes of memory for one job in the studio"};
inline constexpr Limit studio_time{60, "seconds for one job in the served studio"};
inline constexpr Limit studio_draft{16'000'000, "crossings in a draft that the studio edits"};
inline constexpr Limit studio_screen{4'096, "pixels along one side of a preview in the studio"};

} // namespace ayaori::limits
