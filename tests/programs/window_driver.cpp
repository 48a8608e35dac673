#include "programs/window_driver.h"

#include "common/message_bar.h"

#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QTest>

namespace sparkout::test {
namespace {

constexpr int longestWidgetWaitMs = 30'000;

void retype(QWidget* field, const QString& text) {
    field->setFocus();
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(field, Qt::Key_Delete);
    QTest::keyClicks(field, text);
    QTest::keyClick(field, Qt::Key_Return);
    QCoreApplication::processEvents();
}

}  // namespace

WindowDriver::WindowDriver(const Folder& folder) : bench_(folder.workspace()), window_(bench_) {
    window_.resize(1366, 768);
    window_.show();
    if (!QTest::qWaitForWindowExposed(&window_))
        throw Error("The window did not open.");
}

QWidget* WindowDriver::waitForVisible(const QString& name) const {
    QWidget* found = nullptr;
    const auto look = [&] {
        for (QWidget* widget : window_.findChildren<QWidget*>(name))
            found = widget->isVisible() ? widget : found;
        return found != nullptr;
    };
    if (!QTest::qWaitFor(look, longestWidgetWaitMs))
        throw Error(name + " is not in view. " + message());
    return found;
}

void WindowDriver::goTo(const QString& pageTitle) const {
    auto* pages = find<QListWidget>("pages");
    const QRect entry = pages->visualItemRect(pages->findItems(pageTitle, Qt::MatchEndsWith).at(0));
    QTest::mouseClick(pages->viewport(), Qt::LeftButton, {}, entry.center());
}

void WindowDriver::openTab(const QString& title, const QString& tabs) const {
    QTabBar* bar = find<QTabWidget>(tabs)->tabBar();
    for (int i = 0; i < bar->count(); ++i) {
        if (bar->tabText(i) == title) {
            QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(i).center());
            return;
        }
    }
    throw Error("there is no tab " + title);
}

void WindowDriver::click(const QString& name) const {
    QWidget* target = find(name);
    if (!QTest::qWaitFor([target] { return target->isEnabled(); }, longestWidgetWaitMs))
        throw Error(name + " is disabled. " + message());
    QTest::mouseClick(target, Qt::LeftButton, {}, {10, target->height() / 2});
    QCoreApplication::processEvents();
}

void WindowDriver::type(const QString& name, const QString& text) const {
    retype(find(name), text);
}

void WindowDriver::typeInCell(const QString& name, int row, int column, const QString& text) const {
    auto* grid = find<Grid>(name);
    if (!QTest::qWaitFor([=] { return grid->rowCount() > row; }, longestWidgetWaitMs))
        throw Error(name + " has too few rows");
    grid->setCurrentCell(row, column);
    QTest::keyClick(grid, Qt::Key_F2);
    QTest::qWait(100);  // Live values go on changing around an open editor.
    retype(grid->indexWidget(grid->currentIndex()), text);
}

void WindowDriver::choose(const QString& name, const QString& textStart) const {
    auto* box = find<QComboBox>(name);
    const int index = box->findText(textStart, Qt::MatchStartsWith);
    if (index < 0)
        throw Error(name + " does not offer " + textStart);
    box->showPopup();
    box->view()->setCurrentIndex(box->model()->index(index, 0));
    QTest::keyClick(box->view(), Qt::Key_Return);
    QCoreApplication::processEvents();
}

void WindowDriver::chooseFile(const QString& path) const {
    QCoreApplication::processEvents();
    retype(find<QLineEdit>("fileNameEdit"), path);
}

QWidget* WindowDriver::dialog() const {
    for (QDialog* each : window_.findChildren<QDialog*>()) {
        if (each->isVisible())
            return each;
    }
    return nullptr;
}

QString WindowDriver::message() const {
    return window_.findChild<MessageBar*>()->text();
}

void WindowDriver::snap(const QString& name) {
    if (qEnvironmentVariableIsEmpty("SPARKOUT_TEST_SHOTS"))
        return;
    QTest::qWait(200);
    (dialog() != nullptr ? dialog() : &window_)
        ->grab()
        .save(qEnvironmentVariable("SPARKOUT_TEST_SHOTS") + '/' + name + ".png");
}

}  // namespace sparkout::test
