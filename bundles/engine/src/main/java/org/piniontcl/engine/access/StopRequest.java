package org.piniontcl.engine.access;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.value.StringValue;

/** A demand that the evaluation end. Unless it unwinds, it is an ordinary error, raised once. */
public record StopRequest(
    String message, List<String> errorCode, boolean unwinds, OptionalInt exitStatus) {
  private static final String NO_MEMORY = "not enough memory";
  private static final List<String> MEMORY = List.of("TCL", "MEMORY");

  public static StopRequest cancel(@Nullable String message, boolean unwind) {
    String text = message != null ? message : unwind ? "eval unwound" : "eval canceled";
    List<String> code = List.of("TCL", "CANCEL", unwind ? "IUNWIND" : "ICANCEL", text);
    return new StopRequest(text, code, unwind, OptionalInt.empty());
  }

  public static StopRequest exit(int status) {
    List<String> code = List.of("TCL", "EXIT", Integer.toString(status));
    return new StopRequest("exit " + status, code, true, OptionalInt.of(status));
  }

  public static StopRequest outOfMemory(boolean unwind) {
    return new StopRequest(NO_MEMORY, MEMORY, unwind, OptionalInt.empty());
  }

  public static boolean isOutOfMemory(Completion error) {
    return error.value() instanceof StringValue message && message.toString().equals(NO_MEMORY);
  }

  int rank() {
    return exitStatus.isPresent() ? 2 : unwinds ? 1 : 0;
  }

  public TclException toException() {
    Completion error = Completion.error(Value.of(message), errorCode.toArray(new String[0]));
    exitStatus.ifPresent(error::setExitStatus);
    return error.toException();
  }
}
