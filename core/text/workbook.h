#pragma once

#include "text/text_file.h"

#include <QDate>
#include <QStringList>

class QXmlStreamReader;

namespace sparkout {

[[nodiscard]] bool isWorkbook(const QByteArray& firstBytes);

/// An `.xlsx` file. A sheet comes out as text with tabs, for the one table reader: each row on the line of
/// its number, and dates in ISO 8601.
class Workbook {
public:
    Workbook(QString name, QByteArray bytes);

    [[nodiscard]] const QStringList& sheetNames() const { return sheetNames_; }
    /// With no name, the sheet with the most numbers.
    [[nodiscard]] DecodedText text(const QString& sheetName = {}) const;

private:
    enum class CellStyle { Plain, Date, Clock, Percent };
    struct SheetText {
        QByteArray utf8;
        qint64 numbers = 0;
    };

    void readStyles();
    void readSharedTexts();
    [[nodiscard]] SheetText readSheet(qsizetype index) const;
    [[nodiscard]] QString readCell(QXmlStreamReader& xml, qint64& numbers) const;

    QString name_;
    QByteArray bytes_;
    QStringList sheetNames_;
    QStringList sheetParts_;
    QStringList sharedTexts_;
    QList<CellStyle> styles_;
    QDate dayZero_;
};

}  // namespace sparkout
