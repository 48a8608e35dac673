#pragma once

#include "common/labels.h"
#include "common/number_box.h"
#include "gui/shell/workbench.h"
#include "links/link_probe.h"
#include "links/profile_edits.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTableWidget>

namespace sparkout {

/// Tests the link of the profile that is being edited, shows what the machine offers, and takes points from
/// it.
class LinkBrowser : public QWidget {
    Q_OBJECT

public:
    explicit LinkBrowser(Workbench& bench);

    /// A test that is running goes on with this profile.
    void showProfile(const QString& name, const QJsonObject& profile);
    void stop();

Q_SIGNALS:
    void valuesFound(const std::map<QString, double>& values);
    void pointWanted(const sparkout::ProfilePoint& point);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* queryRow();
    [[nodiscard]] BrowseQuery query() const;
    void restart();
    void showFindings();
    void askForPoint(const QString& group);

    Workbench& bench_;
    QPushButton* test_;
    QWidget* range_ = nullptr;
    QComboBox* table_;
    NumberBox* from_;
    QLineEdit* filter_;
    QTableWidget* offered_;
    QPlainTextEdit* traffic_;
    Label* verdict_;
    QString name_;
    QJsonObject profile_;
    BrowseResult shown_;
    QTimer settling_;
    std::unique_ptr<LinkProbe> probe_;
};

}  // namespace sparkout
