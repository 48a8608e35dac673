#pragma once

#include "station/analyst.h"
#include "station/recorder.h"
#include "station/station.h"
#include "store/audit_journal.h"

namespace sparkout {

struct ConnectionOptions {
    StationOptions station;
    bool record = true;  ///< Writes are audited either way.
    RoughnessWatch roughness;
    std::optional<NamedEnvelope> envelope;
    std::optional<GoodCut> goodCut;
};

struct ConnectionStatus {
    StationStatus station;
    RecorderStatus recorder;
    qint64 framesNotShown = 0;  ///< Recorded, but dropped before the reader took them.
};

/// A station and its recorder, each in its own thread, as the window and the command line see them.
/// They never wait for the caller: it takes what is new whenever it likes.
class Connection {
public:
    Connection(const QString& workspacePath, MachineProfile profile, const ConnectionOptions& options);
    Q_DISABLE_COPY_MOVE(Connection)
    ~Connection();

    [[nodiscard]] const MachineProfile& profile() const { return profile_; }
    [[nodiscard]] ConnectionStatus status() const;
    [[nodiscard]] std::deque<SharedFrame> takeFrames() { return frames_.takeAll(); }
    [[nodiscard]] std::deque<RunEvent> takeEvents();
    /// The latest few, with their maps.
    [[nodiscard]] std::deque<RoughnessRecord> takeRoughness() { return roughness_.takeAll(); }
    [[nodiscard]] std::deque<ChatterState> takeChatter() { return chatter_.takeAll(); }
    [[nodiscard]] const Analyst& analyst() const { return analyst_; }
    [[nodiscard]] const RoughnessWatch& roughnessWatch() const { return watch_; }
    /// Empty if there is none.
    [[nodiscard]] const QString& envelopeName() const { return envelopeName_; }
    /// Null for a live machine.
    [[nodiscard]] Playback* playback() const { return playback_.get(); }

    // Each of these throws an Error if the station refuses.
    void useTable(const std::optional<NamedTable>& table);
    void useJob(const std::optional<NamedJob>& job);
    void watchRoughness(const RoughnessWatch& watch);
    void watchEnvelope(const std::optional<NamedEnvelope>& envelope);
    void learnGoodCut() { analyst_.learnGoodCut(); }
    void setLimits(const QString& signal, const SignalLimits& limits);
    void arm(ArmFor purpose = ArmFor::Control);
    void release();
    void takeRecommendation(int afterPart);
    void liftFoundCeiling();
    void stopAfterCut();
    /// Checks a push and fills in the values that the machine holds now. It writes nothing.
    [[nodiscard]] std::vector<SettingChange> preview(std::vector<SettingChange> changes);
    [[nodiscard]] std::future<PushResult> push(const std::vector<SettingChange>& previewed,
                                               const QString& why = {});
    /// Adds an event to the run.
    void report(const RunEvent& event);

    void stopControl();
    /// Stops control, waits until the machine is restored or cannot be, and ends the run.
    void close();

private:
    Station& station();
    void onFinding(const RunEvent& event);
    void applyWatch(const RoughnessWatch& watch);
    void followLab();
    /// Takes the job's calibration and Ra limit, and returns the sharpness that its stability setup allows.
    double linkTo(const std::optional<NamedJob>& job);
    void teachModels();
    /// As last polled or, if it is not polled, as the machine tells when asked.
    [[nodiscard]] double heldValue(std::size_t setting);
    template <typename Input>
    void passOn(const Input& input);

    MachineProfile profile_;
    QString workspacePath_;
    AuditJournal journal_;
    Recorder recorder_;
    BoundedQueue<SharedFrame> frames_;
    BoundedQueue<RunEvent> events_;
    BoundedQueue<RoughnessRecord> roughness_;
    BoundedQueue<ChatterState> chatter_;
    RoughnessWatch watch_;
    RoughnessWatch chosenWatch_;      ///< Without what the job adds.
    std::vector<NamedJob> teachers_;  ///< The jobs of this run that name a model.
    QString envelopeName_;
    std::shared_ptr<Playback> playback_;
    Analyst analyst_;
    mutable std::mutex statusMutex_;
    StationStatus status_;
    bool recorderFailed_ = false;
    std::unique_ptr<Station> station_;
    WorkerThread thread_{"station"};
};

}  // namespace sparkout
