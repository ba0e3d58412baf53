#pragma once

#include <ayaori/exporters/output.hpp>
#include <ayaori/weave/detail/weaving/yarn_preview.hpp>
#include <ayaori/weave/weave_plan.hpp>

#include <string>

namespace ayaori {

/// How far the cloth goes, measured as by extent_of(). It has no end in a direction in which it is only a repeat.
[[nodiscard]] Point own_extent(const WeavePlan& plan);

/// The cloth in yarn: a small one a few repeats each way, and a jacquard's whole. Of another, as much as fits.
[[nodiscard]] OutputFile cloth_picture(const WeavePlan& plan, Side side, const FileRequest& request);

[[nodiscard]] OutputFile cloth_from_near(const WeavePlan& plan, const FileRequest& request);
[[nodiscard]] OutputFile cloth_from_afar(const WeavePlan& plan, const FileRequest& request);

/// The cloth in grey and white, with every long float in colour.
[[nodiscard]] OutputFile float_map(const WeavePlan& plan, const std::string& format);

} // namespace ayaori
