#include "base/platform.h"
#include "common/display_units.h"
#include "gui/shell/language.h"
#include "gui/shell/main_window.h"
#include "text/number_text.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QIcon>
#include <QRegularExpression>
#include <QSettings>

#include <iostream>

namespace sparkout {
namespace {

constexpr int exitBadInput = 2;
constexpr double longestWaitS = 86'400;

void declareOptions(QCommandLineParser& parser) {
    parser.setApplicationDescription(Text::tr("A workbench for grinding process engineers.\n"
                                              "Example: sparkout --demo --page override"));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOptions(
        {{"demo", Text::tr("Start the virtual grinder, and connect to it read-only.")},
         {"scenario", Text::tr("The virtual grinder's job. Default surface."), "NAME", "surface"},
         {"workspace", Text::tr("The SQLite workspace; made if missing."), "FILE", Workspace::defaultPath()},
         {"page", Text::tr("The page to show: its name in the side bar, in lower case."), "NAME"},
         {"theme", Text::tr("light or dark."), "NAME"},
         {"language", Text::tr("en or ja. Default: as last chosen, or the system's."), "CODE"},
         {"units", Text::tr("mm or inch, for the lengths that are shown."), "NAME"},
         {"size", Text::tr("The window's size in pixels."), "WxH", "1366x740"},
         {"screenshot", Text::tr("Save a picture of the window, and end."), "FILE.png"},
         {"after", Text::tr("Seconds to wait for the screenshot. Default 1."), "S", "1"}});
    parser.addPositionalArgument("FILE", Text::tr("A file to open, on the page for its kind."), "[FILE]");
}

QSize readSize(const QString& text) {
    const auto match = QRegularExpression(R"(^([1-9]\d{2,3})x([1-9]\d{2,3})$)").match(text);
    if (!match.hasMatch())
        throw Error(Text::tr("--size: %1 is not a size such as 1366x768.").arg(inQuotes(text)));
    return {match.captured(1).toInt(), match.captured(2).toInt()};
}

/// The option, or else what was last chosen in the window, or else the first choice.
QString preference(const QCommandLineParser& parser, const QString& key, const QStringList& choices) {
    const QString value = parser.isSet(key)
                              ? parser.value(key)
                              : QSettings().value(key, QLocale::system().name().left(2)).toString();
    if (parser.isSet(key) && !choices.contains(value))
        throw Error(Text::tr("--%1: %2 is none of: %3").arg(key, inQuotes(value), choices.join(", ")));
    return choices.contains(value) ? value : choices.front();
}

void scheduleScreenshot(MainWindow& window, const QString& path, const QString& after) {
    const double afterS = parseTypedNumber(after).value_or(-1);
    if (afterS < 0 || afterS > longestWaitS)
        throw Error(Text::tr("--after: %1 is not a count of seconds.").arg(inQuotes(after)));
    QTimer::singleShot(static_cast<int>(1000 * afterS), Qt::PreciseTimer, &window, [&window, path] {
        QCoreApplication::sendPostedEvents(nullptr,
                                           QEvent::LayoutRequest);  // Or a text that has just grown is cut.
        const bool saved = window.grab().save(path, "PNG");
        if (!saved)
            std::cerr << qUtf8Printable(Text::tr("%1: cannot be written").arg(path)) << '\n';
        QCoreApplication::exit(saved ? 0 : exitBadInput);
    });
}

int runWindow(const QCommandLineParser& parser) {
    if (parser.positionalArguments().size() > 1)
        throw Error(Text::tr("Only one file can be opened at the start."));
    const QSize size = readSize(parser.value("size"));
    speak(preference(parser, "language", languages()));
    showLengthsInInches(preference(parser, "units", {"mm", "inch"}) == "inch");
    applyTheme(preference(parser, "theme", {"light", "dark"}) == "dark");
    Workbench bench(parser.value("workspace"));
    MainWindow window(bench);
    window.resize(size);
    const bool keepsLayout = !parser.isSet("screenshot");
    if (keepsLayout)
        window.restoreLayout();
    if (parser.isSet("size"))
        window.resize(size);
    if (parser.isSet("screenshot"))
        scheduleScreenshot(window, parser.value("screenshot"), parser.value("after"));
    const auto showWantedPage = [&] {
        if (parser.isSet("page"))
            window.showPage(parser.value("page"));
    };
    showWantedPage();  // A wrong name is refused before a run is begun.
    if (parser.isSet("demo"))
        bench.startVirtual(parser.value("scenario"));
    showWantedPage();  // The page in view may take the file.
    for (const QString& path : parser.positionalArguments())
        bench.attempt([&] { window.openFile(path); });
    showWantedPage();
    platform::onStopSignal(&window, [] { QCoreApplication::exit(); });
    window.show();
    const int exitCode = QApplication::exec();
    bench.machine().closeAll();
    if (keepsLayout)
        window.saveLayout();
    return exitCode;
}

}  // namespace
}  // namespace sparkout

int main(int argc, char** argv) {
    using namespace sparkout;
    platform::keepFreedMemory();
    // Help and screenshots need no screen.
    const bool headless = !platform::hasDisplay() && qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
    if (headless)
        qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_NO_THREADED_GLIB", "1");  // Qt's own event loop takes less time for each poll.
    // A dialog of the desktop would keep Esc from us.
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    QCoreApplication::setOrganizationName("sparkout");
    QGuiApplication::setDesktopFileName("sparkout");
    QGuiApplication::setWindowIcon(QIcon::fromTheme("sparkout"));
    QCoreApplication::setApplicationVersion(SPARKOUT_VERSION);
    try {
        QCommandLineParser parser;
        declareOptions(parser);
        if (!parser.parse(QCoreApplication::arguments()))
            throw Error(parser.errorText());
        parser.process(application);
        if (headless && !parser.isSet("screenshot"))
            throw Error(Text::tr("There is no display. sparkout-cli works without one."));
        return runWindow(parser);
    } catch (const Error& error) {
        std::cerr << error.what() << '\n';
        return exitBadInput;
    }
}
