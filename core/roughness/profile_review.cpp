#include "roughness/profile_review.h"

#include "base/error.h"
#include "base/text.h"
#include "roughness/methods/probe_locus.h"
#include "store/library.h"

#include <QFileInfo>

namespace sparkout {

namespace {

constexpr double excerptUm = 800;
constexpr std::size_t excerptPoints = 400;
constexpr double flatBelowUm = 1e-6;
constexpr double coarsestTraceShare = 1.15;

EvaluationWindow requireWindow(const QString& source, const Profile& profile,
                               const EvaluationSettings& settings) {
    if (!(settings.cutoffMm >= 0 && settings.shortCutoffUm >= 0 && settings.samplingLengths >= 0))
        throw Error({source}, Text::tr("a cut-off or a count must not be negative"));
    if (settings.cutoffMm > 0 && settings.shortCutoffUm >= 1000 * settings.cutoffMm)
        throw Error({source}, Text::tr("λs must be shorter than λc"));
    const auto found = findWindow(profile, settings);
    if (const auto* window = std::get_if<EvaluationWindow>(&found))
        return *window;
    const QString cutoff = shown(settings.cutoffMm);
    throw Error(
        {source},
        QStringList{Text::tr("the profile is too short for a cut-off of %1 mm: it has %2 mm, and needs %3 "
                             "mm; choose a shorter cut-off, or check the units")
                        .arg(cutoff, shown(profile.lengthMm(), 4), shown(2 * settings.cutoffMm)),
                    Text::tr("the window lies outside the profile, which runs from %1 to %2 mm")
                        .arg(shown(profile.startMm, 5), shown(profile.xMm(profile.size() - 1), 5)),
                    settings.cutoffMm > 0
                        ? Text::tr("the window is too short for a cut-off of %1 mm").arg(cutoff)
                        : Text::tr("the window is empty"),
                    Text::tr("a sampling length has under 5 points at a step of %1 µm; check the units")
                        .arg(shown(profile.stepUm, 4))}
            .at(static_cast<int>(std::get<WindowProblem>(found))));
}

ProbeReading requireReading(const QString& source, const Profile& trace, const ProbeSetup& setup,
                            double fromMm, double toMm) {
    requireWindow(source, trace, setup.evaluation(fromMm, toMm));
    if (setup.spacingUm() > 0 && trace.stepUm > coarsestTraceShare * setup.spacingUm())
        throw Error({source}, Text::tr("its step, %1 µm, is coarser than the calibration's spacing, %2 µm")
                                  .arg(shown(trace.stepUm, 4), shown(setup.spacingUm(), 4)));
    const auto reading = readTrace(trace, setup, fromMm, toMm);
    if (!reading)
        throw Error({source}, Text::tr("it is too short to be read at the gauge's spacing"));
    if (reading->valueUm < flatBelowUm)
        throw Error({source}, Text::tr("the probe's path is flat, and tells nothing of the roughness"));
    return *reading;
}

void takeExcerpt(CalibrationSample& sample, const Evaluation& evaluation, const Profile& profile,
                 const Profile& locus) {
    const auto span =
        std::min(evaluation.window.count, static_cast<std::size_t>(excerptUm / profile.stepUm) + 2);
    const std::size_t stride = (span + excerptPoints - 1) / excerptPoints;
    const std::size_t first = evaluation.window.first + (evaluation.window.count - span) / 2;
    const auto rounded = [](double um) { return std::round(um * 1e4) / 1e4; };
    sample.excerpt.stepUm = static_cast<double>(stride) * profile.stepUm;
    for (std::size_t i = first; i < first + span; i += stride) {
        sample.excerpt.heightsUm.push_back(rounded(evaluation.roughnessUm[i]));
        sample.pathUm.push_back(
            rounded(evaluation.roughnessUm[i] + locus.heightsUm[i] - profile.heightsUm[i]));
    }
}

}  // namespace

Evaluation evaluateProfile(const QString& source, Profile profile, const EvaluationSettings& settings) {
    const EvaluationWindow window = requireWindow(source, profile, settings);
    return evaluate(std::move(profile), settings, window);
}

CalibrationSample measureSample(const QString& name, const Profile& profile, const ProfileSource& source,
                                const ProbeSetup& setup, QStringList& notes) {
    if (const auto problem = findProblem(setup))
        throw Error(problem->key + ": " + problem->cause);
    const EvaluationSettings settings =
        setup.evaluation(source.fromMm.value_or(gap), source.toMm.value_or(gap));
    const Evaluation evaluation = evaluateProfile(name, profile, settings);
    for (const QString& warning : plausibilityWarnings(evaluation, settings))
        notes.append(name + ": " + warning);
    const Profile locus = probeLocus(profile, setup.radiusMm);
    CalibrationSample sample{
        name,
        {setup.of(evaluation.parameters), requireReading(name, locus, setup, settings.fromMm, settings.toMm)},
        source};
    takeExcerpt(sample, evaluation, profile, locus);
    return sample;
}

void addProfile(Calibration& calibration, ProfileSource source, QStringList& notes) {
    const ProfileFile file = readProfileFile(source.file, source.options);
    const QFileInfo info(source.file);
    for (const QString& note : file.notes)
        notes.append(info.fileName() + ": " + note);
    source.file = info.absoluteFilePath();
    CalibrationSample sample = measureSample(info.fileName(), file.profile, source, calibration.setup, notes);
    // A profile that stood twice would vouch for itself when it is left out.
    if (std::erase_if(calibration.samples, [&](const CalibrationSample& old) {
            return old.point == sample.point ||
                   (old.source.file == source.file && old.source.fromMm == source.fromMm &&
                    old.source.toMm == source.toMm);
        }) > 0)
        notes.append(Text::tr("%1 was there already, and counts once.").arg(sample.name));
    calibration.samples.push_back(std::move(sample));
}

Calibration withSetup(const Calibration& calibration, const ProbeSetup& setup, Progress& progress) {
    if (const auto problem = findProblem(setup))
        throw Error(problem->key + ": " + problem->cause);
    Calibration changed{setup, calibration.model};
    QStringList toldBefore;
    for (const CalibrationSample& sample : calibration.samples) {
        if (sample.source.file.isEmpty())
            throw Error(
                {sample.name},
                Text::tr(
                    "it has no profile file, so it cannot be measured for another probe; remove it first"));
        progress.report(static_cast<double>(changed.samples.size()) /
                        static_cast<double>(calibration.samples.size()));
        addProfile(changed, sample.source, toldBefore);
    }
    return changed;
}

TraceEstimate estimateFromTrace(const ProfileFile& trace, const NamedCalibration& calibration, double fromMm,
                                double toMm) {
    const CalibrationFit fit = fitCalibration(calibration).chosen;
    const ProbeReading reading =
        requireReading(trace.path, trace.profile, calibration.calibration.setup, fromMm, toMm);
    return {reading, fit.estimate(reading)};
}

std::vector<NamedCalibration> storedCalibrations(const Database& workspace) {
    std::vector<NamedCalibration> calibrations;
    for (const LibraryItem& item : Library::calibrations(workspace).items())
        calibrations.push_back(
            {item.name, parseCalibration({item.name, item.json}).calibration, item.version});
    return calibrations;
}

std::optional<NamedCalibration> findStoredCalibration(const Database& workspace, const QString& name) {
    const auto item = Library::calibrations(workspace).find(name);
    return item ? std::optional(
                      NamedCalibration{name, parseCalibration({name, item->json}).calibration, item->version})
                : std::nullopt;
}

NamedCalibration storeCalibration(const Database& workspace, const QString& name,
                                  const Calibration& calibration) {
    if (name.trimmed().isEmpty())
        throw Error(Text::tr("A calibration needs a name."));
    return {name, calibration, Library::calibrations(workspace).save(name, toJson(calibration))};
}

}  // namespace sparkout
