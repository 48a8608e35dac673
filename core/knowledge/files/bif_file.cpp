#include "base/text.h"
#include "knowledge/files/network_formats.h"
#include "knowledge/files/token_stream.h"

#include <QRegularExpression>

namespace sparkout {

namespace {

void readBifVariable(TokenStream& tokens, NetworkBuilder& builder) {
    const qint64 line = tokens.line();
    const QString name = tokens.word();
    QStringList states;
    QStringList properties;
    for (tokens.expect('{'); !tokens.take('}');) {
        if (tokens.word() != "type") {
            properties.append(tokens.textUntil(';'));
            continue;
        }
        if (const QString type = tokens.word(); type != "discrete")
            builder.refuseType(line, name, type);
        const QString count = tokens.wordsUntil('{', "[]").join(' ');
        states = tokens.wordsUntil('}', ",");
        if (count.toLongLong() != states.size())
            builder.fail(line, Text::tr("%1 is said to have %2 states, but has %3")
                                   .arg(inQuotes(name), count)
                                   .arg(states.size()));
        tokens.take(';');
    }
    builder.addFactor(line, name, states, properties);
}

ForeignTable readBifTable(TokenStream& tokens, const NetworkBuilder& builder) {
    ForeignTable table{.line = tokens.line(), .order = ForeignTable::Order::ChildSlowest};
    tokens.expect('(');
    table.child = tokens.word();
    table.parents = tokens.wordsUntil(')', "|,");
    for (tokens.expect('{'); !tokens.take('}');) {
        const qint64 line = tokens.line();
        if (tokens.take('('))
            table.rows.push_back({line, tokens.wordsUntil(')', ","), tokens.numbersUntil(';', ",")});
        else if (const QString keyword = tokens.word(); keyword == "table" || keyword == "default")
            (keyword == "table" ? table.cells : table.fallback) = tokens.numbersUntil(';', ",");
        else if (keyword == "property")
            tokens.textUntil(';');
        else
            builder.fail(line, Text::tr("%1 is not table, default or a row in ( )").arg(inQuotes(keyword)));
    }
    return table;
}

/// Names that every reader of BIF takes, and that still differ.
QStringList bifWords(const QStringList& names) {
    static const QRegularExpression other("[^A-Za-z0-9_.-]+");
    QStringList words;
    for (QString name : names) {
        name.replace(other, "_");
        while (name.isEmpty() || words.contains(name))
            name += '_' + QString::number(words.size() + 1);
        words.append(name);
    }
    return words;
}

template <typename Named>
QStringList namesIn(const std::vector<Named>& items) {
    QStringList names;
    for (const Named& item : items)
        names.append(QString::fromStdString(item.name));
    return names;
}

}  // namespace

void readBif(const DecodedText& text, NetworkBuilder& builder) {
    for (TokenStream tokens(text, builder, "{}()[];,|"); !tokens.atEnd();) {
        const qint64 line = tokens.line();
        if (const QString keyword = tokens.word(); keyword == "variable")
            readBifVariable(tokens, builder);
        else if (keyword == "probability")
            builder.addTable(readBifTable(tokens, builder));
        else if (keyword == "network")
            tokens.textUntil('}');
        else
            builder.fail(
                line, Text::tr("%1 starts nothing that a model in JSON, BIF, XMLBIF, Hugin or GeNIe form has")
                          .arg(inQuotes(keyword)));
    }
}

QByteArray bifText(const NamedModel& named, const std::vector<LearnedTable>& tables) {
    const KnowledgeModel& model = named.model;
    const QStringList names = bifWords(namesIn(model.factors));
    const auto nameOf = [&names](std::size_t factor) { return names[static_cast<qsizetype>(factor)]; };
    QString text = "network " + bifWords({named.name}).front() + " {\n}\n";
    std::vector<QStringList> states;
    for (const Factor& factor : model.factors) {
        const QString name = nameOf(states.size());
        states.push_back(bifWords(namesIn(factor.states)));
        text += QString("variable %1 {\n  type discrete [ %2 ] { %3 };\n")
                    .arg(name)
                    .arg(factor.states.size())
                    .arg(states.back().join(", "));
        if (factor.isNumeric() || name.toStdString() != factor.name ||
            states.back() != namesIn(factor.states))
            text += "  property " + ownProperty(factor) + " ;\n";
        text += "}\n";
    }
    for (std::size_t index = 0; index < model.factors.size(); ++index) {
        const Factor& factor = model.factors[index];
        QStringList parents;
        std::ranges::transform(factor.parents, std::back_inserter(parents), nameOf);
        text += "probability ( " + nameOf(index) + (parents.isEmpty() ? "" : " | " + parents.join(", ")) +
                " ) {\n";
        for (std::size_t column = 0; column < model.columnCount(index); ++column) {
            QStringList given;
            for (std::size_t i = 0; const std::size_t state : model.parentStates(index, column))
                given.append(states[factor.parents[i++]][static_cast<qsizetype>(state)]);
            text += (given.isEmpty() ? "  table " : "  (" + given.join(", ") + ") ") +
                    columnTexts(factor, tables[index], column).join(", ") + ";\n";
        }
        text += "}\n";
    }
    return text.toUtf8();
}

QStringList columnTexts(const Factor& factor, const LearnedTable& table, std::size_t column) {
    QStringList texts;
    for (const double probability :
         std::span(table.posterior).subspan(column * factor.states.size(), factor.states.size()))
        texts.append(QString::number(probability < 1e-300 ? 0 : probability, 'g', 12));
    return texts;
}

}  // namespace sparkout
