#pragma once

#include <QStringList>

namespace sparkout {

[[nodiscard]] QStringList languages();

/// For all that is made afterwards. `language` is one of `languages()`.
void speak(const QString& language);
[[nodiscard]] QString spokenLanguage();

}  // namespace sparkout
