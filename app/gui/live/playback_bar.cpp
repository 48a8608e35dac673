#include "gui/live/playback_bar.h"

#include "base/text.h"
#include "common/layouts.h"

namespace sparkout {

PlaybackBar::PlaybackBar(LiveMachine& machine)
    : machine_(machine), pause_(button("pausePlay", tr("Pause"), [this] { applySpeed(); })),
      speed_(named("playSpeed", new QComboBox)), progress_(new QProgressBar),
      place_(named("playPlace", new Label)) {
    for (const double speed : {0.1, 0.25, 0.5, 1.0, 2.0, 5.0, 10.0, 30.0, 100.0})
        speed_->addItem(shown(speed) + " ×", speed);
    speed_->addItem(tr("Fastest"), HUGE_VAL);
    pause_->setCheckable(true);
    progress_->setRange(0, 1000);
    progress_->setTextVisible(false);
    setLayout(row({pause_, speed_, {progress_, 1}, place_}));
    hide();
    connect(speed_, &QComboBox::activated, this, &PlaybackBar::applySpeed);
    connect(&machine, &LiveMachine::ticked, this, &PlaybackBar::showState);
    connect(&machine, &LiveMachine::connectionChanged, this, [this] {
        const double speed = machine_.playback() != nullptr ? machine_.playback()->speed() : 1;
        pause_->setChecked(speed == 0);
        speed_->setCurrentIndex(speed_->findData(speed == 0 ? 1.0 : speed));
        showState();
    });
}

void PlaybackBar::applySpeed() {
    if (Playback* playback = machine_.playback())
        playback->setSpeed(pause_->isChecked() ? 0 : speed_->currentData().toDouble());
}

void PlaybackBar::showState() {
    const Playback* playback = machine_.playback();
    setVisible(playback != nullptr);
    if (playback == nullptr)
        return;
    const auto [fromS, toS] = playback->span();
    progress_->setValue(static_cast<int>(1000 * (playback->nowS() - fromS) / (toS - fromS)));
    place_->say(playback->hasEnded()
                    ? tr("Ended at %1 s").arg(shownFixed(toS, 1))
                    : tr("%1 of %2 s").arg(shownFixed(playback->nowS(), 1), shownFixed(toS, 1)));
}

}  // namespace sparkout
