#include "gui/machine/profile_editor.h"

#include "base/text.h"
#include "common/choices.h"
#include "common/dialogs.h"
#include "common/layouts.h"
#include "examples/examples.h"
#include "text/json_document.h"

#include <QFontDatabase>
#include <QPushButton>

namespace sparkout {

namespace {

/// The name is left out of the text: the shelf holds it.
QVariant profileDraft(const DecodedText& text) {
    QJsonObject json = parseDraftProfile(text).json;
    json.remove("name");
    return QString::fromUtf8(jsonText(json));
}

QJsonObject checkedProfileJson(const QString& name, const QVariant& draft) {
    QJsonObject json = parseDraftProfile({name, draft.toString().toUtf8()}).json;
    json["name"] = name;
    return json;
}

}  // namespace

ProfileEditor::ProfileEditor(Workbench& bench)
    : bench_(bench), drafts_({Library::machineProfiles(bench.workspace()), profileDraft, checkedProfileJson}),
      shelf_(new Shelf(bench, drafts_, tr("Profile"),
                       profileDraft({"blank", R"({"link": {"type": "modbus-tcp", "host": "127.0.0.1"}})"}))),
      link_(new LinkForm), browser_(new LinkBrowser(bench)), points_(named("points", new PointGrid)),
      asText_(named("asText", new QCheckBox(tr("As JSON")))), text_(named("profileText", new QPlainTextEdit)),
      verdict_(named("verdict", new Label)->wrapped()),
      connect_(bench.actionButton("connect", tr("Save and connect"),
                                  [this] {
                                      drafts_.save();
                                      browser_->stop();
                                      bench_.connectTo(draftProfile());
                                  })),
      editors_(new QStackedWidget), views_(new QStackedWidget) {
    views_->addWidget(
        emptyPage(tr("No machine profile"),
                  tr("A profile says how to reach a grinder, what to read, and what may be written. Start "
                     "from a template below."),
                  {button("newProfile", tr("New from nothing…"), [this] { shelf_->askForNew(); }),
                   button("openProfile", tr("Open a file…"), [this] { shelf_->askForFile(); })}));
    views_->addWidget(editor());
    setLayout(column({{views_, 1}, startRow()}));

    connect(text_, &QPlainTextEdit::textChanged, this, [this] { drafts_.edit(text_->toPlainText(), true); });
    connect(asText_, &QCheckBox::clicked, this, &ProfileEditor::showDraft);
    connect(link_, &LinkForm::edited, this,
            [this](const QJsonObject& json) { change([&json] { return json; }); });
    connect(
        points_, &Grid::cellsEdited, this,
        [this](const std::vector<Grid::Cell>& cells) { change([&] { return points_->withCells(cells); }); },
        Qt::QueuedConnection);
    connect(browser_, &LinkBrowser::pointWanted, this,
            [this](const ProfilePoint& point) { change([&] { return withNewPoint(json_, point); }); });
    connect(browser_, &LinkBrowser::valuesFound, points_, &PointGrid::showValues);
    connect(&drafts_, &Drafts::changed, this, &ProfileEditor::showDraft);
    connect(&bench, &Workbench::profilesChanged, &drafts_, &Drafts::reload);
    showDraft();
}

QWidget* ProfileEditor::editor() {
    QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    fixed.setPointSizeF(font().pointSizeF());
    text_->setFont(fixed);
    text_->setTabChangesFocus(true);
    QWidget* link = scrolling(link_);
    link->setFixedWidth(46 * fontMetrics().horizontalAdvance('n'));
    points_->setMinimumHeight(8 * fontMetrics().height());
    editors_->addWidget(widgetOf(column({{row({link, {browser_, 1}}), 3}, {points_, 2}})));
    editors_->addWidget(text_);
    QPushButton* remove = button("removePoint", tr("Remove row"),
                                 [this] { change([this] { return points_->withoutChosen(); }); });
    connect(editors_, &QStackedWidget::currentChanged, remove,
            [remove](int index) { remove->setVisible(index == 0); });
    return widgetOf(
        column({row({{shelf_, 1}, asText_}), {editors_, 1}, row({{verdict_, 1}, remove, connect_})}));
}

QLayout* ProfileEditor::startRow() {
    QComboBox* templates = choiceBox("template", 22);
    for (const QString& key : profileTemplateKeys())
        templates->addItem(profileTemplateTitle(key), key);
    const auto fromTemplate = [this, templates] {
        askText(this, tr("The machine's name"), templates->currentText(),
                [this, key = templates->currentData().toString()](const QString& name) {
                    bench_.attempt([&] { drafts_.add(name, profileDraft({key, profileTemplate(key)})); });
                });
    };
    QComboBox* scenario = choiceBox("scenario", 22);
    for (const simulator::Scenario& each : simulator::scenarios())
        scenario->addItem(each.title, each.name);
    return row({new Label(tr("Template")),
                templates,
                button("fromTemplate", tr("New from it…"), fromTemplate),
                {},
                new Label(tr("Without a machine")),
                scenario,
                bench_.actionButton("startVirtual", tr("Start and connect"), [this, scenario] {
                    bench_.startVirtual(scenario->currentData().toString());
                })});
}

MachineProfile ProfileEditor::draftProfile() const {
    return parseMachineProfile(drafts_.name(), checkedProfileJson(drafts_.name(), drafts_.value<QString>()));
}

void ProfileEditor::change(const std::function<QJsonObject()>& edit) {
    if (!bench_.attempt([&] { drafts_.edit(QString::fromUtf8(jsonText(edit()))); }))
        showDraft();
}

void ProfileEditor::showDraft() {
    views_->setCurrentIndex(drafts_.name().isEmpty() ? 0 : 1);
    if (drafts_.name().isEmpty())
        return;
    if (text_->toPlainText() != drafts_.value<QString>()) {
        const QSignalBlocker silence(text_);
        text_->setPlainText(drafts_.value<QString>());
    }
    bool isJson = false;
    try {
        json_ = parseJson({drafts_.name(), drafts_.value<QString>().toUtf8()}).root;
        isJson = true;
        link_->showProfile(json_);
        points_->showProfile(json_);
        browser_->showProfile(drafts_.name(), json_);
        const MachineProfile profile = parseDraftProfile({drafts_.name(), drafts_.value<QString>().toUtf8()});
        const QString writable = profile.settings.empty() ? tr("nothing") : profile.settingNames().join(", ");
        if (pointsOf(json_).empty())
            verdict_->say(tr("It reads nothing yet. Test the link, and add a signal."), Tone::Muted);
        else
            verdict_->say(tr("May write: %1. %2").arg(writable, profile.note), Tone::Good);
    } catch (const Error& error) {
        verdict_->say(error.message(), Tone::Alarm);
    }
    // The form cannot show text that is no JSON.
    asText_->setChecked(asText_->isChecked() || !isJson);
    editors_->setCurrentIndex(asText_->isChecked() ? 1 : 0);
    connect_->setEnabled(verdict_->tone() == Tone::Good);
}

}  // namespace sparkout
