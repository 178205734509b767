// The linear problem by lane generation: LEMON's network simplex solves it on a few lanes, and a scan of all pairs
// adds lanes with a negative reduced cost, until there is none.
#pragma once

#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <climits>
#include <map>
#include <random>

#include "pool.h"

class LaneGeneration {
public:
    using Shipments = std::map<std::pair<int, int>, long long>;

    LaneGeneration(const Pool& pool, double mu)
        : pool_(pool), mu_(mu), hub_(pool.size()), prices_(hub_), potentials_(hub_ + 1) {
        // The hub takes what is spare. It also sells, dearer than any lane, so that every round is feasible.
        const double dear = pool.mostKm() + mu + 1;
        if (!(dear < kMostKm)) throw std::runtime_error("a lane is closed, or too long for whole-number costs");
        for (const Debt& debt : pool.debts) {
            arcs_.push_back({debt.debtor, debt.creditor, debt.pallets, units(pool.km(debt.debtor, debt.creditor) - mu)});
        }
        for (int client = 0; client < hub_; client++) {
            arcs_.push_back({client, hub_, kUnlimited, 0});
            arcs_.push_back({hub_, client, kUnlimited, units(dear)});
            prices_[client] = pool.balances[client] < 0 ? dear : 0;
        }
    }

    void run() {
        addLanes();
        do {
            optimise();
        } while (addLanes());
    }

    Shipments shipments() const {
        Shipments shipments;
        for (const Arc& arc : arcs_) {
            if (arc.flow > 0 && arc.from != hub_ && arc.to != hub_) shipments[{arc.from, arc.to}] += arc.flow;
        }
        return shipments;
    }

private:
    struct Arc {
        int from, to, capacity;
        long long cost;
        int flow = 0;
    };

    static constexpr int kUnlimited = INT_MAX;
    static constexpr double kUnitsPerKm = 1e6;
    static constexpr double kMostKm = 1e6;

    // Above the rounding of a cost, so that no lane is added twice.
    static constexpr double kLeastGain = 1 / kUnitsPerKm;

    // Each block is a quarter of the clients that are left.
    static constexpr int kBlockShare = 4;
    static constexpr int kSmallestBlock = 32;

    static long long units(double km) { return std::llround(km * kUnitsPerKm); }

    // LEMON has no warm start. But on the residual network, with reduced costs, its own start is the last optimum.
    void optimise() {
        lemon::SmartDigraph graph;
        for (int node = 0; node <= hub_; node++) graph.addNode();
        lemon::SmartDigraph::ArcMap<int> capacity(graph);
        lemon::SmartDigraph::ArcMap<long long> cost(graph);
        lemon::SmartDigraph::NodeMap<int> supply(graph, 0);
        auto add = [&](int from, int to, int room, long long perPallet) {
            const auto arc = graph.addArc(graph.nodeFromId(from), graph.nodeFromId(to));
            capacity[arc] = room;
            cost[arc] = perPallet + potentials_[from] - potentials_[to];
        };
        for (int client = 0; client < hub_; client++) {
            supply[graph.nodeFromId(client)] = pool_.balances[client];
            supply[graph.nodeFromId(hub_)] -= pool_.balances[client];
        }
        for (const Arc& arc : arcs_) {
            if (arc.flow < arc.capacity) add(arc.from, arc.to, arc.capacity - arc.flow, arc.cost);
            if (arc.flow > 0) add(arc.to, arc.from, arc.flow, -arc.cost);
            supply[graph.nodeFromId(arc.from)] -= arc.flow;
            supply[graph.nodeFromId(arc.to)] += arc.flow;
        }

        lemon::NetworkSimplex<lemon::SmartDigraph, int, long long> simplex(graph);
        simplex.upperMap(capacity).costMap(cost).supplyMap(supply);
        if (simplex.run() != simplex.OPTIMAL) throw std::runtime_error("LEMON found no optimum");
        int id = 0;
        for (Arc& arc : arcs_) {
            const int before = arc.flow;
            if (before < arc.capacity) arc.flow += simplex.flow(graph.arcFromId(id++));
            if (before > 0) arc.flow -= simplex.flow(graph.arcFromId(id++));
        }
        for (int client = 0; client < hub_; client++) {
            potentials_[client] += simplex.potential(graph.nodeFromId(client)) - simplex.potential(graph.nodeFromId(hub_));
            prices_[client] = potentials_[client] / kUnitsPerKm;
        }
    }

    // Returns whether any lane has a negative reduced cost.
    bool addLanes() {
        std::vector<std::vector<int>> receivers(hub_);
        std::vector<int> firsts(hub_);
        for (int& first : firsts) first = random_() % hub_;
#pragma omp parallel
        {
            std::vector<double> row(hub_);
#pragma omp for schedule(dynamic, 32)
            for (int from = 0; from < hub_; from++) receivers[from] = chooseReceivers(from, firsts[from], row);
        }
        const size_t before = arcs_.size();
        for (int from = 0; from < hub_; from++) {
            for (int to : receivers[from]) arcs_.push_back({from, to, kUnlimited, units(pool_.km(from, to) + mu_)});
        }
        return arcs_.size() > before;
    }

    // The best receiver in each of a few blocks of clients. The very best lanes of all senders end at the same few
    // receivers, so the blocks shrink: the small ones yield lanes that are good but different.
    std::vector<int> chooseReceivers(int from, int first, std::vector<double>& row) const {
        pool_.leastKmFrom(from, row);
        const double atSender = mu_ + prices_[from];
        int paying = 0;
        for (int to = 0; to < hub_; to++) {
            row[to] += atSender - prices_[to];
            paying += row[to] < -kLeastGain;
        }
        std::vector<int> chosen;
        for (int left = paying > 0 ? hub_ : 0, to = first; left > 0;) {
            const int block = std::min(left, std::max(kSmallestBlock, left / kBlockShare));
            int best = -1;
            double least = -kLeastGain;
            for (int k = 0; k < block; k++, to = to + 1 < hub_ ? to + 1 : 0) {
                if (row[to] >= least) continue;
                const double reduced = pool_.km(from, to) + atSender - prices_[to];
                if (reduced < least) {
                    least = reduced;
                    best = to;
                }
            }
            if (best >= 0) chosen.push_back(best);
            left -= block;
        }
        return chosen;
    }

    const Pool& pool_;
    const double mu_;
    const int hub_;
    std::vector<double> prices_;
    std::vector<long long> potentials_;
    std::vector<Arc> arcs_;
    std::minstd_rand random_;
};
