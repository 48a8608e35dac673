#include "base/text.h"
#include "knowledge/files/network_formats.h"
#include "text/xml_tree.h"

#include <QXmlStreamWriter>

#include <numeric>

namespace sparkout {

namespace {

std::vector<double> numbersIn(const XmlElement& element, const NetworkBuilder& builder) {
    std::vector<double> numbers;
    for (const QString& word : element.words())
        numbers.push_back(builder.number(element.line, word));
    return numbers;
}

void readXmlBif(const XmlElement& network, NetworkBuilder& builder) {
    for (const XmlElement* variable : network.all("VARIABLE")) {
        const QString name = variable->first("NAME").text;
        if (const QString type = variable->attributes.value("TYPE", "nature");
            type != "nature" && type != "chance")
            builder.refuseType(variable->line, name, type);
        builder.addFactor(variable->line, name, variable->textsOf("OUTCOME") + variable->textsOf("VALUE"),
                          variable->textsOf("PROPERTY"));
    }
    for (const char* tag : {"DEFINITION", "PROBABILITY"}) {
        for (const XmlElement* table : network.all(tag))
            builder.addTable({table->line, table->first("FOR").text, table->textsOf("GIVEN"),
                              numbersIn(table->first("TABLE"), builder)});
    }
}

/// Each parent's state, and a leak, gives a distribution of the child by itself. The child takes the first
/// state that any of them gives.
std::vector<double> expandedNoisyMax(const XmlElement& node, const ForeignTable& table,
                                     const NetworkBuilder& builder) {
    const auto states = static_cast<std::size_t>(builder.statesOf(node.line, table.child).size());
    const std::vector<double> strengths = numbersIn(node.first("strengths"), builder);
    const std::vector<double> parameters = numbersIn(node.first("parameters"), builder);
    const QString misfit =
        Text::tr("the strengths and parameters of the noisymax node %1 do not fit its parents")
            .arg(inQuotes(table.child));
    if (parameters.size() != (strengths.size() + 1) * states)
        builder.fail(node.line, misfit);
    // The chance of each state or a later one.
    const auto tailsOf = [&](std::size_t cause) {
        const auto own = std::span(parameters).subspan(cause * states, states);
        std::vector<double> tails(states);
        std::partial_sum(own.rbegin(), own.rend(), tails.rbegin());
        return tails;
    };
    std::vector<double> cells = tailsOf(strengths.size());
    for (std::size_t first = 0; const QString& parent : table.parents) {
        const auto count = static_cast<std::size_t>(builder.statesOf(node.line, parent).size());
        if (first + count > strengths.size() || cells.size() * count > mostTableCells)
            builder.fail(node.line, misfit);
        const auto order = std::span(strengths).subspan(first, count);
        const std::vector<double> before = std::exchange(cells, {});
        for (std::size_t column = 0; column < before.size() / states * count; ++column) {
            const auto rank = static_cast<std::size_t>(
                std::ranges::find(order, static_cast<double>(column % count)) - order.begin());
            if (rank == count)
                builder.fail(node.line, misfit);
            std::ranges::transform(tailsOf(first + rank),
                                   std::span(before).subspan(column / count * states, states),
                                   std::back_inserter(cells), std::multiplies());
        }
        first += count;
    }
    for (std::size_t i = 0; i < cells.size(); ++i)
        cells[i] = std::max(cells[i] - ((i + 1) % states == 0 ? 0 : cells[i + 1]), 0.0);
    return cells;
}

void readGenie(const XmlElement& nodes, NetworkBuilder& builder) {
    for (const XmlElement& node : nodes.children) {
        if (!QStringList{"cpt", "deterministic", "noisymax"}.contains(node.name))
            builder.refuseType(node.line, node.attributes["id"], node.name);
        QStringList states;
        for (const XmlElement* state : node.all("state"))
            states.append(state->attributes["id"]);
        builder.addFactor(node.line, node.attributes["id"], states);
    }
    for (const XmlElement& node : nodes.children) {
        ForeignTable table{node.line, node.attributes["id"], node.first("parents").words(),
                           numbersIn(node.first("probabilities"), builder)};
        for (const QString& result : node.first("resultingstates").words()) {
            for (const QString& state : builder.statesOf(node.line, table.child))
                table.cells.push_back(state == result ? 1 : 0);
        }
        if (node.name == "noisymax")
            table.cells = expandedNoisyMax(node, table, builder);
        builder.addTable(table);
    }
}

}  // namespace

void readXmlNetwork(const DecodedText& text, NetworkBuilder& builder) {
    const XmlElement root = parseXml(text);
    if (!root.all("dynamic").empty())
        builder.fail(root.first("dynamic").line, Text::tr("a dynamic network is not supported"));
    if (root.name == "smile")
        readGenie(root.first("nodes"), builder);
    else if (!root.all("NETWORK").empty())
        readXmlBif(root.first("NETWORK"), builder);
    else
        builder.fail(root.line, Text::tr("this XML is neither XMLBIF nor GeNIe's"));
}

QByteArray xmlBifText(const NamedModel& named, const std::vector<LearnedTable>& tables) {
    const KnowledgeModel& model = named.model;
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    const auto writeName = [&xml](const char* tag, const std::string& name) {
        xml.writeTextElement(tag, QString::fromStdString(name));
    };
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("BIF");
    xml.writeAttribute("VERSION", "0.3");
    xml.writeStartElement("NETWORK");
    xml.writeTextElement("NAME", named.name);
    for (const Factor& factor : model.factors) {
        xml.writeStartElement("VARIABLE");
        xml.writeAttribute("TYPE", "nature");
        writeName("NAME", factor.name);
        for (const FactorState& state : factor.states)
            writeName("OUTCOME", state.name);
        if (factor.isNumeric())
            xml.writeTextElement("PROPERTY", ownProperty(factor));
        xml.writeEndElement();
    }
    for (std::size_t index = 0; const Factor& factor : model.factors) {
        xml.writeStartElement("DEFINITION");
        writeName("FOR", factor.name);
        for (const std::size_t parent : factor.parents)
            writeName("GIVEN", model.factors[parent].name);
        QStringList columns;
        for (std::size_t column = 0; column < model.columnCount(index); ++column)
            columns.append(columnTexts(factor, tables[index], column).join(' '));
        xml.writeTextElement("TABLE", columns.join('\n'));
        xml.writeEndElement();
        ++index;
    }
    xml.writeEndDocument();
    return bytes;
}

}  // namespace sparkout
