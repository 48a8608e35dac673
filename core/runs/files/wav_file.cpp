#include "runs/files/wav_file.h"

#include "base/error.h"
#include "base/text.h"
#include "runs/files/log_formats.h"

#include <QtEndian>

#include <bit>
#include <cmath>

namespace sparkout {

namespace {

constexpr int wavIntegers = 1;
constexpr int wavFloats = 3;
constexpr int wavExtensible = 0xFFFE;
constexpr double clippedShare = 0.001;

struct WavForm {
    int coding = 0;
    int channels = 0;
    double rateHz = 0;
    int sampleBytes = 0;

    [[nodiscard]] bool isKnown() const {
        return channels > 0 && channels <= 4096 && rateHz > 0 &&
               (coding == wavFloats ? sampleBytes == 4 || sampleBytes == 8
                                    : coding == wavIntegers && sampleBytes >= 1 && sampleBytes <= 4);
    }

    [[nodiscard]] double sampleAt(const char* data) const {
        if (coding == wavFloats)
            return sampleBytes == 4 ? qFromLittleEndian<float>(data) : qFromLittleEndian<double>(data);
        quint32 bits = 0;
        for (int i = 0; i < sampleBytes; ++i)
            bits = (bits >> 8U) | (quint32{static_cast<quint8>(data[i])} << 24U);
        // Only 8-bit samples have no sign.
        return std::bit_cast<qint32>(sampleBytes == 1 ? bits ^ 0x8000'0000U : bits) / 2147483648.0;
    }
};

WavForm readWavForm(QByteArrayView chunk) {
    const auto word = [chunk](qsizetype at) {
        return at + 2 <= chunk.size() ? int{qFromLittleEndian<quint16>(chunk.data() + at)} : 0;
    };
    return {word(0) == wavExtensible ? word(24) : word(0), word(2), word(4) + 65536.0 * word(6),
            (word(14) + 7) / 8};
}

class WavLog final : public LogReader {
public:
    WavLog(const LogFile& file, const LogOptions& options) : name_(file.name), file_(file.open()) {
        findSamples();
        if (!form_.isKnown())
            throw Error({name_},
                        Text::tr("its samples are compressed or of an unknown form; save it as plain PCM"));
        form_.rateHz = options.rateHz.value_or(form_.rateHz);
    }

    std::optional<LogBlock> next() override {
        const auto channels = static_cast<std::size_t>(form_.channels);
        const qint64 frameBytes = qint64{form_.channels} * form_.sampleBytes;
        const QByteArray bytes = readPiece(
            *file_, name_,
            std::min(end_ - file_->pos(), static_cast<qint64>(rowsPerBlock(channels)) * frameBytes));
        if (bytes.size() < frameBytes)
            return std::nullopt;
        LogBlock block{.channels = std::vector<Series>(channels),
                       .shareRead = static_cast<double>(file_->pos()) / static_cast<double>(end_)};
        for (const char* data = bytes.constData(); data + frameBytes <= bytes.constEnd();) {
            block.timesS.push_back(static_cast<double>(frames_++) / form_.rateHz);
            for (Series& channel : block.channels) {
                channel.values.push_back(form_.sampleAt(data));
                clipped_ += std::abs(channel.values.back()) > 0.99 ? 1 : 0;
                data += form_.sampleBytes;
            }
        }
        return block;
    }

    [[nodiscard]] LogOutline outline() const override {
        LogOutline outline{.format = "WAV", .notes = {cutNote_}};
        for (int i = 1; i <= form_.channels; ++i)
            outline.channels.push_back(
                {form_.channels == 1 ? QString("sound") : QString("sound_%1").arg(i), {}, form_.rateHz});
        if (form_.coding == wavIntegers &&
            static_cast<double>(clipped_) > clippedShare * static_cast<double>(frames_))
            outline.notes.append(Text::tr("%1 is clipped, so its level reads too low.").arg(name_));
        return outline;
    }

private:
    void findSamples() {
        for (qint64 at = 12; at + 8 <= file_->size() && file_->seek(at);) {
            const QByteArray header = readPiece(*file_, name_, 8).leftJustified(8, 0);
            const qint64 size = qFromLittleEndian<quint32>(header.constData() + 4);
            const qint64 left = file_->size() - at - 8;
            if (header.startsWith("fmt "))
                form_ = readWavForm(readPiece(*file_, name_, std::min<qint64>(size, 40)));
            if (header.startsWith("data")) {
                // A recorder that was stopped short leaves the size at 0, and RF64 at its highest.
                const bool unstated = size == 0 || size == std::numeric_limits<quint32>::max();
                end_ = at + 8 + (unstated ? left : std::min(size, left));
                if (!unstated && left < size)
                    cutNote_ = Text::tr("%1 is cut off: it has %2 % of its samples.")
                                   .arg(name_)
                                   .arg(100 * left / size);
                return;
            }
            if (header == QByteArray(8, 0))
                break;
            at += 8 + size + size % 2;
        }
        throw Error({name_}, Text::tr("the file is cut off before its samples, or is no WAV file"));
    }

    QString name_;
    std::unique_ptr<QIODevice> file_;
    WavForm form_;
    qint64 end_ = 0;
    qint64 frames_ = 0;
    qint64 clipped_ = 0;
    QString cutNote_;
};

}  // namespace

std::unique_ptr<LogReader> openWavLog(const LogFile& file, const LogOptions& options) {
    return std::make_unique<WavLog>(file, options);
}

QByteArray floatWavHeader(quint32 rateHz, quint32 samples) {
    QByteArray header;
    const auto add = [&header](auto number) {
        header.resize(header.size() + qsizetype{sizeof number});
        qToLittleEndian(number, header.end() - sizeof number);
    };
    header += "RIFF";
    add(36 + 4 * samples);
    header += "WAVEfmt ";
    add(quint32{16});
    add(quint16{wavFloats});
    add(quint16{1});
    add(rateHz);
    add(4 * rateHz);
    add(quint16{4});
    add(quint16{32});
    header += "data";
    add(4 * samples);
    return header;
}

}  // namespace sparkout
