// A pool, read from a folder: clients, debts, and distances from a plane, a globe or a full matrix.
#pragma once

#include <cmath>
#include <filesystem>
#include <numeric>
#include <unordered_map>

#include "csv_file.h"

struct Debt {
    int debtor, creditor, pallets;
};

class Pool {
public:
    std::vector<std::string> ids;
    std::vector<int> balances;
    std::vector<Debt> debts;

    explicit Pool(const std::string& folder) {
        const bool hasMatrix = std::filesystem::exists(folder + "/distances.csv");
        readClients(CsvFile(folder + "/clients.csv"), !hasMatrix);
        readDebts(CsvFile(folder + "/debts.csv"));
        if (hasMatrix) readMatrix(CsvFile(folder + "/distances.csv"));
        if (std::accumulate(balances.begin(), balances.end(), 0LL) < 0) throw std::runtime_error("the pool is short");
    }

    int size() const { return static_cast<int>(ids.size()); }

    double km(int from, int to) const {
        if (!matrix_.empty()) return matrix_[from * ids.size() + to];
        const double line = straightLine(from, to);
        return onGlobe_ ? 2 * kEarthRadius * std::asin(std::min(1.0, line / (2 * kEarthRadius))) : line;
    }

    // Lower bounds on the distances from one client, in loops that vectorise. Only on the globe are they not exact.
    void leastKmFrom(int from, std::vector<double>& row) const {
        const int n = size();
        if (!matrix_.empty()) {
            std::copy_n(&matrix_[from * ids.size()], n, row.begin());
        } else {
            for (int to = 0; to < n; to++) row[to] = straightLine(from, to);
        }
    }

    // An upper bound on all distances.
    double mostKm() const {
        if (!matrix_.empty()) return *std::max_element(matrix_.begin(), matrix_.end());
        double radius = 0;
        for (int to = 0; to < size(); to++) radius = std::max(radius, km(0, to));
        return 2 * radius;
    }

private:
    static constexpr double kEarthRadius = 6371.0088;

    double straightLine(int a, int b) const {
        const double dx = x_[a] - x_[b], dy = y_[a] - y_[b], dz = z_[a] - z_[b];
        return std::sqrt(dx * dx + dy * dy + dz * dz);
    }

    void readClients(CsvFile file, bool withPlaces) {
        onGlobe_ = file.has("lat");
        const size_t id = file.column("id"), balance = file.column("balance");
        while (file.next()) {
            index_[file.text(id)] = size();
            ids.push_back(file.text(id));
            balances.push_back(file.number<int>(balance));
            if (withPlaces) readPlace(file);
        }
    }

    void readPlace(const CsvFile& file) {
        if (onGlobe_) {
            const double lat = file.number<double>(file.column("lat")) * M_PI / 180;
            const double lon = file.number<double>(file.column("lon")) * M_PI / 180;
            x_.push_back(kEarthRadius * std::cos(lat) * std::cos(lon));
            y_.push_back(kEarthRadius * std::cos(lat) * std::sin(lon));
            z_.push_back(kEarthRadius * std::sin(lat));
        } else {
            x_.push_back(file.number<double>(file.column("x")));
            y_.push_back(file.number<double>(file.column("y")));
            z_.push_back(0);
        }
    }

    void readDebts(CsvFile file) {
        const size_t debtor = file.column("debtor"), creditor = file.column("creditor"), pallets = file.column("pallets");
        while (file.next()) {
            debts.push_back({index_.at(file.text(debtor)), index_.at(file.text(creditor)), file.number<int>(pallets)});
        }
    }

    void readMatrix(CsvFile file) {
        bool inOrder = std::equal(ids.begin(), ids.end(), file.header().begin() + 1, file.header().end());
        matrix_.resize(ids.size() * ids.size());
        for (size_t from = 0; inOrder && from < ids.size(); from++) {
            inOrder = file.nextMatrixRow(&matrix_[from * ids.size()], ids.size()) == ids[from];
        }
        if (!inOrder) throw std::runtime_error("distances.csv must be a matrix in the order of the clients");
    }

    std::unordered_map<std::string, int> index_;
    bool onGlobe_ = false;
    std::vector<double> x_, y_, z_;
    std::vector<float> matrix_;
};
