package org.piniontcl.thread.shared;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.thread.model.TclThread;

/** One interpreter's way to the shared arrays. It holds an array's mutex while it is used. */
public final class SharedAccess {
  private final TclThread self;
  private final Interp interp;
  private final Map<String, SharedArray> arrays;

  /** The arrays of a family of threads. */
  private static final class Registry {
    private final Map<String, SharedArray> arrays = new ConcurrentHashMap<>();
  }

  /** What a command does with an array. */
  interface Use {
    Value apply(SharedArray array) throws TclException;
  }

  public SharedAccess(TclThread self, Interp interp) {
    this.self = self;
    this.interp = interp;
    this.arrays = self.family().part(Registry.class, Registry::new).arrays;
  }

  Interp interp() {
    return interp;
  }

  List<String> names() {
    return List.copyOf(arrays.keySet());
  }

  /** Uses an array, which it creates if need be. */
  Value creating(String name, Use use) throws TclException {
    return using(lockCreating(name), use);
  }

  /** Uses an array that must exist. */
  Value existing(String name, Use use) throws TclException {
    SharedArray array = lock(name);
    if (array == null) {
      throw new TclException("\"" + name + "\" is not a thread shared array");
    }
    return using(array, use);
  }

  /** Uses an array, or an empty stand-in if there is none. */
  Value reading(String name, Use use) throws TclException {
    SharedArray array = lock(name);
    return array == null ? use.apply(new SharedArray(name)) : using(array, use);
  }

  void delete(String name) throws TclException {
    existing(name, array -> Value.of(arrays.remove(name, array)));
  }

  /** Evaluates a script with an array locked, which it creates if need be. */
  Step evaluate(String name, Value script) throws TclException {
    SharedArray array = lockCreating(name);
    try {
      return array.mutex.evaluate(interp, self, script);
    } finally {
      array.mutex.unlock(self);
    }
  }

  private Value using(SharedArray locked, Use use) throws TclException {
    try {
      return use.apply(locked);
    } finally {
      locked.mutex.unlock(self);
    }
  }

  private SharedArray lockCreating(String name) throws TclException {
    SharedArray array;
    while ((array = lock(name)) == null) {
      arrays.putIfAbsent(name, new SharedArray(name));
    }
    return array;
  }

  /** An array may be deleted while this thread waits for it. */
  private @Nullable SharedArray lock(String name) throws TclException {
    for (SharedArray array; (array = arrays.get(name)) != null; array.mutex.unlock(self)) {
      array.mutex.lock(interp, self);
      if (arrays.get(name) == array) {
        return array;
      }
    }
    return null;
  }
}
