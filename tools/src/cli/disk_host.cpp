#include "cli/disk_host.hpp"

#include "cli/interrupts.hpp"
#include "cli/system.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/detail/system/large_pages.hpp>
#include <ayaori/core/error.hpp>

#include <array>
#include <cerrno>
#include <cstdio>
#include <iostream>
#include <utility>

#include <fmt/core.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

namespace ayaori {
namespace {

[[noreturn]] void cannot_read(const std::string& name, int code) {
    throw Error(code == ENOENT ? fmt::format("There is no file {}. Check its name and folder.", in_quotes(name))
                               : fmt::format("Cannot read {}: {}. Name a file that you can open.", in_quotes(name),
                                             lower_case(std::generic_category().message(code))));
}

/// Whether `file` is `whole`, or that with a part's number, an ink's or both: `wall-02-ink1.tif`.
bool is_part_of(const std::filesystem::path& file, const std::filesystem::path& whole) {
    const std::string stem = file.stem();
    const std::string start = whole.stem();
    if (file.extension() != whole.extension() || !stem.starts_with(start)) {
        return false;
    }
    auto rest = std::string_view(stem).substr(start.size());
    for (const auto& [lead, fewest_digits] : {std::pair<std::string_view, std::size_t>{"-", 2}, {"-ink", 1}}) {
        const auto end = std::min(rest.find_first_not_of("0123456789", lead.size()), rest.size());
        if (rest.starts_with(lead) && end >= lead.size() + fewest_digits && end <= lead.size() + 3) {
            rest.remove_prefix(end);
        }
    }
    return rest.empty();
}

} // namespace

bool DiskHost::has_file(const std::string& name) {
    std::error_code fault;
    return std::filesystem::exists(name, fault);
}

bool DiskHost::has_folder(const std::string& name) {
    std::error_code fault;
    return std::filesystem::is_directory(name, fault);
}

std::shared_ptr<FILE> DiskHost::open_regular(const std::string& name, std::int64_t& size) {
    struct stat status{};
    FILE* file = name != "-" && stat(name.c_str(), &status) == 0 && S_ISREG(status.st_mode)
                     ? std::fopen(name.c_str(), "rb")
                     : nullptr;
    if (file == nullptr) {
        return nullptr;
    }
    inputs_.emplace_back(status.st_dev, status.st_ino);
    size = status.st_size;
    return {file, std::fclose};
}

ByteSource DiskHost::open(const std::string& name) {
    std::int64_t size = 0;
    const auto file = open_regular(name, size);
    if (file == nullptr) {
        return Host::open(name);
    }
    return {size, [file](std::int64_t at, std::span<char> out) -> std::size_t {
                return fseeko(file.get(), at, SEEK_SET) == 0 ? std::fread(out.data(), 1, out.size(), file.get()) : 0;
            }};
}

void DiskHost::read_in_pieces(const std::string& name, const std::function<bool(std::string_view)>& take) {
    std::int64_t size = 0;
    const auto file = open_regular(name, size);
    if (file == nullptr || !limits::input_file.allows(size)) {
        return Host::read_in_pieces(name, take);
    }
    std::vector<char> buffer(1 << 16);
    for (std::size_t count = 0;
         (count = std::fread(buffer.data(), 1, buffer.size(), file.get())) > 0 && take({buffer.data(), count});) {
    }
    if (std::ferror(file.get()) != 0) {
        cannot_read(name, errno);
    }
}

std::string DiskHost::read(const std::string& name) {
    if (const auto kept = streams_.find(name); kept != streams_.end()) {
        return kept->second;
    }
    const std::unique_ptr<FILE, int (*)(FILE*)> opened(name == "-" ? nullptr : std::fopen(name.c_str(), "rb"),
                                                       std::fclose);
    FILE* file = name == "-" ? stdin : opened.get();
    struct stat status{};
    if (file == nullptr || fstat(fileno(file), &status) != 0) {
        cannot_read(name, errno);
    }
    inputs_.emplace_back(status.st_dev, status.st_ino);
    const auto way_out = fmt::format("Give a smaller file than {}.", in_quotes(name));
    limits::input_file.enforce(status.st_size, way_out);
    std::string bytes;
    reserve_large(bytes, status.st_size);
    std::array<char, 1 << 16> buffer{};
    while (const auto count = std::fread(buffer.data(), 1, buffer.size(), file)) {
        limits::input_file.enforce(std::ssize(bytes) + static_cast<std::int64_t>(count), way_out);
        bytes.append(buffer.data(), count);
    }
    if (std::ferror(file) != 0) {
        cannot_read(name, errno);
    }
    if (name == "-" || !S_ISREG(status.st_mode)) {
        streams_[name] = bytes;
    }
    return bytes;
}

bool DiskHost::is_input(const std::string& name) const {
    struct stat status{};
    return stat(name.c_str(), &status) == 0 && std::ranges::count(inputs_, std::pair(status.st_dev, status.st_ino)) > 0;
}

void DiskHost::protect_input(const std::string& name) const {
    if (is_input(name)) {
        throw Error(fmt::format("{} is an input, and is not written over. Choose another name for the output.",
                                in_quotes(name)));
    }
}

void DiskHost::create_folder(const std::string& name, const std::string& content,
                             std::map<std::string, std::string> files, bool (*replaceable)(std::string_view)) {
    const StagedFolder& folder = folders_.emplace_back(name, std::move(files));
    std::error_code fault;
    for (const auto& entry : std::filesystem::directory_iterator(folder.target(), fault)) {
        protect_input(std::filesystem::path(name) / entry.path().filename());
        if (!entry.is_regular_file() || !replaceable(entry.path().filename().string())) {
            throw Error(fmt::format("The folder {} holds {}, which would be lost. Name a new folder.", in_quotes(name),
                                    in_quotes(entry.path().filename().string())));
        }
    }
    if (fault && fault != std::errc::no_such_file_or_directory) {
        throw Error(
            fmt::format("{} is there already, and is no folder that can be read. Name a new one.", in_quotes(name)));
    }
    receipts_.push_back(fmt::format("Wrote the folder {}: {}.", in_quotes(name), content));
}

std::ostream& DiskHost::create(const std::string& name, const std::string& content) {
    protect_input(name);
    StagedFile& file = files_.emplace_back(name);
    if (std::ranges::count(files_, file.target(), &StagedFile::target) > 1) {
        throw UsageError(fmt::format("{} is named twice as an output. Give each its own name.", in_quotes(name)));
    }
    receipts_.push_back(fmt::format("Wrote {}: {}.", in_quotes(name), content));
    return file.stream();
}

std::ostream& DiskHost::out() {
    clear_progress();
    return std::cout;
}

std::optional<Size> DiskHost::screen() {
    const char* no_colour = std::getenv("NO_COLOR");
    return no_colour != nullptr && *no_colour != '\0' ? std::nullopt : terminal_size(STDOUT_FILENO);
}

void DiskHost::note(std::string_view text) {
    clear_progress();
    std::cerr << text << '\n';
}

void DiskHost::warn(std::string_view text) {
    clear_progress();
    std::cerr << "Warning: " << text << '\n';
}

void DiskHost::progress(std::string_view task, double done) {
    constexpr std::size_t bar = 20;
    const auto now = std::chrono::steady_clock::now();
    if (now < next_progress_) {
        return;
    }
    next_progress_ = now + std::chrono::milliseconds(100);
    if (terminal_size(STDERR_FILENO)) {
        std::cerr << fmt::format("\r[{:<{}}] {:3.0f}% {:.50}\x1b[K",
                                 std::string(static_cast<std::size_t>(done * bar), '#'), bar, 100 * done, task);
        progress_shows_ = true;
    }
}

void DiskHost::catch_interrupt() {
    note_next_interrupt();
}

bool DiskHost::is_interrupted() {
    return was_interrupted();
}

void DiskHost::clear_progress() {
    if (std::exchange(progress_shows_, false)) {
        std::cerr << "\r\x1b[K";
    }
}

void DiskHost::warn_of_older_parts(const std::filesystem::path& name) {
    constexpr std::size_t most_named = 6;
    std::set<std::string> older;
    std::error_code fault;
    for (const auto& entry : std::filesystem::directory_iterator(name.parent_path() / ".", fault)) {
        if (is_part_of(entry.path(), name) && !is_input(entry.path()) &&
            std::ranges::count(files_, resolved_path(entry.path(), fault), &StagedFile::target) == 0) {
            older.insert(in_quotes((name.parent_path() / entry.path().filename()).string()));
        }
    }
    std::vector<std::string> named(older.begin(), older.end());
    if (named.size() > most_named) {
        named.resize(most_named);
        named.back() = fmt::format("{} more", older.size() - most_named + 1);
    }
    if (!named.empty()) {
        tell(as_warning(
            "older-files",
            fmt::format("{} {} older, and no part of this job. Move or delete {}, so that the sets are not mixed.",
                        listed(named, "and"), named.size() == 1 ? "is" : "are", named.size() == 1 ? "it" : "them")));
    }
}

void DiskHost::commit() {
    if (!std::cout.flush() && !has_lost_its_reader(STDOUT_FILENO)) {
        throw Error("Cannot write to the standard output. Check the disk that it goes to.");
    }
    for (const StagedFolder& folder : folders_) {
        if (std::ranges::any_of(
                files_, [&](const StagedFile& file) { return file.target().parent_path() == folder.target(); })) {
            throw UsageError("An output is inside a folder that is written whole. Put it beside the folder.");
        }
    }
    const Uninterrupted whole;
    std::ranges::for_each(files_, &StagedFile::finish);
    std::ranges::for_each(folders_, &StagedFolder::finish);
    std::ranges::for_each(files_, &StagedFile::publish);
    std::ranges::for_each(folders_, &StagedFolder::publish);
    for (const std::string& receipt : receipts_) {
        note(receipt);
    }
    for (const std::string& name : numbered_) {
        warn_of_older_parts(name);
    }
}

} // namespace ayaori
