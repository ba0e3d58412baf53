#include "studio/memory_host.hpp"

#include "jobs/running.hpp"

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
    throw Error("A folder cannot be downloaded. Choose a disk image, or write the folder from the command line.");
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

void MemoryHost::add_to(Json& head) const {
    head["out"] = limits::studio_answer.allows(std::ssize(out_.view())) ? out_.str() : "";
    head["notes"] = notes_;
    head["warnings"] = warnings_;
    head["diagnostics"] = json_of(diagnostics);
}

} // namespace ayaori::studio
