#include "text/workbook.h"

#include "base/error.h"
#include "base/text.h"
#include "text/xml_tree.h"
#include "text/zip_part.h"

#include <QDateTime>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>

namespace sparkout {
namespace {

constexpr qint64 dayMs = 86'400'000;
constexpr double lastWorkbookDay = 2'958'466;
constexpr qint64 mostSheetRows = qint64{1} << 20;
constexpr qint64 mostSheetCells = qint64{1} << 28;
constexpr qint64 largestTreePartBytes = qint64{64} << 20;

XmlElement treeOfPart(const QString& name, const QByteArray& archive, const QString& partName) {
    ZipPart part(name, archive, partName);
    return part.isOpen() ? parseXml({name, readPiece(part, name, largestTreePartBytes)}) : XmlElement();
}

void requireWholePart(const QString& name, const QXmlStreamReader& xml) {
    if (xml.hasError())
        throw Error({name}, Text::tr("the workbook is damaged or cut off"));
}

/// The value or text within a cell or a shared string, without its formula and its Japanese reading.
QString contentOf(QXmlStreamReader& xml) {
    QString content;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (xml.readNext() == QXmlStreamReader::EndElement)
            --depth;
        else if (!xml.isStartElement())
            continue;
        else if (xml.name() == u"v" || xml.name() == u"t")
            content += xml.readElementText();
        else if (xml.name() == u"rPh")
            xml.skipCurrentElement();
        else
            ++depth;
    }
    return content;
}

QString quotedCell(const QString& text) {
    QString cell = text.simplified();
    return cell.contains('"') ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
}

/// Lays cells out as lines of equal width, from the first column that is used.
class SheetCells {
public:
    explicit SheetCells(QString name) : name_(std::move(name)) {}

    /// 0 is the next one.
    void startRow(qint64 number) {
        row_ = std::max(row_ + 1, number);
        column_ = -1;
    }

    /// A reference such as "C7", or none for the next column.
    void add(const QString& reference, const QString& text) {
        qint64 named = 0;
        for (qsizetype i = 0; i < std::min<qsizetype>(reference.size(), 3) && reference[i].isUpper(); ++i)
            named = 26 * named + reference[i].unicode() - 'A' + 1;
        column_ = std::max(column_ + 1, named - 1);
        if (text.isEmpty() || row_ == 0)
            return;
        firstColumn_ = std::min(firstColumn_, column_);
        lastColumn_ = std::max(lastColumn_, column_);
        size_ += text.size();
        if (row_ > mostSheetRows || row_ * (lastColumn_ + 1) > mostSheetCells || size_ > 4 * mostSheetCells)
            throw Error({name_, row_},
                        Text::tr("the sheet is larger than the limit of 268 million cells or 1 GiB of text"));
        lines_.resize(static_cast<std::size_t>(row_));
        Line& line = lines_.back();
        line.text.append(column_ - std::exchange(line.tabs, column_), '\t').append(text.toUtf8());
    }

    [[nodiscard]] QByteArray text() const {
        QByteArray all;
        for (const Line& line : lines_) {
            if (!line.text.isEmpty())
                all.append(line.text.sliced(firstColumn_)).append(lastColumn_ - line.tabs, '\t');
            else
                all.append(lastColumn_ - firstColumn_, '\t');
            all += '\n';
        }
        return all;
    }

private:
    struct Line {
        QByteArray text;
        qint64 tabs = 0;
    };

    QString name_;
    std::vector<Line> lines_;
    qint64 row_ = 0;
    qint64 column_ = -1;
    qint64 firstColumn_ = mostSheetCells;
    qint64 lastColumn_ = 0;
    qint64 size_ = 0;
};

}  // namespace

bool isWorkbook(const QByteArray& firstBytes) {
    return firstBytes.startsWith("PK\3\4");
}

Workbook::Workbook(QString name, QByteArray bytes) : name_(std::move(name)), bytes_(std::move(bytes)) {
    const XmlElement book = treeOfPart(name_, bytes_, "xl/workbook.xml");
    QHash<QString, QString> partOfId;
    for (const XmlElement& link : treeOfPart(name_, bytes_, "xl/_rels/workbook.xml.rels").children) {
        const QString target = link.attributes["Target"];
        partOfId[link.attributes["Id"]] = target.startsWith('/') ? target.sliced(1) : "xl/" + target;
    }
    for (const XmlElement& sheet : book.first("sheets").children) {
        sheetNames_.append(sheet.attributes["name"]);
        sheetParts_.append(partOfId.value(sheet.attributes["id"]));
    }
    if (sheetNames_.isEmpty())
        throw Error({name_}, Text::tr("this is a ZIP archive, but no .xlsx workbook"));
    const QString from1904 = book.first("workbookPr").attributes["date1904"];
    dayZero_ = from1904 == "1" || from1904 == "true" ? QDate(1904, 1, 1) : QDate(1899, 12, 30);
    readStyles();
    readSharedTexts();
}

void Workbook::readStyles() {
    static const QRegularExpression literals(R"("[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|general)",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression datePart("[yd]");
    static const QRegularExpression clockPart("[hs]");
    const XmlElement root = treeOfPart(name_, bytes_, "xl/styles.xml");
    // The formats that ECMA-376 numbers itself.
    QHash<int, QString> codes{{9, "%"}, {10, "%"}};
    for (const int id : {14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58})
        codes[id] = "d";
    for (const int id : {18, 19, 20, 21, 32, 33, 45, 46, 47})
        codes[id] = "s";
    for (const XmlElement& format : root.first("numFmts").children)
        codes[format.attributes["numFmtId"].toInt()] =
            QString(format.attributes["formatCode"]).remove(literals).toLower();
    for (const XmlElement& style : root.first("cellXfs").children) {
        const QString code = codes.value(style.attributes["numFmtId"].toInt());
        if (code.contains(datePart))
            styles_.append(CellStyle::Date);
        else if (code.contains(clockPart))
            styles_.append(CellStyle::Clock);
        else
            styles_.append(code.contains('%') ? CellStyle::Percent : CellStyle::Plain);
    }
}

void Workbook::readSharedTexts() {
    ZipPart part(name_, bytes_, "xl/sharedStrings.xml");
    if (!part.isOpen())
        return;
    QXmlStreamReader xml(&part);
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"si")
            sharedTexts_.append(contentOf(xml));
    }
    requireWholePart(name_, xml);
}

QString Workbook::readCell(QXmlStreamReader& xml, qint64& numbers) const {
    const QXmlStreamAttributes attributes = xml.attributes();
    const QStringView type = attributes.value("t");
    QString content = contentOf(xml);
    if (type == u"s")
        return quotedCell(sharedTexts_.value(content.toLongLong()));
    if ((!type.isEmpty() && type != u"n") || content.isEmpty())
        return quotedCell(content);
    ++numbers;
    const CellStyle style = styles_.value(attributes.value("s").toInt());
    const double value = content.toDouble();
    if (style == CellStyle::Percent)
        return QString::number(100 * value, 'g', 15);
    if (style == CellStyle::Plain || !(value >= 0 && value < lastWorkbookDay))
        return content;
    const qint64 ms = std::llround(value * dayMs);
    const QDateTime time = dayZero_.startOfDay(Qt::UTC).addMSecs(ms);
    if (style == CellStyle::Date && ms % dayMs == 0)
        return time.date().toString(Qt::ISODate);
    return ms < dayMs ? time.time().toString(Qt::ISODateWithMs) : time.toString(Qt::ISODateWithMs).chopped(1);
}

Workbook::SheetText Workbook::readSheet(qsizetype index) const {
    ZipPart part(name_, bytes_, sheetParts_[index]);
    QXmlStreamReader xml(&part);
    SheetText sheet;
    SheetCells cells(name_);
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        const QString reference = xml.attributes().value("r").toString();
        if (xml.name() == u"row")
            cells.startRow(reference.toLongLong());
        else if (xml.name() == u"c")
            cells.add(reference, readCell(xml, sheet.numbers));
    }
    requireWholePart(name_, xml);
    sheet.utf8 = cells.text();
    return sheet;
}

DecodedText Workbook::text(const QString& sheetName) const {
    if (!sheetName.isEmpty()) {
        if (!sheetNames_.contains(sheetName))
            throw Error({name_}, Text::tr("there is no sheet %1; there are: %2")
                                     .arg(inQuotes(sheetName), sheetNames_.join(", ")));
        return {name_, readSheet(sheetNames_.indexOf(sheetName)).utf8};
    }
    SheetText best{{}, -1};
    QString bestName;
    int sheetsWithNumbers = 0;
    for (qsizetype i = 0; i < sheetNames_.size(); ++i) {
        SheetText sheet = readSheet(i);
        sheetsWithNumbers += sheet.numbers > 0 ? 1 : 0;
        if (sheet.numbers > best.numbers) {
            best = std::move(sheet);
            bestName = sheetNames_[i];
        }
    }
    return {name_, best.utf8,
            sheetsWithNumbers > 1
                ? Text::tr("Of the sheets %1, only %2 was read, which has the most numbers.")
                      .arg(sheetNames_.join(", "), inQuotes(bestName))
                : QString()};
}

}  // namespace sparkout
