#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/weave/detail/knitting/flat_beds.hpp>

namespace ayaori {

const std::vector<FlatBed>& flat_beds() {
    using enum Extension::Takes;
    static const std::vector<FlatBed> all{
        {.name = "swg",
         .label = "Shima Seiki SWG",
         .one = "an SWG",
         .headers = ";;Machine: SWGN2",
         .needles = 540,
         .carriers = 10,
         .yarn_carriers = {1, 2, 3, 4, 5, 6},
         .has_hook = true,
         .has_sliders = true,
         .most_racking = 8,
         .top_speed = 15,
         .usual_stitch_number = 63,
         .usual_cast_on_stitch_number = 61,
         .extensions = {{"x-sub-roller-number", count, 31},
                        {"x-stitch-number", count},
                        {"x-presser-mode", word, {}, {"on", "off", "auto"}}}},
        {.name = "kniterate",
         .label = "Kniterate",
         .one = "a Kniterate",
         .headers = ";;Machine: Kniterate\n;;Gauge: 7",
         .needles = 252,
         .carriers = 6,
         // By custom the draw thread is on 1 and the waste on 6, so those are taken last.
         .yarn_carriers = {2, 3, 4, 5, 6, 1},
         .needs_waste = true,
         .has_stitch_sizes = true,
         .shows_colours = true,
         .takes_kcode = true,
         .odd_quarters = 2,
         .top_speed = 600,
         .usual_stitch_number = 6,
         .usual_cast_on_stitch_number = 5,
         .usual_speed = 300,
         .usual_roller = 400,
         .extensions = {{"x-stitch-number", size},
                        {"x-xfer-stitch-number", size},
                        {"x-roller-advance", number},
                        {"x-add-roller-advance", number},
                        {"x-carrier-spacing", number},
                        {"x-carrier-stopping-distance", number},
                        {"x-xfer-style", word, {}, {"four-pass", "two-pass"}},
                        {"x-end-pass", nothing}}},
    };
    return all;
}

const FlatBed& flat_bed_named(std::string_view name) {
    return flat_beds()[parse_choice(name, names_in(flat_beds()))];
}

std::vector<std::string> carrier_names(const FlatBed& machine) {
    std::vector<std::string> names;
    for (int number = 1; number <= machine.carriers; ++number) {
        names.push_back(std::to_string(number));
    }
    return names;
}

} // namespace ayaori
