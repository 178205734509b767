// The peer: reads a pool's folder, solves the linear problem with LEMON, and writes a JSON plan that palletpool can verify.
#include <lemon/config.h>

#include <iomanip>
#include <iostream>

#include "lane_generation.h"

namespace {

// From the shipments, so that it does not depend on how the network rounds its costs.
double objective(const Pool& pool, double mu, const LaneGeneration::Shipments& shipments) {
    double total = 0;
    LaneGeneration::Shipments overpaid = shipments;
    for (const Debt& debt : pool.debts) overpaid[{debt.debtor, debt.creditor}] -= debt.pallets;
    for (const auto& [lane, pallets] : overpaid) total += mu * std::abs(pallets);
    for (const auto& [lane, pallets] : shipments) total += pool.km(lane.first, lane.second) * pallets;
    return total;
}

void writePlan(const Pool& pool, double mu, const LaneGeneration::Shipments& shipments, std::ostream& out) {
    out << std::setprecision(15) << R"({"status": "optimal", "objective": )" << objective(pool, mu, shipments)
        << R"(, "shipments": [)";
    const char* separator = "\n";
    for (const auto& [lane, pallets] : shipments) {
        out << separator << R"({"from": ")" << pool.ids[lane.first] << R"(", "to": ")" << pool.ids[lane.second]
            << R"(", "pallets": )" << pallets << "}";
        separator = ",\n";
    }
    out << "\n]}\n";
}

}  // namespace

int main(int argc, char** argv) {
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    if (arguments == std::vector<std::string>{"--version"}) {
        std::cout << "LEMON " LEMON_VERSION "\n";
        return 0;
    }
    if (arguments.size() != 2) {
        std::cerr << "usage: lemon-peer FOLDER MU >PLAN.json\n";
        return 2;
    }
    try {
        std::ios::sync_with_stdio(false);
        const Pool pool(arguments[0]);
        const double mu = std::stod(arguments[1]);
        LaneGeneration generation(pool, mu);
        generation.run();
        writePlan(pool, mu, generation.shipments(), std::cout);
        return std::cout.flush() ? 0 : 1;
    } catch (const std::exception& failure) {
        std::cerr << "lemon-peer: " << failure.what() << "\n";
        return 1;
    }
}
