#pragma once

#include "cli/staged_file.hpp"
#include "cli/staged_folder.hpp"
#include "jobs/job.hpp"

#include <chrono>
#include <cstdio>
#include <list>
#include <set>

#include <sys/types.h>

namespace ayaori {

/// The host of the command line: real files and the standard streams.
class DiskHost : public Host {
public:
    ~DiskHost() override { clear_progress(); }

    [[nodiscard]] bool has_file(const std::string& name) override;
    [[nodiscard]] bool has_folder(const std::string& name) override;
    [[nodiscard]] std::string read(const std::string& name) override;
    void read_in_pieces(const std::string& name, const std::function<bool(std::string_view)>& take) override;
    [[nodiscard]] ByteSource open(const std::string& name) override;
    [[nodiscard]] std::ostream& create(const std::string& name, const std::string& content) override;
    void create_folder(const std::string& name, const std::string& content, std::map<std::string, std::string> files,
                       bool (*replaceable)(std::string_view)) override;
    void expect_numbered(const std::string& name) override { numbered_.insert(name); }
    [[nodiscard]] std::ostream& out() override;
    [[nodiscard]] std::optional<Size> screen() override;
    void note(std::string_view text) override;
    void warn(std::string_view text) override;
    /// Shows on a terminal, once the job has taken a moment.
    void progress(std::string_view task, double done) override;

    void catch_interrupt() override;
    [[nodiscard]] bool is_interrupted() override;

    /// Puts every created file in its place. Throws Error, before the first appears, if any is incomplete.
    void commit() override;

private:
    /// Null for the standard input, a pipe, and a file that cannot be opened.
    [[nodiscard]] std::shared_ptr<FILE> open_regular(const std::string& name, std::int64_t& size);
    void clear_progress();
    void warn_of_older_parts(const std::filesystem::path& name);
    [[nodiscard]] bool is_input(const std::string& name) const;
    void protect_input(const std::string& name) const;

    /// Device and inode, which links and other spellings of a path share.
    std::vector<std::pair<dev_t, ino_t>> inputs_;
    /// What cannot be read twice, as a pipe cannot. A fix is tried by doing the job again.
    std::map<std::string, std::string> streams_;
    std::list<StagedFile> files_;
    std::list<StagedFolder> folders_;
    std::set<std::string> numbered_;
    std::vector<std::string> receipts_;
    std::chrono::steady_clock::time_point next_progress_ =
        std::chrono::steady_clock::now() + std::chrono::milliseconds(300);
    bool progress_shows_ = false;
};

} // namespace ayaori
