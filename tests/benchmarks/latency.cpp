#include "benchmarks/benchmarks.h"
#include "gui/shell/main_window.h"
#include "signal/statistics.h"
#include "support/bench_machine.h"
#include "support/programs.h"

#include <QTest>

#include <random>
#include <semaphore>
#include <thread>

namespace sparkout::test {
namespace {

using namespace std::chrono_literals;
using Stopwatch = std::chrono::steady_clock;

constexpr int latencyPollMs = 5;
constexpr int loadSteps = 1000;

/// Steps the load at random moments. Both times are taken in the machine's thread. An override that never
/// comes counts as a second.
std::vector<double> measureLatenciesMs(BenchMachine& machine) {
    std::mt19937 random(1);
    std::vector<double> latenciesMs;
    for (int i = 0; i < loadSteps; ++i) {
        std::this_thread::sleep_for(
            std::chrono::microseconds(std::uniform_int_distribution(10'000, 20'000)(random)));
        const bool heavy = i % 2 == 0;
        std::counting_semaphore<> arrived(0);
        double latencyMs = 1000;
        machine.change([&](BenchMachine::State& state) {
            state.inputs[0] = heavy ? 470 : 200;
            state.onWrite = [&, stepped = Stopwatch::now()](const BenchMachine::Write& write) {
                if (write.address == BenchMachine::FeedOverride && write.value == (heavy ? 49 : 100)) {
                    latencyMs = std::chrono::duration<double, std::milli>(Stopwatch::now() - stepped).count();
                    arrived.release();
                }
                return true;
            };
        });
        static_cast<void>(arrived.try_acquire_for(1s));
        machine.change([](BenchMachine::State& state) { state.onWrite = {}; });
        latenciesMs.push_back(latencyMs);
    }
    return latenciesMs;
}

std::vector<double> stepsAmong(const std::vector<double>& latenciesMs, bool falls) {
    std::vector<double> chosenMs;
    for (std::size_t i = falls ? 0 : 1; i < latenciesMs.size(); i += 2)
        chosenMs.push_back(latenciesMs[i]);
    return chosenMs;
}

std::vector<double> measureWindowMs(bool blocked) {
    const Folder folder;
    BenchMachine machine;
    Workbench bench(folder.workspace());
    MainWindow window(bench);
    window.resize(1366, 768);
    window.show();
    bench.machine().connectTo(parseMachineProfile("bench", with(machine.profile(), "poll_ms", latencyPollMs)),
                              {.table = NamedTable{"Worked example"}, .armAtStart = ArmFor::Control});
    QTest::qWait(500);
    auto latencies = std::async(std::launch::async, measureLatenciesMs, std::ref(machine));
    while (!blocked && latencies.wait_for(0s) != std::future_status::ready)
        QTest::qWait(100);
    return latencies.get();
}

std::vector<double> measurePeerMs() {
    BenchMachine machine;
    const Program peer(debianPython, {sourcePath("tests/peers/override_loop.py"),
                                      QString::number(machine.port()), QString::number(latencyPollMs)});
    if (!QTest::qWaitFor([&machine] { return !machine.written().empty(); }, 30'000))
        throw Error("The pymodbus loop did not start.");
    return measureLatenciesMs(machine);
}

}  // namespace

void benchmarkLatency() {
    printHeader(QString("From a load step to the new override: %1 steps, %2 ms poll, Modbus TCP on loopback")
                    .arg(loadSteps)
                    .arg(latencyPollMs),
                {"Controller", "Override", "Median (ms)", "p99 (ms)", "Worst (ms)", "Median / peer's"});
    const std::vector<double> peerMs = measurePeerMs();
    const auto print = [&peerMs](const QString& name, const std::vector<double>& ms) {
        for (const bool falls : {true, false}) {
            const std::vector<double> ownMs = stepsAmong(ms, falls);
            const double medianMs = quantile(ownMs, 0.5);
            printRow({name, falls ? "falls" : "rises", shownFixed(medianMs, 1),
                      shownFixed(quantile(ownMs, 0.99), 1), shownFixed(quantile(ownMs, 1), 1),
                      shownFixed(medianMs / quantile(stepsAmong(peerMs, falls), 0.5), 2)});
        }
    };
    print("Peer: a bare pymodbus loop", peerMs);
    print("Sparkout, drawing the Live page and recording", measureWindowMs(false));
    print("Sparkout, with the window's thread blocked", measureWindowMs(true));
}

}  // namespace sparkout::test
