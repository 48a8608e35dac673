#include "common/number_box.h"

#include "base/text.h"
#include "common/display_units.h"
#include "text/number_text.h"

#include <QCoreApplication>
#include <QLineEdit>
#include <QRegularExpression>
#include <QWheelEvent>

#include <cmath>

namespace sparkout {

NumberBox::NumberBox(const QString& unit, double step) : factor_(displayUnitOf(unit).factor) {
    setDecimals(9);
    setRange(-1e12, 1e12);
    setSingleStep(factor_ == 1 ? step : std::pow(10, std::round(std::log10(step * factor_))) / factor_);
    setKeyboardTracking(false);
    setFocusPolicy(Qt::StrongFocus);
    if (!unit.isEmpty())
        setSuffix(' ' + displayUnitOf(unit).symbol);
    connect(this, &QAbstractSpinBox::editingFinished, this, [this] { lineEdit()->setModified(false); });
}

void NumberBox::showValue(double value) {
    const QSignalBlocker quiet(this);
    setValue(value);
    // Qt keeps the length of a selection, which would then reach into the unit.
    if (lineEdit()->hasSelectedText())
        selectAll();
}

QSize NumberBox::sizeHint() const {
    return {fontMetrics().horizontalAdvance("000000" + suffix()) + 28, QDoubleSpinBox::sizeHint().height()};
}

QString NumberBox::textFromValue(double value) const {
    return shown(value * factor_, factor_ == 1 ? 10 : 6);
}

std::optional<double> NumberBox::read(QString text) const {
    if (text.endsWith(suffix()))
        text.chop(suffix().size());
    // Where the comma groups digits, 5,000 may be five or five thousand.
    static const QRegularExpression grouped(R"(^\s*[-+]?[1-9]\d{0,2},\d{3}\s*$)");
    if (QLocale::system().decimalPoint() != "," && grouped.match(text).hasMatch())
        return std::nullopt;
    return parseTypedNumber(text);
}

void NumberBox::tellIfUnreadable() {
    if (read(text()) || cleanText().isEmpty())
        return;
    QWidget* outermost = window();
    while (outermost->parentWidget() != nullptr)
        outermost = outermost->parentWidget()->window();
    QCoreApplication::postEvent(
        outermost,
        new DroppedEntryEvent(tr("%1 was not taken, and %2 stays. Type a plain number, such as 5000 or 2.5.")
                                  .arg(inQuotes(cleanText()), textFromValue(value()) + suffix())));
}

double NumberBox::valueFromText(const QString& text) const {
    // What is shown is rounded, and must not take the value's place unless it was typed over.
    const std::optional<double> typed = read(text);
    return typed && typed != read(textFromValue(value())) ? *typed / factor_ : value();
}

QValidator::State NumberBox::validate(QString& text, int& /*position*/) const {
    return read(text) ? QValidator::Acceptable : QValidator::Intermediate;
}

void NumberBox::wheelEvent(QWheelEvent* event) {
    // Scrolling past a box must not change it.
    if (hasFocus())
        QDoubleSpinBox::wheelEvent(event);
    else
        event->ignore();
}

void NumberBox::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        tellIfUnreadable();
    QDoubleSpinBox::keyPressEvent(event);
}

void NumberBox::focusInEvent(QFocusEvent* event) {
    QDoubleSpinBox::focusInEvent(event);
    // In a dialog that has just opened, a typed 5 would else stand before the 0 and make 50.
    if (event->reason() != Qt::MouseFocusReason && !lineEdit()->isModified())
        selectAll();
}

void NumberBox::focusOutEvent(QFocusEvent* event) {
    tellIfUnreadable();
    QDoubleSpinBox::focusOutEvent(event);
}

}  // namespace sparkout
