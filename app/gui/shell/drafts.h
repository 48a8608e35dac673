#pragma once

#include "store/library.h"
#include "text/text_file.h"

#include <QUndoStack>

#include <functional>
#include <map>

namespace sparkout {

/// How one kind of library item becomes the value that its editor works on, and back.
struct ItemKind {
    Library library;
    std::function<QVariant(const DecodedText&)> read;
    /// Throws for a draft that could not be used.
    std::function<QJsonObject(const QString& name, const QVariant&)> write;
};

/// The items of one library while they are edited. Each keeps its own unsaved changes and its own undo steps,
/// and may be unusable for the moment; only a usable one can be saved.
class Drafts : public QObject {
    Q_OBJECT

public:
    explicit Drafts(ItemKind kind);

    [[nodiscard]] QStringList names() const;
    [[nodiscard]] QStringList unsavedNames() const;
    /// The chosen item; empty if there are none. All that follows is about it.
    [[nodiscard]] const QString& name() const { return name_; }
    [[nodiscard]] int version() const { return drafts_.at(name_).version; }
    template <typename Value>
    [[nodiscard]] Value value() const {
        return drafts_.at(name_).value.value<Value>();
    }
    [[nodiscard]] QUndoStack& undoSteps() { return drafts_.at(name_).steps; }

    void choose(const QString& name);
    /// With `typing`, it joins the step before if that was typed too.
    void edit(const QVariant& value, bool typing = false);
    void save();
    /// Stops at the first that is unusable, which is then the chosen one.
    void saveAll();
    void rename(const QString& newName);
    void remove();
    void duplicate();
    void exportTo(const QString& path) const;

    /// Saves a new item and chooses it. A name that is taken gets a number.
    void add(const QString& name, const QVariant& value);
    /// The same, unless the library has that very item already.
    void addUnlessKnown(const QString& name, const QVariant& value);
    void addFile(const QString& path);
    /// Takes in what others have saved. Unsaved changes stay.
    void reload();

Q_SIGNALS:
    /// The list, the choice or the chosen item's value.
    void changed();
    void libraryChanged();

private:
    struct Draft {
        QVariant saved;
        QVariant value;
        int version = 0;
        QUndoStack steps;
    };

    ItemKind kind_;
    std::map<QString, Draft> drafts_;
    QString name_;
};

}  // namespace sparkout
