#include "text/encodings.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/text/decode.hpp>

#include <algorithm>
#include <array>

#include <fmt/core.h>

namespace ayaori {
namespace {

using namespace std::string_view_literals;

bool is_utf8(std::string_view bytes) {
    while (!bytes.empty()) {
        const auto before = bytes.size();
        if (static_cast<unsigned char>(bytes.front()) < 0x80) {
            bytes.remove_prefix(1);
        } else if (take_character(bytes) == U'\ufffd' && before - bytes.size() == 1) {
            return false;
        }
    }
    return true;
}

/// Accented Latin text often passes for Shift-JIS too, but then it has no kana, full-width form or chart symbol.
bool looks_japanese(std::string_view text) {
    const auto is_letter = [](char32_t c) { return (c | 0x20U) >= 'a' && (c | 0x20U) <= 'z'; };
    char32_t before = ' ';
    for (int run = 0; !text.empty();) {
        const char32_t c = take_character(text);
        run = c >= 0x4e00 && c < 0xa000 ? run + 1 : 0;
        before = run == 0 ? c : before;
        // An accented letter and the next make one kanji, but that stands within a Latin word.
        const bool in_word =
            is_letter(before) ||
            (!text.empty() && (is_letter(static_cast<unsigned char>(text.front())) || (text.front() & 0x80) != 0));
        if ((run >= 2 && !in_word) || run == 4 || (c >= 0x2500 && c < 0x3100) || (c >= 0xff01 && c <= 0xff5e) ||
            c == U'×') {
            return true;
        }
    }
    return false;
}

/// By its byte-order mark, or by the zero byte that each ASCII character has, if only the line ends.
std::optional<WideEncoding> wide_encoding_of(std::string_view bytes) {
    const auto start = bytes.substr(0, 4);
    if (start == "\xff\xfe\0\0"sv || start == "\0\0\xfe\xff"sv) {
        return WideEncoding{4, start.front() == '\0'};
    }
    if (start.starts_with("\xff\xfe") || start.starts_with("\xfe\xff")) {
        return WideEncoding{2, start.front() == '\xfe'};
    }
    const auto head = bytes.substr(0, 256);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < head.size(); ++i) {
        zeros[i % 2] += head[i] == '\0' ? 1 : 0;
    }
    if (4 * std::max(zeros[0], zeros[1]) > head.size() && std::min(zeros[0], zeros[1]) == 0) {
        return WideEncoding{2, zeros[0] != 0};
    }
    const auto line_end = head.find('\n');
    if (line_end == std::string_view::npos || line_end < 2 || bytes.size() % 2 != 0 ||
        head.substr(line_end ^ 1U, 1) != "\0"sv || head.find("\0\0\0"sv) != std::string_view::npos) {
        return std::nullopt;
    }
    const WideEncoding encoding{2, line_end % 2 != 0};
    const auto text = from_wide(head, encoding);
    return text && looks_japanese(*text) ? std::optional(encoding) : std::nullopt;
}

bool has_control_codes(std::string_view text) {
    return std::ranges::any_of(text, [](unsigned char c) { return c < '\t' || (c > '\r' && c < 0x1a); });
}

std::optional<std::string> in_utf8(std::string_view bytes) {
    if (const auto encoding = wide_encoding_of(bytes)) {
        auto text = from_wide(bytes, *encoding);
        if (!text) {
            throw Error(
                fmt::format("The UTF-{} text is cut off or damaged. Copy or save it again.", 8 * encoding->unit_bytes));
        }
        return has_control_codes(*text) ? std::nullopt : text;
    }
    // Some old programs save the zero that ends their text, or fill a block with them.
    bytes = bytes.substr(0, bytes.find_last_not_of('\0') + 1);
    if (bytes.empty() || has_control_codes(bytes)) {
        return std::nullopt;
    }
    if (is_utf8(bytes)) {
        return std::string(bytes);
    }
    if (auto text = from_shift_jis(bytes); text && looks_japanese(*text)) {
        return text;
    }
    return from_windows_1252(bytes);
}

/// The bytes of the line end that `text` starts with; 0 if there is none. Windows makes CR CR LF of a CR LF.
std::size_t line_end_at(std::string_view text) {
    for (const auto end : {"\r\r\n"sv, "\r\n"sv, "\r"sv, "\v"sv, "\f"sv, "\xc2\x85"sv, "\u2028"sv, "\u2029"sv}) {
        if (text.starts_with(end)) {
            return end.size();
        }
    }
    return 0;
}

/// Text that is copied from a forum or a chat may keep its code fences. Their lines stay, for the numbers in messages.
void blank_fences(std::string& text) {
    const auto body = trimmed(text);
    if (body.starts_with("```") && body.ends_with("\n```")) {
        text.erase(text.rfind("```"), 3);
        const auto start = text.find("```");
        text.erase(start, text.find('\n', start) - start);
    }
}

} // namespace

std::optional<std::string> decoded(std::string_view bytes) {
    check_text_length(bytes);
    auto text = in_utf8(bytes);
    if (!text) {
        return std::nullopt;
    }
    // Text that was converted twice has two byte-order marks.
    std::string_view body = *text;
    while (body.starts_with("\xef\xbb\xbf")) {
        body.remove_prefix(3);
    }
    // DOS ends a file with Ctrl-Z.
    body = trimmed(body, "\x1a");
    std::size_t length = 0;
    for (std::size_t i = 0; i < body.size();) {
        const auto byte = static_cast<unsigned char>(body[i]);
        const auto end = byte >= ' ' && byte < 0xc2 ? 0 : line_end_at(body.substr(i));
        (*text)[length++] = end > 0 ? '\n' : body[i];
        i += std::max<std::size_t>(end, 1);
    }
    text->resize(length);
    blank_fences(*text);
    return text;
}

std::string decoded_start(std::string_view bytes) {
    constexpr std::size_t length = 8192;
    // The cut may fall within a character of UTF-16.
    const auto encoding = wide_encoding_of(bytes);
    const bool whole = !encoding || from_wide(bytes.substr(0, length), *encoding);
    return decoded(bytes.substr(0, whole ? length : length - 2)).value_or("");
}

std::string with_plain_lines(std::string text) {
    const auto is_ascii = [](std::string_view part) {
        return std::ranges::all_of(part, [](unsigned char c) { return c < 0x80; });
    };
    if (is_ascii(text)) {
        return text;
    }
    std::string plain;
    for (std::string_view rest = text; !rest.empty();) {
        const auto line = take_line(rest);
        const auto narrow = half_width(line);
        plain.append(is_ascii(narrow) ? narrow : line).append("\n");
    }
    return plain;
}

} // namespace ayaori
