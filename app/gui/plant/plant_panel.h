#pragma once

#include "common/grid.h"
#include "common/labels.h"
#include "gui/plant/plant_link.h"
#include "gui/shell/workbench.h"

#include <QStackedWidget>

namespace sparkout {

/// Joins a plant library, and publishes, takes and retrains its items.
class PlantPanel : public QWidget {
    Q_OBJECT

public:
    explicit PlantPanel(Workbench& bench);

protected:
    void showEvent(QShowEvent* event) override;

private:
    using PlantWork = std::function<TaskRunner::Finish(const Workspace&, const Plant&, Progress&)>;

    void askToJoin();
    void askToLeave();
    void showView();
    [[nodiscard]] SharedItem chosen() const;
    void startWork(const QString& title, PlantWork work);
    void publish(const SharedItem& shared);
    void askToTake();
    void take(const ItemName& item, int version);
    void retrainChosen();

    Workbench& bench_;
    QStackedWidget* views_;
    Label* state_;
    Grid* items_;
};

}  // namespace sparkout
