#include "jobs/wording.hpp"

#include <ayaori/core/detail/request/fixes.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <cctype>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace ayaori {

namespace {

/// Past the quote that ends the one at `start`. An apostrophe within a word ends nothing.
std::size_t end_of_quote(std::string_view text, std::size_t start) {
    auto end = text.find('\'', start + 1);
    while (end != npos && end + 1 < text.size() && std::string_view(" .,:;)?\n").find(text[end + 1]) == npos) {
        end = text.find('\'', end + 1);
    }
    return end == npos ? start + 1 : end + 1;
}

std::string flags_of(const Fix& fix) {
    std::vector<std::string> given;
    std::vector<std::string> taken;
    for (const auto& [option, value] : fix.changes) {
        const auto text = spell_value(value);
        (value == Change::Value(nullptr) ? taken : given)
            .push_back("--" + option + (text.empty() ? "" : " " + shell_word(text)));
    }
    return fmt::format(" ({}{}{})", fmt::join(given, " "),
                       taken.empty()   ? ""
                       : given.empty() ? "without "
                                       : ", without ",
                       listed(taken, "and"));
}

} // namespace

std::string with_flags(std::string_view text) {
    std::string worded;
    for (std::size_t at = 0, next = 0; at < text.size(); at = next) {
        const bool starts_word = at == 0 || text[at - 1] == ' ' || text[at - 1] == '(' || text[at - 1] == '\n';
        const auto close = starts_word && text[at] == '`' ? text.find('`', at + 1) : npos;
        if (close != npos && text[at + 1] >= 'a' && text[at + 1] <= 'z') {
            worded.append("--").append(text.substr(at + 1, close - at - 1));
            next = close + 1;
        } else {
            next = starts_word && text[at] == '\'' ? end_of_quote(text, at) : at + 1;
            worded += text.substr(at, next - at);
        }
    }
    return worded;
}

std::string with_flags(const Diagnostic& diagnostic) {
    return with_flags(to_string(diagnostic, flags_of));
}

std::string as_text(const Facts& facts) {
    constexpr std::size_t indent = 19;
    constexpr std::size_t columns = 110;
    std::vector<std::string> lines;
    for (const auto& [subject, finding] : facts.rows()) {
        const auto parts = wrapped(with_flags(finding), columns - indent);
        for (std::size_t i = 0; i < parts.size(); ++i) {
            lines.push_back(fmt::format("{:<{}}{}", i == 0 ? subject : "", indent, parts[i]));
        }
        if (parts.empty()) {
            lines.emplace_back();
        }
    }
    return fmt::format("{}", fmt::join(lines, "\n"));
}

std::string shell_word(const std::string& text) {
    const auto is_plain = [](unsigned char letter) {
        return std::isalnum(letter) != 0 ||
               std::string_view("@%+=:,./_-").find(static_cast<char>(letter)) != std::string_view::npos;
    };
    if (!text.empty() && std::ranges::all_of(text, is_plain)) {
        return text;
    }
    std::string word = "'";
    for (const char letter : text) {
        word += letter == '\'' ? std::string(R"('\'')") : std::string(1, letter);
    }
    return word + "'";
}

} // namespace ayaori
