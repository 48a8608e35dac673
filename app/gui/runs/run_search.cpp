#include "gui/runs/run_search.h"

#include "common/layouts.h"

namespace sparkout {

RunSearch::RunSearch()
    : machine_(addField("findMachine", tr("Machine or file"), tr("Part of its name."))),
      job_(addField("findJob", tr("Job or table"), tr("Part of its name."))),
      alarm_(addField("findAlarm", tr("Alarm"), tr("Part of its kind or text, or * for any."))),
      from_(addField("findFrom", tr("From day"), tr("Such as 2026-03-01."))),
      to_(addField("findTo", tr("To day"), tr("Such as 2026-03-01."))) {
    setLayout(column({row({machine_, job_}), row({{from_, 4}, {to_, 4}, {alarm_, 3}})}));
}

QLineEdit* RunSearch::addField(const QString& name, const QString& placeholder, const QString& tip) {
    auto* field = named(name, new QLineEdit(this));
    field->setPlaceholderText(placeholder);
    field->setAccessibleName(placeholder);
    field->setToolTip(tip);
    connect(field, &QLineEdit::textEdited, this, &RunSearch::changed);
    return field;
}

RunFilter RunSearch::filter() const {
    const auto dayIn = [](QLineEdit* field) {
        const QDate day = QDate::fromString(field->text().trimmed().replace('/', '-'), "yyyy-M-d");
        field->setStyleSheet(
            day.isValid() || field->text().isEmpty() ? "" : "background: #ffd9d6; color: #7a1010");
        return day;
    };
    return {machine_->text(), job_->text(),
            alarm_->text().isEmpty() ? std::nullopt : std::optional(alarm_->text().remove('*')), dayIn(from_),
            dayIn(to_)};
}

void RunSearch::clear() {
    for (QLineEdit* field : findChildren<QLineEdit*>())
        field->clear();
}

}  // namespace sparkout
