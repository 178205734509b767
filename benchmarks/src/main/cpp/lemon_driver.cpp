// Solves the network on standard input with LEMON's network simplex, and reports in JSON.
// CompleteNetwork.java defines the input. Usage: lemon-driver PIVOT_RULE [--version]

#include <lemon/config.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <string_view>
#include <vector>

namespace {

using Clock = std::chrono::steady_clock;
using Graph = lemon::SmartDigraph;
using Simplex = lemon::NetworkSimplex<Graph, std::int32_t, std::int32_t>;

const std::map<std::string_view, Simplex::PivotRule> pivotRules = {
    {"block_search", Simplex::BLOCK_SEARCH},
    {"candidate_list", Simplex::CANDIDATE_LIST},
    {"altering_list", Simplex::ALTERING_LIST},
};

struct Header {
    std::int32_t nodes, arcs;
    double costUnit, offset;
};

struct Arc {
    std::int32_t tail, head, capacity, cost;
};

template <typename T>
T next() {
    T value;
    if (fread_unlocked(&value, sizeof value, 1, stdin) != 1) {
        std::fputs("the network ends early\n", stderr);
        std::exit(2);
    }
    return value;
}

// Shows a vector to LEMON as a map over nodes or arcs.
struct ById {
    std::vector<std::int32_t> values;

    template <typename Item>
    std::int32_t operator[](Item item) const {
        return values[Graph::id(item)];
    }
};

double seconds(Clock::duration time) {
    return std::chrono::duration<double>(time).count();
}

}  // namespace

int main(int argc, char** argv) {
    if (argc < 2 || pivotRules.count(argv[1]) == 0) {
        std::fputs("LEMON's pivot rule must be block_search, candidate_list or altering_list\n", stderr);
        return 2;
    }
    if (argc > 2 && std::string_view(argv[2]) == "--version") {
        std::printf("LEMON %s (%s, g++ %s)\n", LEMON_VERSION, argv[1], __VERSION__);
        return 0;
    }
    const auto header = next<Header>();
    const auto started = Clock::now();
    Graph graph;
    ById supplies, capacities, costs;
    graph.reserveArc(header.arcs);
    capacities.values.reserve(header.arcs);
    costs.values.reserve(header.arcs);
    for (int i = 0; i < header.nodes; i++) {
        graph.addNode();
        supplies.values.push_back(next<std::int32_t>());
    }
    for (int k = 0; k < header.arcs; k++) {
        const auto arc = next<Arc>();
        graph.addArc(Graph::nodeFromId(arc.tail), Graph::nodeFromId(arc.head));
        capacities.values.push_back(arc.capacity);
        costs.values.push_back(arc.cost);
    }
    Simplex simplex(graph, /*arc_mixing=*/true);
    simplex.supplyMap(supplies).upperMap(capacities).costMap(costs);

    const auto built = Clock::now();
    const bool optimal = simplex.run(pivotRules.at(argv[1])) == Simplex::OPTIMAL;
    const auto solved = Clock::now();

    std::printf(R"({"status": "%s", "objective": %.17g, "seconds": {"read": %.9f, "solve": %.9f}})",
                optimal ? "optimal" : "unknown",
                header.offset + header.costUnit * simplex.totalCost<std::int64_t>(),
                seconds(built - started), seconds(solved - built));
}
