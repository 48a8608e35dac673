#include "gui/runs/import_dialog.h"

#include "common/dialogs.h"
#include "common/grid.h"
#include "common/labels.h"
#include "common/value_form.h"
#include "gui/shell/latest_task.h"
#include "runs/files/log_options_json.h"
#include "runs/files/time_column.h"
#include "runs/import_log.h"

#include <QFileInfo>

namespace sparkout {
namespace {

void addTimeFields(ValueForm<LogOptions>& form, const QString& automatic) {
    form.addNumber(
        {"rate", Text::tr("Rows per second"),
         Text::tr("For a file without a time, or with a wrong one. 0 takes the file's time.")},
        "Hz", 10, [](const LogOptions& options) { return options.rateHz.value_or(0); },
        [](LogOptions& options, double rateHz) {
            options.rateHz = rateHz > 0 ? std::optional(rateHz) : std::nullopt;
        });
    form.addText(
        {"time-column", Text::tr("Time column")}, automatic,
        [](const LogOptions& options) { return options.time.column; },
        [](LogOptions& options, const QString& name) { options.time.column = name; });
    form.addChoice(
        {"time-unit", Text::tr("Its unit")}, QStringList{automatic} + timeUnits(),
        [](const LogOptions& options) {
            return static_cast<int>(timeUnits().indexOf(options.time.unit)) + 1;
        },
        [](LogOptions& options, int index) { options.time.unit = timeUnits().value(index - 1); });
    form.addChoice(
        {"date-order", Text::tr("Dates")}, {automatic, Text::tr("day first"), Text::tr("month first")},
        [](const LogOptions& options) {
            return options.time.dateOrder ? static_cast<int>(*options.time.dateOrder) + 1 : 0;
        },
        [](LogOptions& options, int index) {
            options.time.dateOrder =
                index > 0 ? std::optional(static_cast<DateOrder>(index - 1)) : std::nullopt;
        });
    form.addFlag(
        {"clock-change", Text::tr("Take out a change of the clock"),
         Text::tr("A jump of an hour at night, when summer time starts or ends.")},
        [](const LogOptions& options) { return !options.time.ignoresClockChanges; },
        [](LogOptions& options, bool on) { options.time.ignoresClockChanges = !on; });
}

void addLayoutFields(ValueForm<LogOptions>& form, const QString& automatic) {
    static const std::vector<std::optional<char>> delimiters{std::nullopt, ',', ';', '\t', ' ', '|'};
    form.addChoice(
        {"delimiter", Text::tr("Delimiter")},
        {automatic, Text::tr("comma"), Text::tr("semicolon"), Text::tr("tab"), Text::tr("space"), "|"},
        [](const LogOptions& options) {
            return static_cast<int>(std::ranges::find(delimiters, options.table.delimiter) -
                                    delimiters.begin());
        },
        [](LogOptions& options, int index) {
            options.table.delimiter = delimiters.at(static_cast<std::size_t>(index));
        });
    form.addChoice(
        {"decimal", Text::tr("Decimal mark")}, {automatic, Text::tr("point"), Text::tr("comma")},
        [](const LogOptions& options) {
            return options.table.decimalMark ? static_cast<int>(*options.table.decimalMark) + 1 : 0;
        },
        [](LogOptions& options, int index) {
            options.table.decimalMark =
                index > 0 ? std::optional(static_cast<DecimalMark>(index - 1)) : std::nullopt;
        });
    form.addNumber(
        {"header-line", Text::tr("Header line"), Text::tr("0 finds it.")}, {}, 1,
        [](auto& options) -> auto& { return options.table.headerLine; });
    const auto addName = [&form](const ValueForm<LogOptions>::Field& field, const QString& placeholder,
                                 QString LogOptions::*name) {
        form.addText(
            field, placeholder, [name](const LogOptions& options) { return options.*name; },
            [name](LogOptions& options, const QString& text) { options.*name = text; });
    };
    addName({"tag-column", Text::tr("Tag column"), Text::tr("The column that names the signal of each row.")},
            automatic, &LogOptions::tagColumn);
    addName({"encoding", Text::tr("Encoding")}, automatic, &LogOptions::encoding);
    addName({"sheet", Text::tr("Sheet")}, automatic, &LogOptions::sheet);
    addName({"devices", Text::tr("Device model"),
             Text::tr("The path of an MTConnect Devices.xml, for the units.")},
            Text::tr("none"), &LogOptions::devicesPath);
    addName({"device", Text::tr("Device")}, automatic, &LogOptions::device);
    form.addText(
        {"skip-column", Text::tr("Leave out"), Text::tr("Column names, with semicolons between.")},
        Text::tr("no column"), [](const LogOptions& options) { return options.skippedColumns.join(';'); },
        [](LogOptions& options, const QString& names) {
            options.skippedColumns = names.split(';', Qt::SkipEmptyParts);
        });
}

/// The options beside what they make of the file.
class ImportForm : public QWidget {
public:
    ImportForm(const QString& workspacePath, QString path, const QString& problem, const LogOptions& tried)
        : path_(std::move(path)), form_([this](const LogOptions& options) { edit(options); }),
          preview_(named("preview", new Grid({}))),
          problem_(named("problem", new Label(problem, Tone::Warning))->wrapped()),
          notes_(named("previewNotes", new Label)->wrapped()),
          remember_(named("remember", new QCheckBox(Text::tr("Remember for files of this shape")))),
          task_(workspacePath, [this](const QString& cause) {
              showPreview({});
              problem_->say(cause, Tone::Warning);
          }) {
        QGridLayout* fields = form_.startSection();
        addTimeFields(form_, Text::tr("automatic"));
        addLayoutFields(form_, Text::tr("automatic"));
        remember_->setChecked(true);
        preview_->setMinimumSize(640, 260);
        setLayout(row({column({fields, {}, remember_}), {column({problem_, {preview_, 1}, notes_}), 1}}));
        form_.show(tried);
        read();
    }

    [[nodiscard]] const LogOptions& options() const { return form_.value(); }
    [[nodiscard]] bool remembers() const { return remember_->isChecked(); }

private:
    void edit(const LogOptions& options) {
        if (toJson(options) == toJson(form_.value()))
            return;
        form_.show(options);
        problem_->say({});
        read();
    }

    void read() {
        task_.start([this, path = path_, options = form_.value()](const Workspace& /*workspace*/,
                                                                  Progress& progress) {
            return
                [this, preview = previewLog(LogFile::at(path), options, progress)] { showPreview(preview); };
        });
    }

    void showPreview(const LogPreview& preview) {
        std::vector<Grid::Column> columns;
        if (!preview.rows.empty())
            columns.push_back({Text::tr("Time (s)"), Grid::Column::Kind::Number});
        for (const ChannelInfo& channel : preview.outline.channels) {
            if (columns.size() < mostPreviewColumns)
                columns.push_back(
                    {channel.unit.isEmpty() ? channel.name : channel.name + " (" + channel.unit + ')',
                     channel.isState ? Grid::Column::Kind::Text : Grid::Column::Kind::Number});
        }
        preview_->setColumns(columns, Grid::noStretch);
        preview_->setRowCount(static_cast<int>(preview.rows.size()));
        for (int row = 0; const QStringList& cells : preview.rows)
            preview_->showRow(row++, cells.first(std::ssize(columns)));
        notes_->say(preview.rows.empty() ? QString()
                                         : (QStringList{Text::tr("Format: %1. Channels: %2.")
                                                            .arg(preview.outline.format)
                                                            .arg(preview.outline.channels.size())} +
                                            preview.outline.notes)
                                               .join('\n'),
                    Tone::Muted);
    }

    static constexpr std::size_t mostPreviewColumns = 100;

    QString path_;
    ValueForm<LogOptions> form_;
    Grid* preview_;
    Label* problem_;
    Label* notes_;
    QCheckBox* remember_;
    LatestTask task_;
};

}  // namespace

void askForLogOptions(QWidget* parent, const QString& workspacePath, const QString& path,
                      const QString& problem, const LogOptions& tried,
                      std::function<void(const LogOptions&, bool remember)> onAnswer) {
    auto* form = new ImportForm(workspacePath, path, problem, tried);
    askWithForm(parent, Text::tr("Import %1").arg(QFileInfo(path).fileName()), column({form}),
                Text::tr("Import"),
                [form, onAnswer = std::move(onAnswer)] { onAnswer(form->options(), form->remembers()); });
}

}  // namespace sparkout
