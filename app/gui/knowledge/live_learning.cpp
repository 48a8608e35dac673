#include "gui/knowledge/live_learning.h"

#include "knowledge/model_library.h"

namespace sparkout {

namespace {

/// Each save is a version. What a crash loses can be learned again from the run.
constexpr int savePauseMs = 10 * 60'000;

}  // namespace

LiveLearning::LiveLearning(const Workspace& workspace, LiveMachine& machine)
    : workspace_(workspace), machine_(machine) {
    connect(&machine, &LiveMachine::connectionChanged, this, &LiveLearning::changed);
    connect(&machine, &LiveMachine::happenedAt, this,
            [this](const WatchedMachine& /*machine*/, const RunEvent& event) {
                if (event.kind == "model" && event.severity == Severity::Info)
                    Q_EMIT saved();
                else if (event.kind == "model")
                    Q_EMIT warned(event.text);
            });
}

const AdviceLoop* LiveLearning::loop() const {
    const auto lesson = machine_.isConnected() ? lessons_.find(&machine_.inView()) : lessons_.end();
    return lesson == lessons_.end() ? nullptr : lesson->second.loop.get();
}

void LiveLearning::start(const QString& modelName, const CutMapping& mapping,
                         const std::optional<NamedSetup>& job) {
    WatchedMachine* machine = &machine_.inView();
    if (machine_.playback() != nullptr)
        throw Error(tr("This is a replay. Learn from its run instead."));
    if (job && !machine->isArmed())
        throw Error(tr("The connection is read-only. Press Arm first."), Error::Kind::Machine);
    stop();
    const auto model = findStoredModel(workspace_, modelName);
    if (!model)
        throw Error(tr("Only a model in the workspace can learn live. Open %1 on the Knowledge page, and "
                       "choose it here.")
                        .arg(modelName));
    auto made = std::make_unique<AdviceLoop>(machine->connection(), workspace_, *model, mapping, job);
    AdviceLoop* loop = made.get();
    (lessons_[machine] = {std::move(made), job}).sinceSave.start();
    connect(machine, &WatchedMachine::polled, this, [loop](const Frame& frame) { loop->take(frame); });
    connect(machine, &WatchedMachine::happened, this, [loop](const RunEvent& event) { loop->take(event); });
    connect(machine, &WatchedMachine::updated, this, [this, machine] { attend(machine); });
    connect(machine, &WatchedMachine::closing, this, [this, machine] { stopAt(machine); });
    Q_EMIT changed();
}

void LiveLearning::stop() {
    if (loop() != nullptr)
        stopAt(&machine_.inView());
}

void LiveLearning::stopAt(WatchedMachine* machine) {
    machine->disconnect(this);
    save(lessons_.extract(machine).mapped());
    Q_EMIT changed();
}

void LiveLearning::noticeJob(const NamedSetup& job) {
    const auto isOutdated = [&job](const auto& entry) {
        const std::optional<NamedSetup>& applied = entry.second.job;
        return applied && applied->name == job.name && applied->setup != job.setup;
    };
    for (auto found = std::ranges::find_if(lessons_, isOutdated); found != lessons_.end();
         found = std::ranges::find_if(lessons_, isOutdated)) {
        Q_EMIT warned(
            tr("The job has changed, so automatic advice has stopped. %1 keeps the last speed and depth.")
                .arg(inQuotes(found->first->profile().name)));
        stopAt(found->first);
    }
}

void LiveLearning::save(Lesson& lesson) {
    lesson.sinceSave.start();
    const AdviceLoop& loop = *lesson.loop;
    try {
        const NamedModel latest = findStoredModel(workspace_, loop.model().name).value_or(loop.model());
        if (loop.cutCount() == 0)
            return;
        storeModel(workspace_, latest.name, loop.teach(latest.model).model);
        Q_EMIT saved();
    } catch (const Error& error) {
        Q_EMIT warned(tr("What was learned could not be saved. It can be learned again from the run. %1")
                          .arg(error.message()));
    }
}

void LiveLearning::attend(WatchedMachine* machine) {
    Lesson& lesson = lessons_.at(machine);
    if (lesson.job && !machine->isArmed()) {
        stopAt(machine);
        Q_EMIT warned(tr("Automatic advice has stopped with the control. %1 keeps the last speed and depth.")
                          .arg(inQuotes(machine->profile().name)));
        return;
    }
    lesson.loop->attend();
    if (lesson.sinceSave.hasExpired(savePauseMs))
        save(lesson);
    if (std::exchange(lesson.shownNews, lesson.loop->news()) != lesson.loop->news())
        Q_EMIT changed();
}

QString LiveLearning::describeState() const {
    const AdviceLoop* running = loop();
    return running != nullptr
               ? tr("%1 is learning live. Cuts so far: %2. %3")
                     .arg(running->model().name, QString::number(running->cutCount()), running->news())
               : QString();
}

}  // namespace sparkout
