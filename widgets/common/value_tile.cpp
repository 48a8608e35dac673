#include "common/value_tile.h"

#include "base/text.h"
#include "common/display_units.h"
#include "common/layouts.h"
#include "text/number_text.h"

namespace sparkout {
namespace {

constexpr double valueScale = 2.2;

/// A long number gets smaller digits, because one that is cut short is of no use.
void fitDigits(const QWidget& tile, QLabel& value, const QString& text) {
    const auto* unit = tile.findChild<QLabel*>("tileUnit");
    QFont font = value.font();
    font.setPointSizeF(valueScale * tile.font().pointSizeF());
    const double roomPx = tile.width() - unit->sizeHint().width() - 34;
    const double share = roomPx / std::max(QFontMetricsF(font).horizontalAdvance(text), 1.0);
    value.setMinimumHeight(QFontMetrics(font).height());
    font.setPointSizeF(font.pointSizeF() * std::clamp(std::floor(10 * share) / 10, 0.5, 1.0));
    value.setFont(font);
}

}  // namespace

ValueTile::ValueTile(const QString& caption, const QString& unit)
    : value_((new Label)->bold(valueScale)), state_((new Label)->bold(1.1)),
      detail_(new Label({}, Tone::Muted)), factor_(displayUnitOf(unit).factor) {
    Label* unitLabel = (new Label(' ' + displayUnitOf(unit).symbol))->bold(1.2)->shrinkable();
    unitLabel->setObjectName("tileUnit");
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
    const QString text =
        metric ? value.chopped(number.size()) +
                     shownFixed(*metric * factor_, std::max(0, factor_ < 1 ? decimals + 1 : decimals - 1))
               : value;
    fitDigits(*this, *value_, text);
    value_->say(text);
    state_->say(inDisplayUnits(state), tone);
    detail_->say(inDisplayUnits(detail), Tone::Muted);
}

void ValueTile::paintEvent(QPaintEvent* /*event*/) {
    paintTintedBox(this, state_->tone() == Tone::Good ? Tone::Plain : state_->tone());
}

}  // namespace sparkout
