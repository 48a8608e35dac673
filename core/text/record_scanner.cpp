#include "text/record_scanner.h"

#include "base/text.h"

#include <algorithm>

namespace sparkout {
namespace {

std::string_view withoutOuterBlanks(std::string_view cell) {
    while (!cell.empty() && (cell.front() == ' ' || cell.front() == '\t'))
        cell.remove_prefix(1);
    while (!cell.empty() && (cell.back() == ' ' || cell.back() == '\t'))
        cell.remove_suffix(1);
    return cell;
}

}  // namespace

std::size_t Record::extent() const {
    const auto last = std::find_if(cells.rbegin(), cells.rend(), [](auto cell) { return !cell.empty(); });
    return static_cast<std::size_t>(cells.rend() - last);
}

inline bool RecordScanner::endsCell(std::size_t position) const {
    if (position >= text_.size())
        return true;
    const char c = text_[position];
    return c == delimiter_ || c == '\n' || c == '\r' || (c == '\t' && delimiter_ == ' ');
}

std::size_t RecordScanner::afterBlanks(std::size_t position) const {
    while (position < text_.size() &&
           (text_[position] == ' ' || (text_[position] == '\t' && delimiter_ != '\t')))
        ++position;
    return position;
}

inline bool RecordScanner::takePlainCell() {
    // Blanks, line ends and quotes all come before the hash sign.
    std::size_t end = at_;
    while (end < text_.size() && static_cast<unsigned char>(text_[end]) >= '#' && text_[end] != delimiter_)
        ++end;
    if (end == at_ || !endsCell(end))
        return false;
    at_ = end;
    return true;
}

std::string_view RecordScanner::takeCell() {
    at_ = afterBlanks(at_);
    if (at_ < text_.size() && text_[at_] == '"') {
        const std::string_view rest = text_.substr(at_ + 1, longestQuotedCell);
        std::size_t close = rest.find('"');
        while (close != std::string_view::npos && close + 1 < rest.size() && rest[close + 1] == '"')
            close = rest.find('"', close + 2);
        if (close != std::string_view::npos) {
            const std::size_t end = delimiter_ == ' ' ? at_ + close + 2 : afterBlanks(at_ + close + 2);
            if (endsCell(end)) {
                const std::string_view cell = rest.substr(0, close);
                line_ += std::count(cell.begin(), cell.end(), '\n');
                at_ = end;
                return withoutOuterBlanks(cell);
            }
        }
    }
    const std::size_t begin = at_;
    std::size_t end = begin;
    while (!endsCell(end))
        ++end;
    at_ = end;
    return withoutOuterBlanks(text_.substr(begin, at_ - begin));
}

bool RecordScanner::next(Record& record) {
    if (at_ >= text_.size())
        return false;
    record.line = line_;
    record.cells.clear();
    for (;; ++at_) {
        const std::size_t begin = at_;
        record.cells.push_back(takePlainCell() ? text_.substr(begin, at_ - begin) : takeCell());
        if (delimiter_ == ' ' && afterBlanks(at_) > at_) {
            at_ = afterBlanks(at_);
            if (!endsCell(at_)) {
                --at_;
                continue;
            }
        }
        if (at_ >= text_.size() || text_[at_] == '\n' || text_[at_] == '\r')
            break;
    }
    at_ += text_.substr(at_).starts_with("\r\n") ? 2 : 1;
    ++line_;
    return true;
}

QString cellText(std::string_view cell) {
    return QString::fromUtf8(cell.data(), static_cast<qsizetype>(cell.size()))
        .replace("\"\"", "\"")
        .simplified();
}

Error rowTooLong(const Place& place) {
    return {place, Text::tr("this line is longer than the limit of 4 MiB")};
}

}  // namespace sparkout
