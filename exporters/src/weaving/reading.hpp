#pragma once

#include <ayaori/core/diagnostic.hpp>
#include <ayaori/weave/draft.hpp>

#include <functional>
#include <string_view>

/// What the readers of draft files share.
namespace ayaori {

/// A piece of a text file, and the line that it is on.
struct Entry {
    std::int64_t line = 0;
    std::string_view key;
    std::string_view value;

    /// Throws Error with this line's number before `complaint`.
    [[noreturn]] void fail(std::string_view complaint) const;
    /// A whole number from 0 to `most`, where `what` is `shaft` or the like.
    [[nodiscard]] std::int64_t number(std::string_view text, std::int64_t most, std::string_view what) const;
};

/// Calls `take` with each line that is not blank, trimmed, as the value of an entry.
void for_each_line(std::string_view text, const std::function<void(const Entry&)>& take);

/// Numbers counted from 1 as Numbers; 0 means none.
[[nodiscard]] Numbers from_one(Numbers numbers);

/// Makes a draft as read fit to weave: the shafts and treadles that it uses all exist, and every thread has a yarn.
/// A yarn of -1 stands for none given.
void complete(Draft& draft, Diagnostics& notes);

} // namespace ayaori
