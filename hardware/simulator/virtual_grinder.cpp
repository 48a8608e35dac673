#include "simulator/virtual_grinder.h"

#include "simulator/cylindrical/cylindrical_cnc.h"
#include "simulator/grinder_control.h"
#include "simulator/plunge_cnc.h"
#include "simulator/vibrating_machine.h"

#include <QHostAddress>

namespace sparkout::simulator {
namespace {

constexpr int tcpPollMs = 10;
constexpr int serialPollMs = 20;
constexpr int tickMs = 20;

bool isInRange(const QModbusDataUnit& registers) {
    return registers.startAddress() >= 0 && registers.startAddress() + registers.valueCount() <=
                                                static_cast<qsizetype>(MachineModel::registerCount);
}

std::unique_ptr<MachineModel> modelOf(const Scenario& scenario, const VirtualGrinderOptions& options) {
    if (scenario.kind == Scenario::Kind::Cylindrical) {
        auto machine = std::make_unique<CylindricalCnc>(
            drawCylindrical(cylindricalJob(options.job), options.seed, options.forceSensor), options.seed,
            options.mostParts);
        machine->keepStylus(options.stylus);
        return machine;
    }
    if (scenario.kind == Scenario::Kind::Plunge)
        return std::make_unique<PlungeCnc>(scenario.plunge, options.seed, options.mostParts);
    if (scenario.kind == Scenario::Kind::Vibration)
        return std::make_unique<VibratingMachine>(scenario.vibration, options.seed);
    return std::make_unique<GrinderControl>(scenario, options.seed, options.mostParts);
}

}  // namespace

VirtualGrinder::VirtualGrinder(VirtualGrinderOptions options)
    : options_(std::move(options)), scenario_(findScenario(options_.scenario)),
      control_(modelOf(scenario_, options_)) {
    thread_.call([this] { startServing(); });
}

void VirtualGrinder::startServing() {
    // Kept here until all are open, so that a failure destroys them in their own thread.
    std::vector<std::unique_ptr<QModbusServer>> servers;
    if (options_.tcpPort) {
        servers.push_back(serveTcp(*this, options_.tcpHost, *options_.tcpPort));
        tcpPort_ = listeningPort(*servers.back());
    }
    if (!options_.rtuDevice.isEmpty())
        servers.push_back(serveRtu(*this, options_.rtuDevice));
    if (!control_->streamProfile().isEmpty()) {
        stream_ = std::make_unique<StreamServer>(options_.tcpHost, options_.streamPort);
        streamPort_ = stream_->port();
    }
    servers_ = std::move(servers);
    wallClock_.start();
    ticker_ = std::make_unique<QTimer>();
    QObject::connect(ticker_.get(), &QTimer::timeout, [this] { catchUp(); });
    ticker_->start(tickMs);
}

VirtualGrinder::~VirtualGrinder() {
    thread_.call([this] {
        ticker_.reset();
        stream_.reset();
        servers_.clear();
    });
}

QJsonObject VirtualGrinder::profile() const {
    QJsonObject link{
        {"type", "modbus-rtu"}, {"device", options_.rtuDevice}, {"baud", serverBaud}, {"parity", "none"}};
    const bool servesAll =
        QHostAddress(options_.tcpHost)
            .isEqual(QHostAddress(QHostAddress::Any), QHostAddress::ConvertUnspecifiedAddress);
    const QString host = servesAll ? "localhost" : options_.tcpHost;
    if (options_.tcpPort)
        link = {{"type", "modbus-tcp"}, {"host", host}, {"port", tcpPort_}};
    link["unit"] = serverUnit;
    QJsonObject json = control_->points();
    if (QJsonObject stream = control_->streamProfile(); !stream.isEmpty()) {
        stream["link"] = QJsonObject{{"type", "tcp"}, {"host", host}, {"port", streamPort_}};
        json["streams"] = QJsonObject{{"fast", stream}};
    }
    json["version"] = 1;
    // What is learned of a machine is kept under its name, and here each seed is another machine.
    json["name"] = scenario_.kind == Scenario::Kind::Cylindrical
                       ? scenario_.title + ' ' + QString::number(options_.seed)
                       : scenario_.title;
    json["simulated"] = true;
    json["link"] = link;
    json["poll_ms"] = options_.tcpPort ? tcpPollMs : serialPollMs;
    json["heartbeat"] =
        QJsonObject{{"table", "holding"}, {"address", static_cast<int>(MachineModel::heartbeatAddress)}};
    return json;
}

GrinderState VirtualGrinder::truth() {
    return thread_.call([this] { return control_->truth(); });
}

void VirtualGrinder::catchUp() {
    if (!options_.stepped)
        advanceTo(options_.speed * static_cast<double>(wallClock_.nsecsElapsed()) * 1e-9);
}

void VirtualGrinder::advanceTo(double timeS) {
    QByteArray samples;
    control_->streamInto(stream_ && stream_->hasClients() ? &samples : nullptr);
    while (control_->truth().timeS + stepS / 2 < timeS) {
        control_->step();
        if (options_.observer)
            options_.observer(control_->truth());
    }
    timeS_ = control_->truth().timeS;
    control_->streamInto(nullptr);
    if (stream_ && !samples.isEmpty())
        stream_->send(samples);
}

bool VirtualGrinder::read(QModbusDataUnit& registers) {
    const bool isInput = registers.registerType() == QModbusDataUnit::InputRegisters;
    if (!isInRange(registers) || (!isInput && registers.registerType() != QModbusDataUnit::HoldingRegisters))
        return false;
    if (options_.stepped && isInput && registers.startAddress() == 0)
        advanceTo(timeS_ + tcpPollMs / 1000.0);
    catchUp();
    const MachineModel::Registers all = isInput ? control_->inputs() : control_->holdings();
    for (qsizetype i = 0; i < registers.valueCount(); ++i)
        registers.setValue(i, all.at(static_cast<std::size_t>(registers.startAddress() + i)));
    return true;
}

bool VirtualGrinder::write(const QModbusDataUnit& registers) {
    if (!isInRange(registers) || registers.registerType() != QModbusDataUnit::HoldingRegisters)
        return false;
    catchUp();
    for (qsizetype i = 0; i < registers.valueCount(); ++i)
        control_->holdings().at(static_cast<std::size_t>(registers.startAddress() + i)) = registers.value(i);
    return true;
}

}  // namespace sparkout::simulator
