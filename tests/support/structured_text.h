#pragma once

#include <QMap>
#include <QStringList>

#include <span>

namespace sparkout::test {

/// A PLC that runs a listing of the manual. It knows as much IEC 61131-3 Structured Text as those need, and
/// throws on anything else. Times are in milliseconds.
class ListedPlc {
public:
    /// Takes the page's block of Structured Text that has this comment in it. `%MW` are the holding
    /// registers.
    ListedPlc(const QString& page, const QString& comment, std::span<quint16> holdings);

    void scan();
    [[nodiscard]] double get(const QString& name) const;
    void set(const QString& name, double value);

private:
    struct Variable {
        QString type;
        int address = -1;
        double value = 0;
    };

    bool take(const QString& word);
    void expect(const QString& word);
    void declare();
    void statements(bool active);
    double expression(qsizetype level = 0);
    double operand();

    std::span<quint16> holdings_;
    QStringList words_;
    qsizetype next_ = 0;
    qsizetype firstStatement_ = 0;
    QMap<QString, Variable> variables_;
};

}  // namespace sparkout::test
