#include "plunge/files/commissioning_file.h"

#include "store/library.h"
#include "text/json_document.h"
#include "wheel/files/wheel_keys.h"

namespace sparkout {
namespace {

constexpr std::array<std::pair<const char*, std::vector<double> Commissioning::*>, 4> knownLists{
    {{"signal_lags_s", &Commissioning::signalLagsS},
     {"idle_powers_w", &Commissioning::idlePowersW},
     {"runouts_um", &Commissioning::runoutsUm},
     {"stocks_um", &Commissioning::stocksUm}}};

Keys<Commissioning> commissioningKeys() {
    const Keys<GrindingCut> cut =
        Keys<GrindingCut>{{&GrindingCut::depthUm, needed({"rough_um_rev", {}, {}, 0.01, 5000})},
                          {&GrindingCut::workSpeedMS, needed({"work_speed_m_s", {}, {}, 1e-4, 50})}}
            .add(&GrindingCut::work, blankKeys())
            .add(&GrindingCut::work, workKeys())
            .add(&GrindingCut::wheel, wheelKeys());
    return Keys<Commissioning>{{&Commissioning::parts, needed({"parts", {}, {}, 0, 1e9})},
                               {&Commissioning::forceFromPower, {"force_from_power"}}}
        .add(&Commissioning::cut, cut);
}

}  // namespace

QJsonObject toJson(const Commissioning& known) {
    QJsonObject json{{"traits", jsonArrayOf(known.traits.values)},
                     {"covariance", jsonArrayOf(known.traits.covariance)}};
    commissioningKeys().write(json, known);
    for (const auto& [key, list] : knownLists)
        json[key] = jsonArrayOf(known.*list);
    if (!isGap(known.lagRev)) {
        json["lag_ratio"] = known.lagRev;
        json["gauge_in_um"] = std::fmax(known.gaugeInUm, 0);
    }
    return json;
}

Commissioning parseCommissioning(const DecodedText& text) {
    const JsonDocument document = parseJson(text);
    const JsonReader json(document);
    Commissioning known{.traits = {json.numbers("traits"), json.numbers("covariance")},
                        .lagRev = json.number("lag_ratio", gap),
                        .gaugeInUm = json.number("gauge_in_um", gap)};
    if (known.traits.size() != trait::Count ||
        known.traits.covariance.size() != known.traits.size() * known.traits.size())
        json.fail("traits", Text::tr("these are not the traits of a machine"));
    commissioningKeys().read(json, known);
    for (const auto& [key, list] : knownLists)
        known.*list = json.numbers(key);
    return known;
}

Commissioning storedCommissioning(const Database& workspace, const QString& machine) {
    const auto item = Library::commissionings(workspace).find(machine);
    return item ? parseCommissioning({machine, item->json}) : Commissioning();
}

}  // namespace sparkout
