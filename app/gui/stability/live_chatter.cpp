#include "gui/stability/live_chatter.h"

namespace sparkout {

namespace {

constexpr double spectrogramS = 15;
constexpr double spectrogramRowS = 0.1;

}  // namespace

LiveChatter::LiveChatter(Workbench& bench)
    : bench_(bench), tile_(named("chatterTile", new ValueTile(tr("Chatter index"), {}))),
      advice_(named("advice", new Label)->wrapped()), spectra_(new SpectrumView) {
    advice_->setAlignment(Qt::AlignTop);
    advice_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QPushButton* learn = bench.actionButton("learnGood", tr("This cut is good"),
                                            [this] { bench_.machine().connection().learnGoodCut(); });
    learn->setToolTip(tr("Takes the last three seconds as the reference."));
    setLayout(column({row({{tile_, 2}, {column({{advice_, 1}, learn}), 3}}), {spectra_, 1}}));
    hide();
    connect(&bench.machine(), &LiveMachine::connectionChanged, this, &LiveChatter::restart);
    connect(&bench.machine(), &LiveMachine::ticked, this, &LiveChatter::showState);
}

void LiveChatter::restart() {
    context_ = bench_.machine().isConnected() ? bench_.machine().inView().chatterContext() : std::nullopt;
    setVisible(context_.has_value());
    history_.clear();
    latest_ = {};
    spectra_->clear();
}

void LiveChatter::showState() {
    if (!context_)
        return;
    bool grown = false;
    for (const ChatterState& state : bench_.machine().inView().newChatter()) {
        latest_ = state;
        if (history_.empty() || state.timeS > history_.back().timeS + 0.9 * spectrogramRowS) {
            history_.push_back(state);
            grown = true;
        }
    }
    while (!history_.empty() && history_.front().timeS < latest_.timeS - spectrogramS)
        history_.pop_front();
    if (!latest_.spectrum || !bench_.machine().inView().chatter()) {
        tile_->showValue(shown(gap), tr("No signal"), Tone::Warning);
        advice_->say({});
    } else if (grown && isVisible()) {
        const Tone tone =
            latest_.verdict == ChatterVerdict::Stable ? Tone::Good : toneOf(severityOf(latest_.verdict));
        tile_->showValue(shownFixed(latest_.index, 1), wordFor(latest_.verdict), tone,
                         isGap(latest_.levelRatio) ? tr("No reference yet") : tr("Alarm from 1"));
        advice_->say(describe(latest_, *context_));
        spectra_->showStates(history_, latest_);
    }
}

}  // namespace sparkout
