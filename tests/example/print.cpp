#include <ayaori/exporters/print_plan.hpp>
#include <ayaori/patterns/tiling.hpp>

#include <iostream>

int main() try {
    using namespace ayaori;
    const PrintRequest request{.cell = Length::parse("3mm"),
                               .preset = "roll-53cm",
                               .wall = parse_lengths("2mx2.4m"),
                               .palette = "moss",
                               .vectors_only = true};
    const PrintPlan plan = plan_print(make_tiling({.depth = 3}), request);
    std::cout << plan.panels.size() << " panels\n";
    save("wall.pdf", files_of(plan, {"pdf"}));
    save("wall-plan.pdf", files_of(plan, {"pdf", Role::hanging_plan}));
} catch (const ayaori::Error& fault) {
    std::cerr << fault.what() << '\n';
    return 1;
}
