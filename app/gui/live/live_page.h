#pragma once

#include "common/event_list.h"
#include "gui/shell/page.h"

#include <QComboBox>
#include <QStackedWidget>

namespace sparkout {

class LiveTiles;
class LiveTrend;

/// What the machine is doing now.
class LivePage : public Page {
    Q_OBJECT

public:
    explicit LivePage(Workbench& bench);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* invitation();
    void onConnectionChanged();
    void listControls();
    void listEnvelopes();
    void showState();

    QStackedWidget* views_;
    LiveTiles* tiles_;
    LiveTrend* trend_;
    EventList* events_;
    QComboBox* table_;
    QComboBox* job_;
    QComboBox* envelope_;
    // The choices after "None".
    std::vector<NamedJob> jobs_;
    std::vector<NamedTable> tables_;
    // What was in use when they were listed.
    std::shared_ptr<const NamedJob> listedJob_;
    std::shared_ptr<const NamedTable> listedTable_;
};

}  // namespace sparkout
