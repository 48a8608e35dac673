#pragma once

#include "links/linuxcnc/session.h"
#include "machine/point.h"

namespace sparkout::linuxcnc {

/// What a profile's `item` names.
struct Item {
    enum class Kind { State, Pin, Parameter };

    QString name;
    Kind kind = Kind::State;
    QByteArray key;        ///< What follows `get`, a pin's name, or `#100`.
    QByteArrayList words;  ///< Of a state that is told in words: each stands for its index plus `first`.
    int first = 0;
    QByteArray meansOne;  ///< In place of that: this word is 1, and the others are 0.
    double factor = 1;    ///< From the pin's value to the raw one.
    QString unit;
    std::optional<RawFormat> writable;

    [[nodiscard]] QByteArray question() const { return (kind == Kind::Pin ? "get pinval " : "get ") + key; }
    /// A gap if the reply does not tell it.
    [[nodiscard]] double valueIn(const Reply& reply) const;
    [[nodiscard]] QByteArray order(double raw) const;
};

/// Those with a name of Sparkout's.
[[nodiscard]] const std::vector<Item>& namedItems();
/// One of those, a pin or a parameter. Nothing else is ever sent: some commands crash the control.
[[nodiscard]] std::optional<Item> findItem(const QString& name);

}  // namespace sparkout::linuxcnc
