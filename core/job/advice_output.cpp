#include "job/advice_output.h"

#include "base/text.h"
#include "print/report.h"

namespace sparkout {

void writeAdviceReport(const QString& job, const QString& model, const Adviser& adviser, const Advice& advice,
                       const QString& path) {
    const LobeSetup& setup = adviser.setup();
    Report report{Text::tr("Advice for %1").arg(job)};
    report.blocks.emplace_back(Text::tr("From the model %1, at an accepted risk of chatter of %2 %.")
                                   .arg(model, shown(setup.advice.riskPct)));
    const bool grinding = setup.process == CuttingProcess::Grinding;
    report.blocks.emplace_back(
        grinding ? Text::tr("It holds for a diameter of %1 mm and a width of %2 mm.")
                       .arg(shown(setup.diameterMm), shown(setup.advice.work.widthMm))
                 : Text::tr("It holds for a diameter of %1 mm and a feed of %2 mm per revolution or tooth.")
                       .arg(shown(setup.diameterMm), shown(setup.feedMm)));
    for (const auto& [factor, state] : setup.advice.given)
        report.blocks.emplace_back(QString::fromStdString(factor) + ": " + QString::fromStdString(state));
    if (advice.ranked.empty()) {
        report.blocks.emplace_back(ReportHeading{Text::tr("No condition keeps every limit")});
        report.blocks.emplace_back(describeBlocks(adviser, advice));
        return writePdf(report, path);
    }
    report.blocks.emplace_back(
        ReportHeading{Text::tr("Advice: %1.").arg(describe(advice.ranked.front().point, setup))});
    for (const QString& reason : reasonsFor(adviser, advice.ranked.front()))
        report.blocks.emplace_back(reason);

    ReportChart::Lane lane{grinding ? Text::tr("Highest infeed that keeps every limit (mm/rev)")
                                    : Text::tr("Deepest cut that keeps every limit (mm)")};
    for (const Condition& condition : advice.bySpeed)
        lane.series.append(condition.point.rpm, condition.point.depthMm > 0 ? condition.point.depthMm : gap);
    ReportTable ranked{QStringList{Text::tr("Rank")} + conditionColumns(setup)};
    for (const Condition& condition : advice.ranked) {
        lane.points.append(condition.point.rpm, condition.point.depthMm);
        ranked.push_back(QStringList{QString::number(ranked.size())} + conditionCells(condition));
    }
    const auto [slowest, fastest] = std::ranges::minmax(adviser.speeds());
    report.blocks.emplace_back(ReportHeading{Text::tr("The best conditions")});
    report.blocks.emplace_back(ReportChart{
        grinding ? Text::tr("Work speed (rpm)") : Text::tr("Spindle speed (rpm)"), slowest, fastest, {lane}});
    report.blocks.emplace_back(
        Text::tr("Where the line breaks off, no cut within the model's ranges keeps every limit."));
    report.blocks.emplace_back(ranked);
    report.blocks.emplace_back(
        Text::tr("This is a model's estimate. Try a new condition on one part first."));
    writePdf(report, path);
}

}  // namespace sparkout
