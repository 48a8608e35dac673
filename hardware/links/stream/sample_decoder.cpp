#include "links/stream/sample_decoder.h"

#include "signal/series.h"
#include "text/number_text.h"
#include "text/record_scanner.h"

#include <array>
#include <bit>
#include <span>

namespace sparkout {

namespace {

constexpr qsizetype longestStreamLine = 4096;

qsizetype bytesPerSample(StreamSpec::Format format) {
    return std::array{0, 2, 3, 4, 4}.at(static_cast<std::size_t>(format));
}

double binarySample(QByteArrayView bytes, const StreamSpec& spec) {
    quint32 bits = 0;
    for (qsizetype i = 0; i < bytes.size(); ++i)
        bits = (bits >> 8U) |
               (quint32{static_cast<quint8>(bytes[spec.bigEndian ? bytes.size() - 1 - i : i])} << 24U);
    if (spec.format == StreamSpec::Format::Float32)
        return std::bit_cast<float>(bits);
    return std::ldexp(std::bit_cast<qint32>(bits), 8 * static_cast<int>(bytes.size() - 4));
}

}  // namespace

std::vector<double> rowOfLine(std::string_view line) {
    // Beside semicolons or tabs, a comma is a decimal mark.
    const std::size_t mark = std::min(line.find_first_of(";\t"), line.size());
    const char delimiter =
        mark < line.size() ? line[mark] : (line.find(',') == std::string_view::npos ? ' ' : ',');
    Record record;
    RecordScanner(line, delimiter).next(record);
    std::vector<double> row;
    for (const std::string_view cell : std::span(record.cells).first(record.extent()))
        row.push_back(parseNumber(cell, cell.find(',') == std::string_view::npos ? DecimalMark::Point
                                                                                 : DecimalMark::Comma)
                          .value_or(gap));
    return row;
}

// A serial port opens in the middle of whatever is being sent.
SampleDecoder::SampleDecoder(const StreamSpec& spec)
    : spec_(spec), midLine_(std::holds_alternative<SerialLine>(spec.wire)) {}

ChannelSamples SampleDecoder::decode(const QByteArray& bytes) {
    waiting_ += bytes;
    ChannelSamples samples(spec_.channels.size());
    waiting_.remove(0,
                    spec_.format == StreamSpec::Format::Lines ? decodeLines(samples) : decodeBinary(samples));
    return samples;
}

void SampleDecoder::addRow(ChannelSamples& samples, const std::vector<double>& row) {
    const bool whole = std::ssize(row) == spec_.columns;
    const bool good = whole && std::ranges::none_of(spec_.channels, [&](const StreamChannel& channel) {
                          return isGap(row[static_cast<std::size_t>(channel.column)]);
                      });
    badRows_ += good ? 0 : 1;
    inStep_ = inStep_ || good;
    // What comes before the first good row is a greeting or a header.
    for (std::size_t i = 0; i < samples.size() && inStep_; ++i) {
        const StreamChannel& channel = spec_.channels[i];
        samples[i].push_back(
            whole ? row[static_cast<std::size_t>(channel.column)] * channel.scale + channel.offset : gap);
    }
}

qsizetype SampleDecoder::decodeLines(ChannelSamples& samples) {
    const std::string_view text(waiting_.constData(), static_cast<std::size_t>(waiting_.size()));
    std::size_t from = 0;
    for (std::size_t end = text.find_first_of("\r\n"); end != std::string_view::npos;
         end = text.find_first_of("\r\n", from)) {
        if (!std::exchange(midLine_, false) && end > from && text[from] != '#')
            addRow(samples, rowOfLine(text.substr(from, end - from)));
        from = end + 1;
    }
    if (waiting_.size() - static_cast<qsizetype>(from) <= longestStreamLine)
        return static_cast<qsizetype>(from);
    midLine_ = true;
    ++badRows_;
    return waiting_.size();
}

qsizetype SampleDecoder::decodeBinary(ChannelSamples& samples) {
    const qsizetype sampleBytes = bytesPerSample(spec_.format);
    const qsizetype rowBytes = spec_.sync.size() + sampleBytes * spec_.columns;
    const QByteArrayView bytes(waiting_);
    std::vector<double> row(static_cast<std::size_t>(spec_.columns));
    qsizetype from = 0;
    // A row counts only between two sync marks: one alone may be chance, or be followed by a lost byte.
    while (from + rowBytes + spec_.sync.size() <= bytes.size()) {
        if (!bytes.sliced(from).startsWith(spec_.sync) ||
            !bytes.sliced(from + rowBytes).startsWith(spec_.sync)) {
            ++from;
            ++skippedBytes_;
            continue;
        }
        for (qsizetype lost = (std::exchange(skippedBytes_, 0) + rowBytes / 2) / rowBytes; lost > 0; --lost)
            addRow(samples, {});
        for (qsizetype at = from + spec_.sync.size(); double& value : row)
            value = binarySample(bytes.sliced(std::exchange(at, at + sampleBytes), sampleBytes), spec_);
        addRow(samples, row);
        from += rowBytes;
    }
    return from;
}

}  // namespace sparkout
