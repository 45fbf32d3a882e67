package org.piniontcl.commands.io.process;

/** The signals that end a process, with Linux's numbers and Tcl's words for them. */
enum Signal {
  SIGHUP(1, "hangup"),
  SIGINT(2, "interrupt"),
  SIGQUIT(3, "quit signal"),
  SIGILL(4, "illegal instruction"),
  SIGTRAP(5, "trace trap"),
  SIGABRT(6, "SIGABRT"),
  SIGBUS(7, "bus error"),
  SIGFPE(8, "floating-point exception"),
  SIGKILL(9, "kill signal"),
  SIGUSR1(10, "user-defined signal 1"),
  SIGSEGV(11, "segmentation violation"),
  SIGUSR2(12, "user-defined signal 2"),
  SIGPIPE(13, "write on pipe with no readers"),
  SIGALRM(14, "alarm clock"),
  SIGTERM(15, "software termination signal"),
  SIGXCPU(24, "exceeded CPU time limit"),
  SIGXFSZ(25, "exceeded file size limit"),
  SIGVTALRM(26, "virtual time alarm"),
  SIGPROF(27, "profiling alarm"),
  SIGIO(29, "input/output possible on file"),
  SIGPWR(30, "power-fail restart"),
  SIGSYS(31, "bad argument to system call"),
  UNKNOWN(0, "unknown signal");

  private final int number;
  private final String message;

  Signal(int number, String message) {
    this.number = number;
    this.message = message;
  }

  static Signal ofNumber(int number) {
    for (Signal signal : values()) {
      if (signal.number == number) {
        return signal;
      }
    }
    return UNKNOWN;
  }

  String tclName() {
    return this == UNKNOWN ? message : name();
  }

  String message() {
    return message;
  }
}
