#pragma once

#include "text/text_file.h"

#include <QHash>
#include <QStringList>

#include <vector>

namespace sparkout {

/// An XML element with all that is in it. Names are without their namespace.
struct XmlElement {
    QString name;
    qint64 line = 0;
    QHash<QString, QString> attributes;
    QString text;  ///< Without its outer blanks.
    std::vector<XmlElement> children;

    // Names are compared without regard to case.
    [[nodiscard]] std::vector<const XmlElement*> all(const QString& childName) const;
    /// An empty element if there is none.
    [[nodiscard]] const XmlElement& first(const QString& childName) const;
    [[nodiscard]] QStringList textsOf(const QString& childName) const;
    /// Its text, split at blanks.
    [[nodiscard]] QStringList words() const { return text.simplified().split(' ', Qt::SkipEmptyParts); }
};

/// Throws for XML that is broken, cut off or nested too deeply.
[[nodiscard]] XmlElement parseXml(const DecodedText& text);

}  // namespace sparkout
