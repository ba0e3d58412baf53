#pragma once

#include <functional>
#include <optional>
#include <string>

namespace ayaori::studio {

/// Serves the page on the loopback address until the process ends. Port 0 is any free one, and so is no port if the
/// usual one is taken. `ready` is told the page's address. Throws Error.
void serve(std::optional<int> port, const std::function<void(const std::string&)>& ready);

/// A browser keeps a page's stored work by its port, so the studio keeps to one when it can.
inline constexpr int usual_port = 8017;

} // namespace ayaori::studio
