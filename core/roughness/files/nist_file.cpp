#include "base/text.h"
#include "roughness/files/raw_profile.h"
#include "text/number_text.h"

#include <QHash>
#include <QXmlStreamReader>

namespace sparkout {

RawProfile readNistXml(const QString& path, const QByteArray& bytes) {
    const QStringList wanted{"UNITS", "NUMPOINTS", "SPACING", "DATA_POINT_VALUES"};
    QHash<QString, std::pair<Place, QString>> found;
    // Later elements of the same names belong to filtered copies.
    for (QXmlStreamReader xml(bytes); found.size() < wanted.size();) {
        xml.readNext();
        if (const QString name = xml.name().toString();
            xml.isStartElement() && wanted.contains(name) && !found.contains(name))
            found[name] = {Place{path, xml.lineNumber(), name}, xml.readElementText()};
        if (xml.error() == QXmlStreamReader::PrematureEndOfDocumentError)
            throw Error({path, xml.lineNumber()}, Text::tr("the file is cut off"));
        if (xml.hasError())
            throw Error({path, xml.lineNumber()},
                        Text::tr("this is not valid XML (%1)").arg(xml.errorString()));
        if (xml.atEnd())
            throw Error(
                {path},
                Text::tr("this is no NIST profile, which has the elements %1").arg(wanted.join(", ")));
    }
    const auto positive = [&found](const QString& name) {
        const double value = parseTypedNumber(found[name].second).value_or(0);
        if (value <= 0)
            throw Error(found[name].first,
                        Text::tr("%1 is not a number above 0").arg(inQuotes(found[name].second)));
        return value;
    };
    const double microns = micronsOrFail(found["UNITS"].first, found["UNITS"].second);
    const auto& [place, values] = found.value("DATA_POINT_VALUES");
    RawProfile raw{.z = readNumberList(values.toUtf8(), place),
                   .step = positive("SPACING"),
                   .xMicrons = microns,
                   .zMicrons = microns,
                   .file = {.path = path}};
    checkPointCount(found["NUMPOINTS"].first, positive("NUMPOINTS"), raw.z.size());
    return raw;
}

}  // namespace sparkout
