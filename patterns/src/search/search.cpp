#include "search/method.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/patterns/detail/search/search.hpp>

#include <atomic>
#include <future>

namespace ayaori {
namespace {

std::unique_ptr<Method> method_for(const Query& query, Instructions instructions) {
    if (query.tilings) {
        return tilings_method(query);
    }
    if (query.like) {
        return relatives_method(query);
    }
    if (query.exhaustive) {
        return enumeration(query);
    }
    // A random initial value is hardly ever symmetric, so there the symmetry is built in.
    const bool random = query.scoring == Scoring::paper && query.symmetry.value_or(PlaneGroup::p1) == PlaneGroup::p1 &&
                        (!query.counterchange || query.inverts == true);
    return random ? papers_method(query, instructions) : with_draftings(query, symmetric_method(query));
}

} // namespace

SearchOutcome run_search(const Query& query, const SearchRun& search_run) {
    const auto method = method_for(query, search_run.instructions);
    const auto [number, count] = search_run.shard;
    const auto batches = std::max<std::int64_t>(0, ceil_div(method->batches() - (number - 1), count));
    std::atomic<std::int64_t> next = 0;
    std::atomic<std::int64_t> done = 0;

    const auto work = [&](bool in_charge) {
        SearchOutcome own{Pool(query), 0, false};
        for (auto batch = next++; batch < batches; batch = next++) {
            own.tried += method->run(batch * count + number - 1, own.pool);
            ++done;
            if (in_charge && search_run.progress) {
                search_run.progress(static_cast<double>(done) / static_cast<double>(batches));
            }
            if (in_charge && search_run.so_far) {
                search_run.so_far(own);
            }
            if (in_charge && search_run.should_stop && search_run.should_stop()) {
                next = batches;
            }
        }
        return own;
    };
    std::vector<std::future<SearchOutcome>> helpers;
    while (std::ssize(helpers) + 1 < std::min<std::int64_t>(search_run.threads, batches)) {
        try {
            helpers.push_back(std::async(std::launch::async, work, false));
        } catch (const std::system_error&) {
            // Where the system allows no more threads, fewer do the same work.
            break;
        }
    }
    SearchOutcome outcome = work(true);
    for (auto& helper : helpers) {
        const SearchOutcome share = helper.get();
        outcome.pool.merge(share.pool);
        outcome.tried += share.tried;
    }
    outcome.complete = done == batches;
    return outcome;
}

} // namespace ayaori
