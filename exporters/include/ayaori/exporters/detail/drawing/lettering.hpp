#pragma once

#include <ayaori/core/diagnostic.hpp>

namespace ayaori {

/// A warning if a PDF or a picture cannot show all the letters of `text`.
[[nodiscard]] Diagnostics check_lettering(std::string_view text);

} // namespace ayaori
