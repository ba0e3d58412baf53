#pragma once

#include <ayaori/weave/detail/knitting/simulator.hpp>

namespace ayaori {

/// What the simulator found in a program that has been read to its end.
[[nodiscard]] std::string knitout_report_text(const ProgramCheck& program);
[[nodiscard]] std::string knitout_report_json(const ProgramCheck& program);

} // namespace ayaori
