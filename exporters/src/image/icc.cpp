#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/image/icc.hpp>

#include <array>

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

} // namespace

const std::string& srgb_profile() {
    static const std::string bytes = [] {
        const auto profile = owned(cmsCreate_sRGBProfile());
        cmsUInt32Number length = 0;
        cmsSaveProfileToMem(profile.get(), nullptr, &length);
        std::string saved(length, '\0');
        cmsSaveProfileToMem(profile.get(), saved.data(), &length);
        // The header has the moment that it was made. This is the first of January, 2000.
        return saved.replace(24, 12, std::string_view("\x07\xd0\0\1\0\1\0\0\0\0\0\0", 12));
    }();
    return bytes;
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

IccTransform::IccTransform(const IccProfile& from, const IccProfile& to, Intent intent) {
    static_assert(static_cast<int>(Intent::relative) == INTENT_RELATIVE_COLORIMETRIC &&
                  static_cast<int>(Intent::absolute) == INTENT_ABSOLUTE_COLORIMETRIC);
    // The cache is what would keep threads from sharing it.
    const cmsUInt32Number flags = cmsFLAGS_NOCACHE | (intent == Intent::relative ? cmsFLAGS_BLACKPOINTCOMPENSATION : 0);
    if (cmsHTRANSFORM made = cmsCreateTransform(from.handle_.get(), pixels_of(from), to.handle_.get(), pixels_of(to),
                                                static_cast<cmsUInt32Number>(intent), flags)) {
        handle_ = {made, cmsDeleteTransform};
    }
}

void IccTransform::operator()(const void* in, void* out, std::size_t pixels) const {
    cmsDoTransform(handle_.get(), in, out, static_cast<cmsUInt32Number>(pixels));
}

} // namespace ayaori
