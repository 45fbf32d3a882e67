package org.piniontcl.engine.tiering;

import java.lang.invoke.MethodHandle;
import org.piniontcl.api.Value;
import org.piniontcl.engine.call.CallSite;
import org.piniontcl.spi.scope.CommandEntry;

/**
 * A call that compiled code makes straight to an annotated command's method, for as long as its
 * name leads to that command.
 *
 * @param handle takes the {@code Interp} and the {@code WordArray}, and gives a {@code Step}
 */
public record MethodCall(CallSite site, Value name, CommandEntry command, MethodHandle handle) {}
