#pragma once

#include <ayaori/patterns/detail/search/pool.hpp>
#include <ayaori/patterns/detail/search/sieve.hpp>

#include <memory>

namespace ayaori {

/// A way to come by candidates. Its work is cut into batches, each of which depends only on its number, so any thread
/// or machine can take any of them.
class Method {
public:
    virtual ~Method() = default;

    [[nodiscard]] virtual std::int64_t batches() const = 0;
    /// Offers a batch's candidates to `pool`, and returns how many initial values they were.
    virtual std::int64_t run(std::int64_t batch, Pool& pool) const = 0;
};

/// The candidates in a batch under our scores.
inline constexpr std::int64_t ours_a_batch = 10;

/// Each throws Error if the query cannot be met. The query outlives the method.
[[nodiscard]] std::unique_ptr<Method> papers_method(const Query& query, Instructions instructions);
[[nodiscard]] std::unique_ptr<Method> enumeration(const Query& query);
/// Colourings of symmetric schemes: polished under our styles, or random under the paper's score.
[[nodiscard]] std::unique_ptr<Method> symmetric_method(const Query& query);
[[nodiscard]] std::unique_ptr<Method> relatives_method(const Query& query);
/// Random generators under every layout, in two colours.
[[nodiscard]] std::unique_ptr<Method> tilings_method(const Query& query);
/// `other`, with the query's draftings beside it.
[[nodiscard]] std::unique_ptr<Method> with_draftings(const Query& query, std::unique_ptr<Method> other);

} // namespace ayaori
