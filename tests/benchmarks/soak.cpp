#include "base/text.h"
#include "benchmarks/benchmarks.h"
#include "examples/examples.h"
#include "gui/shell/watched_machine.h"
#include "store/upkeep.h"
#include "support/files.h"

#include <malloc.h>

namespace sparkout::test {

void benchmarkSoak() {
    const Folder folder;
    auto grinder = std::make_unique<simulator::VirtualGrinder>(
        simulator::VirtualGrinderOptions{.scenario = "plunge", .stepped = true});
    const MachineProfile profile = parseMachineProfile("plunge", grinder->profile());
    const StationOptions options{.job = exampleJob("plunge"),
                                 .armAtStart = ArmFor::Control,
                                 .steppedClock = [clock = grinder.get()] { return clock->timeS(); }};
    WatchedMachine machine(folder.workspace(), profile, {options}, std::move(grinder));
    printHeader("Eight simulated hours of armed plunge grinding, recorded",
                {"Hours", "Parts", "Armed", "Dropped", "Workspace (MB)", "Heap (MB)"});
    for (int hour = 1; hour <= 8; ++hour) {
        // The least of the hour, because the queues fill and empty all the time.
        double heapMb = gap;
        while (machine.status().station.timeS < 3600 * hour) {
            QThread::msleep(33);
            machine.takeNews();
            if (machine.status().station.timeS > 3600 * hour - 1800)
                heapMb =
                    std::fmin(heapMb, static_cast<double>(mallinfo2().uordblks + mallinfo2().hblkhd) / 1e6);
        }
        printRow({QString::number(hour), shown(machine.latest("parts")), machine.isArmed() ? "yes" : "no",
                  QString::number(machine.status().recorder.dropped),
                  shownFixed(1000 * usedGigabytes(Workspace(folder.workspace())), 0), shownFixed(heapMb, 1)});
    }
}

}  // namespace sparkout::test
