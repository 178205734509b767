// A reader of the plain CSV files that the harness writes: a header, commas, and no quotes.
#pragma once

#include <algorithm>
#include <charconv>
#include <fstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

class CsvFile {
public:
    explicit CsvFile(const std::string& path) : path_(path), in_(path) {
        if (!next()) throw std::runtime_error("cannot read " + path);
        header_.assign(cells_.begin(), cells_.end());
    }

    const std::vector<std::string>& header() const { return header_; }

    bool has(std::string_view name) const { return std::count(header_.begin(), header_.end(), name) > 0; }

    size_t column(const std::string& name) const {
        if (!has(name)) throw std::runtime_error(path_ + " has no column " + name);
        return std::find(header_.begin(), header_.end(), name) - header_.begin();
    }

    // Moves to the next line, and returns whether there is one.
    bool next() {
        if (!nextLine()) return false;
        cells_.clear();
        const char* start = line_.data();
        for (const char& c : line_) {
            if (c != ',') continue;
            cells_.emplace_back(start, &c - start);
            start = &c + 1;
        }
        cells_.emplace_back(start, line_.data() + line_.size() - start);
        return true;
    }

    // Reads the next line as a label and then `count` numbers, in one pass, since a matrix has millions.
    std::string nextMatrixRow(float* numbers, size_t count) {
        const size_t label = nextLine() ? line_.find(',') : std::string::npos;
        if (label == std::string::npos) throw std::runtime_error(path_ + " has too few rows");
        const char* at = line_.data() + label;
        for (size_t k = 0; k < count; k++) {
            if (*at != ',') throw std::runtime_error(path_ + " has a short row");
            const auto [end, error] = std::from_chars(at + 1, line_.data() + line_.size(), numbers[k]);
            if (error != std::errc()) throw std::runtime_error(path_ + " has a cell that is no number");
            at = end;
        }
        return line_.substr(0, label);
    }

    std::string text(size_t column) const { return std::string(cells_.at(column)); }

    template <class Number>
    Number number(size_t column) const {
        const std::string_view cell = cells_.at(column);
        Number value{};
        const auto [end, error] = std::from_chars(cell.data(), cell.data() + cell.size(), value);
        if (error != std::errc() || end != cell.data() + cell.size()) {
            throw std::runtime_error(path_ + " has '" + text(column) + "' in place of a number");
        }
        return value;
    }

private:
    bool nextLine() {
        if (!std::getline(in_, line_)) return false;
        if (!line_.empty() && line_.back() == '\r') line_.pop_back();
        return true;
    }

    std::string path_;
    std::ifstream in_;
    std::string line_;
    std::vector<std::string> header_;
    std::vector<std::string_view> cells_;
};
