# Microseconds to create and delete an interpreter, warm.
proc cycle {} {interp delete [interp create]}
time cycle 3000
puts [lindex [time cycle 1000] 0]
