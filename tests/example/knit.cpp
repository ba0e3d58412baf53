#include <ayaori/exporters/knit_plan.hpp>
#include <ayaori/patterns/generators.hpp>

#include <iostream>

int main() try {
    using namespace ayaori;
    const Design design = make_pattern("111111110000@1");
    KnitRequest request{.machine = "kh930", .stitches = 120, .rows = 60};
    for (const Diagnostic& each : plan_knit(design, request).diagnostics) {
        if (each.code == "long-float" && !each.fixes.empty()) {
            request = with_fix(request, each.fixes.front());
        }
    }
    const KnitPlan plan = plan_knit(design, request);
    std::cout << plan.piece().mended << " stitches changed\n";
    save("scarf.dat", files_of(plan, {"dat"}));
} catch (const ayaori::Error& fault) {
    std::cerr << fault.what() << '\n';
    return 1;
}
