#include "base/platform.h"
#include "benchmarks/benchmarks.h"
#include "common/theme.h"

#include <QApplication>

#include <iostream>

// sparkout-bench [NAME]...
int main(int argc, char** argv) {
    using namespace sparkout::test;
    sparkout::platform::keepFreedMemory();
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    sparkout::applyTheme(false);
    const QMap<QString, void (*)()> benchmarks{{"latency", benchmarkLatency},
                                               {"override-job", benchmarkOverrideJob},
                                               {"size", benchmarkSize},
                                               {"size-rate", benchmarkSizeRate},
                                               {"commissioning", benchmarkCommissioning},
                                               {"power-alone", benchmarkPowerAlone},
                                               {"plunge-rate", benchmarkPlungeRate},
                                               {"roughness-live", benchmarkRoughnessLive},
                                               {"roughness-latency", benchmarkRoughnessLatency},
                                               {"profile-speed", benchmarkProfileSpeed},
                                               {"chatter", benchmarkChatter},
                                               {"charts", benchmarkCharts},
                                               {"knowledge", benchmarkKnowledge},
                                               {"advice-loop", benchmarkAdviceLoop},
                                               {"advice-risk", benchmarkAdviceRisk},
                                               {"job-loop", benchmarkJobLoop},
                                               {"job-sensors", benchmarkJobSensors},
                                               {"job-changes", benchmarkJobChanges},
                                               {"reconnect", benchmarkReconnect},
                                               {"shop", benchmarkShop},
                                               {"soak", benchmarkSoak},
                                               {"plant", benchmarkPlant},
                                               {"import", benchmarkImport},
                                               {"long-run", benchmarkLongRun}};
    for (const QString& name : argc > 1 ? QCoreApplication::arguments().mid(1) : benchmarks.keys()) {
        if (!benchmarks.contains(name)) {
            std::cerr << "The benchmarks are: " << qPrintable(benchmarks.keys().join(' ')) << '\n';
            return 2;
        }
        benchmarks[name]();
    }
    return 0;
}
