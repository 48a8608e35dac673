#include "support/files.h"

#include "text/json_document.h"

#include <QJsonDocument>

namespace sparkout::test {

QString Folder::write(const QString& name, const QByteArray& bytes) const {
    writeTextFile(path(name), bytes);
    return path(name);
}

QString Folder::write(const QString& name, const QJsonObject& json) const {
    return write(name, jsonText(json));
}

QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QJsonObject jsonOf(const QByteArray& text) {
    return QJsonDocument::fromJson(text).object();
}

QString sourcePath(const QString& relative) {
    return QDir(SPARKOUT_SOURCE_DIR).filePath(relative);
}

QString realDataPath(const QString& relative) {
    const QDir folder(qEnvironmentVariable("SPARKOUT_TEST_DATA", sourcePath("../shared/data")));
    return folder.exists() ? folder.filePath(relative) : QString();
}

QJsonObject with(QJsonObject json, const QString& path, const QJsonValue& value) {
    const QString key = path.section('/', 0, 0);
    json.insert(key, path.contains('/') ? with(json[key].toObject(), path.section('/', 1), value) : value);
    return json;
}

}  // namespace sparkout::test
