#pragma once

#include "links/linuxcnc/items.h"
#include "links/machine_link.h"

#include <QElapsedTimer>

namespace sparkout::linuxcnc {

struct ControlMap {
    QString host;
    int port = 0;
    int halPort = 0;
    int timeoutMs = 0;
    std::vector<Item> points;  ///< The signals, then the settings.
    std::size_t signalCount = 0;
    std::optional<Item> heartbeat;
};

/// States and overrides go through linuxcncrsh, and pins through halrmt. It opens only the ones that the
/// profile needs. A set holds linuxcncrsh up for 100 ms, in which polls go on with the states last read.
class LinuxCncLink final : public MachineLink {
public:
    LinuxCncLink(ControlMap map, const TrafficTap& tap);

    void open() override { reopen_.start(0); }
    void poll(PollDone done) override;
    void browse(const BrowseQuery& query, BrowseDone done) override;
    void read(std::size_t setting, ReadDone done) override;
    void write(std::size_t setting, double raw, WriteDone done) override;
    void writeHeartbeat(int count, WriteDone done) override;
    void readHeartbeat(ReadDone done) override;

private:
    void onSessionLost(const QString& reason);
    void takeStates(const Reply& reply);
    void pollPinsFrom(qsizetype first, const Reply& sofar);
    void finishPollIfWhole();
    void browsePins(BrowseResult result, const BrowseDone& done);
    /// Sends an MDI command if the control takes one now. It never changes the mode.
    void inMdi(const QByteArrayList& commands, const Session::Done& done);
    void writeItem(const Item& item, double raw, WriteDone done);

    ControlMap map_;
    Session shell_;
    Session hal_;
    bool needsShell_ = false;
    bool needsHal_ = false;
    QByteArrayList stateQuestions_;
    QByteArrayList pinQuestions_;
    QTimer reopen_;
    Reply states_;
    QElapsedTimer statesAsked_;
    int parameterReads_ = 0;

    // The poll that is under way.
    PollDone polled_;
    std::optional<Reply> pins_;
    bool awaitsStates_ = false;
    QTimer patience_;
};

}  // namespace sparkout::linuxcnc
