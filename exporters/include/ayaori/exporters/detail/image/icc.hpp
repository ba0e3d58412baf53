#pragma once

#include <ayaori/exporters/print_request.hpp>

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

/// ICC profiles, through Little CMS.
namespace ayaori {

/// The ICC profile of sRGB, with the same bytes on every run.
[[nodiscard]] const std::string& srgb_profile();

/// The profile of a PNG's cICP chunk, which holds code points of ITU-T H.273. Empty for codes that are not known.
/// What is brighter than the white of paper is cut off.
[[nodiscard]] std::string profile_for_codes(std::string_view cicp);

/// Whether two profiles are one, whatever the dates in their headers.
[[nodiscard]] bool is_same_profile(std::string_view a, std::string_view b);

/// Grey, RGB and CMYK take a byte a channel, and Lab three doubles.
enum class ColourModel { grey, rgb, cmyk, lab, other };

class IccProfile {
public:
    /// It is false if `bytes` are no profile.
    explicit IccProfile(std::string_view bytes);
    [[nodiscard]] static IccProfile srgb();
    [[nodiscard]] static IccProfile lab();

    explicit operator bool() const { return handle_ != nullptr; }
    [[nodiscard]] ColourModel model() const;
    /// In quotes.
    [[nodiscard]] std::string name() const;

private:
    friend class IccTransform;
    IccProfile() = default;

    std::shared_ptr<void> handle_;
};

/// Several threads can use one at once.
class IccTransform {
public:
    IccTransform() = default;
    /// It is false if a profile lacks the tables for it. If `deep`, it takes 16 bits a channel.
    IccTransform(const IccProfile& from, const IccProfile& to, Intent intent, bool deep = false);

    explicit operator bool() const { return handle_ != nullptr; }
    void operator()(const void* in, void* out, std::size_t pixels) const;

private:
    std::shared_ptr<void> handle_;
};

} // namespace ayaori
