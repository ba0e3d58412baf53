#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/patterns/detail/search/sieve.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace ayaori {
namespace {

using Word = std::uint64_t;

/// Candidates come from this many streams in turn, however many of them a processor takes at once.
constexpr int streams = 8;
constexpr int most_words = limits::search_width.most / 64;

// Each set of instructions says how to test signs, count bits and multiply small numbers. Vectors go by reference,
// because the way to pass them by value differs with the set.
struct Plain {
    using Lanes = Word __attribute__((vector_size(8)));
    static bool all_negative(const Lanes& a) { return a[0] >> 63U != 0; }
    static void count(Lanes& bits) { bits[0] = static_cast<Word>(std::popcount(bits[0])); }
    static void multiply(Lanes& a, const Lanes& b) { a *= b; }
};

struct Portable {
    using Lanes = Word __attribute__((vector_size(16)));
    static bool all_negative(const Lanes& a) { return (a[0] & a[1]) >> 63U != 0; }
    static void count(Lanes& bits) {
        bits -= bits >> 1 & 0x5555555555555555U;
        bits = (bits & 0x3333333333333333U) + (bits >> 2 & 0x3333333333333333U);
        bits = (bits + (bits >> 4)) & 0x0f0f0f0f0f0f0f0fU;
        bits += bits >> 8;
        bits += bits >> 16;
        bits = (bits + (bits >> 32)) & 0x7fU;
    }
    static void multiply(Lanes& a, const Lanes& b) { a *= b; }
};

#ifdef __x86_64__
struct Avx2 {
    using Lanes = Word __attribute__((vector_size(32)));
    [[gnu::target("avx2")]] static bool all_negative(const Lanes& a) { return _mm256_movemask_pd(__m256d(a)) == 15; }
    [[gnu::target("avx2")]] static void count(Lanes& bits) {
        const __m256i table = _mm256_setr_epi8(0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4, 0, 1, 1, 2, 1, 2, 2, 3,
                                               1, 2, 2, 3, 2, 3, 3, 4);
        constexpr Word nibbles = 0x0f0f0f0f0f0f0f0fU;
        const __m256i bytes = _mm256_add_epi8(_mm256_shuffle_epi8(table, __m256i(bits & nibbles)),
                                              _mm256_shuffle_epi8(table, __m256i(bits >> 4 & nibbles)));
        bits = Lanes(_mm256_sad_epu8(bytes, _mm256_setzero_si256()));
    }
    [[gnu::target("avx2")]] static void multiply(Lanes& a, const Lanes& b) {
        a = Lanes(_mm256_mul_epu32(__m256i(a), __m256i(b)));
    }
};

struct Avx512 {
    using Lanes = Word __attribute__((vector_size(64)));
    [[gnu::target("avx512f")]] static bool all_negative(const Lanes& a) {
        return _mm512_cmplt_epi64_mask(__m512i(a), _mm512_setzero_si512()) == 0xff;
    }
    [[gnu::target("avx512f,avx512vpopcntdq")]] static void count(Lanes& bits) {
        bits = Lanes(_mm512_popcnt_epi64(__m512i(bits)));
    }
    [[gnu::target("avx512f")]] static void multiply(Lanes& a, const Lanes& b) {
        a = Lanes(_mm512_maskz_mul_epu32(0xff, __m512i(a), __m512i(b)));
    }
};
#endif

/// V reaches the bar when 4R(1) + 4R(d) + R(d - 1) + R(d + 1) is a large enough multiple of R(0).
struct Plan {
    struct Test {
        int shift;
        std::array<int, 3> lags;
        /// That multiple in 1024ths, rounded down.
        Word multiple;
    };

    /// No lag counts more pairs than R(0), so the multiple is 10 at most. A shift that needs more is left out if
    /// `prunes`, and so are the lags that only it reads.
    Plan(const Sieve& sieve, double least, bool prunes) : bar(least) {
        const auto folded = [&](int lag) {
            return static_cast<int>(std::min(mod(lag, sieve.width), mod(-lag, sieve.width)));
        };
        lags = {0, 1};
        for (const auto [shift, weight] : sieve.shifts) {
            const double multiple = std::min(1e6, least / (2.5 * weight) * 1024 * (1 - 1e-12));
            if (!prunes || multiple <= 10 * 1024) {
                const Test& test =
                    tests.emplace_back(shift, std::array{folded(shift - 1), folded(shift), folded(shift + 1)},
                                       static_cast<Word>(multiple));
                lags.insert(lags.end(), test.lags.begin(), test.lags.end());
            }
        }
        std::ranges::sort(lags);
        lags.erase(std::unique(lags.begin(), lags.end()), lags.end());
    }

    double bar;
    std::vector<Test> tests;
    std::vector<int> lags;
};

template <class Set, bool one_word>
class Kernel {
public:
    using Lanes = typename Set::Lanes;
    static constexpr int lanes = sizeof(Lanes) / sizeof(Word);

    Kernel(const Sieve& sieve, double bar, const Sieve::Callback& caught)
        : sieve_(sieve), caught_(caught), words_(one_word ? 1 : (sieve.width + 63) / 64), plan_(sieve, bar, lanes > 1) {
    }

    void sift(Word seed, std::int64_t count) {
        const Word last_mask = ~Word{0} >> (64 * words_ - sieve_.width);
        const auto density = static_cast<unsigned>(sieve_.density);
        for (int first = 0; first < streams; first += lanes) {
            // Doty-Humphrey's sfc64, which needs no multiplication.
            Lanes a{};
            Lanes b{};
            Lanes c{};
            for (int lane = 0; lane < lanes; ++lane) {
                Random seeds(combined(seed, first + lane));
                a[lane] = seeds.next();
                b[lane] = seeds.next();
                c[lane] = seeds.next();
            }
            Lanes counter{};
            for (std::int64_t index = first; index < count; index += streams) {
                for (int word = 0; word < (one_word ? 1 : words_); ++word) {
                    // Each binary digit of the density, from the lowest, halves the chance of ground or of figure.
                    Lanes cells{};
#pragma GCC unroll 8
                    for (unsigned digit = 0; digit < 8; ++digit) {
                        const Lanes drawn = a + b + (counter += 1);
                        a = b ^ (b >> 11);
                        b = c + (c << 3);
                        c = (c << 24 | c >> 40) + drawn;
                        const Word set = Word{0} - (density >> digit & 1U);
                        cells = (cells & drawn) | ((cells | drawn) & set);
                    }
                    ring_[word] = cells;
                }
                ring_[words_ - 1] &= last_mask;
                judge(count - index);
            }
        }
    }

private:
    void correlate() {
        const int width = sieve_.width;
        if constexpr (one_word) {
            const Lanes ring = ring_[0];
            for (const int lag : plan_.lags) {
                Lanes pairs = ring & (ring >> lag | ring << ((width - lag) & 63));
                Set::count(pairs);
                pairs_[lag] = pairs;
            }
            return;
        }
        // With the ring written twice, any rotation is a plain read.
        for (int word = 0; word <= 2 * words_; ++word) {
            twice_[word] = word < words_ ? ring_[word] : Lanes{};
        }
        for (int word = 0; word < words_; ++word) {
            twice_[width / 64 + word] |= ring_[word] << (width % 64);
            twice_[width / 64 + word + 1] |= ring_[word] >> 1 >> (63 - width % 64);
        }
        for (const int lag : plan_.lags) {
            Lanes total{};
            for (int word = 0; word < words_; ++word) {
                Lanes pairs = ring_[word] & (twice_[word + lag / 64] >> (lag % 64) | twice_[word + lag / 64 + 1]
                                                                                         << 1 << (63 - lag % 64));
                Set::count(pairs);
                total += pairs;
            }
            pairs_[lag] = total;
        }
    }

    /// Negative where the test fails.
    void margin(const Plan::Test& test, Lanes& result) const {
        Lanes needed = Lanes{} + test.multiple;
        Set::multiply(needed, pairs_[0]);
        result =
            ((((pairs_[1] + pairs_[test.lags[1]]) << 2) + pairs_[test.lags[0]] + pairs_[test.lags[2]]) << 10) - needed;
    }

    /// Only the first `wanted` lanes are candidates.
    void judge(std::int64_t wanted) {
        correlate();
        Lanes all_fail = ~Lanes{};
        for (const Plan::Test& test : plan_.tests) {
            Lanes result;
            margin(test, result);
            all_fail &= result;
        }
        if (!Set::all_negative(all_fail)) [[unlikely]] {
            hand_over(wanted);
        }
    }

    void hand_over(std::int64_t wanted) {
        double bar = plan_.bar;
        for (int lane = 0; lane < lanes && lane < wanted; ++lane) {
            std::array<Word, most_words> ring{};
            for (int word = 0; word < words_; ++word) {
                ring[word] = ring_[word][lane];
            }
            for (const Plan::Test& test : plan_.tests) {
                Lanes result;
                margin(test, result);
                if (result[lane] >> 63U == 0 && pairs_[0][lane] > 0) {
                    bar = caught_(Ring(ring).first(words_), test.shift);
                }
            }
        }
        if (bar > plan_.bar) {
            replan(bar);
        }
    }

    [[gnu::noinline]] void replan(double bar) { plan_ = Plan(sieve_, bar, lanes > 1); }

    const Sieve& sieve_;
    const Sieve::Callback& caught_;
    int words_;
    Plan plan_;
    // A vector type loses its size as a template's argument, so these cannot be std::array.
    alignas(64) Lanes ring_[most_words];
    alignas(64) Lanes twice_[2 * most_words + 1];
    alignas(64) Lanes pairs_[limits::search_width.most / 2 + 1];
};

template <class Set>
void sift_with(const Sieve& sieve, Word seed, std::int64_t count, double bar, const Sieve::Callback& caught) {
    if (sieve.width <= 64) {
        Kernel<Set, true>(sieve, bar, caught).sift(seed, count);
    } else {
        Kernel<Set, false>(sieve, bar, caught).sift(seed, count);
    }
}

#ifdef __x86_64__
// Flattening compiles the whole kernel for the instructions of the function that it lands in.
template <class... Arguments>
[[gnu::target("popcnt"), gnu::flatten]] void sift_plain(const Arguments&... arguments) {
    sift_with<Plain>(arguments...);
}

template <class... Arguments>
[[gnu::target("avx2"), gnu::flatten]] void sift_avx2(const Arguments&... arguments) {
    sift_with<Avx2>(arguments...);
}

template <class... Arguments>
[[gnu::target("avx512f,avx512vpopcntdq"), gnu::flatten]] void sift_avx512(const Arguments&... arguments) {
    sift_with<Avx512>(arguments...);
}
#endif

} // namespace

bool can_run(Instructions instructions) {
#ifdef __x86_64__
    return instructions == Instructions::avx512  ? __builtin_cpu_supports("avx512vpopcntdq") != 0
           : instructions == Instructions::avx2  ? __builtin_cpu_supports("avx2") != 0
           : instructions == Instructions::plain ? __builtin_cpu_supports("popcnt") != 0
                                                 : true;
#else
    return instructions <= Instructions::portable;
#endif
}

Instructions fastest_instructions() {
    return can_run(Instructions::avx512) ? Instructions::avx512
           : can_run(Instructions::avx2) ? Instructions::avx2
                                         : Instructions::portable;
}

void Sieve::sift(std::uint64_t seed, std::int64_t count, double bar, Instructions instructions,
                 const Callback& caught) const {
#ifdef __x86_64__
    if (instructions == Instructions::avx512) {
        return sift_avx512(*this, seed, count, bar, caught);
    }
    if (instructions == Instructions::avx2) {
        return sift_avx2(*this, seed, count, bar, caught);
    }
    if (instructions == Instructions::plain) {
        return sift_plain(*this, seed, count, bar, caught);
    }
#endif
    (instructions == Instructions::plain ? sift_with<Plain> : sift_with<Portable>)(*this, seed, count, bar, caught);
}

double Sieve::sift_one(std::uint64_t ring, double bar, const Callback& caught) const {
    const auto pairs = [&](int lag) {
        const auto turn = static_cast<int>(mod(lag, width));
        return std::popcount(ring & (ring >> turn | ring << ((width - turn) & 63)));
    };
    const double figure = pairs(0);
    const int sideways = 4 * pairs(1);
    for (const auto [shift, weight] : shifts) {
        const double needed = bar * figure * (1 - 1e-12) / (2.5 * weight);
        if (sideways + 6 * figure >= needed &&
            sideways + 4 * pairs(shift) + pairs(shift - 1) + pairs(shift + 1) >= needed) {
            bar = caught({&ring, 1}, shift);
        }
    }
    return bar;
}

} // namespace ayaori
