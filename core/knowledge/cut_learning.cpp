#include "knowledge/cut_learning.h"

#include "base/text.h"
#include "knowledge/files/model_checks.h"
#include "knowledge/model_report.h"
#include "text/number_text.h"

namespace sparkout {

namespace {

std::vector<Reading> namedReadings(const Factor& factor, const CutTable& table, std::size_t column) {
    std::vector<Reading> readings(table.rowCount);
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        const QString text = table.text(column, row);
        if (const auto state = findState(factor, text)) {
            const FactorState& found = factor.states[*state];
            readings[row] = factor.isNumeric() ? Reading(found.typical()) : found.name;
        } else if (text.isEmpty() || (!factor.states.empty() && isGapCell(text.toStdString()))) {
            continue;
        } else if (factor.states.empty()) {
            readings[row] = text.toStdString();
        } else {
            throw Error(table.placeOf(column, row), describeMissingState(factor, text));
        }
    }
    return readings;
}

/// Empty if the table does not tell this factor. One without states yet takes whatever it finds.
std::vector<Reading> readingsFor(const Factor& factor, const CutTable& table, const CutColumns& columns,
                                 QStringList& notes) {
    const auto column = columns.columnOf(nameOf(factor));
    const bool named = !factor.states.empty() && !factor.isNumeric();
    if (column && (named || !table.holdsNumbers[*column]))
        return namedReadings(factor, table, *column);
    std::vector<Reading> readings;
    if (const auto constant = columns.constantOf(nameOf(factor)); named && constant)
        readings.assign(table.rowCount, factor.states[stateFor(table.source, factor, *constant)].name);
    for (const double number : named ? std::vector<double>() : columns.numbersOf(nameOf(factor), notes))
        readings.push_back(isGap(number) ? Reading() : roundedToDigits(number, 10));
    return readings;
}

bool hasChildren(const KnowledgeModel& model, std::size_t factor) {
    return std::ranges::any_of(model.factors, [factor](const Factor& child) {
        return std::ranges::count(child.parents, factor) > 0;
    });
}

/// Throws unless one factor with parents is told with all of them. `told` is by factor.
void requireWholeFamily(const KnowledgeModel& model, const CutTable& table, const std::vector<bool>& told) {
    QStringList missing;
    bool hasArcs = false;
    bool teaches = false;
    for (std::size_t i = 0; i < told.size(); ++i) {
        const std::vector<std::size_t>& parents = model.factors[i].parents;
        hasArcs = hasArcs || !parents.empty();
        teaches =
            teaches || (told[i] && (!parents.empty() || !hasChildren(model, i)) &&
                        std::ranges::all_of(parents, [&told](std::size_t parent) { return told[parent]; }));
        if (!told[i])
            missing.append(nameOf(model.factors[i]));
    }
    // Counts of a root alone are of use in a plain network, but teach a model of Ks nothing.
    const bool teachesRoot =
        !model.withRole(FactorRole::Ks) && hasArcs && missing.size() < std::ssize(told) &&
        std::ranges::any_of(model.factors, [&](const Factor& factor) {
            return factor.parents.empty() && !factor.states.empty() && !missing.contains(nameOf(factor));
        });
    if (teaches || teachesRoot)
        return;
    QStringList there;
    std::ranges::transform(table.columns, std::back_inserter(there), &ChannelInfo::name);
    throw Error({table.source},
                Text::tr("nothing tells %1; name a column for each (for Ks, also that of force, power or "
                         "current), or give it as a constant. The columns are: %2")
                    .arg(missing.join(", "), there.join(", ")));
}

/// Joins the rows of one cut, whose measured numbers become their mean. `measured` is by field.
class CutJoiner {
public:
    CutJoiner(const CutTable& table, std::optional<std::size_t> nameColumn, bool joinsRepeats,
              std::vector<bool> measured)
        : table_(table), nameColumn_(nameColumn), joinsRepeats_(joinsRepeats),
          measured_(std::move(measured)) {}

    void add(std::size_t row, const std::vector<Reading>& readings) {
        const QString name = nameColumn_ ? table_.text(*nameColumn_, row) : QString();
        std::vector<Reading> identity = readings;
        bool looksMeasured = false;
        for (std::size_t i = 0; i < readings.size(); ++i) {
            if (const auto* number = std::get_if<double>(&readings[i]); number != nullptr && measured_[i]) {
                looksMeasured = looksMeasured || *number != roundedToDigits(*number, 3);
                identity[i] = {};
            }
        }
        identity.emplace_back(name.toStdString());
        // Without a name, only this tells a repeat: two measurements seldom agree to the last of many digits.
        if (name.isEmpty() && joinsRepeats_ && looksMeasured && !cuts_.empty() &&
            cuts_.back().readings == readings)
            return;
        const std::size_t cut =
            name.isEmpty() ? cuts_.size() : byIdentity_.try_emplace(identity, cuts_.size()).first->second;
        if (cut == cuts_.size()) {
            cuts_.push_back({table_.keyOf(row, !name.isEmpty()), readings});
            counts_.emplace_back(readings.size());
        }
        for (std::size_t i = 0; i < readings.size(); ++i) {
            if (const auto* number = std::get_if<double>(&readings[i]); number != nullptr && measured_[i]) {
                const double mean = counts_[cut][i] > 0 ? std::get<double>(cuts_[cut].readings[i]) : *number;
                cuts_[cut].readings[i] = mean + (*number - mean) / ++counts_[cut][i];
            }
        }
    }

    [[nodiscard]] const std::vector<ObservedCut>& cuts() const { return cuts_; }

private:
    const CutTable& table_;
    std::optional<std::size_t> nameColumn_;
    bool joinsRepeats_;
    std::vector<bool> measured_;
    std::vector<ObservedCut> cuts_;
    std::vector<std::vector<int>> counts_;
    std::map<std::vector<Reading>, std::size_t> byIdentity_;
};

QStringList notesOnUnusedCuts(const KnowledgeModel& model, const CutBatch& batch) {
    QStringList notes;
    for (std::size_t field = 0; field < batch.factors.size(); ++field) {
        const Factor& factor = model.factors[model.find(batch.factors[field]).value_or(0)];
        const auto gaps = std::ranges::count(*batch.cuts, Reading(),
                                             [field](const ObservedCut& cut) { return cut.readings[field]; });
        const auto outside =
            std::ranges::count_if(
                *batch.cuts, [&](const ObservedCut& cut) { return !factor.stateOf(cut.readings[field]); }) -
            gaps;
        if (gaps > 0)
            notes.append(Text::tr("Cuts without a value for %1, which count only where it is not needed: %2.")
                             .arg(nameOf(factor))
                             .arg(gaps));
        if (outside > 0)
            notes.append(Text::tr("Cuts whose %1 is outside every range: %2. They are kept, and count once a "
                                  "range holds them.")
                             .arg(nameOf(factor))
                             .arg(outside));
    }
    return notes;
}

}  // namespace

CutBatch cutsFor(const KnowledgeModel& model, const CutTable& table, const CutMapping& mapping,
                 QStringList& notes) {
    const CutColumns columns(model, table, mapping);
    CutBatch batch{table.title.toStdString()};
    std::vector<std::vector<Reading>> fields;
    std::vector<bool> told;
    std::vector<bool> measured;
    QStringList untold;
    for (const Factor& factor : model.factors) {
        std::vector<Reading> readings = readingsFor(factor, table, columns, notes);
        told.push_back(!readings.empty());
        if (readings.empty()) {
            untold.append(nameOf(factor));
            continue;
        }
        batch.factors.push_back(factor.name);
        measured.push_back(!hasChildren(model, told.size() - 1));
        fields.push_back(std::move(readings));
    }
    requireWholeFamily(model, table, told);
    if (!untold.isEmpty())
        notes.append(
            Text::tr("Nothing tells %1, so the tables that need it learn nothing.").arg(untold.join(", ")));
    const auto nameColumn = table.isRun ? std::nullopt : columns.columnOf("cut");
    const auto joinedCuts = [&](bool joinsRepeats) {
        CutJoiner joiner(table, nameColumn, joinsRepeats, measured);
        for (std::size_t row = 0; row < table.rowCount; ++row) {
            std::vector<Reading> readings(fields.size());
            std::ranges::transform(fields, readings.begin(), [row](const auto& field) { return field[row]; });
            joiner.add(row, readings);
        }
        return std::make_shared<const std::vector<ObservedCut>>(joiner.cuts());
    };
    batch.cuts = joinedCuts(!table.isRun && mapping.columns.value("cut") != "none");
    // A few equal neighbours are chance. A file that repeats its cuts does so throughout.
    if (2 * batch.cuts->size() > table.rowCount)
        batch.cuts = joinedCuts(false);
    if (batch.cuts->size() < table.rowCount)
        notes.append(Text::tr("Rows that repeat a cut count once: %1 rows are %2 cuts. With \"none\" as the "
                              "column of cut, each row counts.")
                         .arg(table.rowCount)
                         .arg(batch.cuts->size()));
    return batch;
}

LearnedCuts learnCuts(KnowledgeModel model, const CutTable& table, const CutMapping& mapping,
                      const LearningOptions& options) {
    LearnedCuts learned{.notes = table.notes};
    const CutBatch batch = cutsFor(model, table, mapping, learned.notes);
    learned.notes += notesOnUnusedCuts(model, batch);
    learned.added = addCuts(model, batch, options);
    learned.known = batch.cuts->size() - learned.added;
    learned.model = std::move(model);
    return learned;
}

QString describe(const LearnedCuts& learned) {
    return learned.known == 0 ? Text::tr("New cuts learned: %1.").arg(learned.added)
                              : Text::tr("New cuts learned: %1. Already learned, and not counted again: %2.")
                                    .arg(learned.added)
                                    .arg(learned.known);
}

CutTracker trackerFor(const KnowledgeModel& model, const RunInfo& run,
                      const std::vector<ChannelInfo>& channels, const CutMapping& mapping) {
    // A cut of gaps meets every check that a real one will.
    const CutTable table = cutTableOf(run, channels, {{0, std::vector(channels.size(), gap)}});
    QStringList notes;
    static_cast<void>(cutsFor(model, table, mapping, notes));
    const CutColumns columns(model, table, mapping);
    std::vector<std::size_t> steady;
    for (const char* quantity : {"depth", "feed", "speed", "rpm", "width"}) {
        if (const auto column = columns.columnOf(quantity))
            steady.push_back(*column);
    }
    if (steady.empty() && !columns.columnOf("cutting"))
        throw Error(
            {table.source},
            Text::tr("cuts cannot be told apart without a channel for cutting, depth, feed or speed"));
    return {columns.columnOf("cutting"), steady};
}

FittedModel fitModel(const CutTable& table, const CutMapping& mapping, const FitChoices& choices) {
    FittedModel fitted{.model = {.grinding = choices.grinding}, .notes = table.notes};
    KnowledgeModel& model = fitted.model;
    for (const QString& name : choices.parents + QStringList{choices.child}) {
        if (name.isEmpty() || model.find(name.toStdString()))
            throw Error(Text::tr("The child and each parent need a name of their own."));
        const auto column = CutColumns(model, table, {}).columnOf(name);
        const ChannelInfo info{name, column && !mapping.columns.contains(name) ? table.columns[*column].unit
                                                                               : QString()};
        const bool takesRole = (!column || table.holdsNumbers[*column]) && !model.withRole(usualRoleOf(info));
        const FactorRole role = takesRole ? usualRoleOf(info) : FactorRole::None;
        model.factors.push_back(
            {name.toStdString(), role == FactorRole::None ? info.unit.toStdString() : unitOf(role), role});
    }
    const std::size_t child = model.factors.size() - 1;
    for (std::size_t parent = 0; parent < child; ++parent)
        model.factors[child].parents.push_back(parent);
    addCuts(model, cutsFor(model, table, mapping, fitted.notes));
    shapeFromCuts(model, child, choices.method, choices.mostRanges);
    requireSound(table.source, model);
    fitted.notes += notesOnUnusedCuts(model, model.batches.front());
    fitted.error = heldOutError(model, child);
    return fitted;
}

QString describe(const FittedModel& fitted) {
    const HeldOutError& error = fitted.error;
    if (isGap(error.errorPct))
        return Text::tr("Cuts: %1. Its error cannot be told: that needs two settings or more, and a child "
                        "that is never 0.")
            .arg(fitted.model.cutCount());
    return (fitted.model.factors.back().isNumeric()
                ? Text::tr("Cuts: %1, at %2 settings. A setting that is held out is missed by %3 % on "
                           "average; one constant misses it by %4 %.")
                : Text::tr("Cuts: %1, at %2 settings. At a setting that is held out, %3 % get the wrong "
                           "state; with one constant answer, %4 %."))
        .arg(QString::number(fitted.model.cutCount()), QString::number(error.settings),
             shownFixed(error.errorPct, 1), shownFixed(error.constantErrorPct, 1));
}

QStringList intervalMethodKeys() {
    return {"width", "ratio", "frequency", "information"};
}

KnowledgeModel withProposedRanges(const QString& source, const KnowledgeModel& model, std::size_t factor,
                                  IntervalMethod method, std::size_t count) {
    const std::vector<double> edges = proposeEdges(model, factor, method, count);
    if (edges.empty())
        throw Error(
            {source, 0, nameOf(model.factors[factor])},
            QStringList{
                Text::tr("it has no numbers to cut into ranges"),
                Text::tr("equal ratios need numbers above 0"),
                Text::tr("equal frequencies need learned cuts with its numbers"),
                Text::tr("mutual information needs a child or parent, and learned cuts that tell both")}
                .at(static_cast<int>(method)));
    return withCheckedStates(source, model, factor, rangesBetween(edges));
}

}  // namespace sparkout
