#include "job/advice_exchange.h"

#include "base/text.h"
#include "job/advice_report.h"
#include "knowledge/model_report.h"
#include "store/runs.h"
#include "store/samples.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace sparkout {
namespace {

constexpr const char* stableCutEventKind = "stable_cut";
constexpr int runsForTestCuts = 10;
constexpr std::size_t mostRecalledCuts = 100;
/// Chatter further than this factor from the chart's frequency is that of another tool.
constexpr double sameModeFactor = 1.3;

QString fingerprintOfModes(const LobeSetup& setup) {
    const QJsonObject json = toJson(setup);
    const QJsonObject modes{{"process", json["process"]},
                            {"x", json["x"]},
                            {"y", json["y"]},
                            {"teeth", json["teeth"]},
                            {"immersion", json["immersion"]}};
    return QCryptographicHash::hash(QJsonDocument(modes).toJson(), QCryptographicHash::Sha256)
        .toHex()
        .left(16);
}

std::optional<TestCut> chatterOf(const RunEvent& event, LobeSetup setup, const Database& workspace,
                                 const RunInfo& run, const MachinePoints& machine) {
    std::vector<double> values;
    for (const QString& name : machine.signalNames() + machine.settingNames()) {
        const auto channel = std::ranges::find(run.channels, name, &ChannelSummary::name);
        values.push_back(channel == run.channels.end() ? gap : sampleNear(workspace, *channel, event.timeS));
    }
    const CutPoint point = heldPointOf(machine, setup.advice, values);
    if (!(point.rpm > 0 && point.depthMm > 0))
        return std::nullopt;
    takeWidth(setup, machine, values);
    setup.timeDomain = false;
    const double off = std::log(event.data["frequency_hz"].toDouble() /
                                stabilityChart(setup, {point.rpm}).critical.front().chatterHz);
    return std::abs(off) < std::log(sameModeFactor) ? std::optional(testCutOf(setup, point, true))
                                                    : std::nullopt;
}

}  // namespace

LobeSetup withPartOf(LobeSetup setup, const PlungeJob& job, const KnowledgeModel& model) {
    if (setup.process != CuttingProcess::Grinding)
        throw Error(Text::tr("A plunge job needs a setup for grinding."));
    AdviceJob& advice = setup.advice;
    setup.diameterMm = job.work.diameterMm;
    advice.work.widthMm = job.work.widthMm;
    advice.work.internal = job.work.internal;
    advice.wheel = job.wheel;
    advice.forceLimitN =
        job.forceLimitN > job.coolantForceN ? job.forceLimitN - job.coolantForceN : advice.forceLimitN;
    setup.powerKw = job.powerLimitW > 0 ? job.powerLimitW / 1000 : setup.powerKw;
    // Its parts are finished by the fine stage, so the roughing feed does not decide their Ra.
    advice.raLimitUm = 0;
    advice.minDepthMm = std::max(job.fineUmRev, job.adapt.roughUmRev.least) / 1000;
    if (job.adapt.roughUmRev.isGiven())
        advice.maxDepthMm = job.adapt.roughUmRev.most / 1000;
    if (job.adapt.workRpm.isGiven()) {
        setup.listedRpm.clear();
        setup.fromRpm = job.adapt.workRpm.least;
        setup.toRpm = job.adapt.workRpm.most;
    }
    for (const auto& [name, state] : {std::pair{"wheel", job.wheelName}, {"material", job.material}}) {
        if (const auto factor = model.find(name);
            factor && findState(model.factors[*factor], QString::fromStdString(state)))
            advice.given[name] = state;
    }
    return setup;
}

PlungeJob withAdvice(const PlungeJob& job, const CutPoint& advised) {
    CutConditions conditions = job.conditions();
    conditions.roughUmRev = roundedToDigits(1000 * advised.depthMm, 6);
    conditions.workRpm = advised.rpm;
    return job.with(conditions);
}

TestCut testCutOf(const LobeSetup& setup, const CutPoint& point, bool chattered) {
    return setup.process == CuttingProcess::Grinding
               ? TestCut{{point.rpm, setup.advice.work.widthMm}, chattered, point.depthMm}
               : TestCut{point, chattered};
}

RunEvent stableCutEvent(const LobeSetup& setup, const CutPoint& point) {
    const TestCut cut = testCutOf(setup, point, false);
    return {0,
            Severity::Info,
            stableCutEventKind,
            Text::tr("%1 was stable.").arg(describe(point, setup)),
            {{"rpm", cut.point.rpm},
             {"depth_mm", cut.point.depthMm},
             {"infeed_mm", cut.infeedMm},
             {"modes", fingerprintOfModes(setup)}}};
}

LobeSetup withCutsOfRuns(LobeSetup setup, const Database& workspace, const MachinePoints& machine) {
    const QString modes = fingerprintOfModes(setup);
    std::vector<TestCut> cuts;
    for (const qint64 runId : latestRunsNamed(workspace, machine.name, runsForTestCuts)) {
        const RunInfo run = readRun(workspace, runId);
        const std::vector<RunEvent> events = readEvents(workspace, runId, {stableCutEventKind, "chatter"});
        for (auto event = events.rbegin(); event != events.rend() && cuts.size() < mostRecalledCuts;
             ++event) {
            const QJsonObject& data = event->data;
            std::optional<TestCut> cut;
            if (event->kind != stableCutEventKind)
                cut = chatterOf(*event, setup, workspace, run, machine);
            else if (data["modes"] == modes)
                cut = {{data["rpm"].toDouble(), data["depth_mm"].toDouble()},
                       false,
                       data["infeed_mm"].toDouble()};
            if (cut && std::ranges::count(cuts, *cut) + std::ranges::count(setup.testCuts, *cut) == 0)
                cuts.push_back(*cut);
        }
    }
    setup.testCuts.insert(setup.testCuts.end(), cuts.rbegin(), cuts.rend());
    return setup;
}

}  // namespace sparkout
