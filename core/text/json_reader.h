#pragma once

#include "text/json_document.h"

#include <QJsonArray>
#include <QStringList>

#include <optional>

namespace sparkout {

/// Reads one object of a JSON file with checks. Every failure names the file, the line and the key.
/// The document must outlive the reader.
class JsonReader {
public:
    /// Reads the top of a file, and checks its `version`.
    explicit JsonReader(const JsonDocument& document, int newestVersion = 1);

    /// Refuses any other key. Call it first, so that a typo is named before the key that it leaves missing.
    void allowOnly(const QStringList& keys) const;

    [[nodiscard]] bool has(const QString& key) const { return object_.contains(key); }
    [[nodiscard]] bool holdsList(const QString& key) const { return object_[key].isArray(); }
    [[nodiscard]] bool holdsNumber(const QString& key) const { return object_[key].isDouble(); }
    /// In the order of the file.
    [[nodiscard]] QStringList keys() const;

    // Without a fallback, the key must be there.
    [[nodiscard]] double number(const QString& key, std::optional<double> fallback = {}) const;
    [[nodiscard]] std::optional<double> optionalNumber(const QString& key) const;
    [[nodiscard]] int whole(const QString& key, int min, int max, std::optional<int> fallback = {}) const;
    [[nodiscard]] QString text(const QString& key, const std::optional<QString>& fallback = {}) const;
    [[nodiscard]] bool flag(const QString& key, bool fallback) const;
    /// The index of the key's text among `choices`.
    [[nodiscard]] int choice(const QString& key, const QStringList& choices,
                             std::optional<int> fallback = {}) const;
    [[nodiscard]] QStringList texts(const QString& key) const;
    [[nodiscard]] std::vector<double> numbers(const QString& key) const;
    [[nodiscard]] std::vector<JsonReader> objects(const QString& key) const;
    [[nodiscard]] QJsonArray array(const QString& key) const;
    [[nodiscard]] JsonReader object(const QString& key) const;

    /// `key` may be a path below this object, or empty for the object itself.
    [[noreturn]] void fail(const QString& key, const QString& cause) const;

private:
    JsonReader(const JsonDocument& document, QJsonObject object, QString path);

    [[nodiscard]] QString pathOf(const QString& key) const;
    [[nodiscard]] QJsonValue value(const QString& key, QJsonValue::Type type, const QString& expected) const;

    const JsonDocument* document_;
    QJsonObject object_;
    QString path_;
};

}  // namespace sparkout
