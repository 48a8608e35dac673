#include "gui/shell/drafts.h"

#include "base/error.h"
#include "base/text.h"
#include "common/value_edit.h"
#include "text/json_document.h"

#include <QFileInfo>

namespace sparkout {

Drafts::Drafts(ItemKind kind) : kind_(std::move(kind)) {
    reload();
}

QStringList Drafts::names() const {
    QStringList all;
    for (const auto& [name, draft] : drafts_)
        all.append(name);
    return all;
}

QStringList Drafts::unsavedNames() const {
    QStringList unsaved;
    for (const auto& [name, draft] : drafts_) {
        if (draft.value != draft.saved)
            unsaved.append(name);
    }
    return unsaved;
}

void Drafts::reload() {
    QStringList kept = unsavedNames();
    for (const LibraryItem& item : kind_.library.items()) {
        const auto known = drafts_.find(item.name);
        if (known == drafts_.end() || known->second.version != item.version) {
            const QVariant saved = kind_.read({item.name, item.json});
            Draft& draft = drafts_[item.name];
            draft.saved = saved;
            draft.version = item.version;
            if (!kept.contains(item.name)) {
                draft.value = saved;
                draft.steps.clear();
            }
        }
        kept.append(item.name);
    }
    std::erase_if(drafts_, [&kept](const auto& entry) { return !kept.contains(entry.first); });
    choose(name_);
}

void Drafts::choose(const QString& name) {
    if (drafts_.contains(name))
        name_ = name;
    else if (!drafts_.contains(name_))
        name_ = names().value(0);
    Q_EMIT changed();
}

void Drafts::edit(const QVariant& value, bool typing) {
    Draft& draft = drafts_.at(name_);
    if (value == draft.value)
        return;
    const auto apply = [this, &draft](const QVariant& applied) {
        draft.value = applied;
        Q_EMIT changed();
    };
    draft.steps.push(new ValueEdit<QVariant>(draft.value, value, apply, typing));
}

void Drafts::save() {
    Draft& draft = drafts_.at(name_);
    draft.version = kind_.library.save(name_, kind_.write(name_, draft.value));
    draft.saved = draft.value;
    Q_EMIT changed();
    Q_EMIT libraryChanged();
}

void Drafts::saveAll() {
    for (const QString& name : unsavedNames()) {
        choose(name);
        save();
    }
}

void Drafts::add(const QString& name, const QVariant& value) {
    if (name.trimmed().isEmpty())
        throw Error(tr("The name must not be empty."));
    QString free = name.trimmed();
    for (int i = 2; drafts_.contains(free) || kind_.library.find(free); ++i)
        free = name.trimmed() + ' ' + QString::number(i);
    kind_.library.save(free, kind_.write(free, value));
    name_ = free;
    reload();
    Q_EMIT libraryChanged();
}

void Drafts::addFile(const QString& path) {
    const DecodedText text = readTextFile(path);
    const QVariant value = kind_.read(text);
    addUnlessKnown(parseJson(text).root["name"].toString(QFileInfo(path).completeBaseName()), value);
}

void Drafts::addUnlessKnown(const QString& name, const QVariant& value) {
    if (const auto known = drafts_.find(name); known != drafts_.end() && known->second.value == value)
        choose(name);
    else
        add(name, value);
}

void Drafts::duplicate() {
    add(QString(name_), QVariant(drafts_.at(name_).value));
}

void Drafts::rename(const QString& newName) {
    const QString oldName = name_;
    if (newName.trimmed() == oldName)
        return;
    if (drafts_.contains(newName.trimmed()))
        throw Error(tr("The name %1 is taken.").arg(inQuotes(newName)));
    add(newName, QVariant(drafts_.at(oldName).value));
    const QString added = std::exchange(name_, oldName);
    remove();
    choose(added);
}

void Drafts::remove() {
    kind_.library.remove(name_);
    drafts_.erase(name_);
    choose({});
    Q_EMIT libraryChanged();
}

void Drafts::exportTo(const QString& path) const {
    QJsonObject file = kind_.write(name_, drafts_.at(name_).value);
    file["name"] = name_;
    writeTextFile(path, jsonText(file));
}

}  // namespace sparkout
