#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/weave/detail/knitting/machines.hpp>

#include <algorithm>
#include <array>

namespace ayaori {
namespace {

std::vector<MachineRow> all_machines() {
    using enum KnitStructure;
    using enum KnitFamily;
    const std::vector domestic{fairisle, birdseye, striped, mosaic, tuck, slip};
    std::vector<MachineRow> rows;
    for (const FlatBed& bed : flat_beds()) {
        std::vector<std::string> options{"needles", "carriers", "stitch-number", "cast-on-stitch-number", "speed"};
        if (bed.needs_waste) {
            options.insert(options.end(), {"roller", "waste-carrier", "draw-carrier"});
        }
        rows.push_back({{std::string(bed.name),
                         std::string(bed.label),
                         knitout,
                         bed.needles,
                         {fairisle, birdseye, striped, tubular, mosaic, tuck, slip, double_knit, knit_purl},
                         options},
                        &bed});
    }
    for (const auto& [name, label, model] : {std::tuple("kh930", "Brother KH-930", BrotherModel::kh930),
                                             {"kh940", "Brother KH-940 or KH-950i", BrotherModel::kh940}}) {
        rows.push_back(
            {{name, label, brother, brother_needles, domestic, {"separation", "into"}}, nullptr, nullptr, model});
    }
    rows.push_back({{"ayab", "Brother with AYAB", ayab, brother_needles, domestic, {"needles"}}});
    rows.back().structures.push_back(tubular);
    rows.push_back({{"hand",
                     "hand knitting",
                     hand,
                     std::nullopt,
                     {fairisle, mosaic, tuck, slip, double_knit, knit_purl},
                     {"round", "paper", "piece", "sheet"}}});
    for (const CardProfile& profile : card_profiles()) {
        rows.push_back({{std::string(profile.machine),
                         std::string(profile.name) + " punch card",
                         card,
                         profile.needles,
                         domestic,
                         {"needles", "separation", "numbering", "paper"}},
                        nullptr,
                        &profile});
    }
    return rows;
}

} // namespace

std::span<const KnitStructureName> knit_structures() {
    using enum KnitStructure;
    static constexpr auto all = std::to_array<KnitStructureName>({
        {"fairisle", "Stranded (fair isle)", fairisle},
        {"birdseye", "Double bed, birdseye back", birdseye},
        {"striped", "Double bed, striped back", striped},
        {"tubular", "Double bed, tubular", tubular},
        {"mosaic", "Mosaic", mosaic},
        {"tuck", "Tuck", tuck},
        {"slip", "Slip", slip},
        {"double", "Double knitting", double_knit},
        {"knit-purl", "Knit and purl", knit_purl},
    });
    return all;
}

std::string_view name_of(KnitStructure structure) {
    return std::ranges::find(knit_structures(), structure, &KnitStructureName::structure)->name;
}

const std::vector<MachineRow>& machine_rows() {
    static const auto rows = all_machines();
    return rows;
}

std::vector<KnitMachine> knit_machines() {
    return {machine_rows().begin(), machine_rows().end()};
}

const MachineRow& machine_named(std::string_view name) {
    auto plain = lower_case(half_width(trimmed(name)));
    if (plain.starts_with("kh-")) {
        plain.erase(2, 1);
    }
    if (plain.starts_with("kh96") || plain.starts_with("kh97")) {
        throw UsageError("The memory of a KH-965i or a KH-970 is not published, so Ayaori does not write it. "
                         "A KH-965i that has an AYAB board takes `machine ayab`.");
    }
    return machine_rows()[parse_choice(plain == "kh950i" ? "kh940" : plain, names_in(machine_rows()))];
}

std::vector<std::string> machines_that(const std::function<bool(const KnitMachine&)>& fits) {
    std::vector<std::string> names;
    for (const MachineRow& row : machine_rows()) {
        const auto name = row.card != nullptr ? "cards" : row.name;
        if (fits(row) && std::ranges::count(names, name) == 0) {
            names.push_back(name);
        }
    }
    return names;
}

std::vector<std::string> machines_that_take(std::string_view option) {
    return machines_that([&](const KnitMachine& machine) { return std::ranges::count(machine.options, option) > 0; });
}

} // namespace ayaori
