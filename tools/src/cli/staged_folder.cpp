#include "cli/staged_folder.hpp"

#include "cli/staged_file.hpp"
#include "cli/system.hpp"

#include <cerrno>
#include <cstdio>

#include <fcntl.h>
#include <unistd.h>

namespace ayaori {

namespace fs = std::filesystem;

StagedFolder::StagedFolder(std::string name, std::map<std::string, std::string> files)
    : name_(std::move(name)), files_(std::move(files)) {
    std::error_code fault;
    target_ = resolved_path(name_, fault);
    target_ = target_.has_filename() ? target_ : target_.parent_path();
    if (fault || access(target_.parent_path().c_str(), W_OK) != 0) {
        cannot_write(name_, fault ? fault.value() : errno);
    }
}

StagedFolder::~StagedFolder() {
    std::error_code fault;
    // An old folder that could not be put back is kept.
    if (!stage_.empty() && (fs::exists(target_, fault) || !fs::exists(stage_ / "old", fault))) {
        fs::remove_all(stage_, fault);
    }
}

void StagedFolder::finish() {
    std::string pattern = target_.parent_path() / ".ayaori-XXXXXX";
    if (mkdtemp(pattern.data()) == nullptr) {
        cannot_write(name_, errno);
    }
    stage_ = pattern;
    if (std::error_code fault; !fs::create_directory(stage_ / "new", fault)) {
        cannot_write(name_, fault.value());
    }
    for (const auto& [name, bytes] : files_) {
        std::ofstream file(stage_ / "new" / name, std::ios::binary);
        file << bytes;
        file.close();
        if (!file) {
            cannot_write(name_, errno);
        }
    }
}

void StagedFolder::publish() {
#if defined(__linux__) && defined(RENAME_EXCHANGE)
    // In one step, so that a program that is killed leaves the old folder or the new, and never neither.
    if (renameat2(AT_FDCWD, (stage_ / "new").c_str(), AT_FDCWD, target_.c_str(), RENAME_EXCHANGE) == 0) {
        return;
    }
#endif
    if (rename(target_.c_str(), (stage_ / "old").c_str()) != 0 && errno != ENOENT) {
        cannot_write(name_, errno);
    }
    if (rename((stage_ / "new").c_str(), target_.c_str()) != 0) {
        const int code = errno;
        rename((stage_ / "old").c_str(), target_.c_str());
        cannot_write(name_, code);
    }
}

} // namespace ayaori
