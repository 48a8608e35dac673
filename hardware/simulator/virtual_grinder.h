#pragma once

#include "base/worker_thread.h"
#include "simulator/machine_model.h"
#include "simulator/register_server.h"
#include "simulator/scenario.h"
#include "simulator/stream_server.h"

#include <QElapsedTimer>
#include <QTimer>

#include <atomic>
#include <functional>
#include <optional>

namespace sparkout::simulator {

struct VirtualGrinderOptions {
    QString scenario = "surface";
    std::uint64_t seed = 1;
    QString tcpHost = "127.0.0.1";
    std::optional<int> tcpPort = 0;  ///< 0 takes a free port.
    QString rtuDevice;
    int streamPort = 0;  ///< On `tcpHost`, for a machine with a fast stream.
    int mostParts = 0;

    // Of the cylindrical grinder only.
    std::size_t job = 0;              ///< Its place in `cylindricalJobs()`.
    std::optional<bool> forceSensor;  ///< Left open, the seed decides.
    bool stylus = false;              ///< The truth has `stylusUm` even while nobody reads the stream.

    double speed = 1;  ///< Simulated seconds per real second.
    /// Time then moves on by one poll period each time the wheel torque is read, and stands still otherwise.
    /// A client that takes its clock from `timeS` runs as fast as the link allows, and the same on every run.
    bool stepped = false;
    /// Sees the true state after each millisecond, in the grinder's thread. For tests and benchmarks.
    std::function<void(const GrinderState&)> observer;
};

/// The virtual grinder, served over Modbus from its own thread.
class VirtualGrinder final : private RegisterBank {
public:
    explicit VirtualGrinder(VirtualGrinderOptions options);
    Q_DISABLE_COPY_MOVE(VirtualGrinder)
    ~VirtualGrinder() override;

    /// A machine profile for it: over TCP if that is served, or else over the serial line.
    [[nodiscard]] QJsonObject profile() const;
    [[nodiscard]] int tcpPort() const { return tcpPort_; }
    [[nodiscard]] double timeS() const { return timeS_; }
    [[nodiscard]] GrinderState truth();

private:
    bool read(QModbusDataUnit& registers) override;
    bool write(const QModbusDataUnit& registers) override;
    void startServing();
    void catchUp();
    void advanceTo(double timeS);

    VirtualGrinderOptions options_;
    const Scenario& scenario_;
    std::unique_ptr<MachineModel> control_;
    std::atomic<double> timeS_ = 0;
    int tcpPort_ = 0;
    int streamPort_ = 0;
    std::unique_ptr<StreamServer> stream_;
    QElapsedTimer wallClock_;
    std::unique_ptr<QTimer> ticker_;
    std::vector<std::unique_ptr<QModbusServer>> servers_;
    WorkerThread thread_{"virtual grinder"};
};

}  // namespace sparkout::simulator
