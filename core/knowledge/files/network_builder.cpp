#include "knowledge/files/network_builder.h"

#include "base/error.h"
#include "base/text.h"
#include "knowledge/files/model_checks.h"
#include "knowledge/files/model_json.h"
#include "knowledge/methods/model_edits.h"
#include "knowledge/model_report.h"

#include <QFileInfo>
#include <QJsonDocument>

#include <numeric>

namespace sparkout {

namespace {

constexpr QLatin1StringView ownPropertyStart("sparkout = ");
/// Three thirds written with two decimals miss 1 by this.
constexpr double roundedSumTolerance = 0.0101;

/// States that are named by rising numbers have those as their values.
std::vector<FactorState> statesNamed(const QStringList& names) {
    std::vector<FactorState> plain;
    std::vector<FactorState> valued;
    for (const QString& name : names) {
        bool isNumber = false;
        const double value = name.toDouble(&isNumber);
        plain.push_back({name.toStdString()});
        if (isNumber && std::isfinite(value))
            valued.push_back({name.toStdString(), value});
    }
    return valued.size() == plain.size() && problemWithStates(valued).isEmpty() ? valued : plain;
}

}  // namespace

QString ownProperty(const Factor& factor) {
    return ownPropertyStart + QJsonDocument(factorHeadJson(factor)).toJson(QJsonDocument::Compact).toHex();
}

void NetworkBuilder::fail(qint64 line, const QString& cause) const {
    throw Error({source_, line}, cause);
}

void NetworkBuilder::refuseType(qint64 line, const QString& node, const QString& type) const {
    fail(line, Text::tr("node %1 is of the type %2, which is not supported; only discrete chance nodes are")
                   .arg(inQuotes(node), inQuotes(type)));
}

double NetworkBuilder::number(qint64 line, const QString& text) const {
    bool isNumber = false;
    const double value = text.toDouble(&isNumber);
    if (!isNumber || !std::isfinite(value) || value < 0)
        fail(line, Text::tr("%1 is not a probability").arg(inQuotes(text)));
    return value;
}

void NetworkBuilder::addFactor(qint64 line, const QString& name, const QStringList& states,
                               const QStringList& properties) {
    if (declared_.contains(name))
        fail(line, Text::tr("node %1 is declared twice").arg(inQuotes(name)));
    Factor factor{.name = name.toStdString(), .states = statesNamed(states)};
    if (const QString problem = problemWithStates(factor.states); !problem.isEmpty())
        fail(line, inQuotes(name) + ": " + problem);
    for (const QString& property : properties) {
        if (!property.startsWith(ownPropertyStart))
            continue;
        const JsonDocument document =
            parseJson({Text::tr("%1, the property of %2").arg(source_, inQuotes(name)),
                       QByteArray::fromHex(property.sliced(ownPropertyStart.size()).toLatin1())});
        // Another program may have added or removed states since.
        if (const Factor own = readFactorHead(JsonReader(document));
            own.states.size() == factor.states.size())
            factor = own;
    }
    declared_[name] = {model_.factors.size(), line, states};
    model_.factors.push_back(factor);
}

const QStringList& NetworkBuilder::statesOf(qint64 line, const QString& name) const {
    const auto found = declared_.find(name);
    if (found == declared_.end())
        fail(line, Text::tr("there is no node %1").arg(inQuotes(name)));
    return found->states;
}

void NetworkBuilder::fillRows(const ForeignTable& table, std::size_t factor) {
    Factor& child = model_.factors[factor];
    for (const auto& [line, given, probabilities] : table.rows) {
        if (given.size() != table.parents.size() || probabilities.size() != child.states.size())
            fail(line, Text::tr("this row needs %1 parents' states and %2 probabilities")
                           .arg(table.parents.size())
                           .arg(child.states.size()));
        std::vector<std::size_t> states;
        for (qsizetype i = 0; i < given.size(); ++i) {
            const qsizetype state = statesOf(line, table.parents[i]).indexOf(given[i]);
            if (state < 0)
                fail(line, Text::tr("%1 has no state %2").arg(table.parents[i], inQuotes(given[i])));
            states.push_back(static_cast<std::size_t>(state));
        }
        if (!child.columns.emplace(model_.columnOf(factor, states), ColumnPrior{probabilities}).second)
            fail(line, Text::tr("this row stands twice"));
    }
    for (std::size_t column = 0; column < model_.columnCount(factor); ++column) {
        if (child.columns.try_emplace(column, ColumnPrior{table.fallback})
                .first->second.probabilities.size() != child.states.size())
            fail(table.line,
                 Text::tr("the probabilities of %1 are missing").arg(describeColumn(model_, factor, column)));
    }
}

void NetworkBuilder::scaleColumns(const ForeignTable& table, Factor& factor) {
    for (auto& [column, set] : factor.columns) {
        const double miss = std::abs(std::reduce(set.probabilities.begin(), set.probabilities.end()) - 1);
        if (miss > columnSumTolerance && (table.holdsWeights || miss < roundedSumTolerance) && normalise(set))
            ++scaledColumns_;
    }
}

void NetworkBuilder::fill(const ForeignTable& table) {
    const auto states = static_cast<std::size_t>(statesOf(table.line, table.child).size());
    const std::size_t index = declared_[table.child].index;
    Factor& factor = model_.factors[index];
    if (std::exchange(declared_[table.child].hasTable, true))
        fail(table.line, Text::tr("%1 has a table already").arg(inQuotes(table.child)));
    for (const QString& parent : table.parents) {
        if (statesOf(table.line, parent).isEmpty() || table.parents.count(parent) > 1)
            fail(table.line, Text::tr("the parent %1 stands twice").arg(inQuotes(parent)));
        factor.parents.push_back(declared_[parent].index);
    }
    const std::size_t columns = model_.columnCount(index);
    if (columns * states > mostTableCells)
        fail(table.line, Text::tr("the table of %1 has more than %2 cells")
                             .arg(inQuotes(table.child))
                             .arg(mostTableCells));
    if (table.cells.empty())
        fillRows(table, index);
    else if (table.cells.size() != columns * states || !table.rows.empty())
        fail(table.line, Text::tr("the table of %1 needs %2 probabilities, and has %3")
                             .arg(inQuotes(table.child))
                             .arg(columns * states)
                             .arg(table.cells.size() + table.rows.size() * states));
    for (std::size_t i = 0; i < table.cells.size(); ++i)
        factor.columns[table.order == ForeignTable::Order::ChildFastest ? i / states : i % columns]
            .probabilities.push_back(table.cells[i]);
    scaleColumns(table, factor);
}

NamedModel NetworkBuilder::finish() {
    for (const ForeignTable& table : tables_)
        fill(table);
    for (auto node = declared_.cbegin(); node != declared_.cend(); ++node) {
        if (!node->hasTable)
            fail(node->line,
                 Text::tr("node %1 has no table; is the file cut off?").arg(inQuotes(node.key())));
    }
    requireSound(source_, model_);
    NamedModel named{QFileInfo(source_).completeBaseName(), model_};
    if (scaledColumns_ > 0)
        named.notes.append(
            Text::tr("Columns that did not sum to 1 and were normalised: %1.").arg(scaledColumns_));
    return named;
}

}  // namespace sparkout
