file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.h *.cpp)
set(check ${PROJECT_SOURCE_DIR}/cmake/CheckIncludes.cmake)
add_custom_command(OUTPUT includes.checked DEPENDS ${sources} ${check}
    COMMAND ${CMAKE_COMMAND} -DCORE=${CMAKE_CURRENT_SOURCE_DIR} -P ${check}
    COMMAND ${CMAKE_COMMAND} -E touch includes.checked)

# The methods: standard C++ with no Qt, no I/O and no clock.
file(GLOB methods CONFIGURE_DEPENDS */methods)
sparkout_library(sparkout_methods HOT FOLDERS signal ${methods} PRIVATE Threads::Threads Eigen3::Eigen PkgConfig::FFTW)
target_sources(sparkout_methods PRIVATE includes.checked)

sparkout_library(sparkout_base HOT FOLDERS base PUBLIC Qt6::Core)
# Every sample of a log or a run passes through these.
sparkout_library(sparkout_data HOT FOLDERS text store runs/files
    PUBLIC sparkout_base sparkout_methods Qt6::Sql PRIVATE Eigen3::Eigen nlohmann_json::nlohmann_json PkgConfig::ZIP)
sparkout_library(sparkout_core FOLDERS print machine wheel runs override plunge roughness stability knowledge job plant
    PUBLIC sparkout_data PRIVATE Qt6::Gui)
