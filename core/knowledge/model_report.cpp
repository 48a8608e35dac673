#include "knowledge/model_report.h"

#include "base/error.h"
#include "base/text.h"
#include "text/number_text.h"

#include <numeric>

namespace sparkout {

namespace {

std::optional<std::size_t> indexAmong(const QStringList& names, const QString& name) {
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        const auto found = std::ranges::find_if(
            names, [&](const QString& each) { return each.compare(name, sensitivity) == 0; });
        if (found != names.end())
            return found - names.begin();
    }
    return std::nullopt;
}

QString shortList(const QStringList& names) {
    constexpr qsizetype mostListed = 30;
    return names.mid(0, mostListed).join(", ") + (names.size() > mostListed ? ", …" : "");
}

/// Of two factors with the same states and parents.
QString describeTableChange(const KnowledgeModel& after, std::size_t index, const LearnedTable& old) {
    const Factor& factor = after.factors[index];
    const LearnedTable now = learnTable(after, index);
    if (now.posterior.size() != old.posterior.size())
        return {};
    const std::size_t states = factor.states.size();
    std::pair<double, std::size_t> most;
    int changed = 0;
    for (std::size_t column = 0; column * states < now.posterior.size(); ++column) {
        double moved = 0;
        for (std::size_t cell = column * states; cell < (column + 1) * states; ++cell)
            moved += std::abs(std::fmax(now.posterior[cell], 0) - std::fmax(old.posterior[cell], 0)) / 2;
        changed += moved > 1e-9 ? 1 : 0;
        most = std::max(most, {moved, column});
    }
    if (changed == 0)
        return {};
    QString text =
        factor.parents.empty()
            ? Text::tr("Of the probability of %1, %2 % has moved.")
                  .arg(nameOf(factor), shown(100 * most.first, 3))
            : Text::tr("Columns of %1 that differ: %2 of %3. Most of all %4, where %5 % of the probability "
                       "has moved.")
                  .arg(nameOf(factor), QString::number(changed), QString::number(now.cutsByColumn.size()),
                       describeColumn(after, index, most.second), shown(100 * most.first, 3));
    const auto meanIn = [&](const LearnedTable& table) {
        return withUnit(
            shown(expectedValue(factor, std::span(table.posterior).subspan(most.second * states, states)), 4),
            QString::fromStdString(factor.unit));
    };
    return factor.isNumeric()
               ? text + ' ' + Text::tr("Its mean went from %1 to %2.").arg(meanIn(old), meanIn(now))
               : text;
}

}  // namespace

QString nameOf(const Factor& factor) {
    return QString::fromStdString(factor.name);
}

QString nameWithUnit(const Factor& factor) {
    return QString::fromStdString(factor.unit.empty() ? factor.name : factor.name + " (" + factor.unit + ')');
}

QStringList factorNames(const KnowledgeModel& model) {
    QStringList names;
    std::ranges::transform(model.factors, std::back_inserter(names), nameOf);
    return names;
}

QStringList stateNames(const Factor& factor) {
    QStringList names;
    for (const FactorState& state : factor.states)
        names.append(QString::fromStdString(state.name));
    return names;
}

std::size_t findFactor(const QString& source, const KnowledgeModel& model, const QString& name) {
    const auto found = indexAmong(factorNames(model), name.trimmed());
    if (!found)
        throw Error({source}, Text::tr("there is no factor %1; there are: %2")
                                  .arg(inQuotes(name), shortList(factorNames(model))));
    return *found;
}

std::optional<std::size_t> findState(const Factor& factor, const QString& name) {
    const auto exact = factor.stateOf(name.toStdString());
    return exact ? exact : indexAmong(stateNames(factor), name.trimmed());
}

QString describeMissingState(const Factor& factor, const QString& text) {
    const auto& [first, last] = std::tie(factor.states.front().range, factor.states.back().range);
    if (first && last && parseTypedNumber(text))
        return Text::tr("%1 = %2 is outside every range; they reach from %3 to %4")
            .arg(nameOf(factor), text, shown(first->from),
                 withUnit(shown(last->to), QString::fromStdString(factor.unit)));
    return Text::tr("%1 has no state %2; it has: %3")
        .arg(nameOf(factor), inQuotes(text), shortList(stateNames(factor)));
}

std::size_t stateFor(const QString& source, const Factor& factor, const QString& text) {
    auto state = findState(factor, text);
    if (const auto number = parseTypedNumber(text); number && !state)
        state = factor.stateOf(*number);
    if (!state)
        throw Error({source}, describeMissingState(factor, text));
    return *state;
}

QString describeColumn(const KnowledgeModel& model, std::size_t factor, std::size_t column) {
    QStringList given;
    for (std::size_t i = 0; const std::size_t state : model.parentStates(factor, column)) {
        const Factor& parent = model.factors[model.factors[factor].parents[i++]];
        given.append(QString::fromStdString(parent.name + " = " + parent.states[state].name));
    }
    const QString name = nameOf(model.factors[factor]);
    return given.isEmpty() ? name : Text::tr("%1 given %2").arg(name, given.join(", "));
}

QString describeBadColumns(const KnowledgeModel& model, const std::vector<LearnedTable>& tables) {
    std::size_t count = 0;
    QString first;
    for (std::size_t factor = 0; factor < tables.size(); ++factor) {
        const std::vector<std::size_t>& bad = tables[factor].badColumns;
        if (count == 0 && !bad.empty()) {
            const std::size_t states = model.factors[factor].states.size();
            const auto prior = std::span(tables[factor].prior).subspan(bad.front() * states, states);
            first = Text::tr("the column of %1 sums to %2, not 1")
                        .arg(describeColumn(model, factor, bad.front()),
                             shown(std::reduce(prior.begin(), prior.end())));
        }
        count += bad.size();
    }
    return count == 0 ? QString()
                      : Text::tr("%1 (such columns: %2); mend or normalise it").arg(first).arg(count);
}

std::vector<LearnedTable> usableTables(const QString& source, const KnowledgeModel& model) {
    std::vector<LearnedTable> tables = learnTables(model);
    if (const QString problem = describeBadColumns(model, tables); !problem.isEmpty())
        throw Error({source}, problem);
    return tables;
}

Belief queryModel(const QString& source, const KnowledgeModel& model, const std::vector<LearnedTable>& tables,
                  std::size_t target, const Evidence& evidence) {
    Belief belief = infer(model, tables, target, evidence);
    if (belief.outcome == Belief::Outcome::TooLarge)
        throw Error({source}, Text::tr("the network is too large for exact inference: this query would visit "
                                       "more than %1 million cells")
                                  .arg(mostInferenceCells / 1e6));
    if (belief.outcome == Belief::Outcome::Impossible) {
        QStringList given;
        for (const auto& [factor, state] : evidence)
            given.append(QString::fromStdString(model.factors[factor].name + " = " +
                                                model.factors[factor].states[state].name));
        throw Error({source}, Text::tr("the evidence is impossible: the model gives %1 a probability of 0")
                                  .arg(shortList(given)));
    }
    return belief;
}

QString describeLaw(const KnowledgeModel& model, const Factor& factor, const PowerLaw& law) {
    QString text = nameOf(factor) + " = " + shown(law.level, 4);
    for (std::size_t i = 0; const LawTerm& term : law.terms) {
        const QString form = term.linear ? " × exp(%3 (%1 − %2))" : " × (%1 / %2)^%3";
        const QString parent = nameOf(model.factors[factor.parents[i++]]);
        text += term.multiples.empty() ? form.arg(parent, shown(term.reference, 4), shown(term.exponent, 2))
                                       : " × f(" + parent + ')';
    }
    return Text::tr("%1, with a scatter of %2 %.").arg(text, shown(100 * law.scatter, 2));
}

QString describeModel(const KnowledgeModel& model) {
    QString text = Text::tr("Factors: %1. Cuts learned: %2.").arg(model.factors.size()).arg(model.cutCount());
    if (model.roughPrior)
        text += ' ' + (model.batches.empty() ? Text::tr("This is a rough prior, and no measurement.")
                                             : Text::tr("Away from those cuts, it is a rough prior."));
    return text;
}

QStringList describeChanges(const KnowledgeModel& before, const KnowledgeModel& after) {
    QStringList lines;
    if (before.cutCount() != after.cutCount())
        lines.append(Text::tr("Cuts learned: %1, then %2.").arg(before.cutCount()).arg(after.cutCount()));
    for (const Factor& factor : before.factors) {
        if (!after.find(factor.name))
            lines.append(Text::tr("%1 was removed.").arg(nameOf(factor)));
    }
    for (std::size_t index = 0; index < after.factors.size(); ++index) {
        const Factor& factor = after.factors[index];
        const auto old = before.find(factor.name);
        if (!old)
            lines.append(Text::tr("%1 was added.").arg(nameOf(factor)));
        else if (const Factor& was = before.factors[*old]; was.states != factor.states)
            lines.append(Text::tr("The states of %1 went from %2; to %3.")
                             .arg(nameOf(factor), shortList(stateNames(was)), shortList(stateNames(factor))));
        else if (parentNames(before, was) != parentNames(after, factor))
            lines.append(Text::tr("The parents of %1 went from (%2) to (%3).")
                             .arg(nameOf(factor), parentNames(before, was).join(", "),
                                  parentNames(after, factor).join(", ")));
        else
            lines.append(describeTableChange(after, index, learnTable(before, *old)));
    }
    lines.removeAll({});
    if (lines.isEmpty() && before != after)
        lines.append(Text::tr("The probabilities are the same. Weights, roles, notes or the layout differ."));
    return lines;
}

QStringList parentNames(const KnowledgeModel& model, const Factor& factor) {
    QStringList names;
    for (const std::size_t parent : factor.parents)
        names.append(nameOf(model.factors[parent]));
    return names;
}

QString describeNumbers(const Factor& factor, std::span<const double> probabilities, std::size_t top) {
    const auto mean = [&](std::size_t states) {
        return shown(expectedValue(factor, probabilities, states), 4);
    };
    return Text::tr("Mean %1; most likely %2; mean of the top %3: %4.")
        .arg(withUnit(mean(0), QString::fromStdString(factor.unit)), mean(1), QString::number(top),
             mean(top));
}

}  // namespace sparkout
