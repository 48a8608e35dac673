#pragma once

#include "common/labels.h"
#include "common/layouts.h"
#include "common/number_box.h"
#include "text/json_keys.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>

namespace sparkout {

/// Binds input fields to the parts of a plain value. An entry changes a copy of the value that was last
/// shown, and hands it to `onEdit`; the owner decides whether to show it.
template <typename Value>
class ValueForm {
public:
    template <typename Part>
    using Getter = std::function<Part(const Value&)>;
    template <typename Part>
    using Setter = std::function<void(Value&, Part)>;

    /// `key` is the field's object name, and its key in the value's file.
    struct Field {
        QString key;
        QString label;
        QString tip;
    };

    explicit ValueForm(std::function<void(const Value&)> onEdit) : onEdit_(std::move(onEdit)) {}
    /// Takes every entry.
    ValueForm() : onEdit_([this](const Value& value) { show(value); }) {}
    Q_DISABLE_COPY_MOVE(ValueForm)
    ~ValueForm() = default;

    /// Later fields go into the layout that this returns.
    QGridLayout* startSection() {
        section_ = new QGridLayout;
        section_->setVerticalSpacing(4);
        section_->setColumnStretch(1, 1);
        return section_;
    }

    void addNumber(const Field& field, const QString& unit, double step, Getter<double> get,
                   Setter<double> set) {
        auto* box = new NumberBox(unit, step);
        QObject::connect(box, &QDoubleSpinBox::valueChanged, editor(std::move(set)));
        add(field, box, [box, get](const Value& value) { box->showValue(get(value)); });
    }

    /// `part` gives a reference to the number, in a constant value or in one to be changed.
    template <typename Part>
    void addNumber(const Field& field, const QString& unit, double step, Part part) {
        addNumber(
            field, unit, step,
            [part](const Value& value) { return static_cast<double>(std::invoke(part, value)); },
            [part](Value& value, double number) {
                using Number = std::remove_reference_t<decltype(std::invoke(part, value))>;
                std::invoke(part, value) = static_cast<Number>(
                    std::is_integral_v<Number> ? std::clamp(std::round(number), -1e9, 1e9) : number);
            });
    }

    void addChoice(const Field& field, const QStringList& choices, Getter<int> get, Setter<int> set) {
        auto* box = new QComboBox;
        box->addItems(choices);
        QObject::connect(box, &QComboBox::activated, editor(std::move(set)));
        add(field, box, [box, get](const Value& value) { box->setCurrentIndex(get(value)); });
    }

    void addFlag(const Field& field, Getter<bool> get, Setter<bool> set) {
        auto* box = new QCheckBox(field.label);
        QObject::connect(box, &QCheckBox::clicked, editor(std::move(set)));
        add({field.key, {}, field.tip}, box, [box, get](const Value& value) { box->setChecked(get(value)); });
    }

    void addText(const Field& field, const QString& placeholder, Getter<QString> get, Setter<QString> set) {
        auto* box = new QLineEdit;
        box->setPlaceholderText(placeholder);
        QObject::connect(box, &QLineEdit::editingFinished,
                         [box, edit = editor(std::move(set))] { edit(box->text()); });
        add(field, box, [box, get](const Value& value) { box->setText(get(value)); });
    }

    /// The fields of these keys. With `applies`, they show only while it holds.
    void addKeys(const Keys<Value>& keys, const QStringList& names, const Getter<bool>& applies = {}) {
        for (const QString& name : names) {
            const Key<Value>& key = keys.named(name);
            const Field field{key.name, key.label, key.tip};
            QStringList choices;
            for (const auto& choice : key.choices)
                choices.append(choice.second);
            if (key.kind == KeySpec::Kind::Choice)
                addChoice(field, choices, key.get, key.set);
            else if (key.kind == KeySpec::Kind::Flag)
                addFlag(field, key.get, key.set);
            else
                addNumber(field, key.unit, key.step, key.get, key.set);
            if (applies)
                onlyIf(applies);
        }
    }

    /// Shows the latest field only while `applies` holds.
    void onlyIf(Getter<bool> applies) {
        rows_.back().show = [row = rows_.back(), applies](const Value& value) {
            row.widget->setVisible(applies(value));
            if (row.caption != nullptr)
                row.caption->setVisible(applies(value));
            if (applies(value))
                row.show(value);
        };
    }

    /// Marks the field that has the problem, and returns the problem in the window's words.
    QString show(const Value& value, const std::optional<KeyProblem>& problem = {}) {
        value_ = value;
        QString label = problem ? problem->key : QString();
        for (const Row& row : rows_) {
            row.show(value);
            const bool marked = problem && row.widget->objectName() == problem->key;
            const QString style = marked ? "background: #ffd9d6; color: #7a1010" : "";
            if (row.widget->styleSheet() != style)
                row.widget->setStyleSheet(style);
            if (marked && row.caption != nullptr)
                label = row.caption->text();
        }
        return problem ? label + ": " + problem->cause : QString();
    }

    [[nodiscard]] const Value& value() const { return value_; }

private:
    struct Row {
        QWidget* widget;
        Label* caption;  ///< Null for a check box.
        std::function<void(const Value&)> show;
    };

    template <typename Part>
    auto editor(Setter<Part> set) {
        return [this, set = std::move(set)](Part part) {
            Value changed = value_;
            set(changed, std::move(part));
            onEdit_(changed);
        };
    }

    void add(const Field& field, QWidget* widget, std::function<void(const Value&)> show) {
        named(field.key, widget)->setToolTip(field.tip);
        const int line = section_->rowCount();
        Label* caption = field.label.isEmpty() ? nullptr : new Label(field.label);
        if (caption != nullptr) {
            caption->setBuddy(widget);
            section_->addWidget(caption, line, 0);
            section_->addWidget(widget, line, 1);
        } else {
            section_->addWidget(widget, line, 0, 1, 2);
        }
        rows_.push_back({widget, caption, std::move(show)});
    }

    std::function<void(const Value&)> onEdit_;
    Value value_{};
    QGridLayout* section_ = nullptr;
    std::vector<Row> rows_;
};

}  // namespace sparkout
