package org.piniontcl.posix;

import com.sun.jna.Function;
import com.sun.jna.JNIEnv;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.FileDescriptor;
import java.util.Map;

/** Reads the number in a {@link FileDescriptor}, which the JDK shows to native code alone. */
final class JdkDescriptors {
  // Places in JNI's table of functions, which its specification fixes.
  private static final int GET_FIELD_ID = 94;
  private static final int GET_INT_FIELD = 100;

  private static final Map<String, Boolean> WITH_OBJECTS =
      Map.of(Library.OPTION_ALLOW_OBJECTS, true);

  private static final Object FIELD =
      callJni(GET_FIELD_ID, Pointer.class, JNIEnv.CURRENT, FileDescriptor.class, "fd", "I");

  private JdkDescriptors() {}

  /** The number, or -1 once it is closed. */
  static int numberOf(FileDescriptor descriptor) {
    return (Integer) callJni(GET_INT_FIELD, Integer.class, JNIEnv.CURRENT, descriptor, FIELD);
  }

  private static Object callJni(int place, Class<?> result, Object... arguments) {
    Pointer table = Libc.memmove(JNIEnv.CURRENT, JNIEnv.CURRENT, 0).getPointer(0);
    return Function.getFunction(table.getPointer((long) place * Native.POINTER_SIZE))
        .invoke(result, arguments, WITH_OBJECTS);
  }
}
