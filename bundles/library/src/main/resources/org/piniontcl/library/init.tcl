# In C Tcl this file defines unknown, auto_load and their helpers. Pinion's are written in Java, and
# to source this file from [info library] brings back those that a script has deleted.
