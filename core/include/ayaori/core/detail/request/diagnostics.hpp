#pragma once

#include <ayaori/core/diagnostic.hpp>

namespace ayaori {

/// Making diagnostics, for the libraries and the jobs.

[[nodiscard]] Diagnostic as_note(std::string code, std::string text);
[[nodiscard]] Diagnostic as_warning(std::string code, std::string text, std::vector<Fix> proposals = {},
                                    std::string advice = "");

void add_all(Diagnostics& diagnostics, const Diagnostics& more);

/// For options that do not go together. Throws UsageError.
void refuse_if(bool clash, const std::string& why);

/// Tells of an option that is harmless but does nothing, like "`centre` has no effect without `size`."
void note_if_idle(bool idle, std::string_view option, std::string_view when, Diagnostics& diagnostics);

/// What a strict request does: throws Refusal if there is a warning.
void refuse_warnings(const Diagnostics& diagnostics);

/// A file's name as messages give it.
[[nodiscard]] std::string quoted_name(const std::string& name);

[[noreturn]] void blame_file(const std::string& name, const Error& fault);

/// Runs `step`, and names the file in its complaint.
template <class Step>
auto in_file(const std::string& name, Step step) {
    try {
        return step();
    } catch (const Error& fault) {
        blame_file(name, fault);
    }
}

/// `text` with its first letter small, for the middle of a sentence.
[[nodiscard]] std::string uncapitalised(std::string text);

/// With 32-bit sizes, a container may refuse its length before any memory is asked for.
[[nodiscard]] bool is_out_of_memory(const std::exception& fault);

} // namespace ayaori
