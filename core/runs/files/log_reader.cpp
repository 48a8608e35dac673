#include "runs/files/log_reader.h"

#include <QBuffer>
#include <QFileInfo>

#include <algorithm>

namespace sparkout {

LogFile LogFile::at(const QString& path) {
    return {path, QFileInfo(path).isFile() ? std::nullopt : std::optional(readFileBytes(path))};
}

std::unique_ptr<QIODevice> LogFile::open() const {
    if (!bytes)
        return openToRead(name);
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(*bytes);
    buffer->open(QIODevice::ReadOnly);
    return buffer;
}

QByteArray LogFile::wholeBytes() const {
    return bytes ? *bytes : readFileBytes(name);
}

QString freeChannelName(const std::vector<ChannelInfo>& channels, const QString& name) {
    QString free = name;
    for (int copy = 2; std::ranges::count(channels, free, &ChannelInfo::name) > 0; ++copy)
        free = name + '_' + QString::number(copy);
    return free;
}

double StateLabels::codeOf(const QString& text) {
    if (const auto known = codes_.constFind(text); known != codes_.constEnd())
        return *known;
    if (texts_.size() == most) {
        ++beyond_;
        return gap;
    }
    texts_.append(text);
    return codes_[text] = static_cast<double>(texts_.size() - 1);
}

double StateLabels::codeOfCell(std::string_view cell) {
    return cell.empty() ? gap : codeOf(cellText(cell).normalized(QString::NormalizationForm_C));
}

QStringList StateLabels::notes(const QString& channel) const {
    if (!overflowed())
        return {};
    return {Text::tr("%1 has more than %2 different texts. Further ones, read as gaps: %3.")
                .arg(inQuotes(channel), QString::number(most), QString::number(beyond_))};
}

double startOfChangesS(const std::vector<std::vector<double>>& stampsS) {
    constexpr double dayS = 86'400;
    double lastS = gap;
    for (const std::vector<double>& item : stampsS)
        lastS = item.empty() ? lastS : std::fmax(lastS, item.back());
    std::vector<double> firstsS;
    double secondS = lastS;
    for (const std::vector<double>& item : stampsS) {
        const auto first = std::ranges::upper_bound(item, lastS - 20 * 365 * dayS);
        if (first != item.end())
            firstsS.push_back(*first);
        if (item.end() - first > 1)
            secondS = std::min(secondS, first[1]);
    }
    firstsS.push_back(secondS);
    std::ranges::sort(firstsS);
    // Stamps are stale before a pause that comes before any second value, and outlasts a day and the rest.
    double fromS = firstsS.front();
    for (std::size_t i = 1; i < firstsS.size() && firstsS[i] <= secondS; ++i)
        fromS = firstsS[i] - firstsS[i - 1] > std::max(dayS, lastS - firstsS[i]) ? firstsS[i] : fromS;
    return fromS;
}

}  // namespace sparkout
