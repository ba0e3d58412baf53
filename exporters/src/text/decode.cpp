#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/text/decode.hpp>

#include <algorithm>
#include <array>
#include <cerrno>
#include <memory>

#include <fmt/core.h>
#include <iconv.h>

namespace ayaori {
namespace {

using namespace std::string_view_literals;

constexpr auto too_much_text = "Keep a pattern this large as a PNG."sv;

std::optional<std::string> converted(std::string_view bytes, const char* encoding) {
    iconv_t opened = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        return std::nullopt;
    }
    const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
    std::string text;
    std::array<char, 4096> buffer{};
    // iconv does not write through its input pointer.
    char* in = const_cast<char*>(bytes.data());
    bool sound = true;
    for (std::size_t in_left = bytes.size(); in_left > 0 && sound;) {
        char* out = buffer.data();
        std::size_t out_left = buffer.size();
        sound =
            iconv(converter.get(), &in, &in_left, &out, &out_left) != static_cast<std::size_t>(-1) || errno == E2BIG;
        text.append(buffer.data(), out);
        limits::text_file.enforce(std::ssize(text), too_much_text);
    }

    return sound ? std::optional(std::move(text)) : std::nullopt;
}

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
    for (int run = 0; !text.empty();) {
        const char32_t c = take_character(text);
        run = c >= 0x4e00 && c < 0xa000 ? run + 1 : 0;
        if (run == 2 || (c >= 0x2500 && c < 0x3100) || (c >= 0xff01 && c <= 0xff5e) || c == U'×') {
            return true;
        }
    }
    return false;
}

/// By its byte-order mark, or by the zero byte that each ASCII character has, if only the line ends.
const char* wide_encoding_of(std::string_view bytes) {
    const auto start = bytes.substr(0, 4);
    if (start == "\xff\xfe\0\0"sv || start == "\0\0\xfe\xff"sv) {
        return "UTF-32";
    }
    if (start.starts_with("\xff\xfe") || start.starts_with("\xfe\xff")) {
        return "UTF-16";
    }
    const auto head = bytes.substr(0, 256);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < head.size(); ++i) {
        zeros[i % 2] += head[i] == '\0' ? 1 : 0;
    }
    if (4 * std::max(zeros[0], zeros[1]) > head.size() && std::min(zeros[0], zeros[1]) == 0) {
        return zeros[0] == 0 ? "UTF-16LE" : "UTF-16BE";
    }
    const auto line_end = head.find('\n');
    if (line_end == std::string_view::npos || line_end < 2 || bytes.size() % 2 != 0 ||
        head.substr(line_end ^ 1U, 1) != "\0"sv || head.find("\0\0\0"sv) != std::string_view::npos) {
        return nullptr;
    }
    const char* encoding = line_end % 2 == 0 ? "UTF-16LE" : "UTF-16BE";
    const auto text = converted(head, encoding);
    return text && looks_japanese(*text) ? encoding : nullptr;
}

bool has_control_codes(std::string_view text) {
    return std::ranges::any_of(text, [](unsigned char c) { return c < '\t' || (c > '\r' && c < 0x1a); });
}

std::optional<std::string> in_utf8(std::string_view bytes) {
    if (const char* encoding = wide_encoding_of(bytes)) {
        auto text = converted(bytes, encoding);
        if (!text) {
            throw Error(fmt::format("The {} text is cut off or damaged. Copy or save it again.", encoding));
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
    if (auto text = converted(bytes, "CP932"); text && looks_japanese(*text)) {
        return text;
    }
    const auto text = converted(bytes, "CP1252");
    return text ? text : converted(bytes, "ISO-8859-1");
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
    limits::text_file.enforce(std::ssize(bytes), too_much_text);
    auto text = in_utf8(bytes);
    if (!text) {
        return std::nullopt;
    }
    // DOS ends a file with Ctrl-Z.
    const std::string_view body =
        trimmed(std::string_view(*text).substr(text->starts_with("\xef\xbb\xbf") ? 3 : 0), "\x1a");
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
    const char* encoding = wide_encoding_of(bytes);
    const bool whole = encoding == nullptr || converted(bytes.substr(0, length), encoding);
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
