#include "gui/shell/task_bar.h"

#include "common/labels.h"
#include "common/layouts.h"

#include <QProgressBar>
#include <QTimer>

namespace sparkout {
namespace {

/// Work that ends sooner never shows the bar, which would only flicker.
constexpr int progressTickMs = 200;

}  // namespace

TaskBar::TaskBar(TaskRunner& tasks) {
    Label* title = (new Label)->shrinkable();
    auto* progress = new QProgressBar;
    setLayout(row({title, {progress, 1}, button("cancelTask", tr("Cancel"), [&tasks] { tasks.cancel(); })}));
    auto* tick = new QTimer(this);
    connect(&tasks, &TaskRunner::started, tick, [tick] { tick->start(progressTickMs); });
    connect(&tasks, &TaskRunner::ended, this, &QWidget::hide);
    connect(tick, &QTimer::timeout, this, [this, &tasks, title, progress, tick] {
        title->say(tasks.title());
        progress->setValue(static_cast<int>(100 * tasks.share()));
        setVisible(tasks.isBusy());
        if (!tasks.isBusy())
            tick->stop();
    });
    hide();
}

}  // namespace sparkout
