#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/weave/detail/knitting/plan/garment.hpp>

#include <array>
#include <cmath>
#include <limits>
#include <numeric>

#include <fmt/format.h>

namespace ayaori {
namespace {

std::int64_t nearest_count(double count, std::int64_t multiple) {
    return multiple * std::max<std::int64_t>(1, std::llround(std::min(count, 1e12) / static_cast<double>(multiple)));
}

/// Columns x and `sum` - x are alike, for the least such sum.
std::optional<std::int64_t> mirror_sum(const Repeat& repeat) {
    const Grid& block = repeat.block();
    for (std::int64_t sum = 0; sum < block.width() && block.width() <= limits::needles.most; ++sum) {
        std::int64_t i = 0;
        while (i < block.area() &&
               block.cells()[i] == block[{mod(sum - i % block.width(), block.width()), i / block.width()}]) {
            ++i;
        }
        if (i == block.area() && 2 * repeat.lattice().shift() % block.width() == 0) {
            return sum;
        }
    }
    return std::nullopt;
}

/// Fits a garment to the stitches and rows that its size comes to.
class Fitter {
public:
    Fitter(const Pattern& pattern, KnitSettings& settings)
        : settings_(settings), plane_(smallest(pattern.repeat)), times_(settings.enlarge.value_or(1)),
          cells_(plane_.lattice().rectangle()),
          period_{times_ * cells_.width, times_ * cells_.height * settings.times_each_row()},
          mirror_(mirror_sum(plane_)) {
        constexpr std::array<Point, 3> usual_sizes{{{220, 1600}, {580, 240}, {530, 210}}};
        const Point size = settings.size.value_or(usual_sizes[static_cast<std::size_t>(*settings.piece)]);
        wanted_ = {settings.stitches ? static_cast<double>(*settings.stitches) : size.x / settings.stitch->x,
                   settings.rows ? static_cast<double>(*settings.rows) : size.y / settings.stitch->y};
        limits::needles.enforce(nearest_count(wanted_.x, 1), "Give a smaller `size`.");
        limits::stitches.enforce(nearest_count(wanted_.x, 1), nearest_count(wanted_.y, 1), "Give a smaller `size`.");
    }

    Pattern fit(const Palette& palette, KnitReport& report) {
        const Garment kind = *settings_.piece;
        const bool tube = kind == Garment::scarf && settings_.round;
        settings_.round = settings_.round || kind != Garment::scarf;
        wanted_.x *= tube && !settings_.stitches ? 2 : 1;
        const auto stitches = kind == Garment::hat ? fit_hat() : fit_straight(tube);
        const double miss = static_cast<double>(stitches + 2 * shaping_.edge_stitches) / wanted_.x - 1;
        if (std::abs(miss) > (kind == Garment::hat ? 0.06 : 0.12)) {
            report.warn("size-missed",
                        fmt::format("To hold whole repeats of {} stitches, it is {:.0f}% {} than was asked for.",
                                    period_.width, 100 * std::abs(miss), miss > 0 ? "wider" : "narrower"),
                        {}, "Take a pattern with a narrower repeat, or needles that give another gauge.");
        }
        settings_.stitches = stitches;
        const auto rows = ceil_div(shaping_.body_rows + std::ssize(shaping_.crown), settings_.times_each_row());
        settings_.rows = settings_.structure == KnitStructure::mosaic ? rows + rows % 2 : rows;
        settings_.size.reset();
        settings_.keep_rows = settings_.from_bottom = true;
        settings_.centre = false;
        settings_.mirror = settings_.mirror && !mirror_;
        settings_.shaping = shaping_;
        report.cells.corner.x = static_cast<double>(first_column_);
        return {seen_from(plane_, {first_column_, 0}), cells_, palette};
    }

private:
    [[nodiscard]] std::int64_t rows_in(double millimetres) const {
        return nearest_count(std::min(millimetres / settings_.stitch->y, wanted_.y / 4), 2);
    }

    /// Moves the pattern so that the first `stitches` are symmetric. False if they cannot be.
    bool centre_on(std::int64_t stitches) {
        for (std::int64_t first = 0; first < cells_.width && mirror_ && stitches % times_ == 0; ++first) {
            if (mod(2 * first + stitches / times_ - 1 - *mirror_, cells_.width) == 0) {
                first_column_ = first;
                return true;
            }
        }
        return false;
    }

    /// Whole repeats, if those come within a tenth.
    static std::int64_t near_repeats(double count, std::int64_t period, std::int64_t multiple) {
        const auto whole = nearest_count(count, std::lcm(period, multiple));
        return std::abs(static_cast<double>(whole) / count - 1) <= 0.1 ? whole : nearest_count(count, multiple);
    }

    std::int64_t fit_straight(bool tube) {
        // Double knitting and a tube lie flat by themselves.
        const bool curls = settings_.structure != KnitStructure::double_knit && !tube;
        shaping_.border_rows = curls ? rows_in(25) : 0;
        shaping_.edge_stitches =
            curls && !settings_.round ? std::max<std::int64_t>(3, std::llround(15 / settings_.stitch->x)) : 0;
        shaping_.body_rows = near_repeats(std::max(2.0, wanted_.y - 2 * static_cast<double>(shaping_.border_rows)),
                                          period_.height, 2 * settings_.times_each_row());
        if (settings_.round) {
            return nearest_count(wanted_.x, period_.width);
        }
        const auto stitches = near_repeats(std::max(2.0, wanted_.x - 2 * static_cast<double>(shaping_.edge_stitches)),
                                           period_.width, times_);
        return !centre_on(stitches) && centre_on(stitches + times_) ? stitches + times_ : stitches;
    }

    /// Each wedge is whole repeats. About seven give a round top.
    std::int64_t wedge_width() {
        std::pair<double, Size> best{std::numeric_limits<double>::max(), {}};
        for (std::int64_t wedges = 3; wedges <= 12; ++wedges) {
            const auto width = std::max(nearest_count(wanted_.x / static_cast<double>(wedges), period_.width),
                                        period_.width * ceil_div(4, period_.width));
            const double cost = 100 * std::abs(static_cast<double>(wedges * width) / wanted_.x - 1) +
                                0.25 * static_cast<double>((wedges - 7) * (wedges - 7));
            best = cost < best.first ? std::pair(cost, Size{width, wedges}) : best;
        }
        shaping_.wedges = best.second.height;
        return best.second.width;
    }

    std::int64_t fit_hat() {
        // The crown's length from brim to top, as a share of the circumference. A flat disc has 0.16.
        constexpr double depth = 0.17;
        if (settings_.structure == KnitStructure::double_knit) {
            throw Refusal("no-crown", "No crown is written for double knitting.",
                          {{"Strand it", {{"structure", "fairisle"}}}, {"Make a cowl", {{"piece", "cowl"}}}});
        }
        const auto width = wedge_width();
        const auto stitches = shaping_.wedges * width;
        if (static_cast<double>(stitches) > 1.25 * wanted_.x) {
            throw Refusal("repeat-too-wide",
                          fmt::format("The pattern repeats every {} stitches, and the crown of this hat needs three "
                                      "repeats at least in about {:.0f}.",
                                      period_.width, wanted_.x),
                          {{"Make a cowl", {{"piece", "cowl"}}}},
                          "Take a pattern with a narrower repeat, or a finer yarn.");
        }
        shaping_.spine = !centre_on(width) && centre_on(width - 1);
        const auto decreases = (width - (shaping_.spine ? 1 : 0)) / 2;
        const auto rounds = std::max(
            decreases,
            nearest_count(depth * static_cast<double>(stitches) * settings_.stitch->x / settings_.stitch->y, 1));
        // They come closer together towards the top.
        shaping_.crown.assign(rounds, false);
        for (std::int64_t k = 0; k < decreases; ++k) {
            const auto steps = std::max<std::int64_t>(1, decreases - 1);
            const auto spare = (rounds - decreases) * k * (5 * steps - 2 * k) / (3 * steps * steps);
            shaping_.crown[decreases == 1 ? rounds - 1 : k + std::min(spare, rounds - decreases)] = true;
        }
        shaping_.border_rows = rows_in(40);
        shaping_.body_rows = nearest_count(wanted_.y - static_cast<double>(shaping_.border_rows + rounds), 2);
        return stitches;
    }

    KnitSettings& settings_;
    Repeat plane_;
    std::int64_t times_;
    Size cells_;
    /// In stitches and rows of the fabric.
    Size period_;
    std::optional<std::int64_t> mirror_;
    Point wanted_;
    Shaping shaping_;
    std::int64_t first_column_ = 0;
};

} // namespace

Pattern shape_garment(const Pattern& pattern, KnitSettings& settings, KnitReport& report) {
    return Fitter(pattern, settings).fit(pattern.palette, report);
}

} // namespace ayaori
