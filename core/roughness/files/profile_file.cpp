#include "roughness/files/profile_file.h"

#include "base/text.h"
#include "roughness/files/raw_profile.h"
#include "signal/interpolation.h"
#include "signal/statistics.h"
#include "text/csv_writer.h"
#include "text/length_unit.h"

#include <QFileInfo>

#include <algorithm>
#include <numeric>

namespace sparkout {

namespace {

constexpr std::size_t fewestProfilePoints = 5;
constexpr double assumedStepUm = 0.5;
constexpr double mostBridgedShare = 0.05;
constexpr double holeSteps = 10;
/// Positions that are no farther from even steps than this many were only rounded.
constexpr double roundingSteps = 0.75;
constexpr double largestProfileUm = 1e9;

RawProfile readAnyProfile(const QString& path, const ProfileOptions& options) {
    if (isSurfcomName(path))
        return readSurfcom(path);
    const QByteArray bytes = readFileBytes(path);
    if (bytes.startsWith("ISO 5436") || path.endsWith(".smd", Qt::CaseInsensitive))
        return readSmd(path, bytes);
    if (bytes.startsWith("<?xml") || path.endsWith(".xml", Qt::CaseInsensitive))
        return readNistXml(path, bytes);
    if (auto mitutoyo = isWorkbook(bytes) ? readMitutoyo(Workbook(path, bytes)) : std::nullopt)
        return std::move(*mitutoyo);
    return readProfileTable(decodeText(path, bytes), options);
}

/// Leaves the points that have both numbers, in rising order. Returns whether there were others between them.
bool keepWholePoints(RawProfile& raw) {
    Series kept;
    kept.timesS.reserve(raw.z.size());
    kept.values.reserve(raw.z.size());
    std::size_t firstKept = raw.z.size();
    std::size_t lastKept = 0;
    for (std::size_t i = 0; i < raw.z.size(); ++i) {
        if (isGap(raw.x[i]) || isGap(raw.z[i]))
            continue;
        if (!kept.empty() && (raw.x[i] - kept.timesS.back()) * (kept.timesS.back() - kept.timesS.front()) < 0)
            throw Error(
                {raw.file.path, raw.lineOfPoint(i)},
                Text::tr("the position turns back here; a profile runs one way, in the first column"));
        kept.append(raw.x[i], raw.z[i]);
        firstKept = std::min(firstKept, i);
        lastKept = i;
    }
    if (kept.size() < fewestProfilePoints || kept.timesS.front() == kept.timesS.back())
        throw Error(
            {raw.file.path},
            Text::tr("a profile needs at least %1 points at different positions").arg(fewestProfilePoints));
    const std::size_t bridged = lastKept + 1 - firstKept - kept.size();
    if (static_cast<double>(bridged) > mostBridgedShare * static_cast<double>(raw.z.size()))
        throw Error({raw.file.path},
                    Text::tr("%1 of its %2 points have no value").arg(bridged).arg(raw.z.size()));
    if (kept.size() < raw.z.size())
        raw.file.notes.append(Text::tr("Points without a value, bridged or left off the ends: %1.")
                                  .arg(raw.z.size() - kept.size()));
    if (kept.timesS.front() > kept.timesS.back()) {
        std::ranges::reverse(kept.timesS);
        std::ranges::reverse(kept.values);
    }
    raw.x = std::move(kept.timesS);
    raw.z = std::move(kept.values);
    raw.step = (raw.x.back() - raw.x.front()) / static_cast<double>(raw.x.size() + bridged - 1);
    return bridged > 0;
}

void refuseLongHoles(const RawProfile& raw) {
    std::vector<double> steps(raw.x.size() - 1);
    std::transform(raw.x.begin() + 1, raw.x.end(), raw.x.begin(), steps.begin(), std::minus());
    const double holeFrom = holeSteps * std::max(quantile(steps, 0.5), raw.step / 2);
    const double missing =
        std::accumulate(steps.begin(), steps.end(), 0.0,
                        [holeFrom](double sum, double step) { return sum + (step > holeFrom ? step : 0); });
    if (missing > mostBridgedShare * (raw.x.back() - raw.x.front()))
        throw Error(
            {raw.file.path},
            Text::tr("%1 % of its length has no points; the longest hole starts at %2")
                .arg(
                    shownFixed(100 * missing / (raw.x.back() - raw.x.front()), 0),
                    shown(raw.x[static_cast<std::size_t>(std::ranges::max_element(steps) - steps.begin())])));
}

void makeStepsEven(RawProfile& raw) {
    const bool hasHoles = keepWholePoints(raw);
    const auto evenAt = [&raw](std::size_t i) { return raw.x.front() + static_cast<double>(i) * raw.step; };
    bool even = !hasHoles;
    for (std::size_t i = 0; i < raw.x.size() && even; ++i)
        even = std::abs(raw.x[i] - evenAt(i)) <= roundingSteps * raw.step;
    if (even)
        return;
    refuseLongHoles(raw);
    if (!hasHoles)
        raw.file.notes.append(Text::tr("The positions are not evenly spaced, and were resampled."));
    std::vector<double> heights(
        static_cast<std::size_t>(std::lround((raw.x.back() - raw.x.front()) / raw.step)) + 1);
    for (std::size_t i = 0; i < heights.size(); ++i)
        heights[i] = valueAt(raw.x, raw.z, std::min(evenAt(i), raw.x.back()), raw.x.back() - raw.x.front());
    raw.z = std::move(heights);
}

/// A stylus steps by 0.05 to 50 µm, which tells m, mm and µm apart.
double micronsByStep(double step) {
    if (step < 5e-5)
        return 1e6;
    return step < 0.05 ? 1e3 : 1;
}

}  // namespace

int ProfileFile::filteredLengths(double fromMm, double toMm) const {
    const double lengthMm = std::fmin(toMm, profile.xMm(profile.size())) - std::fmax(fromMm, profile.startMm);
    return isFiltered && cutoffMm > 0 ? static_cast<int>(std::clamp(lengthMm / cutoffMm + 0.02, 1.0, 1e6))
                                      : 0;
}

ProfileFile readProfileFile(const QString& path, const ProfileOptions& options) {
    RawProfile raw = readAnyProfile(path, options);
    ProfileFile& file = raw.file;
    const bool hasPositions = !raw.x.empty() || !isGap(raw.step);
    const double givenStep = isGap(raw.step) ? 1 : raw.step;
    for (std::size_t i = raw.x.size(); i < raw.z.size(); ++i)
        raw.x.push_back(static_cast<double>(i) * givenStep);
    makeStepsEven(raw);

    const auto settle = [&](const QString& chosen, std::optional<double> stated, double assumed,
                            const QString& note) {
        if (!chosen.isEmpty())
            return micronsOrFail({path}, chosen);
        if (!stated)
            file.notes.append(note.arg(symbolOfLength(assumed)));
        return stated.value_or(assumed);
    };
    double xMicrons = assumedStepUm;
    if (hasPositions) {
        xMicrons = settle(options.xUnit, raw.xMicrons, micronsByStep(raw.step),
                          Text::tr("The positions have no unit, and are taken as %1."));
        file.xUnit = symbolOfLength(xMicrons);
    } else if (options.stepUm <= 0) {
        file.notes.append(
            Text::tr("There are no positions, and the step is taken as %1 µm.").arg(assumedStepUm));
    }
    const double zMicrons = settle(options.zUnit, raw.zMicrons, file.xUnit == "m" ? 1e6 : 1,
                                   Text::tr("The heights have no unit, and are taken as %1."));
    file.zUnit = symbolOfLength(zMicrons);
    for (double& height : raw.z)
        height *= zMicrons;
    file.profile = {raw.x.front() * xMicrons / 1000,
                    options.stepUm > 0 ? options.stepUm : raw.step * xMicrons, std::move(raw.z)};
    const auto isAbsurd = [](double um) { return !(std::abs(um) < largestProfileUm); };
    if (std::ranges::any_of(file.profile.heightsUm, isAbsurd) || isAbsurd(file.profile.stepUm) ||
        isAbsurd(1 / file.profile.stepUm))
        throw Error({path}, Text::tr("its heights or its step are out of all range; check the units"));
    return std::move(file);
}

bool isProfileFormat(const QString& path) {
    return isSurfcomName(path) || QStringList{"smd", "xml"}.contains(QFileInfo(path).suffix().toLower());
}

void writeProfileFile(const QString& path, const Profile& profile) {
    CsvWriter csv(path);
    csv.addText("x_mm");
    csv.addText("z_um");
    csv.endRow();
    for (std::size_t i = 0; i < profile.size(); ++i) {
        csv.addNumber(std::round(profile.xMm(i) * 1e9) / 1e9);
        csv.addNumber(std::round(profile.heightsUm[i] * 1e7) / 1e7);
        csv.endRow();
    }
    csv.commit();
}

}  // namespace sparkout
