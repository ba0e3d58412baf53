#include "text/encodings.hpp"

#include "text/shift_jis_table.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <algorithm>

namespace ayaori {
namespace {

void append_character(char32_t character, std::string& text) {
    if (character < 0x80) {
        text += static_cast<char>(character);
    } else {
        text += to_utf8(character);
        check_text_length(text);
    }
}

std::optional<char32_t> shift_jis_pair(unsigned lead, unsigned trail) {
    if (trail < 0x40 || trail == 0x7f || trail > 0xfc) {
        return std::nullopt;
    }
    const unsigned column = trail - (trail < 0x7f ? 0x40 : 0x41);
    // The rows that are left to the user go to the private area.
    if (lead >= 0xf0 && lead <= 0xf9) {
        return 0xe000 + (lead - 0xf0) * shift_jis_columns + column;
    }
    const auto row = std::ranges::lower_bound(shift_jis_rows, lead, {}, &ShiftJisRow::lead);
    if (row == shift_jis_rows.end() || row->lead != lead || column >= row->characters.size() ||
        row->characters[column] == u'.') {
        return std::nullopt;
    }
    return row->characters[column];
}

} // namespace

std::optional<std::string> from_wide(std::string_view bytes, WideEncoding encoding) {
    if (bytes.size() % encoding.unit_bytes != 0) {
        return std::nullopt;
    }
    const auto take_unit = [&] {
        char32_t unit = 0;
        for (std::size_t i = 0; i < encoding.unit_bytes; ++i) {
            unit =
                unit << 8U | static_cast<unsigned char>(bytes[encoding.big_endian ? i : encoding.unit_bytes - 1 - i]);
        }
        bytes.remove_prefix(encoding.unit_bytes);
        return unit;
    };
    std::string text;
    while (!bytes.empty()) {
        char32_t character = take_unit();
        if (encoding.unit_bytes == 2 && character >= 0xd800 && character < 0xdc00 && !bytes.empty()) {
            const char32_t low = take_unit();
            character =
                low >= 0xdc00 && low < 0xe000 ? 0x10000 + ((character - 0xd800) << 10U) + (low - 0xdc00) : character;
        }
        if (character > 0x10ffff || (character >= 0xd800 && character < 0xe000)) {
            return std::nullopt;
        }
        append_character(character, text);
    }
    return text;
}

std::optional<std::string> from_shift_jis(std::string_view bytes) {
    std::string text;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        const auto byte = static_cast<unsigned char>(bytes[i]);
        std::optional<char32_t> character;
        if (byte < 0x80) {
            character = byte;
        } else if (byte >= 0xa1 && byte <= 0xdf) {
            character = U'｡' + (byte - 0xa1U);
        } else if (++i < bytes.size()) {
            character = shift_jis_pair(byte, static_cast<unsigned char>(bytes[i]));
        }
        if (!character) {
            return std::nullopt;
        }
        append_character(*character, text);
    }
    return text;
}

std::string from_windows_1252(std::string_view bytes) {
    constexpr std::u16string_view from_0x80 = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
    const auto is_special = [](unsigned char byte) { return byte >= 0x80 && byte < 0xa0; };
    const bool latin_1 = std::ranges::any_of(
        bytes, [&](unsigned char byte) { return is_special(byte) && from_0x80[byte - 0x80] == u'?'; });
    std::string text;
    for (const unsigned char byte : bytes) {
        append_character(is_special(byte) && !latin_1 ? from_0x80[byte - 0x80] : byte, text);
    }
    return text;
}

void check_text_length(std::string_view text) {
    limits::text_file.enforce(std::ssize(text), "Keep a pattern this large as a PNG.");
}

} // namespace ayaori
