# The build's check of includes, on trees of one file. Each case is the file, its include and the exit code.
foreach(case "plunge/a.h;\"runs/b.h\";0" "job/methods/a.h;\"plunge/methods/b.h\";0" "runs/a.h;<QString>;0"
        "runs/a.h;\"plunge/b.h\";1" "stability/a.h;\"knowledge/b.h\";1" "knowledge/a.h;\"stability/b.h\";1"
        "plunge/methods/a.h;\"plunge/files/b.h\";1" "signal/a.h;<QString>;1" "plant/a.h;\"station/b.h\";1"
        "unknown/a.h;<vector>;1")
    list(POP_FRONT case source header expected)
    file(REMOVE_RECURSE ${WORK})
    file(WRITE ${WORK}/${source} "#include ${header}\n")
    execute_process(COMMAND ${CMAKE_COMMAND} -DCORE=${WORK} -P ${CMAKE_CURRENT_LIST_DIR}/../cmake/CheckIncludes.cmake
        RESULT_VARIABLE result ERROR_QUIET)
    if(NOT result EQUAL expected)
        message(SEND_ERROR "${source} with ${header}: exit code ${result}")
    endif()
endforeach()
