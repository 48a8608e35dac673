#include "gui/shell/live_machine.h"

#include "base/error.h"
#include "base/text.h"

namespace sparkout {

namespace {

constexpr int displayTickMs = 33;

}  // namespace

LiveMachine::LiveMachine(QString workspacePath) : workspacePath_(std::move(workspacePath)) {
    connect(&tick_, &QTimer::timeout, this, [this] {
        for (const auto& machine : all_)
            machine->takeNews();
        Q_EMIT ticked();
    });
}

void LiveMachine::requireFree(const MachineProfile& profile) const {
    for (const auto& machine : all_) {
        if (machine->profile().name == profile.name || machine->profile().address() == profile.address())
            throw Error(
                tr("%1 is connected already. Disconnect it first.").arg(inQuotes(machine->profile().name)));
    }
}

void LiveMachine::add(const MachineProfile& profile, const ConnectionOptions& options,
                      std::unique_ptr<simulator::VirtualGrinder> grinder) {
    requireFree(profile);
    WatchedMachine* machine = all_.emplace_back(std::make_unique<WatchedMachine>(workspacePath_, profile,
                                                                                 options, std::move(grinder)))
                                  .get();
    connect(machine, &WatchedMachine::estimated, this, [this, machine](const RoughnessRecord& record) {
        if (machine == inView_)
            Q_EMIT estimated(record);
    });
    connect(machine, &WatchedMachine::happened, this, [this, machine](const RunEvent& event) {
        if (machine == inView_)
            Q_EMIT happened(event);
        Q_EMIT happenedAt(*machine, event);
    });
    tick_.start(displayTickMs);
    bringIntoView(*machine);
    Q_EMIT listChanged();
}

void LiveMachine::connectTo(const MachineProfile& profile, const StationOptions& options,
                            const RoughnessWatch& watch) {
    add(profile, {.station = options, .roughness = watch}, nullptr);
}

void LiveMachine::startVirtual(const QString& scenario, const StationOptions& options,
                               const RoughnessWatch& watch) {
    auto grinder =
        std::make_unique<simulator::VirtualGrinder>(simulator::VirtualGrinderOptions{.scenario = scenario});
    const MachineProfile profile = parseMachineProfile(scenario, grinder->profile());
    add(profile, {.station = options, .roughness = watch}, std::move(grinder));
}

void LiveMachine::play(const ConnectionOptions& options) {
    const auto earlier = std::ranges::find_if(
        all_, [](const auto& machine) { return machine->connection().playback() != nullptr; });
    if (earlier != all_.end())
        close(**earlier);
    add(options.station.playback->profile(), options, nullptr);
}

void LiveMachine::bringIntoView(WatchedMachine& machine) {
    if (std::exchange(inView_, &machine) != &machine)
        Q_EMIT connectionChanged();
}

void LiveMachine::close(WatchedMachine& machine) {
    machine.close();
    const auto place = std::ranges::find(all_, &machine, &std::unique_ptr<WatchedMachine>::get);
    const std::unique_ptr<WatchedMachine> closed = std::move(*place);
    all_.erase(place);
    if (all_.empty())
        tick_.stop();
    if (inView_ == &machine) {
        inView_ = all_.empty() ? nullptr : all_.front().get();
        Q_EMIT connectionChanged();
    }
    Q_EMIT listChanged();
}

void LiveMachine::closeAll() {
    // Closing waits for a machine's answer, and one that is slow must not keep the others under control.
    stopControl();
    while (!all_.empty())
        close(*all_.back());
}

void LiveMachine::stopControl() {
    for (const auto& machine : all_)
        machine->connection().stopControl();
}

WatchedMachine& LiveMachine::inView() const {
    if (inView_ == nullptr)
        throw Error(tr("No machine is connected."), Error::Kind::Machine);
    return *inView_;
}

QString LiveMachine::channelOfSetting(const QString& setting) const {
    const auto index = profile().findSetting(setting);
    return index ? inView().channels().at(std::ssize(profile().signals) + static_cast<qsizetype>(*index))
                 : QString();
}

QString LiveMachine::overrideSetting() const {
    const auto& table = status().station.table;
    const QString name = QString::fromStdString((table ? table->table : OverrideTable()).axes.front());
    return profile().findSetting(name) ? name : QString();
}

bool LiveMachine::drivesOverride() const {
    const StationStatus& station = status().station;
    return station.table || (station.job && !settingsDrivenBy(station.job->job).isEmpty());
}

}  // namespace sparkout
