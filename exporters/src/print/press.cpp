#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/print/press.hpp>

#include <numeric>

#include <fmt/core.h>
#include <fmt/format.h>
#include <lcms2.h>

namespace ayaori {

namespace {

int total_of(std::span<const std::uint8_t> inks) {
    return std::accumulate(inks.begin(), inks.end(), 0);
}

/// Black takes the place of equal parts of the other three, which keeps the depth. What is still over comes off those.
void hold_to(std::int64_t percent, std::span<std::uint8_t> pixels) {
    const auto most = static_cast<int>(percent * 255 / 100);
    for (std::size_t i = 0; i < pixels.size() && percent < 400; i += 4) {
        const auto inks = pixels.subspan(i, 4);
        const int over = total_of(inks) - most;
        if (over <= 0) {
            continue;
        }
        const int grey = std::min({int{std::ranges::min(inks.first(3))}, 255 - inks[3], (over + 1) / 2});
        inks[3] = static_cast<std::uint8_t>(inks[3] + grey);
        const int coloured = total_of(inks.first(3)) - 3 * grey;
        const int room = std::min(coloured, most - inks[3]);
        for (std::uint8_t& ink : inks.first(3)) {
            ink = static_cast<std::uint8_t>((ink - grey) * room / std::max(1, coloured));
        }
    }
}

Plane through(const IccTransform& transform, const Plane& plane, int channels) {
    const auto read = [=](std::int64_t x, std::int64_t y, std::span<std::uint8_t> out) {
        const auto count = out.size() / channels;
        std::vector<std::uint8_t> row(count * plane.channels);
        plane.read_within(x, y, row);
        transform(row.data(), out.data(), count);
    };
    return {plane.period, channels, read, plane.key_within};
}

} // namespace

Press::Press(std::string profile, Intent intent, InkCoverage inking) : inking_(inking), profile_(std::move(profile)) {
    const IccProfile press(profile_);
    if (!press) {
        throw Error("It is not an ICC profile. Give the .icc or .icm file that the printer supplies.");
    }
    if (const ColourModel model = press.model(); model != ColourModel::cmyk) {
        throw Error(
            fmt::format("It is a profile for {}, and not for CMYK. Give the printer's CMYK profile, or leave out "
                        "`profile` and print in sRGB.",
                        model == ColourModel::rgb    ? "RGB"
                        : model == ColourModel::grey ? "grey"
                                                     : "another colour space"));
    }
    name_ = press.name();
    const auto screen = IccProfile::srgb();
    to_inks_ = {screen, press, intent};
    to_screen_ = {press, screen, Intent::relative};
    to_lab_ = {screen, IccProfile::lab(), Intent::relative};
    if (!to_inks_ || !to_screen_) {
        throw Error("The profile is damaged, or has no tables to convert colours with. Ask the printer for it again.");
    }
}

bool Press::is_plain_black(Colour colour) const {
    return !inking_.rich_black && on_white(colour) == Colour{0, 0, 0};
}

InkValues Press::mix_for(Colour colour) const {
    const Colour opaque = on_white(colour);
    InkValues inks{0, 0, 0, 255};
    if (!is_plain_black(colour)) {
        to_inks_(&opaque, inks.data(), 1);
    }
    return inks;
}

InkValues Press::inks_for(Colour colour) const {
    InkValues inks = mix_for(colour);
    hold_to(inking_.limit, inks);
    return inks;
}

double Press::load_of(Colour colour) const {
    return total_of(mix_for(colour)) / 2.55;
}

double Press::load_of(const Plane& plane) const {
    const Plane inks = plane.channels == 4 ? plane : through(to_inks_, plane, 4);
    const auto rows = std::min<std::int64_t>(plane.period.height, 256);
    std::vector<std::uint8_t> row(4 * plane.period.width);
    int most = 0;
    for (std::int64_t i = 0; i < rows; ++i) {
        inks.read_within(0, i * plane.period.height / rows, row);
        for (std::size_t x = 0; x < row.size(); x += 4) {
            most = std::max(most, total_of(std::span(row).subspan(x, 4)));
        }
    }
    return most / 2.55;
}

Colour Press::proof_of(Colour colour) const {
    Colour seen;
    to_screen_(inks_for(colour).data(), &seen, 1);
    return seen;
}

double Press::shift_of(Colour colour) const {
    if (is_plain_black(colour)) {
        return 0;
    }
    const auto lab_of = [this](Colour each) {
        cmsCIELab lab{};
        to_lab_(&each, &lab, 1);
        return lab;
    };
    const cmsCIELab wanted = lab_of(on_white(colour));
    const cmsCIELab printed = lab_of(proof_of(colour));
    return cmsCIE2000DeltaE(&wanted, &printed, 1, 1, 1);
}

Plane Press::converted(const Plane& plane) const {
    Plane inks = plane.channels == 4 ? plane : through(to_inks_, plane, 4);
    inks.read_within = [read = inks.read_within, limit = inking_.limit](std::int64_t x, std::int64_t y,
                                                                        std::span<std::uint8_t> out) {
        read(x, y, out);
        hold_to(limit, out);
    };
    return inks;
}

Plane Press::shown(const Plane& inks) const {
    return through(to_screen_, inks, 3);
}

} // namespace ayaori
