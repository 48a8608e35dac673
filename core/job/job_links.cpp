#include "job/job_links.h"

#include "base/text.h"
#include "roughness/profile_review.h"
#include "stability/methods/stability_chart.h"
#include "stability/setup_library.h"

#include <QFileInfo>

namespace sparkout {
namespace {

template <typename Item>
Item linkedItem(const Database& workspace, const Place& place, const std::string& fileOrName,
                std::optional<Item> (*findStored)(const Database&, const QString&),
                Item (*parse)(const DecodedText&)) {
    const QString name = QString::fromStdString(fileOrName);
    if (QFileInfo(name).isFile())
        return parse(readTextFile(name));
    if (auto stored = findStored(workspace, name))
        return *stored;
    throw Error(place, Text::tr("%1 is neither a file nor in the workspace").arg(inQuotes(name)));
}

}  // namespace

JobLinks linksOf(const Database& workspace, const std::optional<NamedJob>& job) {
    JobLinks links;
    if (job && !job->job.calibration.empty())
        links.calibration = linkedItem(workspace, {job->name, 0, "calibration"}, job->job.calibration,
                                       findStoredCalibration, parseCalibration);
    if (job && !job->job.stability.empty()) {
        const Place place{job->name, 0, "stability"};
        const NamedSetup named =
            linkedItem(workspace, place, job->job.stability, findStoredSetup, parseLobeSetup);
        if (named.setup.process != CuttingProcess::Grinding)
            throw Error(place, Text::tr("%1 is no setup for grinding").arg(inQuotes(named.name)));
        links.stableNUm = stabilityChart(named.setup, {job->job.conditions().workRpm}).everySpeedNUm;
    }
    return links;
}

RoughnessWatch watchFor(RoughnessWatch chosen, const std::optional<NamedJob>& job, const JobLinks& links) {
    if (!chosen.calibration)
        chosen.calibration = links.calibration;
    if (job && chosen.calibration && chosen.toleranceUm == 0 &&
        chosen.setup().parameter == CalibratedParameter::Ra)
        chosen.toleranceUm = job->job.raLimitUm;
    return chosen;
}

}  // namespace sparkout
