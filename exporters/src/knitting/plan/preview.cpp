#include "knitting/plan/preview.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/weave/detail/knitting/stitch_preview.hpp>

#include <cmath>

namespace ayaori {
namespace {

/// A row's height in stitch widths. Without a gauge, held stitches draw the rows together.
double row_height(const KnitDetail& plan) {
    const Stitching stitching = stitching_of(plan.piece);
    if (const auto& stitch = plan.settings.stitch) {
        return stitch->y / stitch->x * (plan.settings.separation == Separation::twice ? 2 : 1);
    }
    return stitching.structure == KnitStructure::mosaic ? 0.54
           : stitching.is_by_rows()                     ? 0.68
                                    : usual_stitch_height * static_cast<double>(plan.settings.times_each_row());
}

Grid whole_garment(const KnitDetail& plan) {
    return garment_fabric(std::get<HandSetup>(plan.setup).pattern, plan.piece, *plan.settings.shaping);
}

Raster standing(const KnitDetail& plan, PixelSize pixels) {
    const Size size = plan.piece.fabric;
    const Raster fabric =
        flat_face(plan, size, stitch_of(std::clamp<std::int64_t>(3 * pixels.width / size.width, 4, 40), plan));
    Tube tube{fabric, {}, std::max<std::int64_t>(1, plan.settings.shaping->wedges)};
    for (const HandSection& section : std::get<HandSetup>(plan.setup).pattern.sections) {
        for (std::int64_t i = 0; i < section.length; ++i) {
            tube.shares.push_back(static_cast<double>(section.rows[i % std::ssize(section.rows)].stitches.size()) /
                                  static_cast<double>(size.width));
        }
    }
    // The last stitches are drawn together.
    tube.shares.back() = plan.settings.piece == Garment::hat ? 0 : 1;
    return tube_preview(tube, pixels);
}

} // namespace

PixelSize stitch_of(std::int64_t across, const KnitDetail& plan) {
    return {across, std::max<std::int64_t>(1, std::llround(static_cast<double>(across) * row_height(plan)))};
}

Raster patterned_face(const KnitDetail& plan, Size shown, PixelSize stitch) {
    Grid face = plan.piece.stitches;
    for (std::int64_t y = 0; plan.settings.shows_on_purl_side() && y < face.height(); ++y) {
        std::ranges::reverse(face.row(y));
    }
    const Stitching stitching = stitching_of(plan.piece);
    return stitching.is_by_rows() ? fabric_preview(Repeat(stitching.fabric_of(face)), plan.piece.yarns, shown, stitch)
                                  : stitch_preview(Repeat(std::move(face)), plan.piece.yarns, shown, stitch);
}

Raster flat_face(const KnitDetail& plan, Size shown, PixelSize stitch) {
    if (!plan.settings.shaping) {
        return patterned_face(plan, shown, stitch);
    }
    // Each end goes on for two rows, or loops of the other end would show there.
    const Grid garment = whole_garment(plan);
    Grid padded = Repeat(garment).window({}, {garment.width(), garment.height() + 4});
    for (std::int64_t i = 0; i < 4; ++i) {
        std::ranges::copy(garment.row(i < 2 ? garment.height() - 1 : 0), padded.row(garment.height() + i).begin());
    }
    return fabric_preview(Repeat(std::move(padded)), plan.piece.yarns, shown, stitch);
}

bool stands(const KnitDetail& plan) {
    const Size size = plan.piece.fabric;
    return plan.settings.piece && plan.settings.piece != Garment::scarf && size.width <= 1'000 &&
           size.height <= 2 * size.width;
}

Raster knit_picture(const KnitDetail& plan, PixelSize pixels) {
    if (stands(plan)) {
        return standing(plan, pixels);
    }
    const auto across = plan.settings.piece ? std::min<std::int64_t>(plan.piece.fabric.width, 120)
                                            : std::clamp<std::int64_t>(2 * plan.piece.repeat.width, 36, 96);
    const PixelSize stitch = stitch_of(ceil_div(pixels.width, across), plan);
    const double height =
        static_cast<double>(across * stitch.width * pixels.height) / static_cast<double>(pixels.width * stitch.height);
    return flat_face(plan, {across, std::max(1LL, std::llround(height))}, stitch);
}

OutputFiles knit_face(const KnitDetail& plan, const FileRequest& request) {
    const KnitSettings& settings = plan.settings;
    const KnitPiece& piece = plan.piece;
    refuse_if(request.scale && (*request.scale < 2 || *request.scale > 100),
              "A stitch is drawn 2 to 100 pixels wide. Give `scale` one of those.");
    if (stands(plan)) {
        const auto width =
            request.scale ? std::clamp<std::int64_t>(*request.scale * piece.fabric.width * 2 / 5, 100, 2400) : 1000;
        return {raster_file("the finished piece", request.format,
                            [&plan, width] { return standing(plan, {width, width * 9 / 10}); })};
    }
    constexpr double longest_side = 4000;
    const auto times = stitching_of(piece).rows_a_cell();
    const Size own = settings.piece ? piece.fabric : Size{piece.stitches.width(), times * piece.stitches.height()};
    // One repeat alone shows little, so a piece with no size of its own is repeated.
    const bool alone = settings.stitches_wanted() && settings.card() == nullptr;
    Size shown{alone ? piece.fabric.width
                     : own.width * std::max<std::int64_t>(1, 60 / own.width + (own.width < 60 ? 1 : 0)),
               0};
    shown.height = settings.rows_wanted()
                       ? ceil_div(times * piece.fabric.height, settings.times_each_row())
                       : std::max<std::int64_t>(own.height, std::llround(to_point(shown).x * 0.7 / row_height(plan)));
    const PixelSize stitch =
        stitch_of(request.scale.value_or(std::clamp<std::int64_t>(1400 / shown.width, 5, 24)), plan);
    const auto most = static_cast<std::int64_t>(request.scale ? 2 * longest_side : longest_side);
    shown = {std::min(shown.width, most / stitch.width), std::min(shown.height, most / stitch.height)};
    const bool cut = shown.width < own.width || shown.height < own.height;
    return {raster_file(cut ? "the top left of the knit face" : "the knit face", request.format,
                        [&plan, shown, stitch] { return flat_face(plan, shown, stitch); })};
}

} // namespace ayaori
