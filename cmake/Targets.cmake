# Build settings shared by every target.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

set(SPARKOUT_COLD_FLAGS -Og CACHE STRING "The optimisation of code that no profile finds hot")
# Most of a small unit's time goes into Qt's headers.
set(CMAKE_UNITY_BUILD_BATCH_SIZE 32)

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # With a base directory, a second checkout reuses the objects of the first.
    set(CMAKE_CXX_COMPILER_LAUNCHER
        ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1 CCACHE_DEPEND=1
        ${CCACHE_PROGRAM})
endif()

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual
                    -Wno-missing-field-initializers)
if(SPARKOUT_WARNINGS_AS_ERRORS)
    add_compile_options(-Werror)
endif()
# "signals" and "slots" are words of the trade here, so Qt must not take them as macros.
add_compile_definitions(QT_NO_KEYWORDS QT_DISABLE_DEPRECATED_BEFORE=0x060000)

# sparkout_library(<name> [MOC] [HOT] FOLDERS <folder>... [PUBLIC <target>...] [PRIVATE <target>...])
#
# One static library from all sources in the folders. Only the calling layer's own folder goes on the include
# path, so a header of a layer that is not linked cannot be found. HOT code gets the build type's full optimisation.
function(sparkout_library name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "MOC;HOT" "" "FOLDERS;PUBLIC;PRIVATE")
    add_library(${name} STATIC)
    sparkout_sources(${name} ${arg_FOLDERS})
    if(arg_MOC)
        sparkout_moc(${name})
    endif()
    if(NOT arg_HOT)
        target_compile_options(${name} PRIVATE ${SPARKOUT_COLD_FLAGS})
    endif()
    target_include_directories(${name} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
    target_link_libraries(${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
endfunction()

# Adds all sources in the folders to a target, except a main.cpp and those that a library has taken already.
function(sparkout_sources target)
    get_directory_property(taken SPARKOUT_TAKEN)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE found CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        list(FILTER found EXCLUDE REGEX "/main\\.cpp$")
        list(REMOVE_ITEM found ${taken})
        target_sources(${target} PRIVATE ${found})
        set_property(DIRECTORY APPEND PROPERTY SPARKOUT_TAKEN ${found})
    endforeach()
endfunction()

# AUTOMOC would read all of Qt's headers for each class, and compile the results as a unit of their own.
function(sparkout_moc target)
    get_target_property(headers ${target} SOURCES)
    list(FILTER headers INCLUDE REGEX "\\.h$")
    set(joined "")
    foreach(header IN LISTS headers)
        file(STRINGS ${header} is_object REGEX "^ *Q_OBJECT")
        if(is_object)
            cmake_path(GET header STEM stem)
            set(moc ${CMAKE_CURRENT_BINARY_DIR}/moc_${stem}.inc)
            add_custom_command(OUTPUT ${moc} COMMAND Qt6::moc ${header} -o ${moc} DEPENDS ${header} COMMENT "moc ${stem}")
            target_sources(${target} PRIVATE ${moc})
            string(APPEND joined "#include \"${moc}\"\n")
        endif()
    endforeach()
    # Generated code shares a unit with ours, and is not ours to lint.
    file(CONFIGURE OUTPUT ${target}_moc.cpp CONTENT "#ifndef __clang_analyzer__\n${joined}#endif\n")
    target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${target}_moc.cpp)
endfunction()
