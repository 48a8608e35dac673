#include "support/structured_text.h"

#include "base/error.h"
#include "support/files.h"

#include <QRegularExpression>

#include <cmath>

namespace sparkout::test {
namespace {

double applyOperator(const QString& sign, double a, double b) {
    const QMap<QString, bool> truths{{"OR", a != 0 || b != 0},
                                     {"AND", a != 0 && b != 0},
                                     {"=", a == b},
                                     {"<>", a != b},
                                     {"<", a < b},
                                     {">", a > b}};
    const QMap<QString, double> numbers{
        {"+", a + b}, {"-", a - b}, {"*", a * b}, {"/", std::trunc(a / b)}, {"MOD", std::fmod(a, b)}};
    return numbers.value(sign, truths.value(sign) ? 1 : 0);
}

}  // namespace

ListedPlc::ListedPlc(const QString& page, const QString& comment, std::span<quint16> holdings)
    : holdings_(holdings) {
    QString listing = QString::fromUtf8(contentsOf(sourcePath(page)))
                          .split("```")
                          .filter(QRegularExpression("^iecst"))
                          .filter(comment)
                          .value(0)
                          .mid(5);
    listing.remove(QRegularExpression(R"(\(\*.*?\*\))", QRegularExpression::DotMatchesEverythingOption));
    for (const auto& word : QRegularExpression(R"([\w#%.]+|:=|<>|\S)").globalMatch(listing))
        words_.append(word.captured());
    expect("VAR");
    while (!take("END_VAR"))
        declare();
    firstStatement_ = next_;
}

bool ListedPlc::take(const QString& word) {
    const bool found = words_.value(next_) == word;
    next_ += found ? 1 : 0;
    return found;
}

void ListedPlc::expect(const QString& word) {
    if (!take(word))
        throw Error(QString("The listing has \"%1\" in place of %2.").arg(words_.value(next_), word));
}

void ListedPlc::declare() {
    const QString name = words_.value(next_++);
    Variable& variable = variables_[name];
    if (take("AT"))
        variable.address = words_.value(next_++).remove("%MW").toInt();
    expect(":");
    variable.type = words_.value(next_++);
    if (take(":="))
        set(name, expression());
    expect(";");
}

double ListedPlc::get(const QString& name) const {
    if (!variables_.contains(name))
        throw Error("The listing does not declare " + name);
    const Variable variable = variables_[name];
    return variable.address < 0 ? variable.value : holdings_[static_cast<std::size_t>(variable.address)];
}

void ListedPlc::set(const QString& name, double value) {
    static_cast<void>(get(name));
    Variable& variable = variables_[name];
    if (variable.type == "UINT" && !(value >= 0 && value <= 0xFFFF))
        throw Error(name + " overflows");
    variable.value = value;
    if (variable.address >= 0)
        holdings_[static_cast<std::size_t>(variable.address)] = static_cast<quint16>(value);
}

void ListedPlc::scan() {
    next_ = firstStatement_;
    statements(true);
    expect({});
}

void ListedPlc::statements(bool active) {
    while (!QStringList{{}, "ELSE", "END_IF"}.contains(words_.value(next_))) {
        if (take("IF")) {
            const bool holds = expression() != 0;
            expect("THEN");
            statements(active && holds);
            if (take("ELSE"))
                statements(active && !holds);
            expect("END_IF");
        } else {
            const QString name = words_.value(next_++);
            expect(":=");
            if (const double value = expression(); active)
                set(name, value);
        }
        expect(";");
    }
}

double ListedPlc::expression(qsizetype level) {
    static const QList<QStringList> byBinding{{"OR"},     {"AND"},    {"=", "<>"},
                                              {"<", ">"}, {"+", "-"}, {"*", "/", "MOD"}};
    if (level == byBinding.size())
        return operand();
    double value = expression(level + 1);
    while (byBinding[level].contains(words_.value(next_))) {
        const QString sign = words_.value(next_++);
        value = applyOperator(sign, value, expression(level + 1));
    }
    return value;
}

double ListedPlc::operand() {
    QString word = words_.value(next_++);
    if (word == "NOT")
        return operand() == 0 ? 1 : 0;
    if (word == "(" || word == "MIN" || word == "LIMIT") {
        if (word != "(")
            expect("(");
        std::vector<double> values{expression()};
        while (take(","))
            values.push_back(expression());
        expect(")");
        return word == "LIMIT" ? std::min(std::max(values.at(0), values.at(1)), values.at(2))
                               : std::ranges::min(values);
    }
    if (word.startsWith("T#") && word.endsWith("ms"))
        return word.mid(2).chopped(2).toDouble();
    if (word.startsWith("16#"))
        return word.mid(3).toInt(nullptr, 16);
    return word.front().isDigit() ? word.toDouble() : get(word);
}

}  // namespace sparkout::test
