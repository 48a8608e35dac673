#include "stability/files/lobe_setup_rules.h"

#include "base/error.h"
#include "base/text.h"
#include "stability/files/advice_job_file.h"
#include "stability/methods/floquet.h"
#include "stability/methods/stability_chart.h"

#include <numeric>
#include <span>

namespace sparkout {
namespace {

constexpr std::size_t mostSetupItems = 200;
constexpr int largestFloquetSize = 600;

/// Keeps the first problem.
class SetupChecker {
public:
    void require(bool holds, const QString& key, const QString& cause) {
        if (!holds && !problem)
            problem = {key, cause};
    }

    void between(const QString& key, double value, double min, double max) {
        if (!problem)
            problem = rangeProblem(key, value, min, max);
    }

    void cut(const QString& key, const CutPoint& point) {
        between(key + ".rpm", point.rpm, 0.1, 1e6);
        between(key + ".depth_mm", point.depthMm, 1e-6, 1e4);
    }

    void measurement(const QString& key, const Frf& compliance) {
        const std::vector<std::complex<double>>& values = compliance.values;
        const auto lowest = std::ranges::min_element(values, {}, [](auto value) { return value.real(); });
        const bool stillRising =
            lowest->real() >= 0 && std::abs(values.back()) > 1.5 * std::abs(values.front());
        require(!stillRising && !(lowest + 1 == values.end() && lowest->real() < 0), key,
                Text::tr("the FRF's band ends at %1 Hz, within a resonance, and the chart would miss its "
                         "chatter; widen the band")
                    .arg(shown(compliance.frequenciesHz.back())));
        require(std::reduce(values.begin(), values.end()).imag() <= 0, key,
                Text::tr("the FRF's imaginary part is mostly positive, so it is a cross response, has the "
                         "wrong sign, or holds drift; check the sensor and the band"));
    }

    void structures(const LobeSetup& setup) {
        const auto used = std::span(setup.structures).first(setup.placeCount());
        require(!std::ranges::all_of(used, &Structure::isRigid), "x",
                Text::tr("everything is rigid; give modes or an FRF"));
        double fromHz = 0;
        double toHz = 1e12;
        for (std::size_t place = 0; place < setup.structures.size(); ++place) {
            const Structure& structure = setup.structures.at(place);
            const QString side = QString(place < 2 ? "x" : "y") + (place % 2 == 1 ? ".work" : "");
            require(structure.modes.size() <= mostSetupItems, side, Text::tr("there are too many modes"));
            for (int i = 0; const Mode& mode : structure.modes) {
                const QString key = QString("%1.modes[%2].").arg(side).arg(i++);
                between(key + "frequency_hz", mode.frequencyHz, 0.1, 1e6);
                between(key + "damping_ratio", mode.dampingRatio, 1e-5, 0.95);
                between(key + "stiffness_n_um", mode.stiffnessNUm, 1e-5, 1e6);
            }
            if (structure.measured.size() > 0 && place < used.size()) {
                fromHz = std::max(fromHz, structure.measured.frequenciesHz.front());
                toHz = std::min(toHz, structure.measured.frequenciesHz.back());
                measurement(side, structure.measured);
                require(fromHz < toHz, side, Text::tr("the FRFs have no band in common"));
            }
        }
    }

    void bands(const LobeSetup& setup) {
        const bool milling = setup.process == CuttingProcess::Milling;
        between(milling ? "kt_n_mm2" : "ks_n_mm2", setup.ksNMm2, 0.01, 1e7);
        require(setup.knOverKt >= 0 && setup.knOverKt <= 100, "kn_n_mm2",
                Text::tr("it must not be negative, or far above Kt"));
        require(setup.bands.size() <= mostSetupItems, "ks_bands", Text::tr("there are too many bands"));
        for (std::size_t i = 0; i < setup.bands.size(); ++i) {
            const DepthBand& band = setup.bands[i];
            const QString key = QString("ks_bands[%1].").arg(i);
            require(band.fromMm >= 0 && band.toMm > band.fromMm, key + "to_mm",
                    Text::tr("a band must end above its start, and not start below 0"));
            require(i == 0 || band.fromMm == setup.bands[i - 1].toMm, key + "from_mm",
                    Text::tr("a band must start where the one before ends"));
            between(key + "ks_n_mm2", band.ksNMm2, 0.01, 1e7);
        }
    }

    void speeds(const LobeSetup& setup) {
        between("rpm.count",
                setup.listedRpm.empty() ? setup.speedCount : static_cast<double>(setup.listedRpm.size()), 1,
                mostChartSpeeds);
        between("rpm.from", setup.fromRpm, 0.1, 1e6);
        between("rpm.to", setup.toRpm, setup.fromRpm, 1e6);
        for (const double rpm : setup.listedRpm)
            between("rpm", rpm, 0.1, 1e6);
    }

    std::optional<KeyProblem> problem;
};

}  // namespace

Keys<LobeSetup> setupKeys() {
    using Setup = LobeSetup;
    return {{&Setup::maxDepthMm,
             {"max_depth_mm", Text::tr("Up to"), "mm", 0, 1e4, 0.5, Text::tr("0 is automatic.")}},
            {&Setup::immersion,
             {"immersion",
              Text::tr("Immersion"),
              {},
              1e-4,
              1,
              0.05,
              Text::tr("The width of cut over the cutter's diameter.")}},
            {&Setup::contactStiffnessNUm,
             {"contact_stiffness_n_um", Text::tr("Contact kc"), "N/µm", 0, 1e6, 1, Text::tr("0 is rigid.")}},
            {&Setup::wearStiffnessNUm,
             {"wear_stiffness_n_um", Text::tr("Wheel wear ks"), "N/µm", 0, 1e9, 100,
              Text::tr("0 is a wheel that does not wear.")}},
            {&Setup::processDampingNMm,
             {"process_damping_n_mm", Text::tr("Process damping"), "N/mm", 0, 1e7, 1e4,
              Text::tr("The flank's damping is this times depth over cutting speed. It lifts the limit at "
                       "low speeds. 0 is none.")}},
            {&Setup::minRpm, {"min_rpm", Text::tr("Slowest"), "rpm", 0, 1e6, 100}},
            {&Setup::maxRpm, {"max_rpm", Text::tr("Fastest"), "rpm", 0, 1e6, 100}},
            {&Setup::powerKw, {"power_kw", Text::tr("Power"), "kW", 0, 1e4, 0.5}},
            {&Setup::feedMm,
             {"feed_mm", Text::tr("Feed"), "mm", 1e-6, 100, 0.01,
              Text::tr("Per revolution or, in milling, per tooth.")}},
            {&Setup::diameterMm,
             {"diameter_mm", Text::tr("Diameter"), "mm", 0.01, 1e5, 1,
              Text::tr("Of the work or, in milling, the cutter.")}},
            {&Setup::energyJMm3, {"energy_j_mm3", Text::tr("Cutting energy"), "J/mm³", 0.01, 1e4, 0.1}}};
}

std::optional<KeyProblem> findProblem(const LobeSetup& setup) {
    SetupChecker check{setupKeys().findProblem(setup)};
    check.between("teeth", setup.teeth, 1, mostTeeth);
    check.structures(setup);
    check.bands(setup);
    check.speeds(setup);
    if (const auto problem = findProblem(setup.advice))
        check.require(false, "advice." + problem->key, problem->cause);
    check.require(!setup.advice.work.internal || setup.advice.wheel.diameterMm < setup.diameterMm,
                  "advice.wheel_diameter_mm", Text::tr("the wheel must be smaller than the bore"));
    double slowestRpm = setup.fromRpm;
    for (int i = 0; const TestCut& cut : setup.testCuts) {
        check.cut(QString("test_cuts[%1]").arg(i++), cut.point);
        check.between(QString("test_cuts[%1].infeed_mm").arg(i - 1), cut.infeedMm, 0, 10);
        slowestRpm = std::min(slowestRpm, cut.point.rpm);
    }
    if (setup.check) {
        check.cut("check", *setup.check);
        slowestRpm = std::min(slowestRpm, setup.check->rpm);
    }
    if (!check.problem && setup.isTimeDomain()) {
        const int size = floquetSize(withFittedModes(setup), slowestRpm);
        check.require(size > 0, "x",
                      Text::tr("the time domain needs modes, and none can be fitted to the FRF"));
        check.require(size <= largestFloquetSize, "method",
                      Text::tr("at %1 rpm, a tooth's cut holds too many waves for the time domain; start at "
                               "a higher speed, or use zero-order")
                          .arg(shown(slowestRpm)));
    }
    return check.problem;
}

void requireUsable(const QString& source, const LobeSetup& setup) {
    if (const auto problem = findProblem(setup))
        throw Error({source, 0, problem->key}, problem->cause);
}

}  // namespace sparkout
