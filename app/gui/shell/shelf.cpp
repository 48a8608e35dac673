#include "gui/shell/shelf.h"

#include "common/choices.h"
#include "common/dialogs.h"

#include <QMenu>

namespace sparkout {

Shelf::Shelf(Workbench& bench, Drafts& drafts, const QString& caption, QVariant blank)
    : bench_(bench), drafts_(drafts), blank_(std::move(blank)), choice_(choiceBox("item", 22)),
      state_(named("itemState", new Label)),
      save_(bench.actionButton("save", tr("Save"), [this] { drafts_.save(); })),
      undo_(bench.actionButton("undo", tr("Undo"), [this] { drafts_.undoSteps().undo(); })),
      redo_(bench.actionButton("redo", tr("Redo"), [this] { drafts_.undoSteps().redo(); })) {
    save_->setShortcut(QKeySequence::Save);
    undo_->setShortcut(QKeySequence::Undo);
    redo_->setShortcut(QKeySequence::Redo);
    setLayout(
        row({new Label(caption), choice_, save_, undo_, redo_, moreButton(), {state_->shrinkable(), 1}}));
    connect(choice_, &QComboBox::textActivated, &drafts_, &Drafts::choose);
    // Queued, because an undo stack counts a step only after the step has reported its change.
    connect(&drafts_, &Drafts::changed, this, &Shelf::showState, Qt::QueuedConnection);
    showState();
}

std::function<void(const QString&)> Shelf::attempted(std::function<void(const QString&)> action) {
    return [this, action = std::move(action)](const QString& answer) {
        bench_.attempt([&] { action(answer); });
    };
}

void Shelf::askForNew() {
    askText(this, tr("Name"), {}, attempted([this](const QString& name) { drafts_.add(name, blank_); }));
}

void Shelf::askForFile() {
    askFileToOpen(this, tr("Open"), filter_, attempted(open_));
}

void Shelf::openFilesWith(const QString& filter, std::function<void(const QString& path)> open) {
    filter_ = filter;
    open_ = std::move(open);
}

QPushButton* Shelf::moreButton() {
    auto* menu = new QMenu(this);
    menu->addAction(tr("New…"), this, &Shelf::askForNew);
    menu->addAction(tr("Open a file…"), this, &Shelf::askForFile);
    menu->addAction(tr("Duplicate"), this, [this] { bench_.attempt([this] { drafts_.duplicate(); }); });
    menu->addAction(tr("Rename…"), this, [this] {
        askText(this, tr("New name"), drafts_.name(),
                attempted([this](const QString& name) { drafts_.rename(name); }));
    });
    menu->addAction(tr("Export to a file…"), this, [this] {
        askFileToSave(this, tr("Export"), drafts_.name() + ".json",
                      attempted([this](const QString& path) { drafts_.exportTo(path); }));
    });
    menu->addSeparator();
    menu->addAction(tr("Remove…"), this, [this] {
        confirm(this, tr("Remove %1? Runs that used it keep their copy.").arg(inQuotes(drafts_.name())),
                tr("Remove"), [this] { bench_.attempt([this] { drafts_.remove(); }); });
    });
    auto* more = named("more", new QPushButton(tr("Manage")));
    more->setMenu(menu);
    return more;
}

void Shelf::showEvent(QShowEvent* /*event*/) {
    bench_.quietly([this] { drafts_.reload(); });
}

void Shelf::showState() {
    showChoices(choice_, drafts_.names(), drafts_.name());
    if (drafts_.name().isEmpty())
        return;
    const bool unsaved = drafts_.unsavedNames().contains(drafts_.name());
    save_->setEnabled(unsaved);
    undo_->setEnabled(drafts_.undoSteps().canUndo());
    redo_->setEnabled(drafts_.undoSteps().canRedo());
    state_->say((unsaved ? tr("Version %1, with unsaved changes") : tr("Version %1")).arg(drafts_.version()),
                unsaved ? Tone::Warning : Tone::Muted);
}

}  // namespace sparkout
