#include "text/json_document.h"

#include "base/error.h"
#include "base/text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QSet>
#include <nlohmann/json.hpp>

#include <sstream>

namespace sparkout {
namespace {

constexpr std::size_t deepestNesting = 64;

/// Walks the text once, to check it and to note where the keys are.
class KeyLocator final : public nlohmann::json::json_sax_t {
public:
    KeyLocator(const DecodedText& text, QHash<QString, qint64>& lineOfPath)
        : text_(text), stream_(text.utf8.toStdString()), lineOfPath_(lineOfPath) {}

    void run() { nlohmann::json::sax_parse(stream_, this); }

    bool null() override { return true; }
    bool boolean(bool /*value*/) override { return true; }
    bool number_integer(number_integer_t /*value*/) override { return true; }
    bool number_unsigned(number_unsigned_t /*value*/) override { return true; }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return true; }
    bool string(string_t& /*value*/) override { return true; }
    bool binary(binary_t& /*value*/) override { return true; }
    bool start_object(std::size_t /*size*/) override {
        if (!levels_.empty() && levels_.back().isList)
            path_ = QString("%1[%2]").arg(levels_.back().path).arg(levels_.back().objects++);
        return descend(false);
    }
    bool start_array(std::size_t /*size*/) override { return descend(true); }
    bool end_object() override { return ascend(); }
    bool end_array() override { return ascend(); }

    bool key(string_t& name) override {
        Level& level = levels_.back();
        const QString keyName = QString::fromStdString(name);
        path_ = level.path.isEmpty() ? keyName : level.path + '.' + keyName;
        const qint64 line = lineAt(stream_.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in));
        if (level.keys.contains(keyName))
            throw Error({text_.name, line, path_}, Text::tr("this key stands twice"));
        level.keys.insert(keyName);
        lineOfPath_.insert(path_, line);
        return true;
    }

    bool parse_error(std::size_t position, const std::string& /*token*/,
                     const nlohmann::json::exception& error) override {
        // The library's message starts with its own error number and place.
        const QString message = QString::fromUtf8(error.what());
        const QString cause = message.contains(" - ") ? message.section(" - ", 1) : message.section("] ", 1);
        throw Error({text_.name, lineAt(static_cast<qint64>(position) - 1)},
                    Text::tr("this is not valid JSON (%1)").arg(cause.left(200)));
    }

private:
    struct Level {
        QString path;
        bool isList = false;
        int objects = 0;
        QSet<QString> keys;
    };

    bool descend(bool isList) {
        if (levels_.size() == deepestNesting)
            throw Error({text_.name, line_},
                        Text::tr("the nesting is deeper than %1 levels").arg(deepestNesting));
        levels_.push_back({path_, isList});
        return true;
    }

    bool ascend() {
        path_ = levels_.back().path;
        levels_.pop_back();
        return true;
    }

    qint64 lineAt(qint64 offset) {
        for (; counted_ < std::min<qint64>(offset, text_.utf8.size()); ++counted_)
            line_ += text_.utf8[counted_] == '\n' ? 1 : 0;
        return line_;
    }

    const DecodedText& text_;
    std::istringstream stream_;
    QHash<QString, qint64>& lineOfPath_;
    std::vector<Level> levels_;
    QString path_;
    qint64 counted_ = 0;
    qint64 line_ = 1;
};

QByteArray plainText(const QJsonValue& value) {
    return QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).chopped(1).mid(1);
}

/// An object or list of plain values stands on one line, so that a profile has one line for each signal.
QByteArray laidOut(const QJsonValue& value, int depth) {
    if (!value.isObject() && !value.isArray())
        return plainText(value);
    QByteArrayList parts;
    bool flat = depth > 0;
    const auto add = [&](const QByteArray& label, const QJsonValue& part) {
        flat = flat && !part.isObject() && !part.isArray();
        parts.append(label + laidOut(part, depth + 1));
    };
    const QJsonObject object = value.toObject();
    for (auto member = object.begin(); member != object.end(); ++member)
        add(plainText(member.key()) + ": ", member.value());
    for (const auto& item : value.toArray())
        add({}, item);
    const QByteArray newLine = '\n' + QByteArray(2 * qsizetype{depth}, ' ');
    const QByteArray body =
        flat ? parts.join(", ") : newLine + "  " + parts.join(',' + newLine + "  ") + newLine;
    return value.isObject() ? '{' + body + '}' : '[' + body + ']';
}

}  // namespace

JsonDocument parseJson(const DecodedText& text) {
    if (!text.note.isEmpty()) {
        const auto* unsure =
            std::ranges::find_if(text.utf8, [](char byte) { return static_cast<unsigned char>(byte) > 127; });
        throw Error({text.name, 1 + std::count(text.utf8.begin(), unsure, '\n')},
                    Text::tr("this is not UTF-8, so its names could be misread; save the file as UTF-8"));
    }
    if (text.utf8.size() > largestJsonBytes)
        throw Error({text.name}, Text::tr("the file is larger than the limit of 64 MiB for JSON"));
    if (text.utf8.trimmed().isEmpty())
        throw Error({text.name}, Text::tr("the file is empty"));
    JsonDocument document{.name = text.name};
    KeyLocator(text, document.lineOfPath).run();
    const QJsonDocument parsed = QJsonDocument::fromJson(text.utf8);
    if (!parsed.isObject())
        throw Error({text.name, 1}, Text::tr("a JSON object in { } is expected"));
    document.root = parsed.object();
    return document;
}

QByteArray jsonText(const QJsonObject& object) {
    return laidOut(object, 0) + '\n';
}

QJsonArray jsonArrayOf(const std::vector<double>& values) {
    QJsonArray array;
    std::ranges::copy(values, std::back_inserter(array));
    return array;
}

}  // namespace sparkout
