#include "cli/machine_shop.h"

#include "cli/commands.h"
#include "cli/machine_session.h"
#include "cli/report.h"

#include <QElapsedTimer>
#include <QJsonArray>

namespace sparkout::cli {

namespace {

constexpr double shopAttendedEveryS = 0.1;

struct ShopMachine {
    MachineProfile profile;
    std::unique_ptr<Connection> connection;
    double openedS = 0;
    QString toldProblem;
};

struct ShopResult {
    QJsonArray runs;
    QStringList lines;
    QStringList failures;
};

ConnectionOptions readShopOptions(const Invocation& call) {
    for (const char* option : {"arm", "override", "job", "learn-good-at"}) {
        if (call.has(option))
            throw Error(Text::tr("--%1 is for one machine, and not for --unattended.").arg(option));
    }
    return {.roughness = readRoughnessWatch(call), .envelope = loadEnvelope(call)};
}

std::vector<ShopMachine> readShopMachines(const Invocation& call) {
    std::vector<ShopMachine> machines;
    for (const QString& name :
         call.has("machine") ? call.texts("machine") : QStringList{call.text("machine")}) {
        MachineProfile profile = parseMachineProfile(loadProfileText(call, name));
        if (std::ranges::any_of(machines, [&](const ShopMachine& other) {
                return other.profile.address() == profile.address();
            }))
            throw Error({name}, Text::tr("this machine is given twice"));
        machines.push_back({std::move(profile)});
    }
    return machines;
}

void tellOnce(ShopMachine& machine, const QString& problem) {
    if (std::exchange(machine.toldProblem, problem) != problem && !problem.isEmpty())
        tell(machine.profile.name + ": " + problem);
}

void tellNews(ShopMachine& machine) {
    static_cast<void>(machine.connection->takeFrames());
    for (const RunEvent& event : machine.connection->takeEvents())
        tell(machine.profile.name + ": " + describeEvent(event));
    if (const LinkHealth link = machine.connection->status().station.link;
        link.state == LinkHealth::State::Connecting && !link.problem.isEmpty())
        tellOnce(machine, Text::tr("waiting for it: %1").arg(link.problem));
}

void endRun(ShopMachine& machine, const Invocation& call, ShopResult& shop) {
    machine.connection->close();
    tellNews(machine);
    const std::unique_ptr<Connection> closed = std::move(machine.connection);
    try {
        const Result run = resultOfConnection(*closed, call.workspacePath());
        shop.runs.append(run.json);
        shop.lines.append(run.text.section('\n', 0, 0));
        if (run.exitCode != 0)
            shop.failures.append(machine.profile.name + ": " + run.json["error"].toString());
    } catch (const Error& error) {
        tell(error.message());
        shop.failures.append(error.message());
    }
}

}  // namespace

Result recordShop(const Invocation& call) {
    const bool unattended = call.has("unattended");
    const double seconds = call.positive("seconds", unattended ? std::optional(HUGE_VAL) : std::nullopt);
    const double runS = unattended ? 3600 * call.positive("run-hours", 8) : HUGE_VAL;
    const ConnectionOptions options = readShopOptions(call);
    std::vector<ShopMachine> machines = readShopMachines(call);
    const Waiter waiter;
    QElapsedTimer clock;
    clock.start();
    const auto nowS = [&clock] { return static_cast<double>(clock.elapsed()) / 1000; };
    ShopResult shop;
    const auto attend = [&](ShopMachine& machine) {
        if (machine.connection && nowS() - machine.openedS >= runS)
            endRun(machine, call, shop);
        if (!machine.connection) {
            machine.connection = std::make_unique<Connection>(call.workspacePath(), machine.profile, options);
            machine.openedS = nowS();
        }
        tellNews(machine);
    };
    std::ranges::for_each(machines, attend);
    waiter.waitUntil([&, dueS = 0.0]() mutable {
        if (nowS() >= dueS) {
            dueS = nowS() + shopAttendedEveryS;
            std::ranges::for_each(machines, [&](ShopMachine& machine) {
                try {
                    attend(machine);
                } catch (const Error& error) {
                    tellOnce(machine, error.message());
                }
            });
        }
        return nowS() >= seconds;
    });
    for (ShopMachine& machine : machines) {
        if (machine.connection)
            endRun(machine, call, shop);
    }
    Result result{{{"runs", shop.runs}}, shop.lines.join('\n')};
    // A machine that is switched off is no failure of a service.
    if (!shop.failures.isEmpty() && !unattended) {
        result.json["error"] = shop.failures.join('\n');
        result.exitCode = exitMachine;
    }
    return result;
}

}  // namespace sparkout::cli
