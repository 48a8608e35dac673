#include "gui/knowledge/fit_dialog.h"

#include "base/text.h"
#include "common/choices.h"
#include "common/dialogs.h"
#include "common/labels.h"
#include "common/layouts.h"

#include <QCheckBox>
#include <QListWidget>

namespace sparkout {

void askHowToFit(QWidget* parent, const CutTable& table,
                 std::function<void(const FitChoices&, const CutMapping&)> onAnswer) {
    QComboBox* child = choiceBox("child", 24);
    auto* parents = named("fitParents", new QListWidget);
    for (const ChannelInfo& column : table.columns) {
        const FactorRole role = usualRoleOf(column);
        child->addItem(column.name);
        if (role == FactorRole::Ks)
            child->setCurrentText(column.name);
        (new QListWidgetItem(column.name, parents))
            ->setCheckState(role == FactorRole::None || role == FactorRole::Ks ? Qt::Unchecked : Qt::Checked);
    }
    auto* isThrust =
        named("isThrust", new QCheckBox(Text::tr("It is the thrust force: work Ks out from it")));
    auto* grinding = new QCheckBox(Text::tr("These cuts were ground"));
    askWithForm(parent, Text::tr("New model"),
                column({new Label(Text::tr("Predict")), child, isThrust, new Label(Text::tr("From")), parents,
                        grinding}),
                Text::tr("Fit"), [=, onAnswer = std::move(onAnswer)] {
                    FitChoices choices{.child = isThrust->isChecked() ? "ks" : child->currentText(),
                                       .grinding = grinding->isChecked()};
                    for (int row = 0; row < parents->count(); ++row) {
                        if (parents->item(row)->checkState() == Qt::Checked)
                            choices.parents.append(parents->item(row)->text());
                    }
                    onAnswer(choices, isThrust->isChecked() ? CutMapping{{{"force", child->currentText()}}}
                                                            : CutMapping());
                });
}

}  // namespace sparkout
