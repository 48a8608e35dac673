#include "stability/setup_library.h"

#include "base/error.h"
#include "base/text.h"
#include "store/library.h"

namespace sparkout {

std::optional<NamedSetup> findStoredSetup(const Database& workspace, const QString& name) {
    const auto item = Library::lobeSetups(workspace).find(name);
    return item ? std::optional(NamedSetup{name, parseLobeSetup({name, item->json}).setup, item->version})
                : std::nullopt;
}

int storeSetup(const Database& workspace, const QString& name, const LobeSetup& setup) {
    if (name.trimmed().isEmpty())
        throw Error(Text::tr("A setup needs a name."));
    requireUsable(name, setup);
    return Library::lobeSetups(workspace).save(name, toJson(setup));
}

}  // namespace sparkout
