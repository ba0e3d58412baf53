#pragma once

#include "jobs/host.hpp"

#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/core/error.hpp>

#include <iosfwd>
#include <map>
#include <memory>

namespace ayaori {

/// One command's work.
class Job {
public:
    virtual ~Job() = default;

    virtual void declare(Options& options) = 0;
    /// Throws Error.
    virtual void run(Host& host) = 0;

    /// A job that answers with its plan gives the text of a JSON object, even before it has run. It is printed with the
    /// diagnostics, whether the job ends well or not.
    [[nodiscard]] virtual std::optional<std::string> plan_json() const { return std::nullopt; }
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
