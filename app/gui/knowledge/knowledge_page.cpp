#include "gui/knowledge/knowledge_page.h"

#include "common/choices.h"
#include "common/dialogs.h"
#include "gui/knowledge/live_learning.h"
#include "gui/knowledge/versions_panel.h"
#include "knowledge/files/model_json.h"
#include "knowledge/law_view.h"
#include "knowledge/model_report.h"
#include "knowledge/network_view.h"
#include "knowledge/query_view.h"
#include "knowledge/ranges_view.h"
#include "knowledge/table_view.h"

#include <QPushButton>

namespace sparkout {

namespace {

enum KnowledgeTab { NetworkTab, TableTab, LawTab, RangesTab, QueryTab, LearnTab, VersionsTab };

ItemKind modelKind(const Database& workspace) {
    return {Library::knowledgeModels(workspace),
            [](const DecodedText& text) { return QVariant::fromValue(parseModel(text).model); },
            [](const QString& name, const QVariant& draft) {
                return storableJson(name, draft.value<KnowledgeModel>());
            }};
}

KnowledgeModel blankModel() {
    return {{{"depth", unitOf(FactorRole::Depth), FactorRole::Depth,
              rangesBetween(std::array{0.3, 0.5, 0.67, 0.8, 0.9})},
             {"ks",
              unitOf(FactorRole::Ks),
              FactorRole::Ks,
              rangesBetween(std::array{500.0, 1000.0, 1500.0, 2000.0, 2500.0}),
              {0}}}};
}

}  // namespace

KnowledgePage::KnowledgePage(Workbench& bench)
    : Page(bench, "knowledge", tr("Knowledge")), drafts_(modelKind(bench.workspace())),
      shelf_(new Shelf(bench, drafts_, tr("Model"), QVariant::fromValue(blankModel()))),
      factor_(choiceBox("factor", 16)), learn_(new LearnPanel(bench, drafts_)),
      state_(named("modelState", new Label)->wrapped()),
      views_(new QStackedWidget), modelViews_{new NetworkView, new TableView, new LawView, new RangesView,
                                              new QueryView} {
    shelf_->openFilesWith(tr("Models (*.json *.bif *.xmlbif *.bifxml *.xml *.net *.xdsl);;All files (*)"),
                          [this](const QString& path) { openFile(path); });
    views_->addWidget(emptyPage(
        tr("No knowledge model"),
        tr("A model gives Ks from the depth, speed, feed, tool and work, and learns from each cut."),
        {button("newModel", tr("New model…"), [this] { shelf_->askForNew(); }),
         button("openModel", tr("Open a file…"), [this] { shelf_->askForFile(); })}));
    views_->addWidget(editor());
    setLayout(column({views_}));
    for (const ModelView* view : modelViews_) {
        connect(view, &ModelView::edited, this,
                [this](const KnowledgeModel& model) { drafts_.edit(QVariant::fromValue(model)); });
        connect(view, &ModelView::factorChosen, this, &KnowledgePage::chooseFactor);
        connect(view, &ModelView::refused, &bench, &Workbench::warn);
    }
    connect(factor_, &QComboBox::activated, this, &KnowledgePage::chooseFactor);
    connect(&drafts_, &Drafts::changed, this, &KnowledgePage::showDraft);
    connect(&bench.learning(), &LiveLearning::saved, this, [this] {
        this->bench().quietly([this] { drafts_.reload(); });
        if (!drafts_.unsavedNames().isEmpty())
            this->bench().warn(tr("The cuts went into the saved model. Your unsaved changes lack them: save, "
                                  "and learn from the run again."));
    });
    drafts_.choose("turning-starter");
}

QWidget* KnowledgePage::editor() {
    tabs_ = tabsOf({{tr("Network"), column({modelViews_[NetworkTab]})},
                    {tr("Table"), column({modelViews_[TableTab]})},
                    {tr("Power law"), column({modelViews_[LawTab]})},
                    {tr("Ranges"), column({modelViews_[RangesTab]})},
                    {tr("Query"), column({modelViews_[QueryTab]})},
                    {tr("Learn"), column({learn_})},
                    {tr("Versions"), column({new VersionsPanel(bench(), drafts_)})}});
    QWidget* chooser = widgetOf(row({new Label(tr("Factor")), factor_}));
    connect(tabs_, &QTabWidget::currentChanged, chooser,
            [chooser](int tab) { chooser->setEnabled(tab < QueryTab); });
    return widgetOf(column({row({{shelf_, 1}, chooser}),
                            {tabs_, 1},
                            row({{state_, 1}, button("exportNetwork", tr("Export BIF or XMLBIF…"), [this] {
                                     askForExport();
                                 })})}));
}

void KnowledgePage::askForExport() {
    askFileToSave(
        this, tr("Export as .bif or .xmlbif"), drafts_.name() + ".bif", [this](const QString& path) {
            bench().attempt([&] {
                const QString lost = writeModelFile(path, {drafts_.name(), drafts_.value<KnowledgeModel>()});
                Q_EMIT bench().told(lost.isEmpty() ? tr("Wrote %1").arg(path) : lost,
                                    lost.isEmpty() ? Tone::Good : Tone::Active);
            });
        });
}

void KnowledgePage::openFile(const QString& path) {
    if (!drafts_.name().isEmpty() &&
        QStringList{"csv", "txt", "tsv"}.contains(QFileInfo(path).suffix().toLower())) {
        tabs_->setCurrentIndex(LearnTab);
        learn_->openFile(path);
        return;
    }
    const NamedModel named = parseModel(readTextFile(path));
    drafts_.addUnlessKnown(named.name, QVariant::fromValue(named.model));
    if (!named.notes.isEmpty())
        bench().warn(named.notes.join(' '));
}

void KnowledgePage::showDraft() {
    views_->setCurrentIndex(drafts_.name().isEmpty() ? 0 : 1);
    if (drafts_.name().isEmpty())
        return;
    ShownModel now{drafts_.name(), drafts_.value<KnowledgeModel>()};
    if (shown_ && shown_->name == now.name && shown_->model == now.model)
        return;
    now.tables = learnTables(now.model);
    now.index =
        shown_ && shown_->name == now.name ? shown_->index : now.model.withRole(FactorRole::Ks).value_or(0);
    const QString problem = describeBadColumns(now.model, now.tables);
    state_->say(problem.isEmpty() ? describeModel(now.model) + ' ' + QString::fromStdString(now.model.note)
                                  : tr("The model cannot be used: %1.").arg(problem),
                problem.isEmpty() ? Tone::Muted : Tone::Alarm);
    now.index = std::min(now.index, now.model.factors.size() - 1);
    shown_ = std::make_shared<const ShownModel>(std::move(now));
    chooseFactor(shown_->index);
}

void KnowledgePage::chooseFactor(std::size_t index) {
    if (index != shown_->index)
        shown_ = std::make_shared<const ShownModel>(
            ShownModel{shown_->name, shown_->model, shown_->tables, index});
    showChoices(factor_, factorNames(shown_->model), nameOf(shown_->factor()));
    for (ModelView* view : modelViews_)
        view->showModel(shown_);
}

}  // namespace sparkout
