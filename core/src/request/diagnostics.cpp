#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <fmt/format.h>

namespace ayaori {

std::string_view name_of(Level level) {
    return level == Level::note ? "note" : level == Level::warning ? "warning" : "error";
}

Refusal::Refusal(std::string code, std::string text, std::vector<Fix> proposals, std::string advice)
    : Refusal(
          Diagnostics{{Level::error, std::move(code), std::move(text), {}, std::move(proposals), std::move(advice)}}) {}

Refusal::Refusal(Diagnostics diagnostics)
    : Error(to_string(diagnostics.back())), diagnostics_(std::make_shared<const Diagnostics>(std::move(diagnostics))) {}

bool is_out_of_memory(const std::exception& fault) {
    return dynamic_cast<const std::bad_alloc*>(&fault) != nullptr ||
           dynamic_cast<const std::length_error*>(&fault) != nullptr;
}

Diagnostics diagnostics_of(const std::exception& fault) {
    if (is_out_of_memory(fault)) {
        return {
            {Level::error, "out-of-memory", "There is not enough memory for this job. Use a smaller pattern or size."}};
    }
    if (const auto* refusal = dynamic_cast<const Refusal*>(&fault)) {
        return refusal->diagnostics();
    }
    return {{Level::error, dynamic_cast<const UsageError*>(&fault) != nullptr ? "usage" : "refused", fault.what()}};
}

std::string to_string(const Diagnostic& diagnostic, const std::function<std::string(const Fix&)>& spell) {
    std::string way_out;
    for (const Fix& fix : diagnostic.fixes) {
        way_out +=
            way_out.empty() ? fix.text : (&fix == &diagnostic.fixes.back() ? "; or " : "; ") + uncapitalised(fix.text);
        way_out += spell ? spell(fix) : "";
    }
    way_out = way_out.empty() ? diagnostic.advice : way_out + ".";
    return diagnostic.text + (way_out.empty() ? "" : " ") + way_out;
}

Diagnostic as_note(std::string code, std::string text) {
    return {Level::note, std::move(code), std::move(text)};
}

Diagnostic as_warning(std::string code, std::string text, std::vector<Fix> proposals, std::string advice) {
    return {Level::warning, std::move(code), std::move(text), {}, std::move(proposals), std::move(advice)};
}

void add_all(Diagnostics& diagnostics, const Diagnostics& more) {
    diagnostics.insert(diagnostics.end(), more.begin(), more.end());
}

void refuse_if(bool clash, const std::string& why) {
    if (clash) {
        throw UsageError(why);
    }
}

void note_if_idle(bool idle, std::string_view option, std::string_view when, Diagnostics& diagnostics) {
    if (idle) {
        diagnostics.push_back(as_note("no-effect", fmt::format("{} has no effect {}.", option, when)));
    }
}

void refuse_warnings(const Diagnostics& diagnostics) {
    Diagnostics all;
    Diagnostic error{Level::error, "strict"};
    for (const Diagnostic& each : diagnostics) {
        if (each.level == Level::warning) {
            all.push_back(each);
            error.text += (error.text.empty() ? "" : " ") + each.text;
            error.proposals.insert(error.proposals.end(), each.proposals.begin(), each.proposals.end());
        }
    }
    if (!all.empty()) {
        error.proposals.push_back({"Take it as it is", {{"strict", nullptr}}});
        all.push_back(std::move(error));
        throw Refusal(std::move(all));
    }
}

std::string quoted_name(const std::string& name) {
    return name == "-" ? "The standard input" : in_quotes(name);
}

void blame_file(const std::string& name, const Error& fault) {
    Diagnostics all = diagnostics_of(fault);
    all.back().text = quoted_name(name) + ": " + all.back().text;
    if (dynamic_cast<const Refusal*>(&fault) == nullptr) {
        all.back().code = "unreadable";
    }
    throw Refusal(std::move(all));
}

std::string uncapitalised(std::string text) {
    return text.replace(0, 1, lower_case(text.substr(0, 1)));
}

} // namespace ayaori
