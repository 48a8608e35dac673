#include "plant/shared_profiles.h"

#include "roughness/profile_review.h"
#include "text/json_document.h"

#include <QCryptographicHash>
#include <QJsonArray>

namespace sparkout {
namespace {

/// Empty if it is gone or has changed.
QJsonObject profileJsonOf(const CalibrationSample& sample, const ProbeSetup& setup) {
    try {
        const Profile profile = sample.source.file.isEmpty()
                                    ? Profile()
                                    : readProfileFile(sample.source.file, sample.source.options).profile;
        if (QStringList notes;
            profile.size() == 0 ||
            measureSample(sample.name, profile, sample.source, setup, notes).point != sample.point)
            return {};

        return {{"start_mm", profile.startMm},
                {"step_um", profile.stepUm},
                {"from_mm", sample.source.fromMm.value_or(gap)},
                {"to_mm", sample.source.toMm.value_or(gap)},
                {"heights_um", jsonArrayOf(profile.heightsUm)}};
    } catch (const Error&) {
        return {};
    }
}

CalibrationSample sampleFor(const ProbeSetup& setup, const QString& key, const QJsonObject& body) {
    const Calibration theirs = parseCalibration({key, jsonText(body["calibration"].toObject())}).calibration;
    if (theirs.samples.size() != 1)
        throw Error({key}, Text::tr("it is damaged"));
    const CalibrationSample& sample = theirs.samples.front();
    if (theirs.setup == setup)
        return sample;
    const QJsonObject json = body["profile"].toObject();
    Profile profile{json["start_mm"].toDouble(), json["step_um"].toDouble()};
    for (const QJsonArray heights = json["heights_um"].toArray(); const auto& height : heights)
        profile.heightsUm.push_back(height.toDouble());
    if (profile.size() < 2 || !(profile.stepUm > 0))
        throw Error({sample.name},
                    Text::tr("it was taken for another probe, and has no profile to measure anew"));
    const auto edge = [&json](const char* name) {
        return json[name].isDouble() ? std::optional(json[name].toDouble()) : std::nullopt;
    };
    QStringList toldBefore;
    return measureSample(sample.name, profile, {.fromMm = edge("from_mm"), .toMm = edge("to_mm")}, setup,
                         toldBefore);
}

}  // namespace

void queueProfiles(const Database& workspace, const NamedCalibration& calibration) {
    const ProbeSetup& setup = calibration.calibration.setup;
    for (CalibrationSample sample : calibration.calibration.samples) {
        const QJsonObject profile = profileJsonOf(sample, setup);
        // A path means nothing on another computer.
        sample.source.file.clear();
        sample.source.options = {};
        QJsonObject body{{"calibration", toJson(Calibration{setup, {}, {sample}})}};
        const QByteArray identity =
            jsonText(profile.isEmpty()
                         ? QJsonObject{{"lab", sample.point.labUm}, {"probe", sample.point.probe.valueUm}}
                         : profile);
        if (!profile.isEmpty())
            body["profile"] = profile;
        queueContribution(workspace, {"profile", calibration.name},
                          QCryptographicHash::hash(identity, QCryptographicHash::Sha256).toHex().left(32),
                          body);
    }
}

Calibration withPlantProfiles(const Plant& plant, const NamedCalibration& calibration, QStringList& notes,
                              Progress& progress) {
    Calibration retrained = calibration.calibration;
    forEachContribution(
        plant, {"profile", calibration.name}, progress, [&](const QString& key, const QJsonObject& body) {
            try {
                CalibrationSample sample = sampleFor(retrained.setup, key, body);
                if (std::ranges::count(retrained.samples, sample.point, &CalibrationSample::point) == 0)
                    retrained.samples.push_back(std::move(sample));
            } catch (const Error& error) {
                notes.append(Text::tr("Not used: %1").arg(error.message()));
            }
        });
    std::ranges::sort(retrained.samples, {}, [](const CalibrationSample& sample) {
        return std::pair(sample.point.labUm, sample.point.probe.valueUm);
    });
    return retrained;
}

}  // namespace sparkout
