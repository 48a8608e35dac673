#pragma once

#include <QByteArray>
#include <QFile>
#include <QSaveFile>
#include <QString>
#include <QStringDecoder>

#include <memory>
#include <optional>

namespace sparkout {

/// A text in UTF-8, whatever it was saved in.
struct DecodedText {
    QString name;  ///< For messages: the path as the user gave it.
    QByteArray utf8;
    QString note;  ///< What was assumed: an encoding, or a workbook's sheet.
};

/// The one text decoder. With no `encoding` it follows a byte-order mark, then tries UTF-16 and UTF-8, then
/// guesses between Shift-JIS and Windows-1252.
class TextDecoder {
public:
    TextDecoder(QString name, QString encoding) : name_(std::move(name)), encoding_(std::move(encoding)) {}

    /// Takes a file piece by piece, cut anywhere. `line` is where the piece starts.
    [[nodiscard]] QByteArray decode(QByteArray piece, bool isLast, qint64 line);
    [[nodiscard]] const QString& note() const { return note_; }

private:
    [[nodiscard]] QByteArray toUtf8(QByteArray piece, bool isLast);

    QString name_;
    QString encoding_;  ///< Empty while all has been UTF-8.
    QString note_;
    std::optional<QStringDecoder> decoder_;
    QByteArray heldBack_;
    bool started_ = false;
    bool padded_ = false;
};

/// A whole file. A workbook gives the sheet with the most numbers.
[[nodiscard]] DecodedText decodeText(const QString& name, const QByteArray& bytes,
                                     const QString& encoding = {});

[[nodiscard]] std::unique_ptr<QFile> openToRead(const QString& path);
/// Shorter than `most` only at the end.
[[nodiscard]] QByteArray readPiece(QIODevice& file, const QString& name, qint64 most);
[[nodiscard]] QByteArray readFileBytes(const QString& path);
[[nodiscard]] DecodedText readTextFile(const QString& path, const QString& encoding = {});
/// The whole path, if there is a file of that name beside the one at `path`. Otherwise the name as it is.
[[nodiscard]] QString fileBesideOr(const QString& path, const QString& name);

/// A file that replaces the old one only on `commit`, so a failure leaves the old one whole.
class OutputFile {
public:
    explicit OutputFile(const QString& path);

    void write(const QByteArray& bytes);
    void commit();

private:
    [[noreturn]] void fail() const;

    QSaveFile file_;
};

void writeTextFile(const QString& path, const QByteArray& utf8);

}  // namespace sparkout
