#include "print/report.h"

#include "base/text.h"
#include "print/chart_painter.h"
#include "text/text_file.h"

#include <QBuffer>
#include <QImage>
#include <QPdfWriter>

#include <numeric>

namespace sparkout {
namespace {

constexpr int pictureWidthPx = 1800;
constexpr int pictureFontPx = 18;
constexpr int pdfDotsPerInch = 300;
/// So that no paragraph or row is higher than a page.
constexpr qsizetype longestReportText = 1500;

QFont reportFont(double points, bool bold) {
    QFont font("DejaVu Sans");
    font.setPointSizeF(points);
    font.setBold(bold);
    return font;
}

QString shortened(const QString& text) {
    const QString plain = text.simplified();
    return plain.size() > longestReportText ? plain.left(longestReportText) + "…" : plain;
}

/// Lays blocks out from top to bottom, over as many pages as they need.
class PdfPages {
public:
    PdfPages(QIODevice& device, const QString& title) : writer_(&device) {
        writer_.setPageSize(QPageSize(QPageSize::A4));
        writer_.setPageMargins({18, 15, 15, 12}, QPageLayout::Millimeter);
        writer_.setResolution(pdfDotsPerInch);
        writer_.setTitle(title);
        writer_.setCreator("Sparkout");
        painter_.begin(&writer_);
        painter_.setFont(reportFont(8.5, false));
        line_ = painter_.fontMetrics().height();
        writeFooter();
        addText(title, reportFont(15, true));
    }

    void add(const ReportHeading& heading) {
        top_ += line_ / 2;
        makeRoom(6 * line_);
        addText(heading.text, reportFont(11, true));
    }

    void add(const QString& paragraph) { addText(paragraph, reportFont(8.5, false)); }

    void add(const ReportChart& chart) {
        painter_.setFont(reportFont(8.5, false));
        const double height = std::min(chartHeightLines(chart) * line_, 0.7 * writer_.height());
        makeRoom(height);
        paintChart(painter_, QRectF(0, top_, writer_.width(), height), chart);
        top_ += height + line_ / 2;
    }

    void add(const ReportTable& table) {
        const std::vector<double> widths = widthsOf(table);
        for (const QStringList& row : table) {
            const bool isHeader = &row == table.data();
            if (makeRoom(heightOf(row, widths) + (isHeader ? 2 * line_ : 0)) && !isHeader)
                addRow(table.front(), widths, true);
            addRow(row, widths, isHeader);
        }
        top_ += line_ / 2;
    }

private:
    static constexpr int wrapping = Qt::TextWordWrap | Qt::TextDontClip;

    [[nodiscard]] QRectF fit(const QString& text, double width, int& flags) {
        const QRectF room(0, 0, width, writer_.height());
        flags = painter_.boundingRect(room, wrapping, text).width() > width ? int{Qt::TextWrapAnywhere}
                                                                            : wrapping;
        return painter_.boundingRect(room, flags, text);
    }

    void writeFooter() {
        painter_.save();
        painter_.setFont(reportFont(7, false));
        painter_.setPen(Qt::darkGray);
        painter_.drawText(QRectF(0, writer_.height() - line_, writer_.width(), line_), Qt::AlignRight,
                          Text::tr("Sparkout, %1, page %2")
                              .arg(QDateTime::currentDateTime().toString("yyyy-MM-dd HH:mm"))
                              .arg(++pages_));
        painter_.restore();
    }

    /// Returns whether that took a new page.
    bool makeRoom(double height) {
        if (top_ + height <= writer_.height() - 2 * line_)
            return false;
        writer_.newPage();
        writeFooter();
        top_ = 0;
        return true;
    }

    void addText(const QString& text, const QFont& font) {
        painter_.setFont(font);
        painter_.setPen(Qt::black);
        int flags = 0;
        const double height = fit(shortened(text), writer_.width(), flags).height();
        makeRoom(height);
        painter_.drawText(QRectF(0, top_, writer_.width(), height), flags, shortened(text));
        top_ += height + line_ / 4;
    }

    /// Where the page is too narrow, the widest columns give way.
    [[nodiscard]] std::vector<double> widthsOf(const ReportTable& table) {
        std::vector<double> widths(static_cast<std::size_t>(table.front().size()));
        for (const QStringList& row : table) {
            painter_.setFont(reportFont(8.5, &row == table.data()));
            for (std::size_t i = 0; i < widths.size(); ++i)
                widths[i] = std::max(widths[i], painter_.fontMetrics().horizontalAdvance(
                                                    shortened(row.value(static_cast<qsizetype>(i)))) +
                                                    1.1 * line_);
        }
        while (std::accumulate(widths.begin(), widths.end(), 0.0) > writer_.width())
            *std::ranges::max_element(widths) *= 0.98;
        return widths;
    }

    [[nodiscard]] double heightOf(const QStringList& row, const std::vector<double>& widths) {
        double height = line_;
        int flags = 0;
        for (qsizetype i = 0; const double width : widths)
            height = std::max(height, fit(shortened(row.value(i++)), width - line_, flags).height());
        return height + line_ / 4;
    }

    void addRow(const QStringList& row, const std::vector<double>& widths, bool isHeader) {
        painter_.setFont(reportFont(8.5, isHeader));
        painter_.setPen(Qt::black);
        const double height = heightOf(row, widths);
        double left = 0;
        for (qsizetype i = 0; const double width : widths) {
            const QString text = shortened(row.value(i++));
            int flags = 0;
            static_cast<void>(fit(text, width - line_, flags));
            painter_.drawText(QRectF(left, top_ + line_ / 8, width - line_, height), flags, text);
            left += width;
        }
        top_ += height;
        painter_.setPen(QPen(isHeader ? Qt::black : Qt::lightGray, line_ / 20));
        painter_.drawLine(QLineF(0, top_, left, top_));
    }

    QPdfWriter writer_;
    QPainter painter_;
    double line_ = 0;
    double top_ = 0;
    int pages_ = 0;
};

}  // namespace

void writePdf(const Report& report, const QString& path) {
    QBuffer pdf;
    pdf.open(QIODevice::WriteOnly);
    {
        PdfPages pages(pdf, report.title);
        for (const auto& block : report.blocks)
            std::visit([&pages](const auto& content) { pages.add(content); }, block);
    }
    writeTextFile(path, pdf.data());
}

void writePicture(const QString& title, const ReportChart& chart, const QString& path) {
    QFont font = reportFont(9, false);
    font.setPixelSize(pictureFontPx);
    const int line = QFontMetrics(font).height();
    QImage picture(pictureWidthPx, static_cast<int>(line * (3 + 1.4 * chartHeightLines(chart))),
                   QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(font);
    painter.drawText(QRectF(line, line / 2.0, picture.width() - 2 * line, line), Qt::TextSingleLine, title);
    paintChart(painter, QRectF(picture.rect()).adjusted(line, 2 * line, -line, -line / 2.0), chart);
    painter.end();
    QBuffer png;
    picture.save(&png, "PNG");
    writeTextFile(path, png.data());
}

}  // namespace sparkout
