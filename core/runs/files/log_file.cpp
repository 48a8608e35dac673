#include "runs/files/log_file.h"

#include "runs/files/log_formats.h"
#include "text/workbook.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QRegularExpression>

namespace sparkout {
namespace {

enum class LogKind { Table, Workbook, Wav, Lvm, Shdr, Agent };

LogKind kindOfLog(const LogFile& file, const LogOptions& options) {
    const QByteArray start = readPiece(*file.open(), file.name, 4096);
    if (isWorkbook(start))
        return LogKind::Workbook;
    if (start.startsWith("RIFF") || start.startsWith("RF64") ||
        file.name.endsWith(".wav", Qt::CaseInsensitive))
        return LogKind::Wav;
    const QByteArray text = TextDecoder(file.name, options.encoding).decode(start, false, 1).trimmed();
    if (text.startsWith("LabVIEW Measurement"))
        return LogKind::Lvm;
    if (text.startsWith("<?xml") || text.startsWith("<MTConnect"))
        return LogKind::Agent;
    return !options.table.delimiter && startsAsShdr(text) ? LogKind::Shdr : LogKind::Table;
}

std::unique_ptr<LogReader> openLog(LogKind kind, const LogFile& file, const LogOptions& options,
                                   Progress& progress, bool survey) {
    switch (kind) {
    case LogKind::Wav:
        return openWavLog(file, options);
    case LogKind::Lvm:
        return openLvmLog(file, options);
    case LogKind::Shdr:
        return openShdrLog(file, options, progress);
    case LogKind::Agent:
        return openAgentLog(file, options);
    default:
        return openTableLog(file, options, progress, survey);
    }
}

/// Adds what holds for every format: channels are left out on request, state tracks come last, and a log
/// without samples is refused.
class FinishedLog final : public LogReader {
public:
    FinishedLog(QString name, std::unique_ptr<LogReader> reader, const QStringList& skipped,
                QStringList notes)
        : name_(std::move(name)), reader_(std::move(reader)), notes_(std::move(notes)) {
        const LogOutline all = reader_->outline();
        QStringList found = all.skippedColumns;
        for (std::size_t i = 0; i < all.channels.size(); ++i) {
            if (skipped.contains(all.channels[i].name))
                found.append(all.channels[i].name);
            else
                kept_.push_back(i);
        }
        for (const QString& wanted : skipped) {
            if (!found.contains(wanted))
                throw Error({name_}, Text::tr("there is no column %1 to skip").arg(inQuotes(wanted)));
        }
        std::stable_partition(kept_.begin(), kept_.end(),
                              [&all](std::size_t i) { return !all.channels[i].isState; });
    }

    std::optional<LogBlock> next() override {
        auto block = reader_->next();
        if (!std::exchange(started_, true) && (!block || kept_.empty()))
            throw Error({name_}, Text::tr("it holds no samples"));
        if (block)
            block->channels = keptOf(std::move(block->channels));
        return block;
    }

    [[nodiscard]] LogOutline outline() const override {
        LogOutline outline = reader_->outline();
        outline.labels.resize(outline.channels.size());
        outline.channels = keptOf(std::move(outline.channels));
        outline.labels = keptOf(std::move(outline.labels));
        (outline.notes += notes_).removeAll(QString());
        return outline;
    }

private:
    template <typename Item>
    [[nodiscard]] std::vector<Item> keptOf(std::vector<Item> all) const {
        std::vector<Item> kept;
        kept.reserve(kept_.size());
        for (const std::size_t i : kept_)
            kept.push_back(std::move(all[i]));
        return kept;
    }

    QString name_;
    std::unique_ptr<LogReader> reader_;
    QStringList notes_;
    std::vector<std::size_t> kept_;
    bool started_ = false;
};

}  // namespace

void withLog(const LogFile& file, const LogOptions& options, Progress& progress,
             const std::function<void(LogReader&)>& use) {
    if (options.rateHz && !(*options.rateHz >= 1e-6 && *options.rateHz <= 1e9))
        throw Error({file.name}, Text::tr("the rate must be above 0 Hz, not %1").arg(shown(*options.rateHz)));
    const LogKind kind = kindOfLog(file, options);
    QStringList notes;
    LogFile text = file;
    LogOptions settled = options;
    if (kind == LogKind::Workbook) {
        const DecodedText sheet = Workbook(file.name, file.wholeBytes()).text(options.sheet);
        text.bytes = sheet.utf8;
        settled.encoding.clear();
        settled.table.delimiter = '\t';
        notes.append(sheet.note.isEmpty() ? QString() : sheet.note + ' ' + Text::tr("--sheet changes that."));
    }
    if (options.rateHz)
        notes.append(
            kind == LogKind::Shdr || kind == LogKind::Agent
                ? Text::tr("The rate was not used: each value keeps its own time.")
                : Text::tr("The rows were spaced evenly at the given %1 Hz.").arg(shown(*options.rateHz)));
    const auto read = [&](bool survey) {
        FinishedLog log(file.name, openLog(kind, text, settled, progress, survey), options.skippedColumns,
                        notes);
        use(log);
    };
    try {
        read(false);
    } catch (const FirstRowsMisled&) {
        read(true);
    }
}

Log readLog(const LogFile& file, const LogOptions& options, Progress& progress) {
    Log log;
    withLog(file, options, progress, [&](LogReader& reader) {
        log = {.channels = reader.outline().channels};

        std::erase_if(log.channels, [](const ChannelInfo& channel) { return channel.isState; });
        if (log.channels.empty())
            throw Error({file.name}, Text::tr("no column besides the time holds numbers"));
        log.values.resize(log.channels.size());
        while (const auto block = reader.next()) {
            progress.report(block->shareRead);
            std::ranges::copy(block->timesOf(0), std::back_inserter(log.timesS));
            for (std::size_t i = 0; i < log.channels.size(); ++i) {
                if (log.channels[i].held || !std::ranges::equal(block->timesOf(i), block->timesOf(0)))
                    throw Error({file.name},
                                Text::tr("its channels have times of their own; import it, and use the run"));
                std::ranges::copy(block->channels[i].values, std::back_inserter(log.values[i]));
            }
        }
        log.notes = reader.outline().notes;
    });
    return log;
}

QString shapeOf(const LogFile& file) {
    QString shape;
    try {
        const LogKind kind = kindOfLog(file, {});
        if (kind == LogKind::Workbook || kind == LogKind::Table)
            shape = findLayout(kind == LogKind::Table ? RecordStream(file, {}).head()
                                                      : decodeText(file.name, file.wholeBytes()),
                               {})
                        .headers.join('\n');
    } catch (const Error&) {
        // A file that needs options to be split at all is known by its folder.
    }
    if (shape.trimmed().isEmpty())
        shape += QFileInfo(file.name).absolutePath() + '\n' +
                 QFileInfo(file.name).fileName().remove(QRegularExpression(R"(\d)"));
    return QCryptographicHash::hash(shape.toUtf8(), QCryptographicHash::Sha256).toHex().left(16);
}

}  // namespace sparkout
