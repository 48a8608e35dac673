#include "roughness/files/calibration_file.h"

#include "base/error.h"
#include "base/text.h"
#include "text/json_document.h"
#include "text/json_reader.h"

#include <QFileInfo>
#include <QJsonArray>

namespace sparkout {

namespace {

constexpr std::size_t mostCalibrationSamples = 500;
constexpr double sameRadiusWithin = 0.01;
constexpr double leastProbeSpread = 1.01;

CalibrationSample readCalibrationSample(const JsonReader& json) {
    json.allowOnly({"name", "lab_um", "probe_um", "probe_error", "bands_um", "file", "x_unit", "z_unit",
                    "step_um", "x_column", "z_column", "decimal", "from_mm", "to_mm", "excerpt_step_um",
                    "excerpt_um", "path_um"});
    CalibrationSample sample{
        json.text("name"),
        {json.number("lab_um"),
         {json.number("probe_um"), json.number("probe_error", 0), json.numbers("bands_um")}},
        {json.text("file", ""),
         {json.text("x_unit", ""), json.text("z_unit", ""), json.number("step_um", 0),
          json.text("x_column", ""), json.text("z_column", "")},
         json.optionalNumber("from_mm"),
         json.optionalNumber("to_mm")}};
    if (json.has("decimal"))
        sample.source.options.decimalMark =
            static_cast<DecimalMark>(json.choice("decimal", {"point", "comma"}));
    for (const char* key : {"lab_um", "probe_um"}) {
        if (json.number(key) < 1e-9 || json.number(key) > 1e9)
            json.fail(key, Text::tr("%1 µm is no roughness").arg(shown(json.number(key))));
    }
    if (sample.point.probe.bandsUm.size() != ProbeReading::bandCount ||
        std::ranges::min(sample.point.probe.bandsUm) < 0)
        json.fail("bands_um", Text::tr("it takes %1 numbers, none below 0").arg(ProbeReading::bandCount));
    if (json.has("excerpt_um")) {
        sample.excerpt = {0, json.number("excerpt_step_um"), json.numbers("excerpt_um")};
        sample.pathUm = json.numbers("path_um");
        if (sample.pathUm.size() != sample.excerpt.size())
            json.fail("path_um", Text::tr("it must be as long as excerpt_um"));
    }
    return sample;
}

QJsonObject sampleJson(const CalibrationSample& sample) {
    const ProbeReading& probe = sample.point.probe;
    QJsonObject json{{"name", sample.name},
                     {"lab_um", sample.point.labUm},
                     {"probe_um", probe.valueUm},
                     {"probe_error", probe.errorShare},
                     {"bands_um", jsonArrayOf(probe.bandsUm)}};
    const ProfileSource& source = sample.source;
    const ProfileOptions& options = source.options;
    for (const auto& [key, text] : {std::pair{"file", source.file},
                                    {"x_unit", options.xUnit},
                                    {"z_unit", options.zUnit},
                                    {"x_column", options.xColumn},
                                    {"z_column", options.zColumn}}) {
        if (!text.isEmpty())
            json[key] = text;
    }
    for (const auto& [key, number] : {std::pair{"from_mm", source.fromMm}, {"to_mm", source.toMm}}) {
        if (number)
            json[key] = *number;
    }
    if (options.decimalMark)
        json["decimal"] = options.decimalMark == DecimalMark::Point ? "point" : "comma";
    if (options.stepUm > 0)
        json["step_um"] = options.stepUm;
    if (!sample.pathUm.empty()) {
        json["excerpt_step_um"] = sample.excerpt.stepUm;
        json["excerpt_um"] = jsonArrayOf(sample.excerpt.heightsUm);
        json["path_um"] = jsonArrayOf(sample.pathUm);
    }
    return json;
}

}  // namespace

QStringList calibrationModelKeys() {
    return {"linear", "quadratic", "cubic", "spectral"};
}

QString keyOf(CalibrationModel model) {
    return calibrationModelKeys().at(static_cast<int>(model));
}

QString keyOf(CalibratedParameter parameter) {
    return parameter == CalibratedParameter::Ra ? "Ra" : "Rz";
}

QString titleOf(const NamedCalibration& calibration) {
    return withVersion(calibration.name, calibration.version);
}

std::optional<KeyProblem> findProblem(const ProbeSetup& setup) {
    if (!(setup.radiusMm > 0 && setup.radiusMm <= 1000))
        return KeyProblem{"probe_radius_mm",
                          Text::tr("the probe's radius must be above 0, and at most 1000 mm")};
    if (!(setup.cutoffMm >= 0 && setup.cutoffMm <= 100))
        return KeyProblem{"cutoff_mm", Text::tr("%1 is not between 0 and 100").arg(shown(setup.cutoffMm))};
    if (!(setup.wheelRpm >= 1 && setup.wheelRpm <= 1e6))
        return KeyProblem{"wheel_rpm",
                          Text::tr("%1 is not between 1 and 1000000").arg(shown(setup.wheelRpm))};
    if (!(setup.travelMmS >= 0))
        return KeyProblem{"travel_mm_s", Text::tr("it must not be negative")};
    if (setup.cutoffMm > 0 && std::max(2 * setup.bandUm(), 8 * setup.spacingUm()) > 1000 * setup.cutoffMm)
        return KeyProblem{
            "travel_mm_s",
            Text::tr(
                "at this wheel speed, the gauge travels too fast to see what is shorter than the cut-off")};
    return std::nullopt;
}

NamedCalibration parseCalibration(const DecodedText& text) {
    const JsonDocument document = parseJson(text);
    const JsonReader json(document);
    json.allowOnly({"name", "probe_radius_mm", "cutoff_mm", "parameter", "travel_mm_s", "wheel_rpm", "model",
                    "samples"});
    Calibration calibration{{json.number("probe_radius_mm"), json.number("cutoff_mm"),
                             static_cast<CalibratedParameter>(json.choice("parameter", {"Ra", "Rz"}, 0)),
                             json.number("travel_mm_s", 0), json.number("wheel_rpm", ProbeSetup().wheelRpm)}};
    if (const auto problem = findProblem(calibration.setup))
        json.fail(problem->key, problem->cause);
    if (const int model = json.choice("model", QStringList{"best"} + calibrationModelKeys(), 0); model > 0)
        calibration.model = static_cast<CalibrationModel>(model - 1);
    for (const JsonReader& sample : json.objects("samples"))
        calibration.samples.push_back(readCalibrationSample(sample));
    return {json.text("name", QFileInfo(text.name).completeBaseName()), calibration};
}

QJsonObject toJson(const Calibration& calibration) {
    QJsonArray samples;
    std::ranges::transform(calibration.samples, std::back_inserter(samples), sampleJson);
    const ProbeSetup& setup = calibration.setup;
    return {{"version", 1},
            {"probe_radius_mm", setup.radiusMm},
            {"cutoff_mm", setup.cutoffMm},
            {"parameter", keyOf(setup.parameter)},
            {"travel_mm_s", setup.travelMmS},
            {"wheel_rpm", setup.wheelRpm},
            {"model", calibration.model ? keyOf(*calibration.model) : "best"},
            {"samples", samples}};
}

CalibrationFits fitCalibration(const NamedCalibration& calibration) {
    const auto& [setup, model, samples] = calibration.calibration;
    const CalibrationModel simplest = model.value_or(CalibrationModel::Linear);
    if (samples.size() < fewestPointsFor(simplest))
        throw Error({calibration.name},
                    Text::tr("too few profiles: the %1 model needs at least %2, and there are %3")
                        .arg(keyOf(simplest))
                        .arg(fewestPointsFor(simplest))
                        .arg(samples.size()));
    if (samples.size() > mostCalibrationSamples)
        throw Error({calibration.name},
                    Text::tr("a calibration takes at most %1 profiles").arg(mostCalibrationSamples));
    std::vector<CalibrationPoint> points(samples.size());
    std::ranges::transform(samples, points.begin(), &CalibrationSample::point);
    const auto [smoothest, roughest] =
        std::ranges::minmax(points, {}, [](const CalibrationPoint& point) { return point.probe.valueUm; });
    if (roughest.probe.valueUm < leastProbeSpread * smoothest.probe.valueUm)
        throw Error({calibration.name},
                    Text::tr("the profiles are all alike; it needs smooth and rough ones"));
    const std::vector<CalibrationFit> fits = fitAllModels(points);
    return {fits, model ? *std::ranges::find(fits, *model, &CalibrationFit::model) : bestFit(fits)};
}

void checkProbeRadius(const NamedCalibration& calibration, double radiusMm) {
    const double ownMm = calibration.calibration.setup.radiusMm;
    if (std::abs(radiusMm / ownMm - 1) > sameRadiusWithin)
        throw Error(
            {calibration.name, 0, "probe_radius_mm"},
            Text::tr(
                "it was made for a probe radius of %1 mm, and this probe has %2 mm; calibrate again for it")
                .arg(shown(ownMm), shown(radiusMm)));
}

void checkFitsGauge(const NamedCalibration& calibration, double radiusMm) {
    checkProbeRadius(calibration, radiusMm);
    if (calibration.calibration.setup.travelMmS == 0)
        throw Error({calibration.name, 0, "travel_mm_s"},
                    Text::tr("it was made for plain traces, and would be biased on a surface map; calibrate "
                             "again with the gauge's travel speed and the wheel's rpm"));
    static_cast<void>(fitCalibration(calibration));
}

}  // namespace sparkout
