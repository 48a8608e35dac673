#include "text/json_keys.h"

namespace sparkout {

double KeySpec::read(const JsonReader& json, double fallback) const {
    if (!needed && !json.has(name))
        return fallback;
    if (kind == Kind::Flag)
        return json.flag(name, false) ? 1 : 0;
    if (kind == Kind::Whole)
        return json.whole(name, static_cast<int>(min), static_cast<int>(max));
    QStringList words;
    for (const auto& choice : choices)
        words.append(choice.first);
    return kind == Kind::Choice ? json.choice(name, words) : json.number(name);
}

QJsonValue KeySpec::written(double value) const {
    if (kind == Kind::Choice)
        return choices.at(static_cast<qsizetype>(value)).first;
    return kind == Kind::Flag ? QJsonValue(value != 0) : QJsonValue(value);
}

std::optional<KeyProblem> KeySpec::problemWith(double value) const {
    return kind == Kind::Choice ? std::nullopt : rangeProblem(name, value, min, max);
}

KeySpec needed(KeySpec spec) {
    spec.needed = true;
    return spec;
}

std::optional<KeyProblem> rangeProblem(const QString& key, double value, double min, double max) {
    if (value >= min && value <= max)
        return std::nullopt;
    if (value <= 0 && min > 0 && min < 1)
        return KeyProblem{key, Text::tr("it must be above 0, not %1").arg(shown(value))};
    return KeyProblem{key,
                      Text::tr("%1 is not between %2 and %3").arg(shown(value), shown(min), shown(max, 10))};
}

}  // namespace sparkout
