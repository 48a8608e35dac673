#include "knowledge/files/model_json.h"

#include "base/error.h"
#include "base/text.h"
#include "knowledge/files/model_checks.h"
#include "knowledge/methods/power_law.h"
#include "text/json_document.h"

#include <QFileInfo>
#include <QJsonArray>

namespace sparkout {

namespace {

QStringList factorRoleKeys() {
    return {"none", "depth", "feed", "speed", "rpm", "ks"};
}

std::vector<JsonReader> objectsIfAny(const JsonReader& json, const QString& key) {
    return json.has(key) ? json.objects(key) : std::vector<JsonReader>();
}

std::vector<FactorState> readStates(const JsonReader& json) {
    if (json.has("edges") && json.has("states"))
        json.fail("edges", Text::tr("give states or edges, not both"));
    if (json.has("edges"))
        return rangesBetween(json.numbers("edges"));
    std::vector<FactorState> states;
    if (const QJsonArray listed = json.array("states"); !listed.isEmpty() && !listed.first().isObject()) {
        for (const QString& name : json.texts("states"))
            states.push_back({name.toStdString()});
        return states;
    }
    for (const JsonReader& entry : json.objects("states")) {
        entry.allowOnly({"name", "value", "from", "to"});
        FactorState state{.value = entry.optionalNumber("value")};
        std::string usualName = state.value ? shown(*state.value, 10).toStdString() : "";
        if (entry.has("from") || entry.has("to")) {
            const FactorState ranged =
                rangesBetween(std::array{entry.number("from"), entry.number("to")}).front();
            state.range = ranged.range;
            usualName = ranged.name;
        }
        state.name = entry.text("name", QString::fromStdString(usualName)).toStdString();
        states.push_back(state);
    }
    return states;
}

PowerLaw readLaw(const JsonReader& json, const KnowledgeModel& model, const Factor& factor) {
    json.allowOnly({"level", "level_spread", "scatter", "bend", "terms"});
    PowerLaw law{json.number("level")};
    law.levelSpread = json.number("level_spread", law.levelSpread);
    law.scatter = json.number("scatter", law.scatter);
    law.bend = json.number("bend", law.bend);
    QStringList parents;
    for (const std::size_t parent : factor.parents) {
        parents.append(QString::fromStdString(model.factors[parent].name));
        LawTerm& term = law.terms.emplace_back(neutralTerm(model.factors[parent]));
        if (!json.has("terms") || !json.object("terms").has(parents.back()))
            continue;
        const JsonReader entry = json.object("terms").object(parents.back());
        entry.allowOnly({"reference", "exponent", "spread", "linear", "multiples"});
        term = {entry.number("reference", term.reference), entry.number("exponent", 0),
                entry.number("spread", term.spread), entry.flag("linear", term.linear),
                entry.has("multiples") ? entry.numbers("multiples") : term.multiples};
    }
    if (json.has("terms"))
        json.object("terms").allowOnly(parents);
    return law;
}

std::size_t readGiven(const JsonReader& json, const KnowledgeModel& model, std::size_t factor) {
    const std::vector<std::size_t>& parents = model.factors[factor].parents;
    const QJsonArray given = parents.empty() && !json.has("given") ? QJsonArray() : json.array("given");
    if (given.size() != std::ssize(parents))
        json.fail("given", Text::tr("it takes one state for each of the %1 parents").arg(parents.size()));
    std::vector<std::size_t> states;
    for (const auto& name : given) {
        const Factor& parent = model.factors[parents[states.size()]];
        const auto state = parent.stateOf(name.toString().toStdString());
        if (!state)
            json.fail("given",
                      Text::tr("%1 has no state %2")
                          .arg(QString::fromStdString(parent.name), inQuotes(name.toVariant().toString())));
        states.push_back(*state);
    }
    return model.columnOf(factor, states);
}

void readTable(const JsonReader& json, KnowledgeModel& model, std::size_t index) {
    Factor& factor = model.factors[index];
    for (const QString& name : json.has("parents") ? json.texts("parents") : QStringList()) {
        const auto parent = model.find(name.toStdString());
        if (!parent)
            json.fail("parents", Text::tr("there is no factor %1").arg(inQuotes(name)));
        factor.parents.push_back(*parent);
    }
    factor.priorCount = json.number("prior_count", factor.priorCount);
    factor.weight = json.number("weight", factor.weight);
    factor.rule = static_cast<LearningRule>(json.choice("rule", learningRuleKeys(), 0));
    if (json.has("law"))
        factor.law = readLaw(json.object("law"), model, factor);
    if (json.has("place")) {
        json.object("place").allowOnly({"x", "y"});
        factor.place = {json.object("place").whole("x", 0, 100'000),
                        json.object("place").whole("y", 0, 100'000)};
    }
    for (const JsonReader& entry : objectsIfAny(json, "columns")) {
        entry.allowOnly({"given", "prior", "prior_count", "weight"});
        const ColumnPrior set{entry.has("prior") ? entry.numbers("prior") : std::vector<double>(),
                              entry.optionalNumber("prior_count"), entry.optionalNumber("weight")};
        if (entry.has("prior") && set.probabilities.size() != factor.states.size())
            entry.fail(
                "prior",
                Text::tr("it takes one probability for each of the %1 states").arg(factor.states.size()));
        if (!factor.columns.emplace(readGiven(entry, model, index), set).second)
            entry.fail("given", Text::tr("this column stands twice"));
    }
}

CutBatch readBatch(const JsonReader& json) {
    json.allowOnly({"title", "factors", "cuts", "prior_count", "weight", "relative"});
    CutBatch batch{json.text("title", "").toStdString(),
                   toStdStrings(json.texts("factors")),
                   {},
                   json.optionalNumber("prior_count"),
                   json.number("weight", 1),
                   json.flag("relative", false)};
    if (batch.weight < 0 || batch.priorCount.value_or(1) <= 0)
        json.fail("weight", Text::tr("a prior count must be above 0, and a weight not negative"));
    std::vector<ObservedCut> cuts;
    for (const auto& entry : json.array("cuts")) {
        const QJsonArray cells = entry.toArray();
        if (cells.size() != std::ssize(batch.factors) + 1 || !cells.first().isString())
            json.fail("cuts", Text::tr("cut %1 must be a list of a key and one reading for each factor")
                                  .arg(cuts.size() + 1));
        ObservedCut& cut = cuts.emplace_back(ObservedCut{cells.first().toString().toStdString()});
        for (qsizetype i = 1; i < cells.size(); ++i) {
            cut.readings.emplace_back();
            if (cells[i].isDouble())
                cut.readings.back() = cells[i].toDouble();
            else if (cells[i].isString())
                cut.readings.back() = cells[i].toString().toStdString();
        }
    }
    batch.cuts = std::make_shared<const std::vector<ObservedCut>>(std::move(cuts));
    return batch;
}

QJsonObject batchJson(const CutBatch& batch) {
    QJsonArray cuts;
    for (const ObservedCut& cut : *batch.cuts) {
        QJsonArray cells{QString::fromStdString(cut.key)};
        for (const Reading& reading : cut.readings) {
            if (const auto* name = std::get_if<std::string>(&reading))
                cells.append(QString::fromStdString(*name));
            else
                cells.append(std::holds_alternative<double>(reading) ? QJsonValue(std::get<double>(reading))
                                                                     : QJsonValue());
        }
        cuts.append(cells);
    }
    QJsonObject json{{"title", QString::fromStdString(batch.title)},
                     {"factors", QJsonArray::fromStringList(toStringList(batch.factors))},
                     {"weight", batch.weight},
                     {"relative", batch.relative},
                     {"cuts", cuts}};
    if (batch.priorCount)
        json["prior_count"] = *batch.priorCount;
    return json;
}

QJsonObject factorJson(const KnowledgeModel& model, std::size_t index) {
    const Factor& factor = model.factors[index];
    QJsonArray parents;
    for (const std::size_t parent : factor.parents)
        parents.append(QString::fromStdString(model.factors[parent].name));
    QJsonArray columns;
    for (const auto& [column, set] : factor.columns) {
        QJsonArray given;
        for (std::size_t i = 0; const std::size_t state : model.parentStates(index, column))
            given.append(QString::fromStdString(model.factors[factor.parents[i++]].states[state].name));
        QJsonObject entry{{"given", given}};
        if (!set.probabilities.empty())
            entry["prior"] = jsonArrayOf(set.probabilities);
        if (set.count)
            entry["prior_count"] = *set.count;
        if (set.weight)
            entry["weight"] = *set.weight;
        columns.append(entry);
    }
    QJsonObject json = factorHeadJson(factor);
    json["parents"] = parents;
    json["columns"] = columns;
    json["prior_count"] = factor.priorCount;
    json["weight"] = factor.weight;
    json["rule"] = learningRuleKeys().at(static_cast<int>(factor.rule));
    if (factor.law)
        json["law"] = lawJson(model, factor, *factor.law);
    if (factor.place)
        json["place"] = QJsonObject{{"x", factor.place->first}, {"y", factor.place->second}};
    return json;
}

}  // namespace

QStringList learningRuleKeys() {
    return {"counts", "relative", "likelihood"};
}

Factor readFactorHead(const JsonReader& json) {
    Factor factor{json.text("name").toStdString(), json.text("unit", "").toStdString(),
                  static_cast<FactorRole>(json.choice("role", factorRoleKeys(), 0)), readStates(json)};
    if (const QString problem = problemWithStates(factor.states); !problem.isEmpty())
        json.fail(json.has("edges") ? "edges" : "states", problem);
    return factor;
}

QJsonObject factorHeadJson(const Factor& factor) {
    QJsonArray states;
    std::vector<double> edges;
    for (const FactorState& state : factor.states) {
        QJsonObject entry{{"name", QString::fromStdString(state.name)}};
        if (state.value)
            entry["value"] = *state.value;
        if (state.range) {
            entry["from"] = state.range->from;
            entry["to"] = state.range->to;
            edges.resize(std::max<std::size_t>(edges.size(), 1), state.range->from);
            edges.push_back(state.range->to);
        }
        states.append(factor.isNumeric() ? QJsonValue(entry) : entry["name"]);
    }
    QJsonObject json{{"name", QString::fromStdString(factor.name)},
                     {"unit", QString::fromStdString(factor.unit)},
                     {"role", factorRoleKeys().at(static_cast<int>(factor.role))}};
    if (rangesBetween(edges) == factor.states)
        json["edges"] = jsonArrayOf(edges);
    else
        json["states"] = states;
    return json;
}

QJsonObject lawJson(const KnowledgeModel& model, const Factor& factor, const PowerLaw& law) {
    QJsonObject terms;
    for (std::size_t i = 0; const LawTerm& term : law.terms)
        terms[QString::fromStdString(model.factors[factor.parents[i++]].name)] =
            term.multiples.empty()
                ? QJsonObject{{"reference", term.reference},
                              {"exponent", term.exponent},
                              {"linear", term.linear},
                              {"spread", term.spread}}
                : QJsonObject{{"multiples", jsonArrayOf(term.multiples)}, {"spread", term.spread}};
    return {{"level", law.level},
            {"level_spread", law.levelSpread},
            {"scatter", law.scatter},
            {"bend", law.bend},
            {"terms", terms}};
}

NamedModel parseModelJson(const DecodedText& text) {
    const JsonDocument document = parseJson(text);
    const JsonReader json(document);
    json.allowOnly({"name", "process", "rough_prior", "note", "factors", "batches"});
    KnowledgeModel model{.grinding = json.choice("process", {"cutting", "grinding"}, 0) == 1,
                         .roughPrior = json.flag("rough_prior", false),
                         .note = json.text("note", "").toStdString()};
    const std::vector<JsonReader> factors = json.objects("factors");
    for (const JsonReader& entry : factors) {
        entry.allowOnly({"name", "unit", "role", "states", "edges", "parents", "prior_count", "weight",
                         "rule", "law", "columns", "place"});
        model.factors.push_back(readFactorHead(entry));
    }
    for (std::size_t i = 0; i < factors.size(); ++i)
        readTable(factors[i], model, i);
    for (const JsonReader& entry : objectsIfAny(json, "batches"))
        model.batches.push_back(readBatch(entry));
    if (const auto problem = findProblem(model))
        json.fail(problem->key, problem->cause);
    return {json.text("name", QFileInfo(text.name).completeBaseName()), model};
}

QJsonObject storableJson(const QString& source, const KnowledgeModel& model) {
    requireSound(source, model);
    QJsonArray factors;
    for (std::size_t i = 0; i < model.factors.size(); ++i)
        factors.append(factorJson(model, i));
    QJsonArray batches;
    std::ranges::transform(model.batches, std::back_inserter(batches), batchJson);
    QJsonObject json{{"version", 1},
                     {"process", model.grinding ? "grinding" : "cutting"},
                     {"rough_prior", model.roughPrior},
                     {"note", QString::fromStdString(model.note)},
                     {"factors", factors},
                     {"batches", batches}};
    if (jsonText(json).size() + source.toUtf8().size() + 100 > largestJsonBytes)
        throw Error(
            {source},
            Text::tr(
                "the model has too many cuts or typed columns to be stored: the limit is 64 MiB of JSON"));
    return json;
}

}  // namespace sparkout
