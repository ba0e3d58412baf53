#pragma once

#include <ayaori/exporters/detail/knitting/knitout_reader.hpp>

namespace ayaori {

/// What the simulator found in a program that has been read to its end.
[[nodiscard]] std::string knitout_report_text(KnitoutReader& reader);
[[nodiscard]] std::string knitout_report_json(KnitoutReader& reader);

} // namespace ayaori
