#pragma once

#include "jobs/job.hpp"
#include "studio/plan_preview.hpp"
#include "studio/watcher.hpp"

#include <chrono>
#include <list>
#include <sstream>

namespace ayaori::studio {

/// The host of one request. Its only files are those that came with it and those that go back: no name reaches the
/// disk.
class MemoryHost : public Host {
public:
    explicit MemoryHost(std::vector<File> inputs, Watcher watcher = {})
        : inputs_(std::move(inputs)), watcher_(std::move(watcher)) {}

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
    void progress(std::string_view task, double done) override;
    void catch_interrupt() override;
    [[nodiscard]] bool is_interrupted() override { return watcher_.is_stopped && watcher_.is_stopped(); }
    void offer_interim(const std::function<void(Host&)>& finish) override;
    void offer_plan(const Facts& facts, const std::function<PlanView(const ViewRequest&)>& view) override;
    [[nodiscard]] bool wants_fixes() override { return !preview || preview->fixes; }
    std::int64_t write(const std::string& name, const OutputFile& file) override;

    /// Throws Error if the files that were created are too large to send.
    [[nodiscard]] std::vector<File> take_files();
    /// All that `work` writes and says through this host. What it throws is the answer's `error`.
    [[nodiscard]] Payload answer_after(const std::function<void()>& work);

    /// The command that does the same.
    std::string line;
    std::optional<PlanPreview> preview;

private:
    struct Created {
        File file;
        std::ostringstream stream;
    };

    std::vector<File> inputs_;
    Watcher watcher_;
    std::chrono::steady_clock::time_point next_interim_;
    std::list<Created> created_;
    std::ostringstream out_;
    std::vector<std::string> notes_;
    std::vector<std::string> warnings_;
    /// What the answer says of the job's plan.
    Json plan_ = Json::object();
};

/// The refusal.
[[nodiscard]] std::string out_of_memory();

} // namespace ayaori::studio
