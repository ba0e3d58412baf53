#pragma once

#include <ayaori/core/detail/drawing/plan_view.hpp>
#include <ayaori/exporters/output.hpp>
#include <ayaori/exporters/reading.hpp>

namespace ayaori {

/// All that a job knows of the world. Files that it creates appear only if it ends well.
class Host {
public:
    virtual ~Host() = default;

    [[nodiscard]] virtual bool has_file(const std::string& name) = 0;
    [[nodiscard]] virtual bool has_folder(const std::string& name) = 0;
    /// `-` is the standard input. Throws Error.
    [[nodiscard]] virtual std::string read(const std::string& name) = 0;
    /// The same in pieces, for as long as `take` asks for more.
    virtual void read_in_pieces(const std::string& name, const std::function<bool(std::string_view)>& take) {
        take(read(name));
    }
    /// The same for a file that may be too large to hold.
    [[nodiscard]] virtual ByteSource open(const std::string& name);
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
    /// Each shows one line as it is. A job tells its diagnostics, and notes only what belongs to its report.
    virtual void note(std::string_view text) = 0;
    virtual void warn(std::string_view text) = 0;

    /// How much of `task` is done, from 0 to 1. It may be called very often.
    virtual void progress(std::string_view task, double done) = 0;

    /// From here on the user's first interrupt does not end the job, but is for it to notice.
    virtual void catch_interrupt() = 0;
    [[nodiscard]] virtual bool is_interrupted() = 0;
    /// A host that cannot interrupt a job, but only end it, calls `finish` now and then on another host. That gets what
    /// the job would give if it were interrupted here. It may be called very often.
    virtual void offer_interim(const std::function<void(Host&)>& /*finish*/) {}

    /// A host with a screen of its own may show the job's plan, in the pictures that it asks `view` for.
    virtual void offer_plan(const Facts& /*facts*/, const std::function<PlanView(const ViewRequest&)>& /*view*/) {}
    [[nodiscard]] virtual bool wants_fixes() { return true; }

    /// Puts the job's files in their places. Throws Error.
    virtual void commit() {}

    /// Writes `file` under the name that it takes from `name`, and returns its size. Throws Error.
    virtual std::int64_t write(const std::string& name, const OutputFile& file);

    /// A note shows at once. A warning waits for the job's end, when its fixes have been tried.
    void tell(Diagnostic diagnostic);
    void tell(const Diagnostics& all);
    /// Once in a job.
    void warn_if_blank(const Pattern& pattern);
    void note_if_idle(bool idle, std::string_view option, std::string_view when);

    /// All that has been told.
    Diagnostics diagnostics;
    /// The pictures that have been decoded, by how they were asked for. The trials of a job's fixes share them.
    std::map<std::string, std::shared_ptr<const Original>> originals;
};

} // namespace ayaori
