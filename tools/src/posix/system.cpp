#include "cli/system.hpp"

#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

namespace ayaori {

std::optional<Size> terminal_size(int descriptor) {
    if (isatty(descriptor) == 0) {
        return std::nullopt;
    }
    winsize window{};
    const bool known = ioctl(descriptor, TIOCGWINSZ, &window) == 0 && window.ws_col > 0;
    return known ? Size{window.ws_col, window.ws_row} : Size{80, 24};
}

bool has_lost_its_reader(int descriptor) {
    pollfd watched{descriptor, POLLOUT, 0};
    return poll(&watched, 1, 0) > 0 && (watched.revents & (POLLERR | POLLHUP)) != 0;
}

std::filesystem::path resolved_path(const std::string& name, std::error_code& fault) {
    return std::filesystem::weakly_canonical(std::filesystem::absolute(name), fault);
}

} // namespace ayaori
