#pragma once

#include <ayaori/core/error.hpp>

#include <cstdint>
#include <string>
#include <string_view>

namespace ayaori {

/// Numbers from a binary file. A read past its end throws Error.
class Bytes {
public:
    Bytes(std::string_view bytes, std::string_view format) : bytes_(bytes), format_(format) {}

    [[nodiscard]] std::string_view slice(std::uint64_t at, std::uint64_t length) const {
        if (at > bytes_.size() || length > bytes_.size() - at) {
            throw Error("The " + std::string(format_) + " file is cut off after byte " + std::to_string(bytes_.size()) +
                        ". Copy or save it again.");
        }
        return bytes_.substr(at, length);
    }

    [[nodiscard]] std::uint8_t byte(std::uint64_t at) const { return static_cast<std::uint8_t>(slice(at, 1)[0]); }

    [[nodiscard]] std::uint32_t number(std::uint64_t at, std::size_t length, bool high_byte_first = false) const {
        std::uint32_t value = 0;
        for (std::size_t i = 0; i < length; ++i) {
            value = value << 8U | byte(at + (high_byte_first ? i : length - 1 - i));
        }
        return value;
    }

private:
    std::string_view bytes_;
    std::string_view format_;
};

} // namespace ayaori
