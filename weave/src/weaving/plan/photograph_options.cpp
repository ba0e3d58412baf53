#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/weave/detail/weaving/plan/settings.hpp>

#include <cmath>

#include <fmt/format.h>

namespace ayaori {
namespace {

bool is_sound(const Crop& crop) {
    const Point corner = crop.corner.value_or(Point{});
    const double most = crop.kind == Crop::Kind::percent ? 100 : 1e9;
    return crop.kind == Crop::Kind::piece || (crop.size.x > 0 && crop.size.y > 0 && corner.x >= 0 && corner.y >= 0 &&
                                              corner.x + crop.size.x <= most && corner.y + crop.size.y <= most);
}

bool is_sound(const Levels& levels) {
    return levels.black >= 0 && levels.black < levels.white && levels.white <= 255 && levels.gamma >= 0.1 &&
           levels.gamma <= 10;
}

Crop parse_crop(std::string_view text) {
    auto plain = with_plain_times(text);
    std::erase(plain, ' ');
    if (plain == "fill") {
        return {};
    }
    const bool shape = plain.find(':') != npos;
    const bool percent = std::erase(plain, '%') > 0;
    const auto parts = split(plain, shape ? ":" : "x+");
    std::vector<double> numbers(parts.size());
    std::ranges::transform(parts, numbers.begin(),
                           [](std::string_view part) { return parse_decimal(part).value_or(-1); });
    const auto pluses = std::ranges::count(plain, '+');
    const bool formed = (numbers.size() == 2 && pluses == 0) ||
                        (numbers.size() == 4 && pluses == 2 && plain.find('x') < plain.find('+'));
    numbers.resize(4);
    const Crop crop{shape     ? Crop::Kind::shape
                    : percent ? Crop::Kind::percent
                              : Crop::Kind::pixels,
                    {numbers[0], numbers[1]},
                    pluses > 0 ? std::optional(Point{numbers[2], numbers[3]}) : std::nullopt};
    refuse_if(!formed || !is_sound(crop), fmt::format("{} is no part of a picture. Give a size and its top left, like "
                                                      "800x600+100+50 or 50x80+25+0%; a shape, like 3:4; or fill.",
                                                      in_quotes(text)));
    return crop;
}

std::optional<Levels> parse_levels(std::string_view text) {
    const auto plain = lower_case(half_width(trimmed(text)));
    if (plain == "auto" || plain == "none") {
        return plain == "auto" ? std::nullopt : std::optional(Levels{});
    }
    const auto parts = words(plain, ", ;");
    const auto tone = [&](std::size_t i) {
        return static_cast<int>(
            std::clamp<std::int64_t>(i < parts.size() ? parse_integer(parts[i]).value_or(-1) : -1, -1, 256));
    };
    const Levels levels{tone(0), tone(1), parts.size() == 3 ? parse_decimal(parts[2]).value_or(0) : 1};
    refuse_if(parts.size() > 3 || !is_sound(levels),
              fmt::format("{} are not levels. Give auto, none, or black and white from 0 to 255 and perhaps a gamma, "
                          "like 20,235,1.2.",
                          in_quotes(text)));
    return levels;
}

} // namespace

void declare_photograph(Options& options, PhotographRequest& request) {
    options.value("crop", "PART", request.crop, parse_crop, no_spelling,
                  "of a photograph: WxH+X+Y in pixels or with %, a shape like 3:4, or fill for the piece's shape");
    options.value("levels", "LEVELS", request.levels, parse_levels, no_spelling,
                  "its black, white and gamma, like 20,235,1.2; or none (default: auto)");
    options.integer("contrast", "N", request.contrast, {-100, 100},
                    "its contrast, from -100 to 100 (default: what it needs)");
    options.integer("shades", "N", request.shades, {2, limits::colours.most},
                    "its steps from one yarn to another (default: by the structure)");
    options.flag("diffuse", request.diffuse, "scatter neighbouring shades, so that no steps show");
    options.integer("shuttles", "N", request.shuttles, {2, 8},
                    "weave it in colour, with the N of the `weft` colours that mix it best");
}

void check_photograph(const PhotographRequest& request) {
    refuse_if(request.crop && !is_sound(*request.crop), "`crop` is empty or lies outside. Give a part of the picture.");
    refuse_if(request.levels && !is_sound(*request.levels),
              "`levels` are out of order. Give black under white, from 0 to 255, and a gamma from 0.1 to 10.");
}

} // namespace ayaori
