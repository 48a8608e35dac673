#pragma once

#include "plant/plant_machines.h"
#include "plant/plant_sync.h"

#include <QDeadlineTimer>
#include <QElapsedTimer>
#include <QTimer>

#include <future>

namespace sparkout {

/// Keeps a workspace in step with its plant library, in the background. Without one it does nothing.
class PlantLink : public QObject {
    Q_OBJECT

public:
    struct View {
        QString problem;  ///< Why the last try failed. The lists are then those of the last that worked.
        std::optional<Plant::Role> role;
        qint64 waiting = 0;
        std::vector<SharedItem> items;
        std::vector<MachineSummary> machines;
        std::vector<Publication> publications;
    };

    explicit PlantLink(const Database& workspace);
    Q_DISABLE_COPY_MOVE(PlantLink)
    ~PlantLink() override;

    [[nodiscard]] const std::optional<Membership>& membership() const { return membership_; }
    [[nodiscard]] const View& view() const { return view_; }
    /// Since the lists were fetched.
    [[nodiscard]] double viewAgeS() const { return static_cast<double>(fetched_.elapsed()) / 1000; }

    /// It is held in memory alone.
    void setPassword(const QString& password) { password_ = password; }
    [[nodiscard]] const QString& password() const { return password_; }

    /// Also takes in a change of the membership.
    void syncSoon();

Q_SIGNALS:
    void changed();
    void published(const sparkout::Publication& publication);

private:
    void look();

    const Database& workspace_;
    std::optional<Membership> membership_;
    QString password_;
    View view_;
    QElapsedTimer fetched_;
    QDeadlineTimer nextSync_;
    QTimer tick_;
    std::future<View> running_;
    std::shared_ptr<Progress> progress_ = std::make_shared<Progress>();
};

}  // namespace sparkout
