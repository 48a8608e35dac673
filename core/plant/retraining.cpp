#include "plant/retraining.h"

#include "knowledge/files/model_json.h"
#include "knowledge/methods/model_fit.h"
#include "plant/shared_cuts.h"
#include "plant/shared_profiles.h"
#include "signal/statistics.h"
#include "store/library.h"

namespace sparkout {
namespace {

/// Ks, or else the last factor that has parents.
std::size_t predictedFactorOf(const KnowledgeModel& model) {
    const std::vector<std::size_t> order = model.parentsFirst();
    const auto child = std::find_if(order.rbegin(), order.rend(), [&model](std::size_t factor) {
        return !model.factors[factor].parents.empty();
    });
    return model.withRole(FactorRole::Ks).value_or(child != order.rend() ? *child : 0);
}

void retrainModel(const Plant& plant, const NamedModel& current, Retrained& result, Progress& progress) {
    const KnowledgeModel model = withPlantCuts(plant, current, result.notes, progress);
    result.body = storableJson(current.name, model);
    result.total = static_cast<qint64>(model.cutCount());
    result.added = result.total - static_cast<qint64>(current.model.cutCount());
    progress.report(0.5);
    if (model.factors.empty())
        return;
    const HeldOutComparison comparison = compareOnNewCuts(current.model, model, predictedFactorOf(model));
    result.heldOut = static_cast<qint64>(comparison.cuts);
    result.currentErrorPct = comparison.currentErrorPct;
    result.retrainedErrorPct = comparison.retrainedErrorPct;
}

void retrainCalibration(const Plant& plant, const NamedCalibration& current, Retrained& result,
                        Progress& progress) {
    const Calibration calibration = withPlantProfiles(plant, current, result.notes, progress);
    result.body = toJson(calibration);
    result.total = std::ssize(calibration.samples);
    result.added = result.total - std::ssize(current.calibration.samples);
    const CalibrationFit after = fitCalibration({current.name, calibration}).chosen;
    try {
        const CalibrationFit before = fitCalibration(current).chosen;
        std::vector<double> currentMisses;
        std::vector<double> retrainedMisses;
        for (std::size_t i = 0; i < calibration.samples.size(); ++i) {
            const CalibrationPoint& point = calibration.samples[i].point;
            if (std::ranges::count(current.calibration.samples, point, &CalibrationSample::point) > 0)
                continue;
            currentMisses.push_back(100 * std::abs(before.estimate(point.probe).valueUm / point.labUm - 1));
            retrainedMisses.push_back(100 * std::abs(after.leftOutUm().at(i) / point.labUm - 1));
        }
        result.heldOut = std::ssize(currentMisses);
        result.currentErrorPct = meanOf(currentMisses);
        result.retrainedErrorPct = meanOf(retrainedMisses);
    } catch (const Error& error) {
        result.notes.append(Text::tr("The present version cannot be compared. %1").arg(error.message()));
    }
}

}  // namespace

Retrained retrain(const Database& workspace, const Plant& plant, const ItemName& item, Progress& progress) {
    const bool isModel = item.sharedKind().word == "model";
    if (!isModel && item.sharedKind().word != "calibration")
        throw Error(Text::tr("Only a knowledge model or a calibration can be retrained."));
    const auto current = Library(workspace, item.kind).find(item.name);
    if (!current)
        throw Error(
            {workspace.path()},
            Text::tr("%1 %2 is not in the workspace").arg(item.sharedKind().title, inQuotes(item.name)));
    Retrained result{item, current->version};
    if (isModel)
        retrainModel(plant, {item.name, parseModelJson({item.name, current->json}).model}, result, progress);
    else
        retrainCalibration(plant, {item.name, parseCalibration({item.name, current->json}).calibration},
                           result, progress);
    return result;
}

QString describe(const Retrained& retrained) {
    QString text = Text::tr("%1 has %2 measurements with everyone's, of which %3 are new here.")
                       .arg(inQuotes(retrained.item.name), QString::number(retrained.total),
                            QString::number(retrained.added));
    if (retrained.heldOut > 0)
        text += ' ' + Text::tr("On %1 that were held out, the present version misses by %2 %, and the "
                               "retrained one by %3 %.")
                          .arg(QString::number(retrained.heldOut), shownFixed(retrained.currentErrorPct, 1),
                               shownFixed(retrained.retrainedErrorPct, 1));
    if (retrained.retrainedErrorPct > retrained.currentErrorPct)
        text += ' ' + Text::tr("The retrained one is WORSE.");
    return text;
}

int keepRetrained(const Database& workspace, const Retrained& retrained) {
    Transaction transaction(workspace);
    const Library library(workspace, retrained.item.kind);
    if (library.find(retrained.item.name).value_or(LibraryItem()).version != retrained.fromVersion)
        throw Error(
            Text::tr("%1 has changed meanwhile. Retrain it again.").arg(inQuotes(retrained.item.name)));
    const int version = library.save(retrained.item.name, retrained.body);
    transaction.commit();
    return version;
}

}  // namespace sparkout
