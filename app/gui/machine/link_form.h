#pragma once

#include <QComboBox>
#include <QFormLayout>
#include <QJsonObject>
#include <QLineEdit>

namespace sparkout {

/// The fields of a profile's link and of its sound card. An empty field takes the default that it shows.
class LinkForm : public QWidget {
    Q_OBJECT

public:
    LinkForm();

    void showProfile(const QJsonObject& profile);

Q_SIGNALS:
    void edited(const QJsonObject& profile);

protected:
    /// Lists the ports and sound inputs that there are now.
    void showEvent(QShowEvent* event) override;

private:
    struct Field {
        QStringList path;
        QStringList types;  ///< The links that have it.
        QWidget* widget = nullptr;
        QLineEdit* text = nullptr;
    };

    void addField(const QString& label, const QStringList& path, const QStringList& types,
                  const QString& usual, bool numeric, QComboBox* choices = nullptr);
    void chooseSoundInput(int index);

    QFormLayout* form_;
    QComboBox* type_;
    QComboBox* ports_;
    QComboBox* sound_;
    std::vector<Field> fields_;
    QJsonObject profile_;
};

}  // namespace sparkout
