#include "runs/files/record_stream.h"

namespace sparkout {
namespace {

constexpr qint64 streamPieceBytes = qint64{1} << 17;
constexpr qsizetype largestHeadBytes = qsizetype{8} << 20;
constexpr qsizetype headLines = 1500;

}  // namespace

RecordStream::RecordStream(const LogFile& file, const QString& encoding)
    : name_(file.name), file_(file.open()), decoder_(file.name, encoding) {
    do {
        readMore();
    } while (!ended_ && text_.size() < largestHeadBytes &&
             std::max(text_.count('\n'), text_.count('\r')) < headLines);
    allInHead_ = ended_;
}

void RecordStream::readMore() {
    QByteArray piece = readPiece(*file_, name_, streamPieceBytes);
    ended_ = piece.size() < streamPieceBytes;
    text_ += decoder_.decode(std::move(piece), ended_, firstLine_ + text_.count('\n'));
}

DecodedText RecordStream::head() const {
    const qsizetype lineEnd = std::max(text_.lastIndexOf('\n'), text_.lastIndexOf('\r'));
    if (!ended_ && static_cast<std::size_t>(text_.size() - lineEnd) > RecordScanner::longestRowBytes)
        throw rowTooLong({name_, 1 + text_.count('\n')});
    return {name_, ended_ ? text_ : text_.first(lineEnd + 1)};
}

bool RecordStream::next(Record& record) {
    for (;;) {
        const auto size = static_cast<std::size_t>(text_.size());
        if (!scanner_)
            scanner_.emplace(std::string_view(text_.constData(), size), delimiter_, firstLine_);
        const std::size_t start = scanner_->position();
        const qint64 line = scanner_->line();
        const bool found = scanner_->next(record);
        // Near the end of a piece, a row may go on, or a quote be closed, in the next.
        if (ended_ || scanner_->position() + RecordScanner::longestQuotedCell + 2 < size)
            return found;
        if (size - start > RecordScanner::longestRowBytes)
            throw rowTooLong({name_, line});
        scanner_.reset();
        text_ = text_.sliced(static_cast<qsizetype>(start));
        firstLine_ = line;
        readMore();
    }
}

double RecordStream::shareRead() const {
    return static_cast<double>(file_->pos()) / static_cast<double>(file_->size() + 1);
}

}  // namespace sparkout
