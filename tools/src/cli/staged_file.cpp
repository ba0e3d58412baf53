#include "cli/staged_file.hpp"

#include "cli/interrupts.hpp"
#include "cli/system.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <cerrno>
#include <random>

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

namespace ayaori {

namespace fs = std::filesystem;

StagedFile::StagedFile(std::string name) : name_(std::move(name)) {
    std::error_code fault;
    // A link's target is replaced, and the link stays.
    target_ = resolved_path(name_, fault);
    if (fault) {
        cannot_write(name_, fault.value());
    }
    const auto status = fs::status(target_, fault);
    if (fs::exists(status) && !fs::is_regular_file(status)) {
        throw Error(fmt::format("Cannot write {}: it is a {}. Choose another name.", in_quotes(name_),
                                fs::is_directory(status) ? "folder" : "device or a pipe"));
    }
    if (fs::exists(status) && access(target_.c_str(), W_OK) != 0) {
        cannot_write(name_, errno);
    }
    std::random_device chance;
    draft_ = target_.parent_path() / fmt::format(".ayaori-{:08x}{:08x}", chance(), chance());
#ifdef __linux__
    nameless_ = open(target_.parent_path().c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
#endif
    if (nameless_ >= 0) {
        stream_.open(descriptor_path(), std::ios::binary);
    }
    if (!stream_.is_open()) {
        remove_on_interrupt(draft_);
        stream_.open(draft_, std::ios::binary);
        named_ = stream_.is_open();
        if (!named_) {
            cannot_write(name_, errno);
        }
    }
}

StagedFile::~StagedFile() {
    if (nameless_ >= 0) {
        close(nameless_);
    }
    if (named_) {
        unlink(draft_.c_str());
    }
}

std::string StagedFile::descriptor_path() const {
    return fmt::format("/proc/self/fd/{}", nameless_);
}

void cannot_write(const std::string& name, int code) {
    const bool no_folder = code == ENOENT || code == ENOTDIR;
    throw Error(fmt::format("Cannot write {}: {}. {}", in_quotes(name),
                            no_folder ? "there is no such folder to write in"
                                      : lower_case(std::generic_category().message(code)),
                            no_folder ? "Create the folder, or choose another."
                            : code == ENOSPC || code == EDQUOT || code == EFBIG ? "Make room, or choose another disk."
                                                                                : "Choose another name or folder."));
}

void StagedFile::finish() {
    const bool failed_before = !stream_;
    stream_.close();
    if (failed_before) {
        // The cause has been written over in errno since, so a write is tried once more. That takes a new stream:
        // libc++ overruns the buffer of one that has failed.
        std::ofstream again(named_ ? draft_.string() : descriptor_path(), std::ios::binary | std::ios::app);
        errno = ENOSPC;
        again << std::string(1 << 16, '\0') << std::flush;
        cannot_write(name_, errno);
    }
    if (!stream_) {
        cannot_write(name_, errno);
    }
    if (!named_ && linkat(AT_FDCWD, descriptor_path().c_str(), AT_FDCWD, draft_.c_str(), AT_SYMLINK_FOLLOW) != 0) {
        cannot_write(name_, errno);
    }
    named_ = true;
    std::error_code fault;
    if (const auto old = fs::status(target_, fault); fs::exists(old)) {
        fs::permissions(draft_, old.permissions(), fault);
    }
}

void StagedFile::publish() {
    if (rename(draft_.c_str(), target_.c_str()) != 0) {
        cannot_write(name_, errno);
    }
    named_ = false;
}

} // namespace ayaori
