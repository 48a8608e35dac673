#include "knowledge/model_view.h"

#include "base/error.h"
#include "base/text.h"
#include "knowledge/files/model_checks.h"
#include "text/number_text.h"

namespace sparkout {

void ModelView::showModel(std::shared_ptr<const ShownModel> shown) {
    shown_ = std::move(shown);
    if (isVisible())
        refresh();
}

void ModelView::showEvent(QShowEvent* /*event*/) {
    if (shown_)
        refresh();
}

void ModelView::change(const std::function<void(KnowledgeModel&)>& edit) {
    KnowledgeModel model = shown_->model;
    try {
        edit(model);
        requireSound(shown_->name, model);
    } catch (const Error& error) {
        refresh();
        Q_EMIT refused(error.message());
        return;
    }
    Q_EMIT edited(model);
}

void ModelView::changeFactor(const std::function<void(Factor&)>& edit) {
    change([&](KnowledgeModel& model) { edit(model.factors[shown_->index]); });
}

double typedNumber(const QString& text) {
    const auto number = parseTypedNumber(text);
    if (!number)
        throw Error(ModelView::tr("%1 is not a number.").arg(inQuotes(text)));
    return *number;
}

}  // namespace sparkout
