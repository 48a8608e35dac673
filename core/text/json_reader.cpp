#include "text/json_reader.h"

#include "base/error.h"
#include "base/text.h"

#include <QJsonDocument>

#include <algorithm>
#include <cmath>
#include <limits>

namespace sparkout {
namespace {

QString asWritten(const QJsonValue& value) {
    if (value.isString())
        return inQuotes(value.toString());
    return QString::fromUtf8(QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact))
        .sliced(1)
        .chopped(1)
        .left(60);
}

}  // namespace

JsonReader::JsonReader(const JsonDocument& document, int newestVersion)
    : document_(&document), object_(document.root) {
    const int version = whole("version", 1, std::numeric_limits<int>::max(), 1);
    if (version > newestVersion)
        fail("version", Text::tr("version %1 needs a newer Sparkout; this one reads up to version %2")
                            .arg(version)
                            .arg(newestVersion));
}

JsonReader::JsonReader(const JsonDocument& document, QJsonObject object, QString path)
    : document_(&document), object_(std::move(object)), path_(std::move(path)) {}

QString JsonReader::pathOf(const QString& key) const {
    return path_.isEmpty() || key.isEmpty() ? path_ + key : path_ + '.' + key;
}

void JsonReader::fail(const QString& key, const QString& cause) const {
    const auto& lines = document_->lineOfPath;
    throw Error({document_->name, lines.value(pathOf(key), lines.value(path_)), pathOf(key)}, cause);
}

void JsonReader::allowOnly(const QStringList& keys) const {
    for (const QString& key : this->keys()) {
        if (!keys.contains(key) && !(path_.isEmpty() && key == "version"))
            fail(key, Text::tr("unknown key %1; the keys here are %2").arg(inQuotes(key), keys.join(", ")));
    }
}

QStringList JsonReader::keys() const {
    QStringList names = object_.keys();
    std::stable_sort(names.begin(), names.end(), [this](const QString& a, const QString& b) {
        return document_->lineOfPath.value(pathOf(a)) < document_->lineOfPath.value(pathOf(b));
    });
    return names;
}

QJsonValue JsonReader::value(const QString& key, QJsonValue::Type type, const QString& expected) const {
    if (!has(key))
        fail(key, Text::tr("this key is missing; it takes %1").arg(expected));
    QJsonValue found = object_.value(key);
    if (found.type() != type)
        fail(key, Text::tr("%1 is not %2").arg(asWritten(found), expected));
    return found;
}

double JsonReader::number(const QString& key, std::optional<double> fallback) const {
    return fallback && !has(key) ? *fallback
                                 : value(key, QJsonValue::Double, Text::tr("a number")).toDouble();
}

std::optional<double> JsonReader::optionalNumber(const QString& key) const {
    return has(key) ? std::optional(number(key)) : std::nullopt;
}

int JsonReader::whole(const QString& key, int min, int max, std::optional<int> fallback) const {
    const double found = number(key, fallback);
    if (found != std::floor(found) || found < min || found > max)
        fail(key, Text::tr("%1 is not a whole number from %2 to %3").arg(shown(found, 12)).arg(min).arg(max));
    return static_cast<int>(found);
}

QString JsonReader::text(const QString& key, const std::optional<QString>& fallback) const {
    if (fallback && !has(key))
        return *fallback;
    QString found = value(key, QJsonValue::String, Text::tr("a text in quotes")).toString();
    if (!fallback && found.trimmed().isEmpty())
        fail(key, Text::tr("the text is empty"));
    return found;
}

bool JsonReader::flag(const QString& key, bool fallback) const {
    return has(key) ? value(key, QJsonValue::Bool, Text::tr("true or false")).toBool() : fallback;
}

int JsonReader::choice(const QString& key, const QStringList& choices, std::optional<int> fallback) const {
    if (fallback && !has(key))
        return *fallback;
    const QString expected = Text::tr("one of %1").arg(choices.join(", "));
    const QString found = value(key, QJsonValue::String, expected).toString();
    if (!choices.contains(found))
        fail(key, Text::tr("%1 is not %2").arg(inQuotes(found), expected));
    return static_cast<int>(choices.indexOf(found));
}

QStringList JsonReader::texts(const QString& key) const {
    QStringList found;
    for (const auto& item : array(key)) {
        if (item.toString().isEmpty())
            fail(key, Text::tr("%1 is not a name in quotes").arg(asWritten(item)));
        if (found.contains(item.toString()))
            fail(key, Text::tr("%1 stands twice").arg(asWritten(item)));
        found.append(item.toString());
    }
    return found;
}

std::vector<double> JsonReader::numbers(const QString& key) const {
    std::vector<double> found;
    for (const auto& item : array(key)) {
        if (!item.isDouble())
            fail(key, Text::tr("%1 is not a number").arg(asWritten(item)));
        found.push_back(item.toDouble());
    }
    return found;
}

std::vector<JsonReader> JsonReader::objects(const QString& key) const {
    std::vector<JsonReader> found;
    for (const auto& item : array(key)) {
        if (!item.isObject())
            fail(key, Text::tr("%1 is not an object in { }").arg(asWritten(item)));
        found.push_back({*document_, item.toObject(), QString("%1[%2]").arg(pathOf(key)).arg(found.size())});
    }
    return found;
}

QJsonArray JsonReader::array(const QString& key) const {
    return value(key, QJsonValue::Array, Text::tr("a list in [ ]")).toArray();
}

JsonReader JsonReader::object(const QString& key) const {
    return {*document_, value(key, QJsonValue::Object, Text::tr("an object in { }")).toObject(), pathOf(key)};
}

}  // namespace sparkout
