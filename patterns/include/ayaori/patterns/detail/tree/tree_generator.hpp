#pragma once

#include <ayaori/patterns/detail/scene/planting.hpp>

namespace ayaori {

struct Habit;

class TreeGenerator : public PlantGenerator {
public:
    [[nodiscard]] std::string_view name() const override { return "tree"; }
    void declare(Options& options) override;
    [[nodiscard]] std::unique_ptr<Scene> make(const Work& work) const override;
    void fill_in() override;

    /// One tree as it stands, with z up and the paper's trunk of length 1.
    [[nodiscard]] Plant model(std::uint64_t tree_seed) const;

private:
    struct Species;
    [[nodiscard]] static std::span<const Species> all_species();
    [[nodiscard]] Habit habit_of(const Species& species) const;
    [[nodiscard]] std::unique_ptr<Scene> inked(const std::function<Plant(std::uint64_t)>& grow) const;

    std::string preset_ = "oak";
    std::optional<std::string> branches_;
    std::optional<std::string> leader_;
    std::optional<std::string> radii_;
    std::optional<std::string> taper_;
    std::optional<std::int64_t> depth_;
    std::optional<double> twig_;
    std::optional<double> droop_;
    std::optional<double> bole_;
    std::optional<double> trail_;
    std::optional<double> azimuth_;
    std::optional<double> elevation_;
};

} // namespace ayaori
