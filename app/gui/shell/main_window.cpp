#include "gui/shell/main_window.h"

#include "common/dialogs.h"
#include "common/message_bar.h"
#include "common/number_box.h"
#include "common/typing.h"
#include "gui/knowledge/knowledge_page.h"
#include "gui/live/live_page.h"
#include "gui/machine/machines_page.h"
#include "gui/override/override_page.h"
#include "gui/plunge/plunge_page.h"
#include "gui/roughness/roughness_page.h"
#include "gui/runs/runs_page.h"
#include "gui/shell/main_menu.h"
#include "gui/shell/task_bar.h"
#include "gui/shell/top_bar.h"
#include "gui/stability/stability_page.h"
#include "knowledge/files/model_file.h"
#include "text/json_document.h"

#include <QCloseEvent>
#include <QMimeData>
#include <QSettings>
#include <QShortcut>
#include <QSplitter>

namespace sparkout {

namespace {

int widestTitle(const QListWidget& list) {
    int widthPx = 0;
    for (int row = 0; row < list.count(); ++row)
        widthPx = std::max(widthPx, list.fontMetrics().horizontalAdvance(list.item(row)->text()));
    return widthPx;
}

QString pageForFile(const QString& path, const QString& pageInView) {
    const bool isAgentLog = path.endsWith(".xml", Qt::CaseInsensitive) &&
                            readPiece(*openToRead(path), path, 4096).contains("<MTConnect");
    if (isAgentLog || QFileInfo(path).isDir() || path.endsWith(".sparkrun") ||
        (pageInView == "runs" && path.endsWith(".wav", Qt::CaseInsensitive)))
        return "runs";
    if (path.endsWith(".json", Qt::CaseInsensitive)) {
        const QJsonObject json = parseJson(readTextFile(path)).root;
        for (const auto& [key, page] : {std::pair{"link", "machines"},
                                        {"signals", "machines"},
                                        {"samples", "roughness"},
                                        {"factors", "knowledge"},
                                        {"process", "stability"},
                                        {"stock_um", "plunge"},
                                        {"diameter_mm", "plunge"}}) {
            if (json.contains(key))
                return page;
        }
        return "override";
    }
    if (isNetworkFormat(path) || (pageInView == "knowledge" && path.endsWith(".xml", Qt::CaseInsensitive)))
        return "knowledge";
    if (isProfileFormat(path))
        return "roughness";
    if (isFrfFormat(path) || path.endsWith(".wav", Qt::CaseInsensitive))
        return "stability";
    // Delimited text may be a log, a profile, an FRF or a table of cuts.
    return QStringList{"roughness", "stability", "knowledge"}.contains(pageInView) ? pageInView : "runs";
}

}  // namespace

MainWindow::MainWindow(Workbench& bench)
    : bench_(bench), pageList_(named("pages", new QListWidget)), pages_(new QStackedWidget) {
    setWindowTitle(tr("%1 – Sparkout").arg(QFileInfo(bench.workspace().path()).fileName()));
    setAcceptDrops(true);
    new TypingShortcuts(this);
    const std::vector<Page*> pages{
        new LivePage(bench),      new OverridePage(bench),  new PlungePage(bench), new RoughnessPage(bench),
        new StabilityPage(bench), new KnowledgePage(bench), new RunsPage(bench),   new MachinesPage(bench)};
    for (Page* page : pages) {
        const int index = pages_->addWidget(page);
        auto* entry = new QListWidgetItem(' ' + page->title(), pageList_);
        entry->setSizeHint({0, 3 * fontMetrics().height()});
        new QShortcut(QKeySequence(QString("Ctrl+%1").arg(index + 1)), this,
                      [this, index] { pageList_->setCurrentRow(index); });
    }
    connect(pageList_, &QListWidget::currentRowChanged, pages_, &QStackedWidget::setCurrentIndex);
    pageList_->setCurrentRow(0);

    auto* messages = named("message", new MessageBar);
    connect(&bench, &Workbench::told, messages, &MessageBar::showMessage);
    connect(&bench, &Workbench::attempting, messages, &QWidget::hide);
    connect(&bench, &Workbench::pageWanted, this, &MainWindow::showPage);
    // Messages and progress keep their room below the page, so that no button moves under the pointer.
    QSizePolicy keepsRoom = messages->sizePolicy();
    keepsRoom.setRetainSizeWhenHidden(true);
    messages->setSizePolicy(keepsRoom);
    setLayout(column(
        {new TopBar(bench),
         {row({sideBar(), {column({{pages_, 1}, row({{new TaskBar(bench.tasks()), 1}, {messages, 1}})}), 1}}),
          1}}));
    layout()->setContentsMargins(8, 8, 8, 8);
    layout()->setSpacing(8);
}

QLayout* MainWindow::sideBar() {
    QFont larger = pageList_->font();
    larger.setPointSizeF(1.2 * larger.pointSizeF());
    pageList_->setFont(larger);
    pageList_->setFixedWidth(
        std::max(pageList_->fontMetrics().horizontalAdvance('n') * 12, widestTitle(*pageList_) + 16));
    auto* dark = named("darkTheme", new QCheckBox(tr("Dark")));
    dark->setChecked(isDarkTheme());
    connect(dark, &QCheckBox::toggled, this, [](bool on) {
        applyTheme(on);
        QSettings().setValue("theme", on ? "dark" : "light");
    });
    auto* menu = new MainMenu(bench_, this);
    connect(menu, &MainMenu::fileWanted, this, [this](const QString& path, const QString& page) {
        bench_.attempt([&] {
            showPage(page);
            openFile(path);
        });
    });
    auto* opener = named("menu", new QPushButton(tr("Menu")));
    opener->setMenu(menu);
    opener->setShortcut(Qt::Key_F10);
    return column({{pageList_, 1}, opener, dark});
}

void MainWindow::showPage(const QString& name) {
    QStringList names;
    for (int i = 0; i < pages_->count(); ++i)
        names.append(pages_->widget(i)->objectName());
    if (!names.contains(name))
        throw Error(tr("There is no page %1. There are: %2").arg(inQuotes(name), names.join(", ")));
    pageList_->setCurrentRow(static_cast<int>(names.indexOf(name)));
}

void MainWindow::openFile(const QString& path) {
    const QString name = pageForFile(path, pages_->currentWidget()->objectName());
    showPage(name);
    findChild<Page*>(name)->openFile(path);
    MainMenu::noteRecentFile(path, name);
}

void MainWindow::customEvent(QEvent* event) {
    if (const auto* dropped = dynamic_cast<DroppedEntryEvent*>(event))
        bench_.warn(dropped->reason);
    const auto* chosen = dynamic_cast<FileChosenEvent*>(event);
    const QString page = pages_->currentWidget()->objectName();
    try {
        // A file such as a table of burn tests belongs to its button, and could not be opened again alone.
        if (chosen != nullptr && pageForFile(chosen->path, page) == page)
            MainMenu::noteRecentFile(chosen->path, page);
    } catch (const Error&) {
        // Its page has told what is wrong with it.
    }
}

void MainWindow::saveLayout() const {
    QVariantList dividers;
    for (const QSplitter* splitter : splitters())
        dividers.append(splitter->saveState());
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/page", pageList_->currentRow());
    settings.setValue("window/dividers", dividers);
}

void MainWindow::restoreLayout() {
    const QSettings settings;
    restoreGeometry(settings.value("window/geometry").toByteArray());
    const QVariantList dividers = settings.value("window/dividers").toList();
    for (qsizetype i = 0; QSplitter * splitter : splitters())
        splitter->restoreState(dividers.value(i++).toByteArray());
    pageList_->setCurrentRow(std::clamp(settings.value("window/page").toInt(), 0, pageList_->count() - 1));
}

QList<QSplitter*> MainWindow::splitters() const {
    // Page by page, because the order of a window's children follows what was last in view.
    QList<QSplitter*> all;
    for (int i = 0; i < pages_->count(); ++i)
        all += pages_->widget(i)->findChildren<QSplitter*>();
    return all;
}

void MainWindow::closeEvent(QCloseEvent* event) {
    finishTyping();
    QStringList losses;
    bool unsaved = false;
    for (const auto& machine : bench_.machine().all()) {
        if (machine->isArmed())
            losses.append(tr("Control of %1 will stop.").arg(inQuotes(machine->profile().name)));
    }
    for (const Shelf* shelf : findChildren<Shelf*>()) {
        for (const QString& name : shelf->drafts().unsavedNames()) {
            losses.append(tr("%1 has unsaved changes.").arg(inQuotes(name)));
            unsaved = true;
        }
    }
    losses.removeDuplicates();
    if (losses.isEmpty() || closeConfirmed_) {
        bench_.machine().closeAll();
        return;
    }
    event->ignore();
    const auto closeNow = [this] {
        closeConfirmed_ = true;
        close();
    };
    const auto saveAndClose = [this, closeNow] {
        for (const Shelf* shelf : findChildren<Shelf*>())
            shelf->drafts().saveAll();
        closeNow();
    };
    std::vector<Answer> answers{{"confirm", tr("Close anyway"), closeNow}};
    if (unsaved)
        answers.push_back(
            {"saveAndClose", tr("Save and close"), [this, saveAndClose] { bench_.attempt(saveAndClose); }});
    askToChoose(this, losses.join('\n'), answers);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(event->mimeData()->urls().value(0).isLocalFile());
}

void MainWindow::dropEvent(QDropEvent* event) {
    QStringList paths;
    for (const QUrl& url : event->mimeData()->urls())
        paths.append(url.toLocalFile());
    bench_.attempt([&] {
        if (auto* roughness = qobject_cast<RoughnessPage*>(pages_->currentWidget());
            roughness != nullptr && paths.size() > 1) {
            roughness->openFiles(paths);
        } else if (paths.size() > 1) {
            showPage("runs");
            findChild<RunsPage*>()->openFiles(paths);
        } else {
            openFile(paths.value(0));
        }
    });
}

}  // namespace sparkout
