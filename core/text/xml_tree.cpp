#include "text/xml_tree.h"

#include "base/error.h"
#include "base/text.h"

#include <QXmlStreamReader>

namespace sparkout {

namespace {

constexpr int deepestXmlLevel = 100;

XmlElement readXmlElement(QXmlStreamReader& xml, int level) {
    XmlElement element{xml.name().toString(), xml.lineNumber()};
    for (const QXmlStreamAttribute& attribute : xml.attributes())
        element.attributes[attribute.name().toString()] = attribute.value().toString();
    if (level > deepestXmlLevel)
        xml.raiseError(Text::tr("It is nested more than %1 deep.").arg(deepestXmlLevel));
    while (!xml.atEnd() && xml.readNext() != QXmlStreamReader::EndElement) {
        if (xml.isStartElement())
            element.children.push_back(readXmlElement(xml, level + 1));
        else if (xml.isCharacters())
            element.text += xml.text();
    }
    element.text = element.text.trimmed();
    return element;
}

}  // namespace

std::vector<const XmlElement*> XmlElement::all(const QString& childName) const {
    std::vector<const XmlElement*> found;
    for (const XmlElement& child : children) {
        if (child.name.compare(childName, Qt::CaseInsensitive) == 0)
            found.push_back(&child);
    }
    return found;
}

const XmlElement& XmlElement::first(const QString& childName) const {
    static const XmlElement none;
    const std::vector<const XmlElement*> found = all(childName);
    return found.empty() ? none : *found.front();
}

QStringList XmlElement::textsOf(const QString& childName) const {
    QStringList texts;
    for (const XmlElement* child : all(childName))
        texts.append(child->text);
    return texts;
}

XmlElement parseXml(const DecodedText& text) {
    // As a QString, so that the declared encoding is not applied a second time.
    QXmlStreamReader xml(QString::fromUtf8(text.utf8).trimmed());
    xml.setNamespaceProcessing(false);
    XmlElement root = xml.readNextStartElement() ? readXmlElement(xml, 1) : XmlElement();
    if (xml.hasError())
        throw Error({text.name, xml.lineNumber()},
                    Text::tr("the XML is broken or cut off. %1").arg(xml.errorString()));
    return root;
}

}  // namespace sparkout
