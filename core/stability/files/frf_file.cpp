#include "stability/files/frf_file.h"

#include "base/error.h"
#include "base/text.h"
#include "signal/statistics.h"
#include "stability/files/frf_readers.h"
#include "text/csv_writer.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace sparkout {

namespace {

constexpr std::size_t fewestFrfPoints = 5;
/// A machine's mobility or accelerance in SI units is far above this, and its compliance below.
constexpr double largestPlainComplianceMN = 3e-6;
constexpr double poorCoherence = 0.9;

TapRecord tapRecordOf(const FrfFile& file, double& rateHz) {
    std::vector<MeasuredFunction> records = file.functions;
    std::erase_if(records, [](const MeasuredFunction& each) {
        return each.type != MeasuredFunction::Type::TimeRecord;
    });
    std::stable_partition(records.begin(), records.end(), std::mem_fn(&MeasuredFunction::isForce));
    if (records.size() != 2 || records[0].data.size() != records[1].data.size() ||
        records[0].data.size() < 64)
        throw Error({file.path},
                    Text::tr("a tap record has time, force and acceleration, of at least 64 samples"));
    if (!QRegularExpression("^(|k?n|lbf?)$", QRegularExpression::CaseInsensitiveOption)
             .match(records[0].unit)
             .hasMatch())
        throw Error({file.path}, Text::tr("the hammer's signal is in %1, and must be a force in N, kN or lbf")
                                     .arg(records[0].unit));
    if (records[1].kind != FrfKind::Accelerance && (records[1].kind || !records[1].unit.isEmpty()))
        throw Error(
            {file.path},
            Text::tr("the response is in %1, and must be an acceleration in m/s² or g").arg(records[1].unit));
    const std::vector<double>& timesS = records[0].data.frequenciesHz;
    const double ownHz = static_cast<double>(timesS.size() - 1) / (timesS.back() - timesS.front());
    if (rateHz > 0 && std::abs(ownHz / rateHz - 1) > 1e-3)
        throw Error(
            {file.path},
            Text::tr("it has %1 samples a second, and the first record %2").arg(shown(ownHz), shown(rateHz)));
    rateHz = ownHz;
    TapRecord tap;
    for (std::size_t i = 0; i < timesS.size(); ++i) {
        tap.forceN.push_back(records[0].toSi * records[0].data.values[i].real());
        tap.accelerationMS2.push_back(records[1].toSi * records[1].data.values[i].real());
    }
    return tap;
}

QStringList tapNotes(const TapResult& result, const QStringList& paths, double rateHz) {
    QStringList notes;
    for (const Hit& hit : result.hits) {
        if (hit.doubled)
            notes.append(
                (hit.used
                     ? Text::tr("%1: a double hit at %2 s. It is used for want of a clean one; tap again.")
                     : Text::tr("%1: a double hit at %2 s, left out."))
                    .arg(QFileInfo(paths[static_cast<qsizetype>(hit.record)]).fileName(),
                         shownFixed(static_cast<double>(hit.peakSample) / rateHz, 3)));
    }
    if (std::ranges::count(result.hits, true, &Hit::used) == 1)
        notes.append(Text::tr("With one hit, the coherence says nothing."));
    else if (quantile(result.coherence, 0.5) < poorCoherence)
        notes.append(Text::tr("The coherence is mostly below %1: the hits do not repeat each other.")
                         .arg(poorCoherence));
    notes.append(Text::tr("The hammer excites well up to %1 Hz; above that, noise counts for more.")
                     .arg(shownFixed(result.wellExcitedToHz, 0)));
    if (result.signTurned)
        notes.append(Text::tr("The sensor faced against the hammer, so its sign was turned."));
    if (result.stillRinging)
        notes.append(
            Text::tr("The vibration or noise lasts beyond the record, which may overstate the damping."));
    return notes;
}

}  // namespace

QStringList frfKindKeys() {
    return {"compliance", "mobility", "accelerance"};
}

bool isFrfFormat(const QString& path) {
    return QStringList{"uff", "unv", "frf", "uf", "ufb"}.contains(QFileInfo(path).suffix().toLower());
}

FrfFile readFrfFile(const QString& path) {
    const QByteArray bytes = readFileBytes(path);
    const QList<QByteArray> head = bytes.left(400).split('\n');
    FrfFile file = head[0].trimmed() == "-1" ? readUff(path, bytes) : readFrfTable(path, bytes);
    for (const MeasuredFunction& function : file.functions) {
        const std::vector<double>& axis = function.data.frequenciesHz;
        if (const auto turn = std::ranges::adjacent_find(axis, std::greater_equal()); turn != axis.end())
            throw Error({path}, Text::tr("the first column does not rise after point %1, at %2")
                                    .arg(turn - axis.begin() + 1)
                                    .arg(shown(*turn)));
    }
    return file;
}

const MeasuredFunction& chosenFunction(const FrfFile& file, int number) {
    if (number > std::ssize(file.functions))
        throw Error({file.path},
                    Text::tr("there is no function %1; it has %2").arg(number).arg(file.functions.size()));
    const auto response =
        std::ranges::find(file.functions, MeasuredFunction::Type::Response, &MeasuredFunction::type);
    const MeasuredFunction& chosen = number == 0 && response != file.functions.end()
                                         ? *response
                                         : file.functions[static_cast<std::size_t>(std::max(number, 1) - 1)];
    if (chosen.type == MeasuredFunction::Type::TimeRecord)
        throw Error({file.path}, Text::tr("this is a time record, not an FRF; a tap test (frf tap) makes one "
                                          "from force and acceleration"));
    return chosen;
}

std::optional<FrfKind> evidentKind(const MeasuredFunction& function) {
    if (function.kind || function.kindConflicts)
        return function.kind;
    std::vector<double> sizes(function.data.size());
    std::ranges::transform(function.data.values, sizes.begin(), [](auto value) { return std::abs(value); });
    return quantile(sizes, 0.5) < largestPlainComplianceMN ? std::optional(FrfKind::Compliance)
                                                           : std::nullopt;
}

Frf complianceOf(const FrfFile& file, const FrfChoice& choice, QStringList& notes) {
    const MeasuredFunction& function = chosenFunction(file, choice.function);
    if (function.type != MeasuredFunction::Type::Response)
        throw Error({file.path}, function.type == MeasuredFunction::Type::Coherence
                                     ? Text::tr("this is a coherence, not an FRF")
                                     : Text::tr("this function is not an FRF"));
    const auto kind = choice.kind ? choice.kind : evidentKind(function);
    if (!kind)
        throw Error({file.path},
                    (function.kindConflicts
                         ? Text::tr("its labels disagree on its kind; say which it is (--kind): %1")
                         : Text::tr("it does not tell its kind; say which it is, in SI units (--kind): %1"))
                        .arg(frfKindKeys().join(", ")));
    if (!choice.kind && !function.kind)
        notes.append(
            Text::tr("The file does not tell its kind. By its size, it is taken as compliance in m/N."));
    Frf response = function.data;
    for (std::complex<double>& value : response.values)
        value *= function.toSi;
    Frf compliance = toCompliance(response, *kind);
    if (choice.bandHz) {
        compliance = compliance.within(choice.bandHz->first, choice.bandHz->second);
    } else if (compliance.size() > 0 && lowestUsableHz(compliance) > compliance.frequenciesHz.front()) {
        compliance = compliance.within(lowestUsableHz(compliance), compliance.frequenciesHz.back());
        notes.append(
            Text::tr("The drift below %1 Hz is left out.").arg(shown(compliance.frequenciesHz.front(), 4)));
    }
    if (compliance.size() < fewestFrfPoints)
        throw Error({file.path}, Text::tr("it has under %1 points in the band; they run from %2 to %3 Hz")
                                     .arg(fewestFrfPoints)
                                     .arg(shown(function.data.frequenciesHz.front()),
                                          shown(function.data.frequenciesHz.back())));
    return compliance;
}

TapResult analyseTapFiles(const QStringList& paths, QStringList& notes) {
    double rateHz = 0;
    std::vector<TapRecord> records;
    for (const QString& path : paths)
        records.push_back(tapRecordOf(readFrfFile(path), rateHz));
    TapResult result = analyseTaps(records, rateHz);
    if (result.compliance.size() < fewestFrfPoints)
        throw Error(
            {paths.join(", ")},
            Text::tr("no hit with a response was found; the columns are time, force and acceleration"));
    notes += tapNotes(result, paths, rateHz);
    return result;
}

void writeFrfFile(const QString& path, const Frf& compliance, const std::vector<double>& coherence) {
    CsvWriter csv(path);
    for (const QString& name : QStringList{"frequency (Hz)", "real (m/N)", "imag (m/N)", "coherence"}.first(
             coherence.empty() ? 3 : 4))
        csv.addText(name);
    csv.endRow();
    for (std::size_t i = 0; i < compliance.size(); ++i) {
        for (const double value : {compliance.frequenciesHz[i], compliance.values[i].real() / 1e6,
                                   compliance.values[i].imag() / 1e6})
            csv.addNumber(value);
        if (!coherence.empty())
            csv.addNumber(coherence[i]);
        csv.endRow();
    }
    csv.commit();
}

}  // namespace sparkout
