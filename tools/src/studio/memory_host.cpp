#include "studio/memory_host.hpp"

#include "jobs/running.hpp"
#include "jobs/wording.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori::studio {

bool MemoryHost::has_file(const std::string& name) {
    return std::ranges::count(inputs_, name, &File::name) > 0;
}

std::string MemoryHost::read(const std::string& name) {
    const auto found = std::ranges::find(inputs_, name, &File::name);
    if (found == inputs_.end()) {
        throw Error(fmt::format(
            "No file {} came with the request, and the studio does not read the disk. Open the file on the page.",
            in_quotes(name)));
    }
    return found->bytes;
}

std::ostream& MemoryHost::create(const std::string& name, const std::string& content) {
    Created& created = created_.emplace_back();
    created.file = {.name = name, .content = content};
    return created.stream;
}

void MemoryHost::create_folder(const std::string&, const std::string&, std::map<std::string, std::string>,
                               bool (*)(std::string_view)) {
    throw Error("A folder cannot be downloaded. Ask for it as a .zip.");
}

void MemoryHost::progress(std::string_view, double done) {
    if (watcher_.progress) {
        watcher_.progress(done);
    }
}

void MemoryHost::catch_interrupt() {
    if (watcher_.heed_stop) {
        watcher_.heed_stop();
    }
}

void MemoryHost::offer_interim(const std::function<void(Host&)>& finish) {
    using Clock = std::chrono::steady_clock;
    if (!watcher_.take_interim || Clock::now() < next_interim_) {
        return;
    }
    const auto start = Clock::now();
    MemoryHost interim({});
    interim.line = line;
    watcher_.take_interim(interim.answer_after([&] {
        finish(interim);
        show_warnings(0, interim);
    }));
    // At most a twentieth of the job's time goes on these.
    next_interim_ = start + std::max<Clock::duration>(std::chrono::milliseconds(200), 20 * (Clock::now() - start));
}

void MemoryHost::offer_plan(const Facts& facts, const std::function<PlanView(const ViewRequest&)>& view) {
    for (const auto& [subject, finding] : facts.rows()) {
        plan_["facts"].push_back(Json::array({subject, finding}));
    }
    if (preview && preview->show) {
        plan_["view"] = send_view(view(preview->request()), *this);
    }
}

std::int64_t MemoryHost::write(const std::string& name, const OutputFile& file) {
    return !preview || preview->files ? Host::write(name, file) : 0;
}

std::vector<File> MemoryHost::take_files() {
    std::vector<File> files;
    std::int64_t total = std::ssize(out_.view());
    for (Created& created : created_) {
        // A stream hides a failure to grow.
        if (!created.stream) {
            throw std::bad_alloc();
        }
        created.file.bytes = std::move(created.stream).str();
        total += std::ssize(files.emplace_back(std::move(created.file)).bytes);
    }
    limits::studio_answer.enforce(total, "Make it smaller, or run it from the command line.");
    return files;
}

Payload MemoryHost::answer_after(const std::function<void()>& work) {
    Payload answer;
    Json& head = answer.head;
    try {
        work();
        answer.files = take_files();
        head.update(plan_);
    } catch (const std::exception& fault) {
        created_.clear();
        if (diagnostics.empty() || diagnostics.back().level != Level::error) {
            add_all(diagnostics, diagnostics_of(fault));
        }
        if (is_out_of_memory(fault)) {
            diagnostics.back().text = out_of_memory();
        }
        head["error"] = is_out_of_memory(fault) ? out_of_memory() : with_flags(fault.what());
    }
    head["line"] = line;
    head["out"] = limits::studio_answer.allows(std::ssize(out_.view())) ? out_.str() : "";
    head["notes"] = notes_;
    head["warnings"] = warnings_;
    head["diagnostics"] = json_of(diagnostics);
    return answer;
}

std::string out_of_memory() {
    return fmt::format("There is not enough memory for this job; the studio has at most {:g} GB for one. Make it "
                       "smaller, or run it from the command line.",
                       static_cast<double>(limits::studio_memory.most) / 1e9);
}

} // namespace ayaori::studio
