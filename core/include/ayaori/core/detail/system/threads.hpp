#pragma once

#include <algorithm>
#include <condition_variable>
#include <cstdint>
#include <exception>
#include <functional>
#include <map>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace ayaori {

/// Makes results on other threads, a few ahead of their use, and hands them over in order.
template <class Result>
class OrderedTasks {
public:
    /// `make(index, worker)` is called once for each index below `count`. With one worker no thread is started.
    OrderedTasks(std::int64_t count, int workers, std::function<Result(std::int64_t, int)> make)
        : count_(count), lead_(2 * workers), make_(std::move(make)) {
        const auto wanted = std::min<std::int64_t>(workers, count);
        threads_.reserve(wanted);
        for (int worker = 0; wanted > 1 && worker < wanted; ++worker) {
            try {
                threads_.emplace_back([this, worker] { work(worker); });
            } catch (const std::system_error&) {
                // Where the system allows no more threads, fewer do the same work.
                break;
            }
        }
    }
    OrderedTasks(const OrderedTasks&) = delete;
    OrderedTasks& operator=(const OrderedTasks&) = delete;

    ~OrderedTasks() {
        {
            const std::scoped_lock lock(mutex_);
            count_ = 0;
        }
        wanted_.notify_all();
        std::ranges::for_each(threads_, &std::thread::join);
    }

    /// Throws what `make` threw.
    [[nodiscard]] Result next() {
        if (threads_.empty()) {
            return make_(taken_++, 0);
        }
        std::unique_lock lock(mutex_);
        made_.wait(lock, [this] { return fault_ || ready_.contains(taken_); });
        if (fault_) {
            std::rethrow_exception(fault_);
        }
        auto node = ready_.extract(taken_++);
        wanted_.notify_one();
        return std::move(node.mapped());
    }

private:
    void work(int worker) {
        std::unique_lock lock(mutex_);
        while (true) {
            wanted_.wait(lock, [this] { return started_ >= count_ || started_ < taken_ + lead_; });
            if (started_ >= count_) {
                return;
            }
            const auto index = started_++;
            lock.unlock();
            try {
                Result result = make_(index, worker);
                lock.lock();
                ready_.emplace(index, std::move(result));
            } catch (...) {
                if (!lock.owns_lock()) {
                    lock.lock();
                }
                fault_ = std::current_exception();
                count_ = 0;
            }
            made_.notify_one();
        }
    }

    std::int64_t count_;
    std::int64_t lead_;
    std::function<Result(std::int64_t, int)> make_;
    std::int64_t started_ = 0;
    std::int64_t taken_ = 0;
    std::map<std::int64_t, Result> ready_;
    std::exception_ptr fault_;
    std::mutex mutex_;
    std::condition_variable wanted_;
    std::condition_variable made_;
    std::vector<std::thread> threads_;
};

} // namespace ayaori
