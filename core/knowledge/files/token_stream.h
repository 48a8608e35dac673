#pragma once

#include "knowledge/files/network_builder.h"

namespace sparkout {

/// Splits BIF or Hugin text into words, quoted texts and single marks. Every failure names the line.
class TokenStream {
public:
    /// `/* */` and `//` always start a comment.
    TokenStream(const DecodedText& text, const NetworkBuilder& builder, QString marks,
                QChar commentMark = {});

    [[nodiscard]] bool atEnd() const { return at_ >= text_.size(); }
    /// Of the next token.
    [[nodiscard]] qint64 line() const { return line_; }
    /// Takes the mark if it comes next.
    bool take(QChar mark);
    void expect(QChar mark);
    /// A word, or a text without its quotes.
    QString word();
    /// The words up to `end`, which is taken too. The marks in `between` are passed over.
    QStringList wordsUntil(QChar end, const QString& between);
    std::vector<double> numbersUntil(QChar end, const QString& between);
    /// Whatever stands before `end` outside quotes.
    QString textUntil(QChar end);

private:
    void advance(qsizetype count);
    void skipBlanks();
    [[nodiscard]] bool startsComment(qsizetype at) const;
    [[nodiscard]] qsizetype closingQuote(qsizetype opening) const;
    bool takeAny(const QString& marks);
    [[noreturn]] void unexpected(const QString& wanted) const;

    QString text_;
    const NetworkBuilder& builder_;
    QString marks_;
    QChar commentMark_;
    qsizetype at_ = 0;
    qint64 line_ = 1;
};

}  // namespace sparkout
