#include "gui/machine/machine_badges.h"

#include "base/text.h"
#include "common/layouts.h"

namespace sparkout {

MachineBadges::MachineBadges()
    : link_(named("linkState", new Badge)), recording_(named("recordingState", new Badge)),
      gate_(named("gateState", new Badge)) {
    setLayout(row({link_, recording_, gate_}));
}

void MachineBadges::showLink(const StationStatus& station) {
    const LinkHealth& link = station.link;
    if (link.state == LinkHealth::State::Connecting)
        link_->say(tr("Connecting…"), Tone::Warning);
    else if (link.state == LinkHealth::State::Lost)
        link_->say(tr("Link lost, retrying"), Tone::Alarm);
    else if (!station.streamProblem.isEmpty())
        link_->say(tr("Stream lost"), Tone::Warning);
    else if (!link.problem.isEmpty())
        link_->say(tr("Link has gaps"), Tone::Warning);
    else
        link_->say(tr("Link good"), Tone::Good);
    link_->setToolTip("<qt>" + tr("A poll takes %1 ms. %2 of %3 failed; %4 reconnects. %5")
                                   .arg(shownFixed(link.pollMs, 1), QString::number(link.failedPolls),
                                        QString::number(link.polls), QString::number(link.reconnects),
                                        link.problem + station.streamProblem)
                                   .toHtmlEscaped());
}

void MachineBadges::showMachine(const WatchedMachine* machine) {
    const auto& [station, recorder, framesNotShown] =
        machine != nullptr ? machine->status() : ConnectionStatus();
    if (machine != nullptr && machine->isReplay())
        link_->say(tr("REPLAY"), Tone::Warning);
    else if (machine != nullptr)
        showLink(station);
    else
        link_->say(tr("No link"), Tone::Muted);

    if (!recorder.problem.isEmpty())
        recording_->say(tr("Recording fails"), Tone::Alarm);
    else if (recorder.dropped > 0)
        recording_->say(tr("Run %1: %2 dropped").arg(recorder.runId).arg(recorder.dropped), Tone::Warning);
    else if (recorder.runId != 0)
        recording_->say(tr("Recording run %1").arg(recorder.runId), Tone::Good);
    else
        recording_->say(tr("Not recording"), Tone::Muted);

    if (station.gate == WriteGate::State::Stopping)
        gate_->say(tr("Restoring…"), Tone::Warning);
    else if (station.stopsAfterCut)
        gate_->say(tr("ARMED until the cut ends"), Tone::Active);
    else if (station.gate == WriteGate::State::Armed)
        gate_->say(tr("ARMED"), Tone::Active);
    else
        gate_->say(tr("Read-only"), Tone::Muted);
}

}  // namespace sparkout
