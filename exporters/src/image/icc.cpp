#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/image/icc.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include <lcms2.h>

namespace ayaori {
namespace {

std::shared_ptr<void> owned(cmsHPROFILE profile) {
    return profile == nullptr ? nullptr : std::shared_ptr<void>(profile, cmsCloseProfile);
}

cmsUInt32Number pixels_of(const IccProfile& profile) {
    const ColourModel model = profile.model();
    return model == ColourModel::grey   ? TYPE_GRAY_8
           : model == ColourModel::cmyk ? TYPE_CMYK_8
           : model == ColourModel::lab  ? TYPE_Lab_DBL
                                        : TYPE_RGB_8;
}

cmsUInt32Number deep_pixels_of(const IccProfile& profile) {
    const ColourModel model = profile.model();
    return model == ColourModel::grey   ? TYPE_GRAY_16
           : model == ColourModel::cmyk ? TYPE_CMYK_16
           : model == ColourModel::lab  ? TYPE_Lab_16
                                        : TYPE_RGB_16;
}

std::string saved(cmsHPROFILE profile) {
    cmsUInt32Number length = 0;
    cmsSaveProfileToMem(profile, nullptr, &length);
    std::string bytes(length, '\0');
    cmsSaveProfileToMem(profile, bytes.data(), &length);
    // The header has the moment that it was made. This is the first of January, 2000.
    return bytes.replace(24, 12, std::string_view("\x07\xd0\0\1\0\1\0\0\0\0\0\0", 12));
}

/// The light of a signal, where 1 is the white of paper. Nothing for an unknown `transfer`.
std::optional<double> light_of(double signal, int transfer) {
    switch (transfer) {
    case 1:
    case 6:
    case 14:
    case 15:
        return signal < 0.081 ? signal / 4.5 : std::pow((signal + 0.099) / 1.099, 1 / 0.45);
    case 4:
    case 5:
        return std::pow(signal, transfer == 4 ? 2.2 : 2.8);
    case 8:
        return signal;
    case 13:
        return signal <= 0.04045 ? signal / 12.92 : std::pow((signal + 0.055) / 1.055, 2.4);
    case 16: {
        // PQ reaches 10,000 cd/m2, and ITU-R BT.2408 puts white at 203.
        const double root = std::pow(signal, 1 / 78.84375);
        return std::pow(std::max(0.0, root - 0.8359375) / (18.8515625 - 18.6875 * root), 1 / 0.1593017578125) * 10'000 /
               203;
    }
    case 18:
        // HLG has white at three quarters.
        return (signal <= 0.5 ? signal * signal / 3
                              : (std::exp((signal - 0.55991073) / 0.17883277) + 0.28466892) / 12) /
               0.26496;
    default:
        return std::nullopt;
    }
}

} // namespace

const std::string& srgb_profile() {
    static const std::string bytes = saved(owned(cmsCreate_sRGBProfile()).get());
    return bytes;
}

std::string profile_for_codes(std::string_view cicp) {
    static const std::map<int, cmsCIExyYTRIPLE> primaries{
        {1, {{0.64, 0.33, 1}, {0.3, 0.6, 1}, {0.15, 0.06, 1}}},
        {5, {{0.64, 0.33, 1}, {0.29, 0.6, 1}, {0.15, 0.06, 1}}},
        {6, {{0.63, 0.34, 1}, {0.31, 0.595, 1}, {0.155, 0.07, 1}}},
        {9, {{0.708, 0.292, 1}, {0.17, 0.797, 1}, {0.131, 0.046, 1}}},
        {12, {{0.68, 0.32, 1}, {0.265, 0.69, 1}, {0.15, 0.06, 1}}},
    };
    if (cicp.size() != 4 || !primaries.contains(cicp[0]) || !light_of(0, cicp[1]) || cicp[2] != 0) {
        return "";
    }
    std::vector<cmsUInt16Number> levels(4096);
    for (std::size_t i = 0; i < levels.size(); ++i) {
        const double stored = static_cast<double>(i) / static_cast<double>(levels.size() - 1);
        const double signal = cicp[3] != 0 ? stored : std::clamp((255 * stored - 16) / 219, 0.0, 1.0);
        levels[i] = static_cast<cmsUInt16Number>(std::lround(65'535 * std::min(1.0, *light_of(signal, cicp[1]))));
    }
    const std::unique_ptr<cmsToneCurve, void (*)(cmsToneCurve*)> curve(
        cmsBuildTabulatedToneCurve16(nullptr, static_cast<cmsUInt32Number>(levels.size()), levels.data()),
        cmsFreeToneCurve);
    const std::array curves{curve.get(), curve.get(), curve.get()};
    constexpr cmsCIExyY daylight{0.3127, 0.329, 1};
    return saved(owned(cmsCreateRGBProfile(&daylight, &primaries.at(cicp[0]), curves.data())).get());
}

bool is_same_profile(std::string_view a, std::string_view b) {
    constexpr std::size_t header = 128;
    return a.size() > header && b.size() > header && a.substr(header) == b.substr(header);
}

IccProfile::IccProfile(std::string_view bytes)
    : handle_(bytes.empty() ? nullptr
                            : owned(cmsOpenProfileFromMem(bytes.data(), static_cast<cmsUInt32Number>(bytes.size())))) {}

IccProfile IccProfile::srgb() {
    IccProfile profile;
    profile.handle_ = owned(cmsCreate_sRGBProfile());
    return profile;
}

IccProfile IccProfile::lab() {
    IccProfile profile;
    profile.handle_ = owned(cmsCreateLab4Profile(nullptr));
    return profile;
}

ColourModel IccProfile::model() const {
    const auto space = cmsGetColorSpace(handle_.get());
    return space == cmsSigGrayData   ? ColourModel::grey
           : space == cmsSigRgbData  ? ColourModel::rgb
           : space == cmsSigCmykData ? ColourModel::cmyk
           : space == cmsSigLabData  ? ColourModel::lab
                                     : ColourModel::other;
}

std::string IccProfile::name() const {
    std::array<char, 128> description{};
    cmsGetProfileInfoASCII(handle_.get(), cmsInfoDescription, "en", "US", description.data(), description.size() - 1);
    return in_quotes(description.data());
}

IccTransform::IccTransform(const IccProfile& from, const IccProfile& to, Intent intent, bool deep) {
    static_assert(static_cast<int>(Intent::relative) == INTENT_RELATIVE_COLORIMETRIC &&
                  static_cast<int>(Intent::absolute) == INTENT_ABSOLUTE_COLORIMETRIC);
    // The cache is what would keep threads from sharing it.
    // The tables that stand in for a profile are too coarse for the shadows of a deep picture.
    const cmsUInt32Number flags = cmsFLAGS_NOCACHE | (deep ? cmsFLAGS_NOOPTIMIZE : 0) |
                                  (intent == Intent::relative ? cmsFLAGS_BLACKPOINTCOMPENSATION : 0);
    if (cmsHTRANSFORM made =
            cmsCreateTransform(from.handle_.get(), deep ? deep_pixels_of(from) : pixels_of(from), to.handle_.get(),
                               pixels_of(to), static_cast<cmsUInt32Number>(intent), flags)) {
        handle_ = {made, cmsDeleteTransform};
    }
}

void IccTransform::operator()(const void* in, void* out, std::size_t pixels) const {
    cmsDoTransform(handle_.get(), in, out, static_cast<cmsUInt32Number>(pixels));
}

} // namespace ayaori
