#pragma once

#include "base/text.h"
#include "text/json_reader.h"

#include <functional>

namespace sparkout {

/// One key of a JSON file and its field in the window. Its default is that of the member that it fills.
struct KeySpec {
    enum class Kind { Number, Whole, Flag, Choice };

    QString name;
    QString label;
    QString unit;
    double min = 0;
    double max = 1;
    double step = 1;
    QString tip;
    bool needed = false;
    /// Of a choice: each word in the file, with its label.
    QList<std::pair<QString, QString>> choices;
    Kind kind = Kind::Number;  ///< It follows from the member's type.

    // Flags and choices travel as numbers too.
    [[nodiscard]] double read(const JsonReader& json, double fallback) const;
    [[nodiscard]] QJsonValue written(double value) const;
    [[nodiscard]] std::optional<KeyProblem> problemWith(double value) const;
};

[[nodiscard]] KeySpec needed(KeySpec spec);
[[nodiscard]] std::optional<KeyProblem> rangeProblem(const QString& key, double value, double min,
                                                     double max);

/// A key, bound to a part of a value.
template <typename Value>
struct Key : KeySpec {
    /// `part` is a member, or a function that gives a reference to one.
    template <typename Part>
    Key(Part part, KeySpec spec) : KeySpec(std::move(spec)) {
        using Type = std::remove_reference_t<std::invoke_result_t<Part, Value&>>;
        get = [part](const Value& value) { return static_cast<double>(std::invoke(part, value)); };
        set = [part](Value& value, double number) {
            if constexpr (std::is_same_v<Type, double>)
                std::invoke(part, value) = number;
            else
                std::invoke(part, value) = static_cast<Type>(qRound(qBound(-1e9, number, 1e9)));
        };
        if (!choices.isEmpty())
            kind = Kind::Choice;
        else if (std::is_integral_v<Type>)
            kind = std::is_same_v<Type, bool> ? Kind::Flag : Kind::Whole;
    }

    /// The same key in a larger value.
    template <typename Inner, typename Part>
    Key(const Key<Inner>& inner, Part part, const QString& prefix)
        : KeySpec(static_cast<const KeySpec&>(inner)),
          get([get = inner.get, part](const Value& value) { return get(std::invoke(part, value)); }),
          set([set = inner.set, part](Value& value, double number) {
              set(std::invoke(part, value), number);
          }) {
        name.prepend(prefix);
    }

    std::function<double(const Value&)> get;
    std::function<void(Value&, double)> set;
};

/// The keys of one kind of value. Reader, writer, check and form all go by this one list.
template <typename Value>
struct Keys : std::vector<Key<Value>> {
    using std::vector<Key<Value>>::vector;

    /// Adds the keys of a part.
    template <typename Part, typename Inner>
    Keys& add(Part part, const Keys<Inner>& keys, const QString& prefix = {}) {
        for (const Key<Inner>& key : keys)
            this->emplace_back(key, part, prefix);
        return *this;
    }

    [[nodiscard]] QStringList names() const {
        QStringList all;
        for (const KeySpec& key : *this)
            all.append(key.name);
        return all;
    }

    [[nodiscard]] const Key<Value>& named(const QString& name) const {
        return this->at(static_cast<std::size_t>(names().indexOf(name)));
    }

    void read(const JsonReader& json, Value& value) const {
        for (const Key<Value>& key : *this)
            key.set(value, key.read(json, key.get(value)));
    }

    /// With `defaults`, a key that need not be there is left out while it has its default.
    void write(QJsonObject& json, const Value& value, const Value* defaults = nullptr) const {
        for (const Key<Value>& key : *this) {
            if (defaults == nullptr || key.needed || key.get(value) != key.get(*defaults))
                json[key.name] = key.written(key.get(value));
        }
    }

    [[nodiscard]] std::optional<KeyProblem> findProblem(const Value& value) const {
        for (const Key<Value>& key : *this) {
            if (auto problem = key.problemWith(key.get(value)))
                return problem;
        }
        return std::nullopt;
    }
};

}  // namespace sparkout
