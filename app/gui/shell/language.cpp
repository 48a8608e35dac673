#include "gui/shell/language.h"

#include <QApplication>
#include <QFont>
#include <QLibraryInfo>
#include <QTranslator>

namespace sparkout {
namespace {

/// A text has one translation, wherever it stands.
class Catalogue : public QTranslator {
public:
    using QTranslator::QTranslator;

    [[nodiscard]] QString translate(const char* context, const char* source, const char* /*disambiguation*/,
                                    int count) const override {
        return context != nullptr && context[0] == 'Q'
                   ? QString()
                   : QTranslator::translate("Sparkout", source, nullptr, count);
    }
};

}  // namespace

QStringList languages() {
    return {"en", "ja"};
}

void speak(const QString& language) {
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
    if (language == "en")
        return;
    auto* ofQt = new QTranslator(QCoreApplication::instance());
    ofQt->setObjectName(language);
    if (ofQt->load("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(ofQt);
    auto* own = new Catalogue(QCoreApplication::instance());
    if (own->load(":/translations/sparkout_" + language + ".qm"))
        QCoreApplication::installTranslator(own);
    // Without a name, the Chinese forms of the characters may be taken.
    QFont font = QApplication::font();
    font.setFamilies({"Noto Sans CJK JP", font.family()});
    QApplication::setFont(font);
}

QString spokenLanguage() {
    const auto* translator = QCoreApplication::instance()->findChild<QTranslator*>();
    return translator != nullptr ? translator->objectName() : "en";
}

}  // namespace sparkout
