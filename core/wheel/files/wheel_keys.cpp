#include "wheel/files/wheel_keys.h"

namespace sparkout {

Keys<Wheel> wheelKeys() {
    return {{&Wheel::diameterMm, {"wheel_diameter_mm", Text::tr("Wheel diameter"), "mm", 0.05, 1e4, 5}},
            {&Wheel::speedMS, {"wheel_speed_m_s", Text::tr("Wheel speed"), "m/s", 0.1, 500}},
            {&Wheel::forceRatio,
             {"force_ratio",
              Text::tr("Force ratio"),
              {},
              0.01,
              2,
              0.05,
              Text::tr("Tangential over normal force.")}},
            {&Wheel::burnBaseJMm3, {"burn_u0_j_mm3", Text::tr("Burn constant u0"), "J/mm³", 0, 1e4, 0.5}},
            {&Wheel::burnFactor,
             {"burn_b", Text::tr("Burn constant B"), {}, 1e-4, 1e5, 0.5, Text::tr("In J/(mm²·√s).")}}};
}

Keys<Wheel> dressingKeys() {
    return {{&Wheel::dresserWidthMm, {"dresser_width_mm", Text::tr("Dresser width"), "mm", 0.001, 1000, 0.1}},
            {&Wheel::dressLeadMmRev,
             {"dress_lead_mm_rev", Text::tr("Dressing lead"), "mm/rev", 1e-4, 100, 0.01}}};
}

Keys<Workpiece> workKeys() {
    return {{&Workpiece::widthMm, {"width_mm", Text::tr("Width"), "mm", 0.01, 1e4}},
            {&Workpiece::internal, {"internal", Text::tr("It is a bore")}}};
}

Keys<Workpiece> blankKeys() {
    return {{&Workpiece::diameterMm,
             needed({"diameter_mm", Text::tr("Diameter"), "mm", 0.1, 1e4, 1, Text::tr("When finished.")})},
            {&Workpiece::stockUm, needed({"stock_um", Text::tr("Radial stock"), "µm", 0.1, 5e4, 10})}};
}

}  // namespace sparkout
