#include "common/value_tile.h"

#include "base/text.h"
#include "common/display_units.h"
#include "common/layouts.h"
#include "text/number_text.h"

namespace sparkout {

ValueTile::ValueTile(const QString& caption, const QString& unit)
    : value_((new Label)->bold(2.2)), state_((new Label)->bold(1.1)), detail_(new Label({}, Tone::Muted)),
      factor_(displayUnitOf(unit).factor) {
    Label* unitLabel = (new Label(' ' + displayUnitOf(unit).symbol))->bold(1.2)->shrinkable();
    unitLabel->setAlignment(Qt::AlignBottom);
    unitLabel->setContentsMargins(0, 0, 0, 3);
    auto* layout =
        column({(new Label(caption, Tone::Muted))->shrinkable(), row({value_->shrinkable(), unitLabel, {}}),
                state_->shrinkable(), detail_->shrinkable()});
    layout->setSpacing(0);
    layout->setContentsMargins(12, 6, 8, 6);
    setLayout(layout);
    // A tile keeps its width whatever it shows, so that nothing jumps about.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setAccessibleName(caption);
}

void ValueTile::showValue(const QString& value, const QString& state, Tone tone, const QString& detail) {
    if (state_->tone() != tone)
        update();
    // The value may follow its name, as in "Ra 0.45".
    const QString number = value.section(' ', -1);
    const auto metric = factor_ != 1 ? parseTypedNumber(number) : std::nullopt;
    const auto decimals = static_cast<int>(number.section('.', 1).size());
    value_->say(
        metric ? value.chopped(number.size()) +
                     shownFixed(*metric * factor_, std::max(0, factor_ < 1 ? decimals + 1 : decimals - 1))
               : value);
    state_->say(inDisplayUnits(state), tone);
    detail_->say(inDisplayUnits(detail), Tone::Muted);
}

void ValueTile::paintEvent(QPaintEvent* /*event*/) {
    paintTintedBox(this, state_->tone() == Tone::Good ? Tone::Plain : state_->tone());
}

}  // namespace sparkout
