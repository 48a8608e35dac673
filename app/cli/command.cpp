#include "cli/command.h"

#include "cli/report.h"
#include "knowledge/files/model_file.h"
#include "store/workspace.h"

#include <QFileInfo>
#include <QJsonDocument>

#include <cstdio>

namespace sparkout::cli {
namespace {

/// A JSON file or a network may be rewritten in place. A measurement or the workspace never is.
void refuseOverwritingInput(const QCommandLineParser& parser, const Invocation& call) {
    const QStringList given = parser.optionNames();
    if (!given.contains("out") || !QFileInfo::exists(parser.value("out")))
        return;
    const QFileInfo out(parser.value("out"));
    for (const QString& input :
         call.arguments() +
             QStringList{call.workspacePath(), given.contains("data") ? parser.value("data") : QString()}) {
        if (QFileInfo(input) == out && out.suffix() != "json" && !isNetworkFormat(input))
            throw Error({parser.value("out")},
                        Text::tr("this is an input of the command; choose another file for --out"));
    }
}

void writeLine(std::FILE* stream, const QByteArray& utf8) {
    std::fwrite(utf8.constData(), 1, static_cast<std::size_t>(utf8.size()), stream);
    std::fputc('\n', stream);
    std::fflush(stream);
}

void writeJson(const QJsonObject& json) {
    writeLine(stdout, QJsonDocument(json).toJson(QJsonDocument::Compact));
}

QList<QCommandLineOption> optionsOf(const Command& command) {
    return command.options + QList<QCommandLineOption>{
                                 {"workspace", Text::tr("The SQLite workspace, made if missing."), "FILE"},
                                 {"json", Text::tr("Print one JSON object instead of text.")},
                                 {{"h", "help"}, Text::tr("Show this help.")}};
}

QString helpOf(const Command& command) {
    std::vector<QStringList> rows;
    for (const QCommandLineOption& option : optionsOf(command))
        rows.push_back({"  --" + option.names().back() + ' ' + option.valueName(), option.description()});
    return Text::tr(
               "Usage: sparkout-cli %1 [options]\n\n%2\n\nOptions:\n%3\n\nExample:\n  sparkout-cli %4 %5")
        .arg((QStringList{command.name} + command.arguments).join(' '), command.summary, alignColumns(rows),
             command.name, command.example);
}

/// Lists the commands whose name begins with `group`.
QString overviewOf(const std::vector<Command>& commands, const QString& group) {
    std::vector<QStringList> rows;
    QString example;
    for (const Command& command : commands) {
        if (!command.name.startsWith(group))
            continue;
        rows.push_back({"  " + command.name, command.summary.section('\n', 0, 0)});
        if (example.isEmpty())
            example = command.name + ' ' + command.example;
    }
    return Text::
        tr("Usage: sparkout-cli COMMAND [options]\n\nCommands:\n%1\n\nEach command has --help. Exit codes: "
           "0 done, 2 bad usage or input, 3 machine unreachable or write refused.\n\nExample:\n"
           "  sparkout-cli %2")
            .arg(alignColumns(rows), example);
}

/// The options that every command has may stand before its name.
QStringList withCommandFirst(QStringList arguments) {
    QStringList leading;
    while (!arguments.isEmpty() &&
           (arguments.front() == "--json" || arguments.front().startsWith("--workspace"))) {
        leading.append(arguments.takeFirst());
        if (leading.back() == "--workspace" && !arguments.isEmpty())
            leading.append(arguments.takeFirst());
    }
    return arguments + leading;
}

int runCommand(const Command& command, const QStringList& arguments) {
    QCommandLineParser parser;
    parser.addOptions(optionsOf(command));
    const bool parsed = parser.parse(QStringList{"sparkout-cli"} + arguments);
    if (parser.isSet("help")) {
        writeLine(stdout, helpOf(command).toUtf8());
        return 0;
    }
    const QString seeHelp = ' ' + Text::tr("See: sparkout-cli %1 --help").arg(command.name);
    if (!parsed)
        throw Error(parser.errorText() + seeHelp);
    const QStringList given = parser.positionalArguments();
    if (given.size() < command.arguments.size() && !command.arguments[given.size()].startsWith('['))
        throw Error(Text::tr("%1 is missing.").arg(command.arguments[given.size()]) + seeHelp);
    if (given.size() > command.arguments.size() && !command.arguments.join(' ').endsWith("..."))
        throw Error(Text::tr("%1 was not expected.").arg(inQuotes(given[command.arguments.size()])) +
                    seeHelp);
    const Invocation invocation(parser);
    refuseOverwritingInput(parser, invocation);
    const Result result = command.run(invocation);
    invocation.print(result);
    return result.exitCode;
}

int findAndRun(const std::vector<Command>& commands, const QStringList& arguments) {
    QString group;
    for (const Command& command : commands) {
        const QStringList words = command.name.split(' ');
        if (arguments.mid(0, words.size()) == words)
            return runCommand(command, arguments.mid(words.size()));
        if (arguments.value(0) == words.front())
            group = words.front() + ' ';
    }
    const QString next = arguments.value(group.isEmpty() ? 0 : 1);
    if (next == "--version") {
        writeLine(stdout, "sparkout-cli " + QCoreApplication::applicationVersion().toUtf8());
    } else if (next == "--help" || next == "-h" || next == "help") {
        writeLine(stdout, overviewOf(commands, group).toUtf8());
    } else {
        throw Error((next.isEmpty() ? Text::tr("Name a command.")
                                    : Text::tr("There is no command %1.").arg(inQuotes(group + next))) +
                    "\n\n" + overviewOf(commands, group));
    }
    return 0;
}

}  // namespace

QString Invocation::text(const QString& option, const std::optional<QString>& fallback) const {
    if (has(option))
        return parser_.value(option);
    if (!fallback)
        throw Error(Text::tr("The option --%1 is missing.").arg(option));
    return *fallback;
}

double Invocation::number(const QString& option, std::optional<double> fallback) const {
    return !has(option) && fallback ? *fallback : numberFrom(text(option), "--" + option);
}

double Invocation::positive(const QString& option, std::optional<double> fallback) const {
    const double value = number(option, fallback);
    if (value <= 0)
        throw Error(Text::tr("--%1 must be above 0, not %2.").arg(option, shown(value)));
    return value;
}

qint64 Invocation::whole(const QString& option, std::optional<qint64> fallback) const {
    return !has(option) && fallback ? *fallback : wholeFrom(text(option), "--" + option);
}

int Invocation::count(const QString& option, int fallback, int least, int most) const {
    const qint64 value = whole(option, fallback);
    if (has(option) && (value < least || value > most))
        throw Error(Text::tr("--%1 must be from %2 to %3.").arg(option).arg(least).arg(most));
    return static_cast<int>(value);
}

int Invocation::choice(const QString& option, const QStringList& choices, int fallback) const {
    const auto index = static_cast<int>(choices.indexOf(text(option, choices.at(fallback))));
    if (index < 0)
        throw Error(
            Text::tr("--%1: %2 is none of: %3").arg(option, inQuotes(text(option)), choices.join(", ")));
    return index;
}

QString Invocation::workspacePath() const {
    QString path = text("workspace", Workspace::defaultPath());
    if (path.isEmpty())
        throw Error(Text::tr("--workspace needs a file name."));
    return path;
}

void Invocation::print(const Result& result) const {
    if (std::exchange(printed_, true))
        return;
    if (has("json"))
        writeJson(result.json);
    else
        writeLine(stdout, result.text.toUtf8());
}

double numberFrom(const QString& text, const QString& what) {
    // No comma here: in a script, "1,250" could be either of two numbers.
    bool isNumber = false;
    const double value = text.toDouble(&isNumber);
    if (!isNumber || !std::isfinite(value))
        throw Error(Text::tr("%1: %2 is not a number. Write it like 12.5.").arg(what, inQuotes(text)));
    return value;
}

qint64 wholeFrom(const QString& text, const QString& what) {
    bool isNumber = false;
    const qint64 value = text.toLongLong(&isNumber);
    if (!isNumber || value < 0)
        throw Error(Text::tr("%1: %2 is not a whole number of 0 or more.").arg(what, inQuotes(text)));
    return value;
}

void tell(const QString& message) {
    writeLine(stderr, message.toUtf8());
}

int dispatch(const std::vector<Command>& commands, const QStringList& arguments) {
    try {
        return findAndRun(commands, withCommandFirst(arguments));
    } catch (const Error& error) {
        tell(error.message());
        if (arguments.contains("--json"))
            writeJson({{"error", error.message()}});
        return error.kind() == Error::Kind::Machine ? exitMachine : exitBadInput;
    }
}

}  // namespace sparkout::cli
