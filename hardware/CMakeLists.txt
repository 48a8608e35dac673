sparkout_library(sparkout_links MOC FOLDERS links
    PUBLIC sparkout_core Qt6::SerialBus PRIVATE Qt6::Multimedia Qt6::Network Qt6::SerialPort)
sparkout_library(sparkout_station FOLDERS station PUBLIC sparkout_links)
# The simulator links none of the methods, so it cannot share an equation with a controller.
sparkout_library(sparkout_simulator HOT FOLDERS simulator
    PUBLIC sparkout_base Qt6::Network Qt6::SerialBus PRIVATE Qt6::SerialPort)
