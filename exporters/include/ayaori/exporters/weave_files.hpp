#pragma once

#include <ayaori/exporters/output.hpp>
#include <ayaori/weave/looms.hpp>
#include <ayaori/weave/weave_plan.hpp>

#include <vector>

namespace ayaori {

/// A draft or a jacquard's file, each read back and compared as it is written; or a picture of the cloth.
[[nodiscard]] OutputFiles files_of(const WeavePlan& plan, const FileRequest& request);
[[nodiscard]] std::vector<FileFormat> formats_of(const Loom& loom);

/// A JC5 file, for WeaveRequest. Throws Error with the place of a fault.
[[nodiscard]] MillTemplate read_template(NamedFile file);

} // namespace ayaori
