#include "examples/simulated_job.h"

#include "base/error.h"
#include "base/text.h"

namespace sparkout {
namespace {

constexpr double longestPartS = 3600;
constexpr double restS = 0.1;

}  // namespace

SimulatedJobResult runSimulatedJob(const QString& workspacePath, const SimulatedJob& job) {
    simulator::VirtualGrinder grinder({.scenario = job.scenario,
                                       .seed = job.seed,
                                       .mostParts = job.parts,
                                       .stepped = true,
                                       .observer = job.observer});
    QJsonObject profile = grinder.profile();
    if (!job.streams)
        profile.remove("streams");
    Connection connection(
        workspacePath, parseMachineProfile(job.scenario, profile),
        {.station = {.table = job.table,
                     .job = job.plunge,
                     .armAtStart = job.armed ? std::optional(ArmFor::Control) : std::nullopt,
                     .steppedClock = [&grinder] { return grinder.timeS(); },
                     .known = job.known},
         .roughness = job.roughness});
    while (grinder.truth().parts < job.parts) {
        const StationStatus status = connection.status().station;
        if (!status.fault.isEmpty() || status.link.state == LinkHealth::State::Lost)
            throw Error(status.fault + status.link.problem, Error::Kind::Machine);
        if (grinder.timeS() > longestPartS * job.parts)
            throw Error(Text::tr("With these settings the part never ends."));
        QThread::msleep(2);
    }
    // The station must see the machine at rest, to measure the last part.
    for (const double endS = grinder.timeS() + restS;
         grinder.timeS() < endS && connection.status().station.link.state == LinkHealth::State::Up;)
        QThread::msleep(1);
    connection.close();
    return {connection.status().recorder.runId, grinder.truth()};
}

}  // namespace sparkout
