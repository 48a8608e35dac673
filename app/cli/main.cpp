#include "base/platform.h"
#include "cli/commands.h"

#include <QGuiApplication>

int main(int argc, char** argv) {
    using namespace sparkout::cli;
    sparkout::platform::keepFreedMemory();
    // Qt's own event loop takes less time for each poll than that of GLib.
    qputenv("QT_NO_GLIB", "1");
    // Reports and pictures need fonts, which take time to set up. No command needs a screen.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const bool draws = std::any_of(argv, argv + argc, [](const char* argument) {
        const QByteArray word = QByteArray(argument).toLower();
        return word.endsWith(".pdf") || word.endsWith(".png") || word == "report" ||
               word.startsWith("--report");
    });
    const std::unique_ptr<QCoreApplication> application =
        draws ? std::make_unique<QGuiApplication>(argc, argv)
              : std::make_unique<QCoreApplication>(argc, argv);
    QCoreApplication::setApplicationVersion(SPARKOUT_VERSION);
    std::vector<Command> commands;
    for (const auto& group : {simulatorCommands(), machineCommands(), commissioningCommands(), runCommands(),
                              reviewCommands(), overrideCommands(), cycleCommands(), decisionCommands(),
                              profileCommands(), gaugeCommands(), stabilityCommands(), modelCommands(),
                              learningCommands(), adviceCommands(), libraryCommands(), workspaceCommands()})
        commands.insert(commands.end(), group.begin(), group.end());
    return dispatch(commands, QCoreApplication::arguments().mid(1));
}
