#pragma once

#include "knowledge/methods/learning.h"

#include <QWidget>

#include <functional>

namespace sparkout {

/// A model with its tables worked out, and the factor that is being looked at.
struct ShownModel {
    QString name;
    KnowledgeModel model;
    std::vector<LearnedTable> tables;
    std::size_t index = 0;

    [[nodiscard]] const Factor& factor() const { return model.factors[index]; }
    [[nodiscard]] const LearnedTable& table() const { return tables[index]; }
};

/// One way to look at a model and edit it. It is drawn only while it is in view.
class ModelView : public QWidget {
    Q_OBJECT

public:
    void showModel(std::shared_ptr<const ShownModel> shown);

Q_SIGNALS:
    void edited(const sparkout::KnowledgeModel& model);
    void factorChosen(std::size_t index);
    /// An entry could not be taken, and changed nothing.
    void refused(const QString& cause);

protected:
    virtual void refresh() = 0;
    [[nodiscard]] const ShownModel& current() const { return *shown_; }
    [[nodiscard]] const std::shared_ptr<const ShownModel>& sharedCurrent() const { return shown_; }
    /// Hands on a changed copy, unless `edit` throws or leaves the model unsound.
    void change(const std::function<void(KnowledgeModel&)>& edit);
    void changeFactor(const std::function<void(Factor&)>& edit);
    void showEvent(QShowEvent* event) override;

private:
    std::shared_ptr<const ShownModel> shown_;
};

/// Throws if the text is none.
[[nodiscard]] double typedNumber(const QString& text);

}  // namespace sparkout
