#include <ayaori/exporters/byte_source.hpp>

namespace ayaori {

ByteSource source_of(std::string_view bytes) {
    return {std::ssize(bytes), [bytes](std::int64_t at, std::span<char> out) {
                return at < 0 || at >= std::ssize(bytes) ? 0 : bytes.copy(out.data(), out.size(), at);
            }};
}

} // namespace ayaori
