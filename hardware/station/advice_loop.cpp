#include "station/advice_loop.h"

#include "base/text.h"
#include "job/advice_exchange.h"
#include "job/advice_push.h"
#include "knowledge/model_report.h"
#include "store/runs.h"

namespace sparkout {

AdviceLoop::AdviceLoop(Connection& connection, const Database& workspace, NamedModel model,
                       CutMapping mapping, std::optional<NamedSetup> job)
    : connection_(connection), workspace_(workspace), model_(std::move(model)), mapping_(std::move(mapping)),
      job_(std::move(job)),
      channels_(frameChannels(connection.profile())), run_{.id = connection.status().recorder.runId,
                                                           .name = connection.profile().name},
      tracker_(trackerFor(model_.model, run_, channels_, mapping_)) {
    run_.id = 0;
    if (!job_)
        return;
    const MachineProfile& profile = connection.profile();
    static_cast<void>(adviserFor(*job_, model_, pushRangeOf(profile, job_->setup.advice)));
    pauseIsZero_ = !profile.signalNames().contains("between_parts");
    const qsizetype pause =
        profile.signalNames().indexOf(pauseIsZero_ ? profile.roles.cutting : "between_parts");
    if (pause < 0)
        throw Error(
            {profile.source},
            Text::tr("advice is applied between parts, so it needs the signal between_parts or cutting"));
    pause_ = static_cast<std::size_t>(pause);
    job_->setup = withCutsOfRuns(job_->setup, workspace, profile);
}

void AdviceLoop::tell(Severity severity, const QString& kind, const QString& text, const QJsonObject& data) {
    news_ = text;
    connection_.report({connection_.status().station.timeS, severity, kind, text, data});
}

LearnedCuts AdviceLoop::teach(const KnowledgeModel& model, const LearningOptions& options) const {
    return cuts_.empty() ? LearnedCuts{model}
                         : learnCuts(model, cutTableOf(run_, channels_, cuts_), mapping_, options);
}

void AdviceLoop::learn(const SteadyCut& cut) {
    if (run_.id == 0)
        run_ = readRun(workspace_, connection_.status().recorder.runId);
    QStringList notes;
    const CutBatch batch = cutsFor(model_.model, cutTableOf(run_, channels_, {cut}), mapping_, notes);
    addCuts(model_.model, batch);
    cuts_.push_back(cut);
    QStringList words;
    QJsonObject data;
    bool counts = true;
    for (std::size_t i = 0; const Reading& reading : batch.cuts->front().readings) {
        const Factor& factor = model_.model.factors[model_.model.find(batch.factors[i++]).value_or(0)];
        counts = counts && factor.stateOf(reading);
        if (const auto* number = std::get_if<double>(&reading)) {
            words.append(nameOf(factor) + ' ' +
                         withUnit(shown(*number, 4), QString::fromStdString(factor.unit)));
            data[nameOf(factor)] = *number;
        }
    }
    tell(counts ? Severity::Info : Severity::Warning, "cut_learned",
         (counts
              ? Text::tr("Cut %1 learned: %2.")
              : Text::tr("Cut %1 lacks a value or lies outside the model's ranges, and does not count: %2."))
             .arg(QString::number(cuts_.size()), words.join(", ")),
         data);
    // A step into the unknown is taken only after a cut that has taught something.
    stepIsDue_ = job_ && counts && connection_.analyst().hearsCut();
    if (stepIsDue_ && connection_.analyst().chatterContext() && !chatteredInCut_)
        addTestCut(false);
}

void AdviceLoop::take(const Frame& frame) {
    if (job_ && !isGap(frame.values[pause_])) {
        const bool paused = (frame.values[pause_] == 0) == pauseIsZero_;
        if (std::exchange(paused_, paused) && !paused) {
            cutAt_ = heldPointOf(connection_.profile(), job_->setup.advice, frame.values);

            if (const QString note = takeWidth(job_->setup, connection_.profile(), frame.values);
                !note.isEmpty())
                tell(Severity::Warning, "advice", note);
            // No new alarm comes for chatter that has never stopped.
            chatteredInCut_ = chatters_;
        }
    }
    try {
        if (const auto cut = tracker_.step(frame.timeS, frame.values))
            learn(*cut);
    } catch (const Error& error) {
        tell(Severity::Warning, "cut_not_learned", error.message());
    }
}

void AdviceLoop::addTestCut(bool chattered) {
    if (!job_ || !cutAt_ || !(cutAt_->rpm > 0 && cutAt_->depthMm > 0))
        return;
    LobeSetup& setup = job_->setup;
    const TestCut cut = testCutOf(setup, *cutAt_, chattered);
    // The alarm may come just after the cut has ended.
    if (chattered)
        std::erase(setup.testCuts, testCutOf(setup, *cutAt_, false));
    if (std::ranges::count(setup.testCuts, cut) > 0)
        return;
    setup.testCuts.push_back(cut);
    if (!chattered) {
        RunEvent event = stableCutEvent(setup, *cutAt_);
        event.timeS = connection_.status().station.timeS;
        return connection_.report(event);
    }
    stepIsDue_ = true;
    tell(Severity::Warning, "advice",
         Text::tr("%1 chattered, and will not be advised again.").arg(describe(*cutAt_, setup)));
}

void AdviceLoop::take(const RunEvent& event) {
    chatters_ = event.kind == "chatter" || (chatters_ && event.kind != "chatter_cleared");
    if (event.kind == "chatter") {
        chatteredInCut_ = true;
        addTestCut(true);
    }
}

void AdviceLoop::pushStep(const Condition& step, const Frame& now) {
    if (!job_)
        return;
    const MachineProfile& profile = connection_.profile();
    const CutPoint held = heldPointOf(profile, job_->setup.advice, now.values);
    if (held != stepFrom_)
        throw Error(
            Text::tr("The machine's speed or depth was changed meanwhile, so no advice was applied."));
    const QString text = describe(step.point, job_->setup);
    const QJsonObject data{{"rpm", step.point.rpm},
                           {"depth_mm", step.point.depthMm},
                           {"chatter_probability", step.chatterProbability},
                           {"name", job_->name},
                           {"version", job_->version},
                           {"model", withVersion(model_.name, model_.version)}};
    const std::vector<SettingChange> changes =
        connection_.preview(changesFor(profile, job_->setup.advice, step.point));
    if (std::ranges::all_of(changes,
                            [](const SettingChange& change) { return change.newValue == change.oldValue; }))
        return;
    const bool armed = connection_.status().station.gate == WriteGate::State::Armed;
    // The gate raises an alarm by itself if the push fails.
    if (armed)
        static_cast<void>(connection_.push(
            changes, whyOfAdvice(job_->name, withVersion(model_.name, model_.version), step)));
    tell(Severity::Info, "advice",
         (armed ? Text::tr("Sending the next part's advice: %1.")
                : Text::tr("Read-only. The next part's advice would be %1."))
             .arg(text),
         data);
}

void AdviceLoop::attend() {
    const SharedFrame now = connection_.status().station.latest;
    if (!job_ || !now || isGap(now->values[pause_]) || (now->values[pause_] == 0) != pauseIsZero_)
        return;
    try {
        if (!step_.valid() && std::exchange(stepIsDue_, false)) {
            stepFrom_ = heldPointOf(connection_.profile(), job_->setup.advice, now->values);
            step_ = std::async(std::launch::async,
                               [job = *job_, model = model_, from = stepFrom_,
                                range = pushRangeOf(connection_.profile(), job_->setup.advice)] {
                                   return adviserFor(job, model, range).stepFrom(from);
                               });
        }
        if (!step_.valid() || step_.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
            return;
        // An answer that came too late for its pause is out of date by the next.
        if (const auto step = step_.get(); step && !stepIsDue_)
            pushStep(*step, *now);
        else if (!stepIsDue_)
            tell(Severity::Alarm, "no_advice",
                 Text::tr("No condition within the largest step keeps the job's limits. The machine keeps "
                          "its settings."));
    } catch (const Error& error) {
        tell(Severity::Warning, "no_advice", error.message());
    }
}

}  // namespace sparkout
