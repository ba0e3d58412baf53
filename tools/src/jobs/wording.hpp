#pragma once

#include <ayaori/core/diagnostic.hpp>
#include <ayaori/core/facts.hpp>

namespace ayaori {

/// The libraries' words as the command line says them.

/// Each option between backticks becomes a flag. What stands in quotes is the user's own, and is left alone.
[[nodiscard]] std::string with_flags(std::string_view text);

/// With each fix's flags in brackets after it.
[[nodiscard]] std::string with_flags(const Diagnostic& diagnostic);

/// In two columns, with no line end after the last line.
[[nodiscard]] std::string as_text(const Facts& facts);

/// Quoted for a POSIX shell, if it has to be.
[[nodiscard]] std::string shell_word(const std::string& text);

} // namespace ayaori
