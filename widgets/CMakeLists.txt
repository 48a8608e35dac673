sparkout_library(sparkout_widgets MOC FOLDERS common plots override plunge roughness stability knowledge job runs
    PUBLIC sparkout_core Qt6::Widgets Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
