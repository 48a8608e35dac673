#include "job/machine_rules.h"

#include "base/error.h"

namespace sparkout {
namespace {

/// Brings a rule in line with the chosen item, and returns the event that stored runs know it by.
template <typename SomeRule, typename Item, typename... More>
RunEvent followChoice(std::optional<SomeRule>& rule, std::shared_ptr<const Item>& inUse,
                      const std::optional<Item>& item, const MachinePoints& machine, const More&... more) {
    inUse = item ? std::make_shared<const Item>(*item) : nullptr;
    if (!item)
        rule.reset();
    else if (rule)
        rule->use(*item);
    else
        rule.emplace(machine, *item, more...);
    return announcementOf(item);
}

}  // namespace

void RuleChoice::checkFits(const MachinePoints& machine) const {
    if (table)
        checkTableFits(*table, machine);
    if (job)
        checkJobFits(*job, machine);
}

QStringList RuleChoice::drivenSettings() const {
    QStringList names = (table ? toStringList(table->table.axes) : QStringList()) +
                        (job ? settingsDrivenBy(job->job) : QStringList());
    names.removeDuplicates();
    return names;
}

std::vector<RunEvent> MachineRules::use(const RuleChoice& choice) {
    std::vector<RunEvent> events;
    if (choice.table != choice_.table)
        events.push_back(followChoice(table_, status_.table, choice.table, machine_, report_));
    if (job_ && !choice.job) {
        job_->finish();
        memory_ = job_->memory();
    }
    if (choice.job != choice_.job)
        events.push_back(followChoice(job_, status_.job, choice.job, machine_, memory_, report_));
    choice_ = choice;
    overload_.hold(choice.drivenSettings());
    if (job_) {
        job_->plunge().shareOverride(choice.table.has_value());
        job_->setStableSharpness(choice.stableNUm);
    }
    return events;
}

std::vector<Rule*> MachineRules::all() {
    std::vector<Rule*> rules{&overload_};
    if (table_)
        rules.push_back(&*table_);
    if (job_)
        rules.push_back(&*job_);
    return rules;
}

const RuleStatus& MachineRules::status() {
    status_.plunge = job_ ? job_->plunge().status() : PlungeStatus();
    status_.lastPart = job_ ? job_->latest() : nullptr;
    status_.recommends = job_ && job_->recommends();
    if (status_.lastPart && status_.job->job.adapt.on)
        status_.plunge.partsUntilDress =
            status_.lastPart->decision.dress ? gap : status_.lastPart->decision.partsUntilDress;
    status_.overloadActed = overload_.hasActed();
    status_.loadMeter = table_ ? table_->meter() : status_.loadMeter;
    return status_;
}

void MachineRules::hear(const RunEvent& event) {
    overload_.hear(event.kind);
    if (job_)
        job_->hear(event);
}

void MachineRules::takeRecommendation(int afterPart) {
    if (!job_)
        throw Error(Text::tr("No job is in use."));
    job_->takeRecommendation(afterPart);
}

}  // namespace sparkout
