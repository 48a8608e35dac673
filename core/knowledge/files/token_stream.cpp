#include "knowledge/files/token_stream.h"

#include "base/text.h"

namespace sparkout {

TokenStream::TokenStream(const DecodedText& text, const NetworkBuilder& builder, QString marks,
                         QChar commentMark)
    : text_(QString::fromUtf8(text.utf8).replace("\r\n", "\n").replace('\r', '\n')), builder_(builder),
      marks_(std::move(marks)), commentMark_(commentMark) {
    skipBlanks();
}

void TokenStream::advance(qsizetype count) {
    line_ += QStringView(text_).mid(at_, count).count('\n');
    at_ += count;
}

bool TokenStream::startsComment(qsizetype at) const {
    const QStringView rest = QStringView(text_).sliced(at);
    return rest.startsWith(u"//") || rest.startsWith(u"/*") || rest.front() == commentMark_;
}

void TokenStream::skipBlanks() {
    while (!atEnd() && (text_[at_].isSpace() || startsComment(at_))) {
        if (text_[at_].isSpace()) {
            advance(1);
            continue;
        }
        const QString closing = QStringView(text_).sliced(at_).startsWith(u"/*") ? "*/" : "\n";
        const qsizetype end = text_.indexOf(closing, at_ + 1);
        advance((end < 0 ? text_.size() : end + closing.size()) - at_);
    }
}

void TokenStream::unexpected(const QString& wanted) const {
    builder_.fail(line_, atEnd() ? Text::tr("the file ends where %1 is expected; is it cut off?").arg(wanted)
                                 : Text::tr("%1 is expected, not %2")
                                       .arg(wanted, inQuotes(text_.mid(at_, 20).section('\n', 0, 0))));
}

bool TokenStream::takeAny(const QString& marks) {
    if (atEnd() || !marks.contains(text_[at_]))
        return false;
    advance(1);
    skipBlanks();
    return true;
}

bool TokenStream::take(QChar mark) {
    return takeAny(mark);
}

void TokenStream::expect(QChar mark) {
    if (!take(mark))
        unexpected(inQuotes(mark));
}

qsizetype TokenStream::closingQuote(qsizetype opening) const {
    qsizetype end = opening + 1;
    while (end < text_.size() && text_[end] != '"')
        end += text_[end] == '\\' ? 2 : 1;
    if (end >= text_.size())
        builder_.fail(line_, Text::tr("a quote is not closed"));
    return end;
}

QString TokenStream::word() {
    if (atEnd() || marks_.contains(text_[at_]))
        unexpected(Text::tr("a name or number"));
    const bool quoted = text_[at_] == '"';
    qsizetype end = quoted ? closingQuote(at_) + 1 : at_;
    while (!quoted && end < text_.size() && !text_[end].isSpace() && !marks_.contains(text_[end]) &&
           !startsComment(end))
        ++end;
    QString found =
        quoted ? text_.sliced(at_ + 1, end - at_ - 2).replace("\\\"", "\"") : text_.sliced(at_, end - at_);
    advance(end - at_);
    skipBlanks();
    return found;
}

QStringList TokenStream::wordsUntil(QChar end, const QString& between) {
    QStringList words;
    while (!take(end)) {
        if (!takeAny(between))
            words.append(word());
    }
    return words;
}

std::vector<double> TokenStream::numbersUntil(QChar end, const QString& between) {
    std::vector<double> numbers;
    while (!take(end)) {
        if (const qint64 start = line_; !takeAny(between))
            numbers.push_back(builder_.number(start, word()));
    }
    return numbers;
}

QString TokenStream::textUntil(QChar end) {
    qsizetype stop = at_;
    while (stop < text_.size() && text_[stop] != end)
        stop = 1 + (text_[stop] == '"' ? closingQuote(stop) : stop);
    QString found = text_.sliced(at_, stop - at_).trimmed();
    advance(stop - at_);
    expect(end);
    return found;
}

}  // namespace sparkout
