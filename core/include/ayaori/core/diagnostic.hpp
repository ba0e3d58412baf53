#pragma once

#include <ayaori/core/error.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace ayaori {

enum class Level {
    /// Something was assumed, or done on the user's behalf.
    note,
    /// It will work badly.
    warning,
    /// It cannot work, and is refused.
    error,
};

[[nodiscard]] std::string_view name_of(Level level);

/// One option of a request, by the name that recipes and the studio's requests use.
struct Change {
    /// Null takes the option away, and `true` turns a switch on. Text is spelt as a user would type it.
    using Value = std::variant<std::nullptr_t, bool, std::int64_t, std::string>;

    std::string option;
    Value value = true;

    friend bool operator==(const Change&, const Change&) = default;
};

struct Fix {
    /// An order with no full stop, like "Bind them".
    std::string text;
    std::vector<Change> changes;
};

/// Something that the user should know. In its texts, an option and its value stand between backticks.
struct Diagnostic {
    Level level = Level::note;
    /// Like `long-float`. A code keeps its meaning from one release to the next; the texts may change.
    std::string code;
    std::string text;
    /// Each has been tried: with it this diagnostic goes, and the job is not refused.
    std::vector<Fix> fixes;
    /// Changes that may help, and have not been tried. They are not for showing.
    std::vector<Fix> proposals;
    /// What to do by hand, for when there is no fix.
    std::string advice;
};

using Diagnostics = std::vector<Diagnostic>;

/// An Error that carries its cause as data.
class Refusal : public Error {
public:
    Refusal(std::string code, std::string text, std::vector<Fix> proposals = {}, std::string advice = "");
    /// The last is the error, and those before it led up to it.
    explicit Refusal(Diagnostics diagnostics);

    [[nodiscard]] const Diagnostics& diagnostics() const { return *diagnostics_; }

private:
    /// Shared, so that copying an exception cannot throw.
    std::shared_ptr<const Diagnostics> diagnostics_;
};

/// Those of a Refusal. Any other fault gives one error, with the code `usage` or `refused`.
[[nodiscard]] Diagnostics diagnostics_of(const std::exception& fault);

/// Its text, and then its fixes or else its advice. `spell` may add each fix's changes in a front end's own terms.
[[nodiscard]] std::string to_string(const Diagnostic& diagnostic,
                                    const std::function<std::string(const Fix&)>& spell = {});

} // namespace ayaori
