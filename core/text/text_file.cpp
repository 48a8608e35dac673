#include "text/text_file.h"

#include "base/error.h"
#include "base/text.h"
#include "text/workbook.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace sparkout {
namespace {

constexpr qint64 largestTextBytes = qint64{1} << 30;
constexpr qint64 readPieceBytes = qint64{1} << 20;
constexpr qsizetype sniffedBytes = 4096;

QString markedEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return QStringConverter::nameForEncoding(*marked);
    // Digits and separators in UTF-16 have a zero in every other byte.
    const qsizetype pairs = std::min(bytes.size(), sniffedBytes) / 2;
    qsizetype zeroFirst = 0;
    qsizetype zeroSecond = 0;
    for (qsizetype i = 0; i < pairs; ++i) {
        zeroFirst += bytes[2 * i] == 0 && bytes[2 * i + 1] != 0 ? 1 : 0;
        zeroSecond += bytes[2 * i] != 0 && bytes[2 * i + 1] == 0 ? 1 : 0;
    }
    if (2 * std::max(zeroFirst, zeroSecond) > pairs)
        return zeroFirst > zeroSecond ? "UTF-16BE" : "UTF-16LE";
    return {};
}

/// Western accents often decode as Shift-JIS too, but as lone characters. Japanese words have neighbours.
bool looksJapanese(const QString& text) {
    const auto isFullWidth = [](QChar c) { return c.unicode() >= 0x3040 && c.unicode() <= 0x9FFF; };
    const auto isHalfWidthKana = [](QChar c) { return c.unicode() >= 0xFF66 && c.unicode() <= 0xFF9F; };
    return std::adjacent_find(text.begin(), text.end(), [&](QChar a, QChar b) {
               return (isFullWidth(a) && isFullWidth(b)) || (isHalfWidthKana(a) && isHalfWidthKana(b));
           }) != text.end();
}

QString guessEncoding(const QByteArray& bytes) {
    QStringDecoder japanese("Shift_JIS");
    const QString text = japanese(bytes);
    return !japanese.hasError() && looksJapanese(text) ? "Shift_JIS" : "windows-1252";
}

}  // namespace

QByteArray TextDecoder::toUtf8(QByteArray piece, bool isLast) {
    if (encoding_.isEmpty()) {
        if (!heldBack_.isEmpty())
            piece.prepend(std::exchange(heldBack_, {}));
        // The last character may go on in the next piece, unless it is ASCII.
        const auto ascii = std::find_if(piece.crbegin(), piece.crend(),
                                        [](char c) { return static_cast<quint8>(c) < 0x80; });
        const qsizetype end = isLast || ascii == piece.crend() ? piece.size() : piece.crend() - ascii;
        if (QByteArrayView(piece).first(end).isValidUtf8()) {
            heldBack_ = piece.sliced(end);
            piece.truncate(end);
            return piece;
        }
        encoding_ = guessEncoding(piece.first(end));
        note_ = Text::tr("The text is not UTF-8 and was read as %1; --encoding changes that.").arg(encoding_);
    }
    if (!decoder_ && !decoder_.emplace(qPrintable(encoding_)).isValid())
        throw Error(Text::tr("%1 is not a known text encoding").arg(inQuotes(encoding_)));
    const QString text = decoder_->decode(piece);
    if (decoder_->hasError())
        throw Error({name_}, Text::tr("this is not valid %1 text").arg(encoding_));
    return text.toUtf8();
}

QByteArray TextDecoder::decode(QByteArray piece, bool isLast, qint64 line) {
    const bool isFirst = !std::exchange(started_, true);
    if (isFirst && encoding_.isEmpty())
        encoding_ = markedEncoding(piece);
    QByteArray utf8 = toUtf8(std::move(piece), isLast);
    while (isFirst && utf8.startsWith("\xEF\xBB\xBF"))
        utf8.remove(0, 3);
    // Loggers that reserve space leave zeros at the end, and DOS programs a Ctrl-Z.
    const qsizetype size = utf8.size();
    while (utf8.endsWith('\0') || utf8.endsWith('\x1A'))
        utf8.chop(1);
    if (const qsizetype zero = padded_ && !utf8.isEmpty() ? 0 : utf8.indexOf('\0'); zero >= 0)
        throw Error(
            {name_, line + utf8.first(zero).count('\n')},
            Text::tr(
                "this is binary data, not text (an old .xls workbook must be saved as .xlsx or CSV first)"));
    padded_ = padded_ || utf8.size() < size;
    return utf8;
}

DecodedText decodeText(const QString& name, const QByteArray& bytes, const QString& encoding) {
    if (isWorkbook(bytes))
        return Workbook(name, bytes).text();
    TextDecoder decoder(name, encoding);
    QByteArray utf8 = decoder.decode(bytes, true, 1);
    return {name, std::move(utf8), decoder.note()};
}

std::unique_ptr<QFile> openToRead(const QString& path) {
    if (QFileInfo(path).isDir())
        throw Error({path}, Text::tr("this is a folder, not a file"));
    auto file = std::make_unique<QFile>(path);
    if (!file->open(QIODevice::ReadOnly))
        throw Error({path}, Text::tr("cannot be read: %1").arg(file->errorString()));
    return file;
}

QByteArray readPiece(QIODevice& file, const QString& name, qint64 most) {
    QByteArray piece(most, Qt::Uninitialized);
    qint64 size = 0;
    for (qint64 got = 1; got > 0 && size < most; size += got) {
        got = file.read(piece.data() + size, most - size);
        if (got < 0)
            throw Error({name}, Text::tr("cannot be read: %1").arg(file.errorString()));
    }
    piece.truncate(size);
    return piece;
}

QByteArray readFileBytes(const QString& path) {
    const auto file = openToRead(path);
    QByteArray bytes;
    // Read in pieces, because a pipe has no size.
    for (qint64 wanted = file->size() + 1;; wanted = readPieceBytes) {
        if (std::max<qint64>(file->size(), bytes.size()) > largestTextBytes)
            throw Error({path}, Text::tr("the file is larger than the limit of 1 GiB"));
        const QByteArray piece = readPiece(*file, path, wanted);
        bytes += piece;
        if (piece.size() < wanted)
            return bytes;
    }
}

QString fileBesideOr(const QString& path, const QString& name) {
    const QFileInfo beside(QFileInfo(path).dir(), name);
    return QFileInfo(path).isFile() && beside.isFile() ? beside.absoluteFilePath() : name;
}

DecodedText readTextFile(const QString& path, const QString& encoding) {
    return decodeText(path, readFileBytes(path), encoding);
}

OutputFile::OutputFile(const QString& path) : file_(path) {
    if (!file_.open(QIODevice::WriteOnly))
        fail();
}

void OutputFile::write(const QByteArray& bytes) {
    if (file_.write(bytes) != bytes.size())
        fail();
}

void OutputFile::commit() {
    if (!file_.commit())
        fail();
}

void OutputFile::fail() const {
    throw Error({file_.fileName()}, Text::tr("cannot be written: %1").arg(file_.errorString()));
}

void writeTextFile(const QString& path, const QByteArray& utf8) {
    OutputFile file(path);
    file.write(utf8);
    file.commit();
}

}  // namespace sparkout
