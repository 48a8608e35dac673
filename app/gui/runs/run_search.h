#pragma once

#include "runs/run_facts.h"

#include <QLineEdit>

namespace sparkout {

/// The fields that narrow the list of runs.
class RunSearch : public QWidget {
    Q_OBJECT

public:
    RunSearch();

    [[nodiscard]] RunFilter filter() const;
    void clear();

Q_SIGNALS:
    void changed();

private:
    QLineEdit* addField(const QString& name, const QString& placeholder, const QString& tip);

    QLineEdit* machine_;
    QLineEdit* job_;
    QLineEdit* alarm_;
    QLineEdit* from_;
    QLineEdit* to_;
};

}  // namespace sparkout
