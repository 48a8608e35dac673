#include "cli/runs_options.h"

#include "runs/files/time_column.h"

#include <QFileInfo>

namespace sparkout::cli {
namespace {

char readDelimiter(const QString& word) {
    const QHash<QString, char> named{
        {"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"\\t", '\t'}, {"space", ' '}};
    if (named.contains(word))
        return named[word];
    if (word.toUtf8().size() != 1 || word == "\"")
        throw Error(Text::tr("--delimiter: %1 is not one character, or comma, semicolon, tab or space.")
                        .arg(inQuotes(word)));
    return word.front().toLatin1();
}

}  // namespace

QList<QCommandLineOption> logOptions() {
    return {{"rate", Text::tr("Rows per second, for a file without a time or with a wrong one."), "HZ"},
            {"time-column", Text::tr("The column that holds the time."), "NAME"},
            {"time-unit", Text::tr("Its unit: %1.").arg(timeUnits().join(", ")), "UNIT"},
            {"date-order", Text::tr("Of dates such as 01/02/2026: day-first or month-first."), "ORDER"},
            {"clock-change", Text::tr("A jump of an hour at night: detect (default) or ignore."), "WORD"},
            {"tag-column", Text::tr("The column that names the signal of each row."), "NAME"},
            {"sheet", Text::tr("Of a workbook. Default: the one with the most numbers."), "NAME"},
            {"devices", Text::tr("The MTConnect device model, for units."), "FILE.xml"},
            {"device", Text::tr("The device in it."), "NAME"},
            {"encoding", Text::tr("Such as UTF-8, Shift_JIS or windows-1252."), "NAME"},
            {"delimiter", Text::tr("One character, or comma, semicolon, tab or space."), "CHAR"},
            {"decimal", Text::tr("The decimal mark: point or comma."), "MARK"},
            {"header-line", Text::tr("The line that names the columns, from 1."), "N"},
            {"skip-column", Text::tr("Leave this column out. May be repeated."), "NAME"}};
}

TableOptions readTableOptions(const Invocation& call) {
    TableOptions options{.headerLine = call.whole("header-line", 0)};
    if (call.has("delimiter"))
        options.delimiter = readDelimiter(call.text("delimiter"));
    if (call.has("decimal"))
        options.decimalMark = static_cast<DecimalMark>(call.choice("decimal", {"point", "comma"}));
    return options;
}

LogOptions readLogOptions(const Invocation& call) {
    LogOptions options{.encoding = call.text("encoding", ""),
                       .table = readTableOptions(call),
                       .skippedColumns = call.texts("skip-column"),
                       .tagColumn = call.text("tag-column", ""),
                       .sheet = call.text("sheet", ""),
                       .devicesPath = call.has("devices") ? QFileInfo(call.text("devices")).absoluteFilePath()
                                                          : QString(),
                       .device = call.text("device", "")};
    if (call.has("rate"))
        options.rateHz = call.positive("rate");
    options.time.column = call.text("time-column", "");
    if (call.has("date-order"))
        options.time.dateOrder =
            static_cast<DateOrder>(call.choice("date-order", {"day-first", "month-first"}));
    options.time.ignoresClockChanges = call.choice("clock-change", {"detect", "ignore"}) == 1;
    if (call.has("time-unit"))
        options.time.unit = timeUnits().at(call.choice("time-unit", timeUnits()));
    return options;
}

Log readLogFile(const Invocation& call, const QString& path) {
    const LogOptions options = readLogOptions(call);
    Progress progress;
    return readLog(LogFile::at(path), options, progress);
}

}  // namespace sparkout::cli
