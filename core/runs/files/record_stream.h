#pragma once

#include "runs/files/log_reader.h"

namespace sparkout {

/// The rows of a text file of any size, decoded and split a piece at a time.
class RecordStream {
public:
    RecordStream(const LogFile& file, const QString& encoding);

    /// The first lines: enough to tell the layout. Ask before the first row.
    [[nodiscard]] DecodedText head() const;
    [[nodiscard]] bool isAllInHead() const { return allInHead_; }
    void splitAt(char delimiter) { delimiter_ = delimiter; }

    /// The cells last until the next call.
    bool next(Record& record);

    [[nodiscard]] const QString& name() const { return name_; }
    [[nodiscard]] const QString& note() const { return decoder_.note(); }
    [[nodiscard]] double shareRead() const;

private:
    void readMore();

    QString name_;
    std::unique_ptr<QIODevice> file_;
    TextDecoder decoder_;
    QByteArray text_;
    qint64 firstLine_ = 1;
    char delimiter_ = ',';
    std::optional<RecordScanner> scanner_;
    bool ended_ = false;
    bool allInHead_ = false;
};

}  // namespace sparkout
