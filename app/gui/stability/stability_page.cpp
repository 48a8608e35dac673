#include "gui/stability/stability_page.h"

#include "gui/job/advice_panel.h"

namespace sparkout {

namespace {

enum StabilityTab { ChartTab, AdviceTab, FrfTab, RecordingTab };

}  // namespace

StabilityPage::StabilityPage(Workbench& bench)
    : Page(bench, "stability", tr("Stability")), chart_(new ChartPanel(bench)), frf_(new FrfPanel(bench)),
      recording_(new RecordingPanel(bench)),
      tabs_(tabsOf({{tr("Chart"), column({chart_})},
                    {tr("Advice"), column({new AdvicePanel(bench, chart_->drafts())})},
                    {tr("FRF"), column({frf_})},
                    {tr("Recording"), column({recording_})}})) {
    setLayout(column({tabs_}));
    connect(frf_, &FrfPanel::taken, this,
            [this](const Structure& structure, std::size_t place, double fitErrorPct) {
                if (this->bench().attempt([&] { chart_->putStructure(structure, place, fitErrorPct); }))
                    tabs_->setCurrentIndex(ChartTab);
            });
}

void StabilityPage::openFile(const QString& path) {
    if (path.endsWith(".json", Qt::CaseInsensitive)) {
        chart_->openFile(path);
        tabs_->setCurrentIndex(chart_->drafts().value<LobeSetup>().advice.model.empty() ? ChartTab
                                                                                        : AdviceTab);
    } else if (path.endsWith(".wav", Qt::CaseInsensitive) ||
               (tabs_->currentIndex() == RecordingTab && !isFrfFormat(path))) {
        tabs_->setCurrentIndex(RecordingTab);
        recording_->openFile(path);
    } else {
        tabs_->setCurrentIndex(FrfTab);
        frf_->openFile(path);
    }
}

}  // namespace sparkout
