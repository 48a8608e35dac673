#include "base/text.h"
#include "knowledge/files/network_formats.h"
#include "knowledge/files/token_stream.h"

#include <functional>

namespace sparkout {

namespace {

/// Goes through `{ name = value; ... }`. `read` takes the value and its semicolon, or returns false.
void readHuginAttributes(TokenStream& tokens, const std::function<bool(const QString&)>& read) {
    for (tokens.expect('{'); !tokens.take('}');) {
        const QString name = tokens.word();
        tokens.expect('=');
        if (!read(name))
            tokens.textUntil(';');
    }
}

void readHuginNode(TokenStream& tokens, NetworkBuilder& builder) {
    const qint64 line = tokens.line();
    const QString name = tokens.word();
    QStringList states;
    QStringList values;
    readHuginAttributes(tokens, [&](const QString& attribute) {
        if (attribute != "states" && attribute != "state_values")
            return false;
        (attribute == "states" ? states : values) = tokens.wordsUntil(';', "()");
        return true;
    });
    // Numbered and interval nodes may leave their labels empty.
    for (qsizetype i = 0; i < states.size(); ++i) {
        if (states[i].isEmpty())
            states[i] = values.size() > states.size() ? values[i] + " to " + values[i + 1]
                                                      : values.value(i, QString::number(i));
    }
    builder.addFactor(line, name, states);
}

ForeignTable readHuginPotential(TokenStream& tokens, const NetworkBuilder& builder) {
    ForeignTable table{.line = tokens.line(), .holdsWeights = true};
    tokens.expect('(');
    table.child = tokens.word();
    table.parents = tokens.wordsUntil(')', "|");
    bool hasExpressions = false;
    readHuginAttributes(tokens, [&](const QString& attribute) {
        hasExpressions = hasExpressions || attribute == "model_data";
        if (attribute == "data")
            table.cells = tokens.numbersUntil(';', "()");
        return attribute == "data";
    });
    if (hasExpressions && table.cells.empty())
        builder.refuseType(table.line, table.child, "model_data");
    return table;
}

}  // namespace

void readHugin(const DecodedText& text, NetworkBuilder& builder) {
    for (TokenStream tokens(text, builder, "{}();=|", '%'); !tokens.atEnd();) {
        const qint64 line = tokens.line();
        QString keyword = tokens.word();
        keyword = keyword == "discrete" ? tokens.word() : keyword;
        if (keyword == "node") {
            readHuginNode(tokens, builder);
        } else if (keyword == "potential") {
            builder.addTable(readHuginPotential(tokens, builder));
        } else if (keyword == "net") {
            readHuginAttributes(tokens, [](const QString& /*attribute*/) { return false; });
        } else {
            const QString next = tokens.word();
            builder.refuseType(line, next == "node" ? tokens.word() : next, keyword);
        }
    }
}

}  // namespace sparkout
