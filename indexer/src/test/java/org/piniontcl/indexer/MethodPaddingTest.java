package org.piniontcl.indexer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

class MethodPaddingTest {
  /** One method on each side of the limit, and a small one that brings in much of the JDK. */
  public static final class Sample {
    private Sample() {}

    public static int small(int n) {
      return n + 1;
    }

    public static String wrapper(Map<String, String> map) {
      return map.get("key");
    }

    public static String large(int n) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < n; i++) {
        text.append(i % 2 == 0 ? "even" : "odd").append(i * i).append(i < n - 1 ? "," : ".");
      }
      return text.toString();
    }
  }

  @Test
  void padsOnlyLargerMethodsAndOnlyOnce() throws IOException {
    byte[] padded = MethodPadding.apply(original());
    Map<String, Integer> sizes = codeSizes(padded);
    assertTrue(sizes.get("small") <= MethodPadding.LARGEST_INLINED, sizes::toString);
    assertEquals(MethodPadding.HOTSPOT_LIMIT + 1, sizes.get("large"));
    assertEquals(MethodPadding.HOTSPOT_LIMIT + 1, sizes.get("wrapper"));
    assertEquals(sizes, codeSizes(MethodPadding.apply(padded)));
  }

  @Test
  void aPaddedMethodVerifiesAndMeansTheSame() throws Exception {
    byte[] padded = MethodPadding.apply(original());
    Class<?> loaded =
        new ClassLoader(null) {
          Class<?> define() {
            return defineClass(null, padded, 0, padded.length);
          }
        }.define();
    assertEquals("even0,odd1,even4.", loaded.getMethod("large", int.class).invoke(null, 3));
  }

  private static byte[] original() throws IOException {
    try (InputStream in = Sample.class.getResourceAsStream("MethodPaddingTest$Sample.class")) {
      return in.readAllBytes();
    }
  }

  private static Map<String, Integer> codeSizes(byte[] classFile) {
    Map<String, Integer> sizes = new HashMap<>();
    ClassVisitor measuring =
        new ClassVisitor(Opcodes.ASM9, new ClassWriter(0)) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String type, String signature, String[] thrown) {
            return new MethodVisitor(
                api, super.visitMethod(access, name, type, signature, thrown)) {
              @Override
              public void visitMaxs(int maxStack, int maxLocals) {
                Label end = new Label();
                visitLabel(end);
                sizes.put(name, end.getOffset());
              }
            };
          }
        };
    new ClassReader(classFile).accept(measuring, 0);
    return sizes;
  }
}
