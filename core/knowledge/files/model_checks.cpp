#include "knowledge/files/model_checks.h"

#include "base/error.h"
#include "base/text.h"
#include "knowledge/methods/model_edits.h"
#include "signal/series.h"

#include <set>

namespace sparkout {

namespace {

constexpr std::size_t mostFactorStates = 2000;
constexpr std::size_t mostModelCells = 5 * mostTableCells;
constexpr double mostPriorCount = 1e12;

bool isWithin(double value, double least, double most) {
    return value >= least && value <= most;
}

QString tooManyCells() {
    return Text::tr("a table may have %1 cells at most, and all together %2")
        .arg(mostTableCells)
        .arg(mostModelCells);
}

QString problemWithState(const FactorState& state, const FactorState* before) {
    if (state.range && (!(state.range->from < state.range->to) || isGap(state.range->to - state.range->from)))
        return Text::tr("a range must end above its start");
    if (state.range && !isWithin(state.typical(), state.range->from, state.range->to))
        return Text::tr("its value lies outside its range");
    if (before == nullptr)
        return {};
    if (state.range.has_value() != before->range.has_value() ||
        isGap(state.typical()) != isGap(before->typical()))
        return Text::tr("a factor's states must be all names, all values or all ranges");
    const bool rises = state.range && before->range ? state.range->from >= before->range->to
                                                    : !(state.typical() <= before->typical());
    return rises ? QString() : Text::tr("values and ranges must rise, and not overlap");
}

QString problemWithLaw(const KnowledgeModel& model, const Factor& factor, const PowerLaw& law) {
    if (!(factor.states.front().typical() > 0))
        return Text::tr("a power law needs states that are numbers above 0");
    if (!isWithin(law.level, 1e-30, 1e30) || !isWithin(law.scatter, 1e-3, 10) ||
        !isWithin(law.levelSpread, 0, 10) || !isWithin(law.bend, 0, 10))
        return Text::tr(
            "the law needs a level above 0, a scatter from 0.001 to 10, and a spread and bend from 0 to 10");
    for (std::size_t i = 0; const LawTerm& term : law.terms) {
        const Factor& parent = model.factors[factor.parents[i++]];
        const bool fits =
            parent.isNumeric()
                ? term.multiples.empty() && isWithin(term.exponent, -1e6, 1e6) &&
                      (term.linear || (term.reference > 0 && parent.states.front().typical() > 0))
                : term.multiples.size() == parent.states.size() && std::ranges::min(term.multiples) > 0;
        if (!fits || !isWithin(term.spread, 0, 1e6))
            return Text::tr("the law's term for %1 needs a reference and states above 0 or, for names, a "
                            "multiple above 0 for each; and no negative spread")
                .arg(inQuotes(QString::fromStdString(parent.name)));
    }
    return {};
}

QString problemWithTable(const KnowledgeModel& model, const Factor& factor) {
    const auto isTrust = [](double count, double weight) {
        return count > 0 && count <= mostPriorCount && isWithin(weight, 0, mostPriorCount);
    };
    bool trusts = isTrust(factor.priorCount, factor.weight);
    for (const auto& [column, set] : factor.columns) {
        trusts = trusts && isTrust(set.count.value_or(1), set.weight.value_or(1));
        if (!std::ranges::all_of(set.probabilities,
                                 [](double each) { return isWithin(each, 0, mostPriorCount); }))
            return Text::tr("a probability must not be negative");
    }
    if (!trusts)
        return Text::tr("a prior count must be above 0, and a weight not negative");
    return factor.law ? problemWithLaw(model, factor, *factor.law) : QString();
}

QString problemWithName(const KnowledgeModel& model, std::size_t index, std::set<std::string>& names) {
    const Factor& factor = model.factors[index];
    if (QString::fromStdString(factor.name).trimmed().isEmpty() || factor.name.find('=') != std::string::npos)
        return Text::tr("a factor needs a name, without = in it");
    if (!names.insert(factor.name).second)
        return Text::tr("two factors have this name");
    if (factor.role != FactorRole::None && (model.withRole(factor.role) != index || !factor.isNumeric()))
        return Text::tr("a role goes to one factor only, whose states are numbers");
    return problemWithStates(factor.states);
}

std::optional<std::pair<std::size_t, QString>> factorAtFault(const KnowledgeModel& model) {
    std::set<std::string> names;
    std::size_t cells = 0;
    for (std::size_t i = 0; i < model.factors.size(); ++i) {
        if (const QString problem = problemWithName(model, i, names); !problem.isEmpty())
            return {{i, problem}};
        const std::size_t own = model.columnCount(i) * model.factors[i].states.size();
        cells += own;
        if (own > mostTableCells || cells > mostModelCells)
            return {{i, tooManyCells()}};
    }
    const std::vector<std::size_t> order = model.parentsFirst();
    for (std::size_t i = 0; i < model.factors.size(); ++i) {
        if (order.size() < model.factors.size() && std::ranges::count(order, i) == 0)
            return {{i, Text::tr("the arcs above it form a loop")}};
        if (const QString problem = problemWithTable(model, model.factors[i]); !problem.isEmpty())
            return {{i, problem}};
    }
    return std::nullopt;
}

}  // namespace

QString problemWithStates(const std::vector<FactorState>& states) {
    if (states.empty() || states.size() > mostFactorStates)
        return Text::tr("a factor needs from 1 to %1 states").arg(mostFactorStates);
    std::set<std::string> names;
    for (const FactorState* before = nullptr; const FactorState& state : states) {
        QString problem = problemWithState(state, std::exchange(before, &state));
        if (problem.isEmpty() && (state.name.empty() || !names.insert(state.name).second))
            problem = Text::tr("each state needs a name of its own");
        if (!problem.isEmpty())
            return Text::tr("state %1: %2").arg(inQuotes(QString::fromStdString(state.name)), problem);
    }
    return {};
}

std::optional<KeyProblem> findProblem(const KnowledgeModel& model) {
    if (model.factors.empty())
        return KeyProblem{"factors", Text::tr("a model needs at least one factor")};
    const auto fault = factorAtFault(model);
    if (!fault)
        return std::nullopt;
    return KeyProblem{QString("factors[%1]").arg(fault->first),
                      inQuotes(QString::fromStdString(model.factors[fault->first].name)) + ": " +
                          fault->second};
}

void requireSound(const QString& source, const KnowledgeModel& model) {
    if (const auto problem = findProblem(model))
        throw Error({source}, problem->cause);
}

KnowledgeModel checkedEdit(const QString& source, std::optional<KnowledgeModel> edited) {
    if (!edited)
        throw Error({source}, tooManyCells());
    requireSound(source, *edited);
    return std::move(*edited);
}

KnowledgeModel withCheckedStates(const QString& source, const KnowledgeModel& model, std::size_t factor,
                                 const std::vector<FactorState>& states) {
    if (const QString problem = problemWithStates(states); !problem.isEmpty())
        throw Error({source, 0, QString::fromStdString(model.factors[factor].name)}, problem);
    return checkedEdit(source, withStates(model, factor, states));
}

}  // namespace sparkout
