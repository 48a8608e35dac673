#include "runs/import_log.h"

#include "runs/files/log_options_json.h"
#include "runs/files/read_ahead.h"
#include "store/chunk.h"
#include "store/library.h"
#include "store/run_file.h"
#include "store/run_writer.h"
#include "store/runs.h"

#include <QDir>
#include <QDirIterator>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>

namespace sparkout {
namespace {

constexpr std::size_t previewRows = 50;
constexpr double overloadCode = 9.9e37;

/// A chunk of every channel in turn, so that the writer meets the same times in a row.
void appendBlock(RunWriter& writer, const LogBlock& block) {
    const std::size_t longest = std::ranges::max_element(block.channels, {}, &Series::size)->size();
    for (std::size_t from = 0; from < longest; from += chunkPoints) {
        for (std::size_t i = 0; i < block.channels.size(); ++i) {
            const std::span<const double> values = block.channels[i].values;
            if (from < values.size())
                writer.append(i, block.timesOf(i).subspan(from),
                              values.subspan(from, std::min(chunkPoints, values.size() - from)));
        }
    }
}

qint64 storeSamples(const Database& workspace, const QString& path, LogReader& reader,
                    const QStringList& firstNotes, Progress& progress) {
    RunWriter writer(workspace, {.info = {.name = QFileInfo(path).fileName(),
                                          .imported = true,
                                          .startedUtc = QDateTime::currentDateTimeUtc()},
                                 .channels = reader.outline().channels});
    for (ReadAhead blocks(reader); const auto block = blocks.next();) {
        progress.report(block->shareRead);
        appendBlock(writer, *block);
    }
    LogOutline outline = reader.outline();
    for (std::size_t i = 0; i < outline.channels.size(); ++i) {
        if (outline.channels[i].isState)
            writer.setLabels(i, outline.labels[i]);
    }
    for (const RunEvent& event : outline.events)
        writer.addEvent(event);
    writer.extendTo(outline.endS);
    writer.flush(RunState::Complete);
    for (const RunInfo run = readRun(workspace, writer.runId());
         const ChannelSummary& channel : run.channels) {
        if (std::fmax(channel.max, -channel.min) >= overloadCode)
            outline.notes.append(Text::tr("%1 has values of 9.9E37 or more, which instruments write for an "
                                          "overload. They count as numbers.")
                                     .arg(inQuotes(channel.name)));
    }
    setRunDetails(workspace, writer.runId(),
                  {{"file", QFileInfo(path).absoluteFilePath()},
                   {"logged", outline.began.toString("yyyy-MM-ddTHH:mm:ss")},
                   {"notes", QJsonArray::fromStringList(firstNotes + outline.notes)}});
    return writer.runId();
}

qint64 storeFile(const Database& workspace, const LogFile& file, LogOptions options, Progress& progress) {
    qint64 runId = 0;
    const auto keepWhole = [&](const auto& store) {
        Transaction transaction(workspace);
        runId = store();
        transaction.commit();
    };
    if (!file.bytes && isRunFile(file.name)) {
        keepWhole([&] { return takeRunFile(workspace, file.name, progress); });
        return runId;
    }
    QStringList notes;
    if (toJson(options).isEmpty()) {
        options = rememberedOptions(workspace, file);
        if (!toJson(options).isEmpty())
            notes.append(Text::tr("Read as remembered for files of this shape: %1.").arg(describe(options)));
    }
    withLog(file, options, progress, [&](LogReader& reader) {
        keepWhole([&] { return storeSamples(workspace, file.name, reader, notes, progress); });
    });
    return runId;
}

QStringList filesAmong(const QStringList& paths, QStringList& passedOver) {
    const QStringList logEndings{"csv", "tsv",  "txt", "dat", "log",  "asc",
                                 "lvm", "xlsx", "wav", "xml", "shdr", "sparkrun"};
    QStringList files;
    for (const QString& path : paths) {
        QStringList found = QFileInfo(path).isDir() ? QStringList() : QStringList{path};
        for (QDirIterator below(path, QDir::Files, QDirIterator::Subdirectories);
             QFileInfo(path).isDir() && below.hasNext();) {
            const QFileInfo file = below.nextFileInfo();
            (logEndings.contains(file.suffix().toLower()) ? found : passedOver).append(file.filePath());
        }
        found.sort();
        files += found;
    }
    return files;
}

QString previewCell(const LogOutline& outline, const LogBlock& block, std::size_t channel, double timeS) {
    const std::span<const double> timesS = block.timesOf(channel);
    const auto after = static_cast<std::size_t>(std::ranges::upper_bound(timesS, timeS) - timesS.begin());
    if (after == 0 || (timesS[after - 1] != timeS && !outline.channels[channel].held))
        return {};
    const double value = block.channels[channel].values[after - 1];
    if (isGap(value))
        return {};
    return outline.channels[channel].isState ? outline.labels[channel].value(static_cast<qsizetype>(value))
                                             : shown(value, 10);
}

}  // namespace

RunInfo importLog(const Database& workspace, const LogFile& file, const LogOptions& options,
                  Progress& progress) {
    return readRun(workspace, storeFile(workspace, file, options, progress));
}

ImportResult importAll(const Database& workspace, const QStringList& paths, const LogOptions& options,
                       Progress& progress) {
    ImportResult result;
    Transaction transaction(workspace);
    for (const QString& path : filesAmong(paths, result.passedOver)) {
        try {
            result.runs.push_back(
                readRun(workspace, storeFile(workspace, LogFile::at(path), options, progress)));
        } catch (const Error& error) {
            if (error.kind() != Error::Kind::BadInput || error.message().startsWith(workspace.path() + ':'))
                throw;
            result.failures.append(error.message());
        }
    }
    if (result.runs.empty() && result.failures.isEmpty())
        throw Error({paths.join(", ")}, Text::tr("there is no log in it"));
    transaction.commit();
    return result;
}

void rememberOptions(const Database& workspace, const LogFile& file, const LogOptions& options) {
    const QJsonObject json = toJson(options);
    if (json.isEmpty())
        Library::importOptions(workspace).remove(shapeOf(file));
    else
        Library::importOptions(workspace).save(shapeOf(file), json);
}

LogOptions rememberedOptions(const Database& workspace, const LogFile& file) {
    const Library library = Library::importOptions(workspace);
    const auto item = library.wasEverUsed() ? library.find(shapeOf(file)) : std::nullopt;
    return item ? logOptionsFromJson(QJsonDocument::fromJson(item->json).object()) : LogOptions();
}

LogPreview previewLog(const LogFile& file, const LogOptions& options, Progress& progress) {
    LogPreview preview;
    withLog(file, options, progress, [&preview](LogReader& reader) {
        const LogBlock block = reader.next().value();
        preview = {reader.outline()};
        std::vector<double> timesS;
        for (std::size_t i = 0; i < block.channels.size(); ++i) {
            const std::span<const double> own = block.timesOf(i);
            std::ranges::copy(own.first(std::min(own.size(), previewRows)), std::back_inserter(timesS));
        }
        std::ranges::sort(timesS);
        timesS.erase(std::unique(timesS.begin(), timesS.end()), timesS.end());
        timesS.resize(std::min(timesS.size(), previewRows));
        for (const double timeS : timesS) {
            QStringList& row = preview.rows.emplace_back(shown(timeS, 9));
            for (std::size_t i = 0; i < block.channels.size(); ++i)
                row.append(previewCell(preview.outline, block, i, timeS));
        }
    });
    return preview;
}

QStringList importNotes(const RunInfo& run) {
    QStringList notes = run.details["notes"].toVariant().toStringList();
    if (run.details["trimmed"].toBool())
        notes.append(Text::tr(
            "Its samples were removed, in whole or in part, to keep the workspace within its limit."));
    return notes;
}

}  // namespace sparkout
