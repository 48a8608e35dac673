# Fails if an include in core points the wrong way: cmake -DCORE=<folder> -P CheckIncludes.cmake
#
# A folder may include itself and the floors before its own. Subjects share a floor, so they cannot meet.
cmake_minimum_required(VERSION 3.25)
set(floors signal base text store print machine wheel runs "override|plunge|roughness|stability|knowledge" job plant)
set(pure "^(signal|[a-z]+/methods)/")

file(GLOB_RECURSE sources RELATIVE ${CORE} ${CORE}/*.h ${CORE}/*.cpp)
foreach(source IN LISTS sources)
    string(REGEX MATCH "^[^/]+" folder ${source})
    if(NOT "${floors}" MATCHES "^((.*)[;])?([^;]*[|])?${folder}([;|]|$)")
        message(SEND_ERROR "core/${folder} has no floor in cmake/CheckIncludes.cmake")
    endif()
    string(REPLACE ";" "|" allowed "${CMAKE_MATCH_2};${folder}")
    file(STRINGS ${CORE}/${source} includes REGEX "^#include (\"|<Q)")
    foreach(line IN LISTS includes)
        string(REGEX REPLACE "^#include .([^\">]*).*" "\\1" header "${line}")
        if((line MATCHES "\"" AND NOT header MATCHES "^(${allowed})/") OR
           (source MATCHES "${pure}" AND NOT header MATCHES "${pure}"))
            message(SEND_ERROR "core/${source} must not include ${header}")
        endif()
    endforeach()
endforeach()
