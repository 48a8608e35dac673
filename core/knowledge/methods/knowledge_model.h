#pragma once

#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

// A discrete Bayesian network with the cuts that it has learned. docs/knowledge.md explains each value.

namespace sparkout {

/// Nothing, a number, or the name of a state.
using Reading = std::variant<std::monostate, double, std::string>;

struct StateRange {
    double from = 0;
    double to = 0;  ///< Belongs to the next range, if one starts there.

    bool operator==(const StateRange&) const = default;
};

/// A name, a value or a range.
struct FactorState {
    std::string name;
    std::optional<double> value;  ///< With a range, the number that stands for it in place of its middle.
    std::optional<StateRange> range;

    /// A gap for a name.
    [[nodiscard]] double typical() const;
    bool operator==(const FactorState&) const = default;
};

/// What a factor means to the advice. In grinding, the depth is the infeed per revolution.
enum class FactorRole { None, Depth, Feed, Speed, Rpm, Ks };

enum class LearningRule {
    Counts,
    RelativeWeight,  ///< A weight of 1 makes the prior count as much as the column's data.
    Likelihood,
};

/// What the user has set in one column. The rest is the factor's.
struct ColumnPrior {
    std::vector<double> probabilities;  ///< Empty for those of the law or, without one, even ones.
    std::optional<double> count;
    std::optional<double> weight;

    bool operator==(const ColumnPrior&) const = default;
};

/// One parent's part in a power law. Spreads are standard deviations of a natural logarithm or an exponent.
struct LawTerm {
    double reference = 1;
    double exponent = 0;
    double spread = 0.2;
    bool linear = false;            ///< exp(exponent · (x − reference)), for a number that may be 0.
    std::vector<double> multiples;  ///< In place of all that, one for each state of a parent that has names.

    bool operator==(const LawTerm&) const = default;
};

/// Seeds the columns that nobody has typed. Its spreads say how far the cuts may move it.
struct PowerLaw {
    double level = 1000;
    double levelSpread = 0.35;
    double scatter = 0.05;       ///< From cut to cut.
    double bend = 0.05;          ///< How far the truth may wander smoothly from the law, along each parent.
    std::vector<LawTerm> terms;  ///< One for each parent.

    bool operator==(const PowerLaw&) const = default;
};

struct Factor {
    std::string name;
    std::string unit;
    FactorRole role = FactorRole::None;
    std::vector<FactorState> states;
    std::vector<std::size_t> parents;            ///< Columns are counted with the last one changing fastest.
    std::map<std::size_t, ColumnPrior> columns;  ///< Only those in which something is set.
    double priorCount = 10;
    double weight = 1;
    LearningRule rule = LearningRule::Counts;
    std::optional<PowerLaw> law;
    std::optional<std::pair<double, double>> place;  ///< In the graph.

    [[nodiscard]] bool isNumeric() const;
    [[nodiscard]] bool hasRanges() const { return !states.empty() && states.front().range; }
    [[nodiscard]] std::optional<std::size_t> stateOf(const Reading& reading) const;
    bool operator==(const Factor&) const = default;
};

struct ObservedCut {
    std::string key;  ///< A cut with a key that the model has already is not learned again.
    std::vector<Reading> readings;

    bool operator==(const ObservedCut&) const = default;
};

/// Cuts that were learned together. Copies of a model share them.
struct CutBatch {
    std::string title;
    std::vector<std::string> factors;  ///< Whose readings each cut has.
    std::shared_ptr<const std::vector<ObservedCut>> cuts;
    // What was known before this batch is scaled to that count, and then by that weight.
    std::optional<double> priorCount;
    double weight = 1;
    bool relative = false;

    bool operator==(const CutBatch& other) const;
};

struct KnowledgeModel {
    std::vector<Factor> factors;
    std::vector<CutBatch> batches;
    bool grinding = false;
    bool roughPrior = false;
    std::string note;

    [[nodiscard]] std::optional<std::size_t> find(const std::string& name) const;
    [[nodiscard]] std::optional<std::size_t> withRole(FactorRole role) const;
    /// A count too large to hold comes back as more than `mostTableCells`.
    [[nodiscard]] std::size_t columnCount(std::size_t factor) const;
    [[nodiscard]] std::vector<std::size_t> parentStates(std::size_t factor, std::size_t column) const;
    [[nodiscard]] std::size_t columnOf(std::size_t factor, std::span<const std::size_t> parentStates) const;
    [[nodiscard]] std::size_t cutCount() const;
    /// One factor's reading in every cut.
    [[nodiscard]] std::vector<Reading> readingsOf(std::size_t factor) const;
    /// Parents before their children. A factor on or below a loop is left out.
    [[nodiscard]] std::vector<std::size_t> parentsFirst() const;
    bool operator==(const KnowledgeModel&) const = default;
};

inline constexpr std::size_t mostTableCells = 4'000'000;

/// Ranges between rising edges, each named after its own.
[[nodiscard]] std::vector<FactorState> rangesBetween(std::span<const double> edges);
[[nodiscard]] double roundedToDigits(double value, int digits);

}  // namespace sparkout
