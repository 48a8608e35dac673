#pragma once

#include "simulator/cycle_run.h"
#include "simulator/cylindrical/fast_channels.h"

namespace sparkout::simulator {

/// The control and slide of the cylindrical grinder. The slide moves in every step; all that the PLC reads,
/// decides and reports happens on its scans. A copy goes on exactly as the original would.
class CylindricalCnc final : public MachineModel, public PlungeRegisters {
public:
    enum MoreInput { Cutting = WheelRpm + 1 };
    enum MoreHolding {
        WorkSpeed = CycleTicket + 1,
        DressOverlap,
        CycleWorkSpeed,
        PartRa,
        PartVerdict,
        PartTicket
    };
    static constexpr double workSpeedUnitRpm = 0.1;
    static constexpr double overlapUnit = 0.01;

    /// The seed chooses blanks, dressings and noise. With `mostParts` above 0 it stands still after that
    /// many.
    CylindricalCnc(const CylindricalSetup& setup, std::uint64_t seed, int mostParts);

    void step() override;
    [[nodiscard]] Registers inputs() const override;
    [[nodiscard]] const GrinderState& truth() const override { return state_; }
    [[nodiscard]] QJsonObject points() const override;
    [[nodiscard]] QJsonObject streamProfile() const override { return FastChannels::streamProfile(); }

    /// Puts `stylusUm` into the truth even while nobody reads the stream. That is slow.
    void keepStylus(bool keep) { keepsStylus_ = keep; }

    // For tests, and for searches that know everything.
    [[nodiscard]] const CylindricalSetup& setup() const { return *setup_; }
    /// For a change that nobody is told of. It acts from the next blank or dressing on.
    [[nodiscard]] CylindricalSetup& changeSetup() { return *setup_; }
    [[nodiscard]] const std::vector<PartRecord>& finished() const { return *state_.plunge.finished; }
    [[nodiscard]] const GrindingZone& zone() const { return zone_; }
    [[nodiscard]] const PolledSensors& sensors() const { return sensors_; }
    /// Where the wheel head really is, behind the backlash.
    [[nodiscard]] double headUm() const { return headUm_; }
    /// The time since contact and the stock removed in the fine stage, so far.
    [[nodiscard]] double cutS() const { return part_.cutS; }
    [[nodiscard]] double fineStockUm() const { return fineFromUm_ - zone_.work().meanStockUm(); }
    /// Steps up to the end of the next scan.
    void stepScan();
    [[nodiscard]] const StoredCycle& cycle() const { return run_.cycle; }
    /// Changes the running cycle, so that copies can try several endings of one beginning.
    void editCycle(const StoredCycle& cycle) { run_.cycle = cycle; }

private:
    void moveSlide();
    void scan();
    void waitOrStart();
    void startCycle();
    void switchStages();
    void startDressing();
    void endSparkOut();
    void finishPart();
    void callForCycle();
    void enter(PlungeState::Stage stage, double forS = 0);
    [[nodiscard]] FastChannels& fastChannels();

    std::shared_ptr<CylindricalSetup> setup_;  ///< Shared by copies, whose parts point to it.
    std::uint64_t seed_;
    int mostParts_;
    GrindingZone zone_;
    PolledSensors sensors_;
    GaugeCarriage carriage_;
    std::optional<FastChannels> fast_;
    bool keepsStylus_ = false;
    GrinderState state_;
    std::int64_t steps_ = 0;
    int stepsToScan_;

    CycleRun run_;
    PartRecord part_;
    double fineFromUm_ = 0;
    double stageLeftS_;
    double overrideRaw_ = fullOverrideRaw;
    double overlap_ = 0;
    bool blankWanted_ = true;
    int partsOnWheel_ = 0;
    quint16 request_ = 1;

    double revPerStep_;
    double servoShare_;
    double rapidEndUm_;
    double commandUm_;
    double motorUm_;
    double headUm_;
    double shownSlideUm_;
    double shownGaugeMm_;
};

}  // namespace sparkout::simulator
