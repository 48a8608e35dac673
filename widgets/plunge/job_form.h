#pragma once

#include "common/value_form.h"
#include "plunge/methods/plunge_job.h"

namespace sparkout {

/// A plunge job as numbers.
class JobForm : public QWidget {
    Q_OBJECT

public:
    JobForm();

    /// Marks the field that keeps the job from being ground, and returns why; empty if there is none.
    QString showJob(const PlungeJob& job);

Q_SIGNALS:
    void edited(const sparkout::PlungeJob& job);

private:
    ValueForm<PlungeJob> form_;
};

}  // namespace sparkout
