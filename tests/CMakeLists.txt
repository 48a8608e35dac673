find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

sparkout_library(sparkout_test_support HOT FOLDERS support PUBLIC sparkout_examples Qt6::Test)
target_compile_definitions(sparkout_test_support PRIVATE SPARKOUT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

sparkout_library(sparkout_parsers FOLDERS fuzz PUBLIC sparkout_links)

# One executable holds every suite, to keep the build quick. CTest runs each file's suite as a test of its own.
add_executable(sparkout-tests main.cpp)
sparkout_sources(sparkout-tests store machine simulator runs override plunge roughness stability knowledge job plant
                 programs)
target_compile_options(sparkout-tests PRIVATE ${SPARKOUT_COLD_FLAGS})
set_target_properties(sparkout-tests PROPERTIES AUTOMOC ON)
target_link_libraries(sparkout-tests PRIVATE sparkout_test_support sparkout_gui sparkout_parsers)
add_dependencies(sparkout-tests sparkout sparkout-cli)

file(GLOB_RECURSE suites CONFIGURE_DEPENDS *_test.cpp)
foreach(suite IN LISTS suites)
    cmake_path(GET suite STEM name)
    add_test(NAME ${name} COMMAND sparkout-tests ${name})
endforeach()

add_test(NAME wrong_includes_test
    COMMAND ${CMAKE_COMMAND} -DWORK=${CMAKE_CURRENT_BINARY_DIR}/wrong_includes -P ${CMAKE_CURRENT_SOURCE_DIR}/wrong_includes.cmake)

add_executable(sparkout-bench benchmarks/main.cpp)
sparkout_sources(sparkout-bench benchmarks)
target_link_libraries(sparkout-bench PRIVATE sparkout_test_support sparkout_gui)

# An object in every build, so that it is compiled and linted with the rest.
add_library(sparkout_fuzz_entry OBJECT fuzz/main.cpp)
target_link_libraries(sparkout_fuzz_entry PRIVATE sparkout_parsers)
if(SPARKOUT_FUZZ)
    add_executable(sparkout-fuzz)
    target_link_libraries(sparkout-fuzz PRIVATE sparkout_fuzz_entry sparkout_parsers -fsanitize=fuzzer)
endif()
