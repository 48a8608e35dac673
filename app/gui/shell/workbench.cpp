#include "gui/shell/workbench.h"

#include "examples/examples.h"
#include "examples/simulated_profiles.h"
#include "gui/knowledge/live_learning.h"
#include "gui/plant/plant_link.h"
#include "override/table_library.h"
#include "plunge/plunge_review.h"
#include "roughness/profile_review.h"
#include "stability/setup_library.h"
#include "store/library.h"

namespace sparkout {

Workbench::Workbench(const QString& workspacePath)
    : workspace_(workspacePath), machine_(workspacePath), tasks_(workspacePath),
      learning_(std::make_unique<LiveLearning>(workspace_, machine_)),
      plant_(std::make_unique<PlantLink>(workspace_)) {
    const bool hadTables = Library::overrideTables(workspace_).wasEverUsed();
    const bool hadJobs = Library::plungeJobs(workspace_).wasEverUsed();
    for (const simulator::Scenario& scenario : simulator::scenarios()) {
        if (isVibrationScenario(scenario.name))
            continue;
        if (!isPlungeScenario(scenario.name) && !hadTables) {
            const NamedTable example = exampleTable(scenario.name);
            storeTable(workspace_, example.name, example.table);
        } else if (isPlungeScenario(scenario.name) && !hadJobs) {
            const NamedJob example = exampleJob(scenario.name);
            storeJob(workspace_, example.name, example.job);
        }
    }
    if (!Library::lobeSetups(workspace_).wasEverUsed()) {
        for (const NamedSetup& example : exampleSetups())
            storeSetup(workspace_, example.name, example.setup);
    }
    if (!Library::knowledgeModels(workspace_).wasEverUsed()) {
        for (const NamedModel& starter : startingModels())
            storeModel(workspace_, starter.name, starter.model);
    }
    connect(plant_.get(), &PlantLink::published, this, [this](const Publication& publication) {
        Q_EMIT told(describe(publication),
                    publication.version == 0 || publication.conflicts ? Tone::Warning : Tone::Good);
    });
    connect(learning_.get(), &LiveLearning::warned, this, &Workbench::warn);
    connect(&tasks_, &TaskRunner::ended, this, &Workbench::quietly);
    connect(&machine_, &LiveMachine::happenedAt, this, &Workbench::tellOfEvent);
}

void Workbench::tellOfEvent(const WatchedMachine& machine, const RunEvent& event) {
    const QString text = machine_.all().size() > 1 ? machine.profile().name + ": " + event.text : event.text;
    // In view, overloads, rough parts and chatter have their tiles. Any other alarm means that control or
    // recording is in trouble.
    const bool hasTile = &machine == &machine_.inView() &&
                         QStringList{"overload", "roughness", "chatter"}.contains(event.kind);
    if (event.severity == Severity::Alarm && !hasTile && !machine.isReplay())
        Q_EMIT told(text, Tone::Alarm);
    else if (event.kind == "clipping" ||
             (event.kind == "link_up" && machine.status().station.link.reconnects > 0))
        Q_EMIT told(text, Tone::Warning);
    else if (event.kind == "stale_cleared" && machine.isArmed())
        Q_EMIT told(
            tr("An input of %1 was stale, so its override went to the safe value. Control has resumed.")
                .arg(inQuotes(machine.profile().name)),
            Tone::Warning);
    else if (event.kind == "stale_cleared" || event.kind == "recorder")
        Q_EMIT told(text, Tone::Good);
}

Workbench::~Workbench() = default;

bool Workbench::attempt(const std::function<void()>& action) {
    Q_EMIT attempting();
    return quietly(action);
}

bool Workbench::quietly(const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const Error& error) {
        Q_EMIT told(error.message(), error.kind() == Error::Kind::Cancelled ? Tone::Good : Tone::Warning);
    } catch (const std::bad_alloc&) {
        Q_EMIT told(tr("There is not enough memory for this."), Tone::Warning);
    }
    return false;
}

QPushButton* Workbench::actionButton(const QString& name, const QString& text, std::function<void()> action) {
    return button(name, text, [this, action = std::move(action)] { attempt(action); });
}

void Workbench::connectTo(const MachineProfile& profile) {
    machine_.connectTo(profile, {});
    Q_EMIT pageWanted("live");
}

NamedCalibration Workbench::virtualCalibration(const QString& scenario) {
    if (const auto stored = findStoredCalibration(workspace_, exampleCalibrationName(scenario)))
        return *stored;
    NamedCalibration example = storeCalibration(workspace_, exampleCalibrationName(scenario),
                                                exampleCalibration(scenario).calibration);
    Q_EMIT calibrationsChanged();
    return example;
}

void Workbench::startVirtual(const QString& scenario) {
    StationOptions options;
    if (isPlungeScenario(scenario)) {
        const NamedJob example = exampleJob(scenario);
        options.job = findStoredJob(workspace_, example.name).value_or(example);
    } else if (!isVibrationScenario(scenario)) {
        const NamedTable example = exampleTable(scenario);
        options.table = findStoredTable(workspace_, example.name).value_or(example);
    }
    machine_.startVirtual(scenario, options,
                          scenario == finishScenario || scenario == cylindricalScenario
                              ? RoughnessWatch{virtualCalibration(scenario)}
                              : RoughnessWatch());
    Q_EMIT pageWanted("live");
    if (isVibrationScenario(scenario))
        Q_EMIT setupWanted(exampleSetup(scenario).name);
    if (scenario == "boring") {
        Q_EMIT told(tr("The lathe cuts lightly. Arm it, and go to Stability, Advice."), Tone::Active);
        return;
    }
    Q_EMIT told(
        isVibrationScenario(scenario)
            ? tr("The cut is stable. Learn it as good, then arm and push a deeper one on the Machines page.")
            : tr("The virtual grinder runs its own program, and Sparkout only watches. Press Arm to let it "
                 "take control."),
        Tone::Active);
}

}  // namespace sparkout
