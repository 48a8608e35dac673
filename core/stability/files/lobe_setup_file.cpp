#include "stability/files/lobe_setup_file.h"

#include "base/error.h"
#include "base/text.h"
#include "stability/files/advice_job_file.h"
#include "stability/files/frf_file.h"
#include "text/json_reader.h"

#include <QDir>
#include <QJsonArray>

namespace sparkout {

namespace {

QStringList processKeys() {
    return {"turning", "milling", "grinding"};
}

Frf readEmbeddedFrf(const JsonReader& json) {
    json.allowOnly({"frequency_hz", "real_um_n", "imag_um_n"});
    Frf frf{json.numbers("frequency_hz")};
    const std::vector<double> real = json.numbers("real_um_n");
    const std::vector<double> imag = json.numbers("imag_um_n");
    if (real.size() < 2 || real.size() != imag.size() || real.size() != frf.frequenciesHz.size() ||
        std::ranges::adjacent_find(frf.frequenciesHz, std::greater_equal()) != frf.frequenciesHz.end())
        json.fail({}, Text::tr("the three lists must be equally long, with rising frequencies"));
    std::ranges::transform(real, imag, std::back_inserter(frf.values),
                           [](double a, double b) { return std::complex(a, b); });
    return frf;
}

Structure readStructure(const JsonReader& json, const QString& setupPath, QStringList& notes) {
    if (static_cast<int>(json.has("modes")) + static_cast<int>(json.has("frf")) +
            static_cast<int>(json.has("points")) >
        1)
        json.fail("modes", Text::tr("give modes or an FRF, not both; the work's go under \"work\""));
    Structure structure;
    for (const JsonReader& mode : json.has("modes") ? json.objects("modes") : std::vector<JsonReader>()) {
        mode.allowOnly({"frequency_hz", "damping_ratio", "stiffness_n_um"});
        structure.modes.push_back(
            {mode.number("frequency_hz"), mode.number("damping_ratio"), mode.number("stiffness_n_um")});
    }
    if (json.has("points"))
        structure.measured = readEmbeddedFrf(json.object("points"));
    if (!json.has("frf"))
        return structure;
    FrfChoice choice{json.whole("function", 0, 1'000'000, 0)};
    if (json.has("kind"))
        choice.kind = static_cast<FrfKind>(json.choice("kind", frfKindKeys()));
    if (json.has("band_hz")) {
        const std::vector<double> bandHz = json.numbers("band_hz");
        if (bandHz.size() != 2 || bandHz[0] >= bandHz[1])
            json.fail("band_hz", Text::tr("it takes [from, to], rising"));
        choice.bandHz = {bandHz[0], bandHz[1]};
    }
    const QString beside = QFileInfo(setupPath).dir().filePath(json.text("frf"));
    structure.measured =
        complianceOf(readFrfFile(QFileInfo::exists(beside) ? beside : json.text("frf")), choice, notes);
    return structure;
}

void readStructures(const JsonReader& json, const QString& path, NamedSetup& named) {
    const QStringList keys{"modes", "frf", "band_hz", "kind", "function", "points"};
    named.setup.structures = {};
    for (const auto& [key, tool] : {std::pair{"x", LobeSetup::ToolX}, {"y", LobeSetup::ToolY}}) {
        if (!json.has(key))
            continue;
        const JsonReader direction = json.object(key);
        direction.allowOnly(keys + QStringList{"work"});
        named.setup.structures.at(tool) = readStructure(direction, path, named.notes);
        if (direction.has("work")) {
            direction.object("work").allowOnly(keys);
            named.setup.structures.at(tool + 1) = readStructure(direction.object("work"), path, named.notes);
        }
    }
    if (json.has("y") && named.setup.process != CuttingProcess::Milling)
        named.notes.append(
            Text::tr("Only x changes the chip's thickness in this process, so y is not used."));
}

void readCutting(const JsonReader& json, LobeSetup& setup) {
    for (const JsonReader& band :
         json.has("ks_bands") ? json.objects("ks_bands") : std::vector<JsonReader>()) {
        band.allowOnly({"from_mm", "to_mm", "ks_n_mm2"});
        setup.bands.push_back({band.number("from_mm"), band.number("to_mm"), band.number("ks_n_mm2")});
    }
    if (setup.process != CuttingProcess::Milling) {
        setup.ksNMm2 = json.number(
            "ks_n_mm2", setup.bands.empty() ? std::nullopt : std::optional(setup.bands.front().ksNMm2));
        return;
    }
    setup.ksNMm2 = json.number("kt_n_mm2");
    setup.knOverKt = json.number("kn_n_mm2") / setup.ksNMm2;
    setup.teeth = json.whole("teeth", 1, mostTeeth);
    setup.immersion = json.number("immersion");
    setup.downMilling =
        json.choice("direction", {"up", "down"}, setup.immersion == 1 ? std::optional(1) : std::nullopt) == 1;
    setup.timeDomain = json.choice("method", {"zero-order", "time-domain"}, 0) == 1;
}

void readSpeeds(const JsonReader& json, LobeSetup& setup) {
    if (json.holdsList("rpm")) {
        setup.listedRpm = json.numbers("rpm");
        if (setup.listedRpm.empty())
            json.fail("rpm", Text::tr("the list is empty"));
        setup.fromRpm = std::max(std::ranges::min(setup.listedRpm), 0.1);
        setup.toRpm = std::max(std::ranges::max(setup.listedRpm), 0.1);
        return;
    }
    const JsonReader range = json.object("rpm");
    range.allowOnly({"from", "to", "count"});
    setup.fromRpm = range.number("from");
    setup.toRpm = range.number("to");
    setup.speedCount = range.whole("count", 1, mostChartSpeeds, setup.speedCount);
}

QJsonObject structureJson(const Structure& structure) {
    std::array<QJsonArray, 4> lists;
    for (const Mode& mode : structure.modes)
        lists[0].append(toJson(mode));
    for (std::size_t i = 0; i < structure.measured.size(); ++i) {
        lists[1].append(structure.measured.frequenciesHz[i]);
        lists[2].append(structure.measured.values[i].real());
        lists[3].append(structure.measured.values[i].imag());
    }
    if (structure.measured.size() > 0)
        return {{"points",
                 QJsonObject{{"frequency_hz", lists[1]}, {"real_um_n", lists[2]}, {"imag_um_n", lists[3]}}}};
    return {{"modes", lists[0]}};
}

QJsonObject cutJson(const CutPoint& point) {
    return {{"rpm", point.rpm}, {"depth_mm", point.depthMm}};
}

void addListsTo(QJsonObject& json, const LobeSetup& setup) {
    QJsonArray bands;
    for (const DepthBand& band : setup.bands)
        bands.append(QJsonObject{{"from_mm", band.fromMm}, {"to_mm", band.toMm}, {"ks_n_mm2", band.ksNMm2}});
    QJsonArray cuts;
    for (const TestCut& cut : setup.testCuts) {
        QJsonObject entry = cutJson(cut.point);
        entry["chatter"] = cut.chattered;
        if (cut.infeedMm > 0)
            entry["infeed_mm"] = cut.infeedMm;
        cuts.append(entry);
    }

    for (const auto& [key, list] :
         {std::pair{"ks_bands", bands}, {"test_cuts", cuts}, {"rpm", jsonArrayOf(setup.listedRpm)}}) {
        if (!list.isEmpty())
            json[key] = list;
    }
}

}  // namespace

NamedSetup parseLobeSetup(const DecodedText& text) {
    const JsonDocument document = parseJson(text);
    const JsonReader json(document);
    const QStringList keys{"name",     "process",   "x",        "y",         "ks_n_mm2",
                           "ks_bands", "rpm",       "check",    "test_cuts", "method",
                           "teeth",    "direction", "kt_n_mm2", "kn_n_mm2",  "advice"};
    json.allowOnly(keys + setupKeys().names());
    NamedSetup named{json.text("name", QFileInfo(text.name).completeBaseName())};
    LobeSetup& setup = named.setup;
    setup.process =
        static_cast<CuttingProcess>(json.choice("process", processKeys() << "boring") % processKeys().size());
    setupKeys().read(json, setup);
    readStructures(json, text.name, named);
    readCutting(json, setup);
    readSpeeds(json, setup);
    if (setup.processDampingNMm > 0 && setup.process != CuttingProcess::Turning)
        named.notes.append(Text::tr("Process damping is worked out for turning alone, so it is not used."));
    if (json.has("advice"))
        setup.advice = readAdviceJob(json.object("advice"), text.name);
    if (json.has("check")) {
        const JsonReader check = json.object("check");
        check.allowOnly({"rpm", "depth_mm"});
        setup.check = {check.number("rpm"), check.number("depth_mm")};
    }
    for (const JsonReader& cut :
         json.has("test_cuts") ? json.objects("test_cuts") : std::vector<JsonReader>()) {
        cut.allowOnly({"rpm", "depth_mm", "chatter", "infeed_mm"});
        if (!cut.has("chatter"))
            cut.fail("chatter", Text::tr("this key is missing; it takes true or false"));
        setup.testCuts.push_back({{cut.number("rpm"), cut.number("depth_mm")},
                                  cut.flag("chatter", false),
                                  cut.number("infeed_mm", 0)});
    }
    if (const auto problem = findProblem(setup))
        json.fail(problem->key, problem->cause);
    return named;
}

QJsonObject toJson(const Mode& mode) {
    return {{"frequency_hz", mode.frequencyHz},
            {"damping_ratio", mode.dampingRatio},
            {"stiffness_n_um", mode.stiffnessNUm}};
}

QJsonObject toJson(const LobeSetup& setup) {
    QJsonObject json{
        {"version", 1},
        {"process", processKeys().at(static_cast<int>(setup.process))},
        {"rpm", QJsonObject{{"from", setup.fromRpm}, {"to", setup.toRpm}, {"count", setup.speedCount}}}};
    setupKeys().write(json, setup);
    // Without it, a workstation with the first release reads the setup.
    if (setup.processDampingNMm == 0)
        json.remove("process_damping_n_mm");
    for (const auto& [key, tool] : {std::pair{"x", LobeSetup::ToolX}, {"y", LobeSetup::ToolY}}) {
        QJsonObject direction = structureJson(setup.structures.at(tool));
        if (!setup.structures.at(tool + 1).isRigid())
            direction["work"] = structureJson(setup.structures.at(tool + 1));
        if (!setup.structures.at(tool).isRigid() || direction.contains("work"))
            json[key] = direction;
    }
    if (setup.process == CuttingProcess::Milling) {
        json["kt_n_mm2"] = setup.ksNMm2;
        json["kn_n_mm2"] = setup.knOverKt * setup.ksNMm2;
        json["teeth"] = setup.teeth;
        json["direction"] = setup.downMilling ? "down" : "up";
        json["method"] = setup.timeDomain ? "time-domain" : "zero-order";
    } else {
        json["ks_n_mm2"] = setup.ksNMm2;
    }
    if (setup.check)
        json["check"] = cutJson(*setup.check);
    if (setup.advice != AdviceJob())
        json["advice"] = toJson(setup.advice);
    addListsTo(json, setup);
    return json;
}

}  // namespace sparkout
