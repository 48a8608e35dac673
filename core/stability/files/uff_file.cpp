#include "base/error.h"
#include "base/text.h"
#include "signal/series.h"
#include "stability/files/frf_readers.h"

#include <QRegularExpression>
#include <QtEndian>

#include <span>

namespace sparkout {

namespace {

constexpr int uffHeaderLines = 11;

/// Numbers in fixed columns may touch each other, and Fortran may write D for the exponent.
std::vector<double> numbersInUffLine(const QString& line) {
    static const QRegularExpression number(R"([-+]?(?:\d+\.?\d*|\.\d+)(?:[EeDd][-+]?\d{1,3}(?!\.))?)");
    std::vector<double> numbers;
    for (const auto& match : number.globalMatch(line))
        numbers.push_back(match.captured().toUpper().replace('D', 'E').toDouble());
    return numbers;
}

class UffReader {
public:
    UffReader(const QString& path, const QByteArray& bytes) : bytes_(bytes), file_{path} {}

    FrfFile read() {
        while (at_ < bytes_.size()) {
            if (nextLine().trimmed() != "-1" || at_ >= bytes_.size())
                continue;
            const QStringList head = nextLine().simplified().split(' ');
            if (head[0] == "58" || head[0] == "58b")
                readFunction(head);
            else if (head[0] == "164")
                readUnits();
            while (at_ < bytes_.size() && nextLine().trimmed() != "-1") {
            }
        }
        if (file_.functions.empty())
            throw Error({file_.path}, Text::tr("this universal file has no dataset 58"));
        return file_;
    }

private:
    [[noreturn]] void fail(const QString& cause) const { throw Error({file_.path, line_}, cause); }

    QString nextLine() {
        if (at_ >= bytes_.size())
            fail(Text::tr("the file is cut off"));
        const qsizetype found = bytes_.indexOf('\n', at_);
        const qsizetype end = found < 0 ? bytes_.size() : found;
        const QByteArray line = bytes_.sliced(at_, end - at_);
        at_ = end + 1;
        ++line_;
        return line.isValidUtf8() ? QString::fromUtf8(line) : QString::fromLatin1(line);
    }

    std::vector<double> nextNumbers(std::size_t least) {
        std::vector<double> numbers = numbersInUffLine(nextLine());
        if (numbers.size() < least)
            fail(at_ >= bytes_.size() ? Text::tr("the file is cut off")
                                      : Text::tr("this line should have %1 numbers").arg(least));
        return numbers;
    }

    /// A value in the file's units is divided by these to give SI.
    void readUnits() {
        nextLine();
        const std::vector<double> factors = nextNumbers(2);
        if (!(factors[0] > 0 && factors[1] > 0))
            fail(Text::tr("the unit factors must be above 0"));
        perMetre_ = factors[0];
        perNewton_ = factors[1];
    }

    /// The lines that describe the ordinate and its denominator.
    void readQuantity(MeasuredFunction& function) {
        static const QRegularExpression fields(R"(^\s*(\d+)(?:\s+-?\d+){3}\s*(.*?)\s*(\S*)\s*$)");
        const auto ordinate = fields.match(nextLine());
        const QString under = fields.match(nextLine()).captured(3);
        const int quantity = ordinate.captured(1).toInt();
        function.isForce = quantity == 9 || quantity == 13;
        function.toSi = (function.isForce ? 1 / perNewton_ : 1 / perMetre_) *
                        (function.type == MeasuredFunction::Type::Response ? perNewton_ : 1);
        if (const auto kind = QHash<int, FrfKind>{{8, FrfKind::Compliance},
                                                  {11, FrfKind::Mobility},
                                                  {12, FrfKind::Accelerance}};
            kind.contains(quantity))
            stateKind(kind[quantity], function);
        readFrfName(ordinate.captured(2), function);
        if (ordinate.captured(3) != "NONE")
            readFrfUnit(ordinate.captured(3) + (under.isEmpty() || under == "NONE" ? QString() : '/' + under),
                        function);
    }

    void readFunction(const QStringList& head) {
        using Type = MeasuredFunction::Type;
        const qint64 firstLine = line_;
        MeasuredFunction function{.name = nextLine().trimmed()};
        for (int i = 0; i < 4; ++i)
            nextLine();
        function.type =
            QHash<int, Type>{{1, Type::TimeRecord}, {4, Type::Response}, {6, Type::Coherence}}.value(
                nextLine().simplified().section(' ', 0, 0).toInt(), Type::Other);
        const std::vector<double> form = nextNumbers(5);
        const bool complex = form[0] == 5 || form[0] == 6;
        const bool even = form[2] == 1;
        if ((!complex && form[0] != 2 && form[0] != 4) || !(form[1] >= 1))
            fail(Text::tr("this is no data form and count of dataset 58"));
        if (form[1] > static_cast<double>(bytes_.size()))
            fail(Text::tr("the file is cut off: it should have %1 points").arg(shown(form[1], 12)));
        nextLine();
        readQuantity(function);
        while (line_ < firstLine + uffHeaderLines)
            nextLine();
        const auto points = static_cast<std::size_t>(form[1]);
        const std::size_t width = (complex ? 2U : 1U) + (even ? 0U : 1U);
        const std::vector<double> numbers =
            head[0] == "58" ? textNumbers(points * width)
                            : binaryNumbers(head, points, width, even, form[0] == 4 || form[0] == 6);
        for (std::size_t i = 0; i < points; ++i) {
            const auto point = std::span(numbers).subspan(i * width, width);
            const auto value = point.last(complex ? 2 : 1);
            function.data.append(even ? form[3] + static_cast<double>(i) * form[4] : point[0],
                                 {value[0], complex ? value[1] : 0});
        }
        if (std::ranges::any_of(numbers, isGap))
            fail(Text::tr("the data hold values that are no numbers"));
        file_.functions.push_back(std::move(function));
    }

    std::vector<double> textNumbers(std::size_t count) {
        static const QRegularExpression foreign(R"([^-+.\dEeDd\s])");
        std::vector<double> numbers;
        while (numbers.size() < count) {
            const QString line = nextLine();
            if (line.trimmed() == "-1" || at_ > bytes_.size())
                fail(Text::tr("the file is cut off: it should have %1 numbers here, and has %2")
                         .arg(count)
                         .arg(numbers.size()));
            if (line.contains(foreign))
                fail(Text::tr("%1 is not a line of numbers").arg(inQuotes(line.simplified())));
            std::ranges::copy(numbersInUffLine(line), std::back_inserter(numbers));
        }
        return numbers;
    }

    std::vector<double> binaryNumbers(const QStringList& head, std::size_t points, std::size_t width,
                                      bool even, bool doubles) {
        if (head.value(2) != "2")
            fail(Text::tr("only IEEE 754 numbers can be read"));
        const bool little = head.value(1) == "1";
        const qsizetype valueBytes = doubles ? 8 : 4;
        // Writers differ in whether an uneven abscissa is as wide as the values. The byte count tells.
        const qsizetype firstBytes =
            even || head.value(4).toULongLong() == points * width * 8 ? valueBytes : 4;
        std::vector<double> numbers;
        for (std::size_t i = 0; i < points * width; ++i) {
            const qsizetype size = i % width == 0 ? firstBytes : valueBytes;
            if (at_ + size > bytes_.size())
                fail(Text::tr("the file is cut off: it should have %1 points, and has %2")
                         .arg(points)
                         .arg(i / width));
            const char* data = bytes_.constData() + std::exchange(at_, at_ + size);
            if (size == 8)
                numbers.push_back(little ? qFromLittleEndian<double>(data) : qFromBigEndian<double>(data));
            else
                numbers.push_back(little ? qFromLittleEndian<float>(data) : qFromBigEndian<float>(data));
        }
        return numbers;
    }

    const QByteArray& bytes_;
    FrfFile file_;
    qsizetype at_ = 0;
    qint64 line_ = 0;
    double perMetre_ = 1;
    double perNewton_ = 1;
};

}  // namespace

FrfFile readUff(const QString& path, const QByteArray& bytes) {
    return UffReader(path, bytes).read();
}

}  // namespace sparkout
