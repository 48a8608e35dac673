# The methods: standard C++ with no Qt, no I/O and no clock.
file(GLOB methods CONFIGURE_DEPENDS */methods)
sparkout_library(sparkout_methods FOLDERS signal ${methods} PRIVATE Threads::Threads Eigen3::Eigen PkgConfig::FFTW)

sparkout_library(sparkout_base FOLDERS base PUBLIC Qt6::Core)
# What every sample of a log or a run passes through.
sparkout_library(sparkout_data FOLDERS text store runs
    PUBLIC sparkout_base sparkout_methods Qt6::Sql PRIVATE Eigen3::Eigen nlohmann_json::nlohmann_json PkgConfig::ZIP)
sparkout_library(sparkout_core FOLDERS print machine wheel override plunge roughness stability knowledge job plant
    PUBLIC sparkout_data PRIVATE Qt6::Gui)
target_link_libraries(sparkout_data PUBLIC sparkout_core)
target_link_libraries(sparkout_core PUBLIC sparkout_station)
