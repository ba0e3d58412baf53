#pragma once

#include <ayaori/core/detail/request/notes.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/options.hpp>

#include <iosfwd>
#include <map>
#include <memory>

namespace ayaori {

/// All that a job knows of the world. Files that it creates appear only if it ends well.
class Host {
public:
    virtual ~Host() = default;

    [[nodiscard]] virtual bool has_file(const std::string& name) = 0;
    [[nodiscard]] virtual bool has_folder(const std::string& name) = 0;
    /// `-` is the standard input. Throws Error.
    [[nodiscard]] virtual std::string read(const std::string& name) = 0;
    /// A seekable stream. `content` tells the user what the file holds. Throws Error.
    [[nodiscard]] virtual std::ostream& create(const std::string& name, const std::string& content) = 0;

    /// A folder of `files`, by name. One that is there already is replaced, if all its files are `replaceable`.
    virtual void create_folder(const std::string& name, const std::string& content,
                               std::map<std::string, std::string> files, bool (*replaceable)(std::string_view)) = 0;
    /// The job's files may have numbers added to `name`. An older one of that form could be taken for one of them.
    virtual void expect_numbered(const std::string& /*name*/) {}
    /// For results.
    [[nodiscard]] virtual std::ostream& out() = 0;
    /// The characters across and down, if the results go to a terminal that shows colour.
    [[nodiscard]] virtual std::optional<Size> screen() = 0;
    /// What was assumed or done on the user's behalf.
    virtual void note(std::string_view text) = 0;
    /// What will work badly.
    virtual void warn(std::string_view text) = 0;

    /// How much of `task` is done, from 0 to 1. It may be called very often.
    virtual void progress(std::string_view task, double done) = 0;

    /// From here on the user's first interrupt does not end the job, but is for it to notice.
    virtual void catch_interrupt() = 0;
    [[nodiscard]] virtual bool is_interrupted() = 0;

    void pass_on(const Notes& notes) {
        for (const std::string& text : notes) {
            note(text);
        }
    }
};

/// For options that do not go together.
inline void refuse_if(bool clash, const std::string& why) {
    if (clash) {
        throw UsageError(why);
    }
}

/// One command's work.
class Job {
public:
    virtual ~Job() = default;

    virtual void declare(Options& options) = 0;
    /// Throws Error.
    virtual void run(Host& host) = 0;
};

struct Command {
    std::string_view name;
    std::string_view summary;
    /// Arguments, after the command's name.
    std::vector<std::string_view> examples;
    std::unique_ptr<Job> (*make)();
};

template <class SomeJob>
std::unique_ptr<Job> make_job() {
    return std::make_unique<SomeJob>();
}

} // namespace ayaori
