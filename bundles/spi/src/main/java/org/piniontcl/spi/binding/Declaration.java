package org.piniontcl.spi.binding;

import java.lang.reflect.Method;
import org.piniontcl.api.TclCommand;

/** What a {@link TclCommand} annotation says, and the name of the method that has it. */
public record Declaration(
    String name, String method, String usage, String help, boolean safe, boolean pure) {
  static Declaration of(Method method, TclCommand command) {
    return new Declaration(
        command.value(),
        method.getName(),
        command.usage(),
        command.help(),
        command.safe(),
        command.pure());
  }
}
