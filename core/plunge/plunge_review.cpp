#include "plunge/plunge_review.h"

#include "plunge/methods/power_identification.h"
#include "signal/statistics.h"
#include "store/library.h"
#include "store/runs.h"
#include "store/samples.h"
#include "text/text_table.h"

#include <QRegularExpression>

namespace sparkout {
namespace {

/// "Force (N)", "force_n" and "FORCE N" are one name.
QString bareName(const QString& name) {
    static const QRegularExpression filling(R"([\W_]+)", QRegularExpression::UseUnicodePropertiesOption);
    return name.toLower().replace(QChar(0xB5), 'u').replace(QChar(0x3BC), 'u').remove(filling);
}

std::optional<std::size_t> findNamed(const std::vector<ChannelInfo>& channels, const QStringList& names) {
    for (const QString& name : names) {
        for (std::size_t i = 0; i < channels.size(); ++i) {
            if (channels[i].name == name || bareName(channels[i].name) == bareName(name) ||
                bareName(channels[i].name + channels[i].unit) == bareName(name))
                return i;
        }
    }
    return std::nullopt;
}

/// Where a quantity stands among the channels, and the factor into its unit here.
struct Source {
    std::optional<std::size_t> index;
    double factor = 1;

    [[nodiscard]] double of(std::span<const double> row) const { return index ? factor * row[*index] : gap; }
};

class SignalCollector {
public:
    SignalCollector(QString source, const std::vector<ChannelInfo>& channels, PlungeChannels chosen)
        : source_(std::move(source)), channels_(channels), chosen_(std::move(chosen)),
          force_(locate(chosen_.force, {"force_n", "infeed_force", "force", "plunge_force"},
                        {{"n", 1}, {"kn", 1000}})),
          diameter_(locate(chosen_.diameter, {"diameter_mm", "diameter"},
                           {{"mm", 1}, {"um", 0.001}, {"in", 25.4}})),
          slide_(locate(chosen_.slide, {"slide_um", "slide"}, {{"um", 1}, {"mm", 1000}})),
          rpm_(locate({}, {"work_rpm"}, {{"rpm", 1}, {"1min", 1}})) {
        if (force_.index && diameter_.index && chosen_.power.isEmpty())
            return;
        // Only the shape of the load counts then, so its unit does not matter.
        power_.index =
            findNamed(channels_, chosen_.power.isEmpty() ? QStringList{"power_w", "spindle_power", "power",
                                                                       "power_kw", "wheel_torque"}
                                                         : QStringList{chosen_.power});
        if (!power_.index && chosen_.power.isEmpty())
            power_ = force_;
        if (!power_.index)
            throw Error(
                {source_},
                chosen_.power.isEmpty()
                    ? Text::tr("there is no column of numbers named force_n or power_w")
                    : Text::tr("there is no column of numbers named %1").arg(inQuotes(chosen_.power)));
    }

    void add(double timeS, std::span<const double> row) {
        // Rows of a faster channel lie between those of the plunge.
        if (!isGap(power_.of(row)))
            powers_.append(timeS, power_.of(row));
        if (!power_.index && (!isGap(force_.of(row)) || !isGap(diameter_.of(row))))
            signals_.append(timeS, force_.of(row), diameter_.of(row), slide_.of(row));
        if (rpm_.of(row) > 0)
            rpms_.push_back(rpm_.of(row));
    }

    [[nodiscard]] std::vector<PlungeFit> identify(Progress& progress) const {
        const double revolutionS = 60 / (chosen_.workRpm > 0 ? chosen_.workRpm : quantile(rpms_, 0.5));
        if (isGap(revolutionS))
            throw Error({source_},
                        Text::tr("no channel work_rpm tells the work's speed; give it (--work-rpm)"));
        std::vector<PlungeFit> fits =
            identifyFromPower(powers_, revolutionS, [&progress](double share) { progress.report(share); });
        for (const PlungeSignals& part : splitIntoParts(signals_, revolutionS)) {
            progress.report(1);
            if (PlungeFit fit = identifyPlunge(part, revolutionS, chosen_.gaugeLagS);
                fit.problem != FitProblem::TooLittleCutting)
                fits.push_back(std::move(fit));
        }
        if (std::ranges::none_of(fits, &PlungeFit::isGood))
            throw Error({source_},
                        describe(fits.empty() ? FitProblem::TooLittleCutting : fits.back().problem));
        return fits;
    }

private:
    [[nodiscard]] Source locate(const QString& given, const QStringList& usual,
                                const QMap<QString, double>& units) const {
        const auto index = findNamed(channels_, given.isEmpty() ? usual : QStringList{given});
        if (!index) {
            if (!given.isEmpty())
                throw Error({source_},
                            Text::tr("there is no column of numbers named %1").arg(inQuotes(given)));
            return {};
        }
        const ChannelInfo& channel = channels_[*index];
        if (!channel.unit.isEmpty() && !units.contains(bareName(channel.unit)))
            throw Error({source_, 0, channel.name},
                        Text::tr("its unit, %1, is not one of: %2")
                            .arg(inQuotes(channel.unit), units.keys().join(", ")));
        return {
            index,
            units.value(bareName(channel.unit.isEmpty() ? channel.name.section('_', -1) : channel.unit), 1)};
    }

    QString source_;
    const std::vector<ChannelInfo>& channels_;
    PlungeChannels chosen_;
    Source force_;
    Source diameter_;
    Source slide_;
    Source rpm_;
    Source power_;
    Series powers_;
    PlungeSignals signals_;
    std::vector<double> rpms_;
};

}  // namespace

std::optional<NamedJob> findStoredJob(const Database& workspace, const QString& name) {
    const auto item = Library::plungeJobs(workspace).find(name);
    return item ? std::optional(NamedJob{name, parsePlungeJob({name, item->json}).job, item->version})
                : std::nullopt;
}

std::vector<NamedJob> storedJobs(const Database& workspace) {
    std::vector<NamedJob> jobs;
    for (const LibraryItem& item : Library::plungeJobs(workspace).items())
        jobs.push_back({item.name, parsePlungeJob({item.name, item.json}).job, item.version});
    return jobs;
}

NamedJob storeJob(const Database& workspace, const QString& name, const PlungeJob& job) {
    if (name.trimmed().isEmpty())
        throw Error(Text::tr("A job needs a name."));
    requireUsable(name, job);
    return {name, job, Library::plungeJobs(workspace).save(name, toJson(job))};
}

CyclePair planBothCycles(const QString& source, const PlungeJob& job) {
    requireUsable(source, job);
    auto conventional = planConventional(job);
    auto compensated = planCompensated(job);
    if (!conventional || !compensated)
        throw Error({source, 0, "stock_um"}, Text::tr("the stock is gone before the fine depth has settled; "
                                                      "leave more, or widen fine_tolerance_pct"));
    return {std::move(*conventional), std::move(*compensated)};
}

std::vector<PlungeFit> identifyLog(const QString& source, const Log& log, const PlungeChannels& channels) {
    SignalCollector collector(source, log.channels, channels);
    std::vector<double> row(log.channels.size());
    for (std::size_t i = 0; i < log.timesS.size(); ++i) {
        std::ranges::transform(log.values, row.begin(), [i](const auto& values) { return values[i]; });
        collector.add(log.timesS[i], row);
    }
    Progress progress;
    return collector.identify(progress);
}

std::vector<PlungeFit> identifyRun(const Database& workspace, qint64 runId, const PlungeChannels& channels,
                                   Progress& progress) {
    const RunInfo run = readRun(workspace, runId);
    std::vector<ChannelInfo> infos;
    std::vector<qint64> ids;
    for (const ChannelSummary& channel : run.channels) {
        infos.push_back({channel.name, channel.unit});
        ids.push_back(channel.id);
    }
    SignalCollector collector(Text::tr("Run %1").arg(runId), infos, channels);
    forEachRow(workspace, ids, [&](double timeS, std::span<const double> row) {
        progress.report(run.durationS > 0 ? timeS / run.durationS : 1);
        collector.add(timeS, row);
    });
    return collector.identify(progress);
}

const PlungeFit& lastGoodFit(const std::vector<PlungeFit>& fits) {
    return *std::find_if(fits.rbegin(), fits.rend(), std::mem_fn(&PlungeFit::isGood));
}

std::vector<PartRecord> partsOfRun(const Database& workspace, qint64 runId) {
    std::vector<PartRecord> parts;
    for (const RunEvent& event : readEvents(workspace, readRun(workspace, runId).id, {"part"}))
        parts.push_back(partFromJson(event.data));
    return parts;
}

std::vector<BurnSample> readBurnTable(const DecodedText& text) {
    Progress progress;
    const TextTable table(text, {}, progress);
    std::vector<ChannelInfo> headers;
    for (const TableColumn& column : table.columns())
        headers.push_back({column.name, column.unit});
    std::vector<std::vector<double>> columns;
    for (const QString name : {"depth_um", "work_speed_m_s", "energy_j_mm3", "burnt"}) {
        const auto index = findNamed(headers, {name});
        if (!index)
            throw Error({text.name}, Text::tr("there is no column %1").arg(inQuotes(name)));
        const TableColumn& column = table.columns()[*index];
        columns.push_back(table.numbers(column));
        for (std::size_t row = 0; const double value : columns.back()) {
            if (name == "burnt" ? value != 0 && value != 1 : !(value > 0))
                throw Error(table.placeOf(column, row),
                            name == "burnt" ? Text::tr("it must be 1 or 0") : Text::tr("it must be above 0"));
            ++row;
        }
    }
    std::vector<BurnSample> samples;
    for (std::size_t row = 0; row < table.rowCount(); ++row)
        samples.push_back({columns[0][row], columns[1][row], columns[2][row], columns[3][row] == 1});
    return samples;
}

BurnFit fitBurn(const PlungeJob& job) {
    if (const auto problem = findProblem(job))
        throw Error(problem->key + ": " + problem->cause);
    const auto fit = fitBurnThreshold(job.roughing(), job.burnSamples);
    if (!fit)
        throw Error(Text::tr("The burn threshold needs at least one burnt and one sound part, at different "
                             "energies above u0."));
    return *fit;
}

}  // namespace sparkout
