#pragma once

#include <string>
#include <vector>

namespace ayaori {

/// Sentences for the user from work that went through: what was assumed, and what deserves a second look.
using Notes = std::vector<std::string>;

} // namespace ayaori
