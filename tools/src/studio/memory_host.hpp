#pragma once

#include "jobs/job.hpp"
#include "studio/payload.hpp"
#include "studio/subprocess.hpp"

#include <list>
#include <sstream>

namespace ayaori::studio {

/// The host of one request. Its only files are those that came with it and those that go back: no name reaches the
/// disk.
class MemoryHost : public Host {
public:
    MemoryHost(std::vector<File> inputs, JobStatus& status) : inputs_(std::move(inputs)), status_(status) {}

    [[nodiscard]] bool has_file(const std::string& name) override;
    [[nodiscard]] bool has_folder(const std::string&) override { return false; }
    [[nodiscard]] std::string read(const std::string& name) override;
    [[nodiscard]] std::ostream& create(const std::string& name, const std::string& content) override;
    void create_folder(const std::string& name, const std::string& content, std::map<std::string, std::string> files,
                       bool (*replaceable)(std::string_view)) override;
    [[nodiscard]] std::ostream& out() override { return out_; }
    [[nodiscard]] std::optional<Size> screen() override { return std::nullopt; }
    void note(std::string_view text) override { notes_.emplace_back(text); }
    void warn(std::string_view text) override { warnings_.emplace_back(text); }
    void progress(std::string_view, double done) override { status_.done = done; }
    void catch_interrupt() override { status_.heeds_stop = true; }
    [[nodiscard]] bool is_interrupted() override { return status_.stop; }

    /// Throws Error if the files that were created are too large to send.
    [[nodiscard]] std::vector<File> take_files();
    /// Adds what the job has said to the head of an answer.
    void add_to(Json& head) const;

private:
    struct Created {
        File file;
        std::ostringstream stream;
    };

    std::vector<File> inputs_;
    JobStatus& status_;
    std::list<Created> created_;
    std::ostringstream out_;
    std::vector<std::string> notes_;
    std::vector<std::string> warnings_;
};

} // namespace ayaori::studio
