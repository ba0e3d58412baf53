#pragma once

#include <ayaori/patterns/detail/pavement/pavement.hpp>
#include <ayaori/patterns/detail/scene/ink_options.hpp>

namespace ayaori {

class PavementGenerator : public SceneGenerator {
public:
    [[nodiscard]] std::string_view name() const override { return "pavement"; }
    void declare(Options& options) override;
    /// In the shaded look it is a Pavement.
    [[nodiscard]] std::unique_ptr<Scene> make(const Work& work) const override;
    void fill_in() override;

    [[nodiscard]] bool is_inked() const { return inking_.is_inked(); }

    /// As points.
    std::optional<std::string> outline;
    std::optional<std::string> guides;

private:
    enum class Laying { packed, coursed };

    [[nodiscard]] std::unique_ptr<Pavement> bare_road(double stone, double largest) const;
    /// Once the options are filled in.
    [[nodiscard]] std::unique_ptr<Scene> paved(const Work& work) const;
    [[nodiscard]] Bond chosen_bond() const;

    std::optional<Bond> bond_;
    std::optional<double> angle_;
    std::optional<double> stone_;
    std::optional<double> grade_;
    std::optional<double> joint_;
    std::optional<double> height_;
    std::optional<double> inset_;
    std::optional<double> roughness_;
    std::optional<double> light_;
    std::optional<std::string> rock_;
    std::optional<Colour> joint_colour_;
    std::optional<Laying> laying_;
    bool crisp_ = false;
    InkOptions inking_;
};

} // namespace ayaori
