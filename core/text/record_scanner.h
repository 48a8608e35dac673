#pragma once

#include "base/error.h"

#include <QString>

#include <string_view>
#include <vector>

namespace sparkout {

/// One row of a delimited text. The cells point into the text, without their quotes and outer blanks.
struct Record {
    qint64 line = 0;
    std::vector<std::string_view> cells;

    /// The count of cells up to the last one that is not empty.
    [[nodiscard]] std::size_t extent() const;
};

/// Splits text into rows and cells as RFC 4180 does, with any line end. A blank as the delimiter stands for
/// any run of blanks and tabs. A quote that is not closed where a cell could end is an ordinary character.
class RecordScanner {
public:
    /// Bounds the search for a closing quote, so that many open ones cannot make reading quadratic.
    static constexpr std::size_t longestQuotedCell = 4096;
    static constexpr std::size_t longestRowBytes = std::size_t{4} << 20U;

    RecordScanner(std::string_view text, char delimiter, qint64 firstLine = 1)
        : text_(text), delimiter_(delimiter), line_(firstLine) {}

    bool next(Record& record);

    [[nodiscard]] std::size_t position() const { return at_; }
    [[nodiscard]] qint64 line() const { return line_; }
    [[nodiscard]] double shareRead() const {
        return static_cast<double>(at_) / static_cast<double>(text_.size() + 1);
    }

private:
    [[nodiscard]] bool endsCell(std::size_t position) const;
    [[nodiscard]] std::size_t afterBlanks(std::size_t position) const;
    /// The quick way past a cell without quotes and blanks.
    bool takePlainCell();
    std::string_view takeCell();

    std::string_view text_;
    char delimiter_;
    std::size_t at_ = 0;
    qint64 line_;
};

/// A cell as text for people.
[[nodiscard]] QString cellText(std::string_view cell);

[[nodiscard]] Error rowTooLong(const Place& place);

}  // namespace sparkout
