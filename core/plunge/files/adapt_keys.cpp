#include "plunge/files/adapt_keys.h"

namespace sparkout {
namespace {

constexpr std::array<std::pair<const char*, ValueRange Adaptation::*>, 3> adaptRanges{
    {{"rough_um_rev", &Adaptation::roughUmRev},
     {"work_rpm", &Adaptation::workRpm},
     {"dress_overlap", &Adaptation::dressOverlap}}};

Keys<Adaptation> plainAdaptKeys() {
    return {{&Adaptation::confirm,
             {.name = "confirm",
              .label = Text::tr("Wait for my push"),
              .tip = Text::tr("Each decision is only recommended.")}},
            {&Adaptation::burnMarginPct,
             {"burn_margin_pct", Text::tr("Margin to burn"), "%", 0, 90, 1,
              Text::tr("Of the specific energy, under the threshold.")}}};
}

Keys<ValueRange> rangeKeys(const QString& least, const QString& most, const QString& unit, double max,
                           double step) {
    const QString tip =
        Text::tr("With 0 at both ends, the roughing feed may only fall, and speed and overlap stay.");
    return {{&ValueRange::least, {"least", least, unit, 0, max, step, tip}},
            {&ValueRange::most, {"most", most, unit, 0, max, step, tip}}};
}

}  // namespace

Keys<Adaptation> adaptKeys() {
    return Keys<Adaptation>{{&Adaptation::on, {"on", Text::tr("Let each part decide the next")}}}
        .add(std::identity(), plainAdaptKeys())
        .add(&Adaptation::roughUmRev,
             rangeKeys(Text::tr("Rough from"), Text::tr("Rough up to"), "µm/rev", 5000, 1), "rough_um_rev.")
        .add(&Adaptation::workRpm,
             rangeKeys(Text::tr("Work speed from"), Text::tr("Work speed up to"), "rpm", 1e5, 10),
             "work_rpm.")
        .add(&Adaptation::dressOverlap,
             rangeKeys(Text::tr("Overlap from"), Text::tr("Overlap up to"), {}, 100, 0.5), "dress_overlap.");
}

std::optional<KeyProblem> findAdaptProblem(const PlungeJob& job) {
    if (!job.adapt.on)
        return std::nullopt;
    if (job.mode == PlungeMode::Rate)
        return KeyProblem{"mode",
                          Text::tr("rate control steers the feed itself, so the job cannot also adapt it")};
    for (const auto& [name, member] : adaptRanges) {
        const ValueRange& range = job.adapt.*member;
        if (range.isGiven() && !(range.least > 0 && range.least <= range.most))
            return KeyProblem{QString("adapt.%1.least").arg(name),
                              Text::tr("the lower end must be above 0, and not above the upper one")};
    }
    if (job.adapt.roughUmRev.isGiven() && job.adapt.roughUmRev.least < job.fineUmRev)
        return KeyProblem{"adapt.rough_um_rev.least", Text::tr("it is below the fine depth")};
    return std::nullopt;
}

Adaptation readAdaptation(const JsonReader& job) {
    Adaptation adapt{.on = job.has("adapt")};
    if (!adapt.on)
        return adapt;
    const JsonReader json = job.object("adapt");
    json.allowOnly(plainAdaptKeys().names() + QStringList{"rough_um_rev", "work_rpm", "dress_overlap"});
    plainAdaptKeys().read(json, adapt);
    for (const auto& [name, member] : adaptRanges) {
        if (!json.has(name))
            continue;
        const std::vector<double> ends = json.numbers(name);
        if (ends.size() != 2 || !(ends[0] > 0) || ends[0] > ends[1])
            json.fail(name, Text::tr("it must be two numbers above 0, the lower one first"));
        adapt.*member = {ends[0], ends[1]};
    }
    return adapt;
}

QJsonObject toJson(const Adaptation& adapt) {
    QJsonObject json;
    plainAdaptKeys().write(json, adapt);
    for (const auto& [name, member] : adaptRanges) {
        if (const ValueRange& range = adapt.*member; range.isGiven())
            json[name] = QJsonArray{range.least, range.most};
    }
    return json;
}

}  // namespace sparkout
