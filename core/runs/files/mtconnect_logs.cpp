#include "runs/files/log_formats.h"
#include "runs/files/observation_log.h"

#include <QRegularExpression>
#include <QSet>

namespace sparkout {
namespace {

bool isConditionLine(const QStringList& fields) {
    const QString level = fields.value(2).toLower();
    return fields.size() >= 7 && (QStringList{"normal", "warning", "fault"}.contains(level) ||
                                  (level == "unavailable" && fields[3].isEmpty()));
}

/// A condition, a message and a time series each take a line of their own. Returns false if a key is left
/// over.
bool addShdrLine(const Record& row, ObservationLog& log) {
    QStringList fields;
    std::ranges::transform(row.cells, std::back_inserter(fields), cellText);
    mtconnect::Observation observation{.line = row.line, .timestamp = fields[0]};
    if (isConditionLine(fields)) {
        observation.level = fields[2];
        observation.code = fields[3];
        observation.text = fields.mid(6).join(' ');
    } else if (fields.size() == 4 && (!fields[3].isEmpty() || fields[2].isEmpty())) {
        observation.text = fields[3];
    } else if (fields.size() == 5 && fields[3].toDouble() > 0 &&
               fields[2].toInt() == fields[4].count(' ') + 1) {
        observation.sampleRateHz = fields[3].toDouble();
        observation.text = fields[4];
    } else {
        for (qsizetype i = 1; i + 1 < fields.size(); i += 2) {
            observation.text = fields[i + 1];
            if (!fields[i].isEmpty())
                log.add(fields[i], observation);
        }
        return fields.size() % 2 == 1 || fields.back().isEmpty();
    }
    log.add(fields[1], observation);
    return true;
}

}  // namespace

bool startsAsShdr(const QByteArray& text) {
    static const QRegularExpression start(
        R"(^(?:\*[^\r\n]*[\r\n]+|\s)*\d{4}-\d\d-\d\dT[\d:.]+[^|\r\n]*\|[A-Za-z@_][^|\r\n]*\|)");
    return start.match(QString::fromUtf8(text.left(4096))).hasMatch();
}

std::unique_ptr<LogReader> openShdrLog(const LogFile& file, const LogOptions& options, Progress& progress) {
    ObservationLog log(file.name, true);
    RecordStream stream(file, options.encoding);
    stream.splitAt('|');
    qint64 otherLines = 0;
    qint64 cutLines = 0;
    std::string blockEnd;
    for (Record row; stream.next(row);) {
        progress.report(stream.shareRead());
        if (!blockEnd.empty()) {
            ++otherLines;
            blockEnd = row.cells[0] == blockEnd ? std::string() : blockEnd;
        } else if (row.cells[0].starts_with('*') || (row.cells.size() > 1 && row.cells[1].starts_with('@'))) {
            ++otherLines;
            blockEnd = row.cells.back().starts_with("--multiline--") ? row.cells.back() : std::string_view();
        } else if (row.extent() > 0) {
            if (cutLines > 0 && row.cells.size() < 3)
                throw Error({file.name, row.line},
                            Text::tr("an SHDR line has a time, a key and a value, with bars between them"));
            cutLines += row.cells.size() < 3 || !addShdrLine(row, log) ? 1 : 0;
        }
    }
    log.addNote(stream.note());
    if (otherLines > 0)
        log.addNote(Text::tr("Lines of assets and commands, not read: %1.").arg(otherLines));
    if (cutLines > 0)
        log.addNote(
            Text::tr("Lines that end in a key without a value, which was not read: %1.").arg(cutLines));
    return log.finish(options);
}

std::unique_ptr<LogReader> openAgentLog(const LogFile& file, const LogOptions& options) {
    const mtconnect::AgentDocument document =
        mtconnect::parseAgentDocument(decodeText(file.name, file.wholeBytes(), options.encoding));
    if (document.kind == mtconnect::AgentDocument::Kind::Devices)
        throw Error({file.name}, Text::tr("this is a device model, which holds no values; give it with "
                                          "--devices when you import a log of the device"));
    if (document.kind == mtconnect::AgentDocument::Kind::Error)
        throw Error({file.name}, Text::tr("this is an agent's error: %1").arg(document.error));
    QHash<QString, QSet<QString>> idsOfName;
    for (const mtconnect::Observation& observation : document.observations)
        idsOfName[observation.itemName].insert(observation.device + '/' + observation.itemId);
    ObservationLog log(file.name, false);
    for (const mtconnect::Observation& observation : document.observations) {
        const bool nameIsOwn = !observation.itemName.isEmpty() && idsOfName[observation.itemName].size() == 1;
        log.add(nameIsOwn ? observation.itemName : observation.itemId, observation);
    }
    return log.finish(options);
}

}  // namespace sparkout
