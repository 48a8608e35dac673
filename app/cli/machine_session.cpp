#include "cli/machine_session.h"

#include "cli/report.h"
#include "station/advice_loop.h"
#include "store/library.h"
#include "store/runs.h"

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QJsonArray>
#include <QScopedValueRollback>

namespace sparkout::cli {
namespace {

constexpr int firstAnswerWaitMs = 3000;

Error noAnswerFrom(const Connection& connection) {
    const QString problem = connection.status().station.link.problem;
    return Error(Text::tr("%1: no answer over %2: %3")
                     .arg(connection.profile().source, connection.profile().link->endpoint(),
                          problem.isEmpty() ? Text::tr("stopped while waiting") : problem),
                 Error::Kind::Machine);
}

Result changesResult(const MachineProfile& profile, const std::vector<SettingChange>& changes) {
    QJsonArray json;
    std::vector<QStringList> rows{{Text::tr("Setting"), Text::tr("Old"), Text::tr("New"), Text::tr("Unit")}};
    for (const SettingChange& change : changes) {
        json.append(QJsonObject{{"name", change.name},
                                {"old", change.oldValue},
                                {"new", change.newValue},
                                {"held", change.heldValue}});
        rows.push_back({change.name, shown(change.oldValue), shown(change.newValue),
                        profile.settings[profile.findSetting(change.name).value()].unit});
    }
    return {{{"changes", json}, {"written", false}}, alignColumns(rows)};
}

}  // namespace

QCommandLineOption machineOption() {
    return {"machine", Text::tr("A machine profile: a file, or a name in the workspace."), "PROFILE"};
}

DecodedText loadProfileText(const Invocation& call, const QString& fileOrName) {
    if (!QFileInfo::exists(fileOrName) && QFileInfo::exists(call.workspacePath())) {
        const Workspace workspace(call.workspacePath());
        if (const auto item = Library::machineProfiles(workspace).find(fileOrName))
            return {fileOrName, item->json};
    }
    return readTextFile(fileOrName);
}

MachineProfile loadProfile(const Invocation& call) {
    if (call.texts("machine").size() > 1)
        throw Error(Text::tr("This takes one --machine."));
    return parseMachineProfile(loadProfileText(call, call.text("machine")));
}

MachineSession::MachineSession(const Invocation& call, MachineProfile profile,
                               const ConnectionOptions& options)
    : workspacePath_(call.workspacePath()), connection_(workspacePath_, std::move(profile), options) {
    const QDeadlineTimer deadline(firstAnswerWaitMs);
    // A profile with a long timeout gets all of it: the wait ends only once there is a failure to tell.
    waitUntil([&](const StationStatus& status) {
        return status.latest || (deadline.hasExpired() && !status.link.problem.isEmpty());
    });
    if (!connection_.status().station.latest)
        throw noAnswerFrom(connection_);
}

bool MachineSession::waitUntil(const std::function<bool(const StationStatus&)>& done) {
    return waiter_.waitUntil([&] {
        tellEvents();
        return done(connection_.status().station);
    });
}

void MachineSession::tellEvents() {
    for (const RunEvent& event : connection_.takeEvents()) {
        tell(describeEvent(event));
        if (loop_ != nullptr)
            loop_->take(event);
    }
}

void MachineSession::follow(AdviceLoop& loop, double untilS) {
    const QScopedValueRollback following(loop_, &loop);
    waitUntil([&](const StationStatus& status) {
        for (const SharedFrame& frame : connection_.takeFrames())
            loop.take(*frame);
        loop.attend();
        return status.timeS >= untilS;
    });
}

void MachineSession::close() {
    connection_.close();
    tellEvents();
}

Result MachineSession::finishRun() {
    close();
    return resultOfConnection(connection_, workspacePath_);
}

Result resultOfConnection(const Connection& connection, const QString& workspacePath) {
    const ConnectionStatus status = connection.status();
    if (!status.station.latest)
        throw noAnswerFrom(connection);
    if (!status.recorder.problem.isEmpty())
        throw Error(Text::tr("The run could not be stored whole. %1").arg(status.recorder.problem));
    const Workspace workspace(workspacePath);
    Result result = runResult(readRun(workspace, status.recorder.runId));
    result.json["link"] = QJsonObject{{"polls", status.station.link.polls},
                                      {"failed_polls", status.station.link.failedPolls},
                                      {"reconnects", status.station.link.reconnects}};
    QJsonObject left;
    for (const auto& [name, pct] : status.station.leftLowerPct.asKeyValueRange())
        left[name] = pct;
    if (!left.isEmpty())
        result.json["override_left"] = left;
    QString failure = status.station.fault;
    if (status.station.link.state == LinkHealth::State::Lost)
        failure = Text::tr("The link was lost and did not come back: %1").arg(status.station.link.problem);
    else if (failure.isEmpty() && status.station.inputStale && !status.station.link.problem.isEmpty())
        failure = Text::tr("A control input cannot be read: %1").arg(status.station.link.problem);
    else if (failure.isEmpty())
        failure = status.station.streamProblem;
    if (!failure.isEmpty()) {
        tell(failure);
        result.json["error"] = failure;
        result.exitCode = exitMachine;
    }
    return result;
}

Result previewOrPush(const Invocation& call, const MachineProfile& profile,
                     const std::vector<SettingChange>& wanted, const QString& why) {
    std::vector<SettingChange> changes = checkPush(profile, wanted);
    MachineSession session(call, profile, {.record = false});
    changes = session.connection().preview(changes);
    Result preview = changesResult(profile, changes);
    if (!call.has("arm")) {
        preview.text += '\n' + Text::tr("This is a preview. Add --arm to write.");
        return preview;
    }
    tell(preview.text);
    session.connection().arm(ArmFor::OnePush);
    const PushResult pushed = session.connection().push(changes, why).get();
    session.close();
    Result result{changesResult(profile, pushed.changes).json, pushed.message};
    if (pushed.outcome == PushResult::Outcome::Done) {
        result.json["written"] = true;
    } else {
        result.json["error"] = pushed.message;
        result.exitCode = exitMachine;
    }
    return result;
}

}  // namespace sparkout::cli
