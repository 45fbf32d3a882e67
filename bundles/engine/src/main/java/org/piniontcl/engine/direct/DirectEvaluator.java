package org.piniontcl.engine.direct;

import org.piniontcl.engine.call.Dispatcher;
import org.piniontcl.engine.error.ErrorLog;
import org.piniontcl.engine.trampoline.Trampoline;

/** The parts of one interpreter that direct evaluation uses. */
public record DirectEvaluator(Trampoline trampoline, Dispatcher dispatcher, ErrorLog errors) {}
