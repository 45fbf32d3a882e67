package org.piniontcl.spi.interp;

import java.util.List;
import org.piniontcl.api.Command;
import org.piniontcl.api.Step;
import org.piniontcl.api.Value;
import org.piniontcl.spi.scope.CommandEntry;

/** The {@linkplain CommandEntry#command command} that resumes a coroutine. */
public interface Coroutine extends Command {
  CommandEntry entry();

  boolean isRunning();

  /** Whether it is suspended in {@code yieldto} rather than {@code yield}. */
  boolean takesManyArguments();

  /** {@code coroinject}, for a suspended coroutine. */
  void inject(List<Value> words);

  /** {@code coroprobe}, for a suspended coroutine. */
  Step probe(List<Value> words);
}
