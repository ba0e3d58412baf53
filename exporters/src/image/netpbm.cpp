#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>

namespace ayaori {
namespace {

/// The next number after any blanks and comments, of `longest` digits at most.
std::optional<std::int64_t> take_field(std::string_view& rest, std::size_t longest = 9) {
    while (!rest.empty() && (rest.front() == '#' || blanks.find(rest.front()) != npos)) {
        rest.remove_prefix(rest.front() == '#' ? std::min(rest.size(), rest.find_first_of("\r\n")) : 1);
    }
    auto digits = rest.substr(0, longest);
    digits = digits.substr(0, digits.find_first_not_of("0123456789"));
    rest.remove_prefix(digits.size());
    return parse_integer(digits);
}

/// A knitter's row may start with P2 as well, but does not go on with two numbers.
bool looks_like_netpbm(std::string_view bytes) {
    if (bytes.size() < 7 || bytes[0] != 'P' || bytes[1] < '1' || bytes[1] > '6' || blanks.find(bytes[2]) == npos) {
        return false;
    }
    bytes.remove_prefix(2);
    return take_field(bytes) && take_field(bytes);
}

Picture read_netpbm(std::string_view bytes) {
    const auto expect = [](bool sound) {
        if (!sound) {
            throw Error("The PBM, PGM or PPM file is cut off or damaged. Copy or save it again.");
        }
    };
    const bool binary = bytes[1] > '3';
    const int kind = (bytes[1] - '1') % 3;
    bytes.remove_prefix(2);
    const PixelSize size{take_field(bytes).value_or(0), take_field(bytes).value_or(0)};
    const auto white = kind == 0 ? 1 : take_field(bytes).value_or(0);
    limits::picture_read.enforce(size.width, size.height, "Crop the picture or scale it down.");
    expect(white >= 1 && white <= 0xffff && std::ssize(bytes) > size.width * size.height / 8);
    bytes.remove_prefix(binary ? 1 : 0);
    std::int64_t byte = 0;
    const auto take_byte = [&] {
        expect(!bytes.empty());
        byte = static_cast<std::uint8_t>(bytes.front());
        bytes.remove_prefix(1);
        return byte;
    };
    const auto sample = [&](std::int64_t x) {
        std::int64_t value = !binary    ? take_field(bytes, kind == 0 ? 1 : 9).value_or(-1)
                             : kind > 0 ? take_byte()
                                        : (x % 8 == 0 ? take_byte() : byte) >> (7 - x % 8) & 1;
        value = binary && white > 0xff ? 256 * value + take_byte() : value;
        expect(value >= 0 && value <= white);
        return static_cast<std::uint8_t>(kind == 0 ? 255 - 255 * value : (255 * value + white / 2) / white);
    };
    Picture picture(size);
    std::vector<Colour> row(size.width);
    for (std::int64_t y = 0; y < size.height; ++y) {
        for (std::int64_t x = 0; x < size.width; ++x) {
            const auto first = sample(x);
            row[x] = kind == 2 ? Colour{first, sample(x), sample(x)} : Colour{first, first, first};
        }
        picture.set_row(y, row);
    }
    return picture;
}

} // namespace

ImageFormat netpbm_format() {
    return {"PBM", {"pbm", "pgm", "ppm"}, looks_like_netpbm, read_netpbm, nullptr};
}

} // namespace ayaori
