package org.piniontcl.indexer;

import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Keeps HotSpot from inlining all but small methods, in a JVM whose options are not ours to set.
 *
 * <p>HotSpot inlines any method of up to 325 bytes that a place has called a hundred times. In an
 * interpreter that takes in nearly every rare path, so the same code is compiled over and over, in
 * units that take half a second each, while the script runs unoptimised. A method that is padded
 * past that size with unreachable code is compiled once. {@code @Inlined} exempts a method or
 * class.
 */
final class MethodPadding extends ClassVisitor {
  static final int LARGEST_INLINED = 50;

  /** HotSpot's default for {@code FreqInlineSize}. */
  static final int HOTSPOT_LIMIT = 325;

  private static final String EXEMPTION = "Lorg/piniontcl/api/internal/Inlined;";

  private static final Pattern BULKY_CLASSES =
      Pattern.compile("java/(util/(?!Objects|Optional|function).*|lang/String.*|math/.*)");
  private static final Set<String> SLIGHT_METHODS =
      Set.of("<init>", "charAt", "equals", "hashCode", "isEmpty", "length", "size");

  private boolean classIsExempt;

  private MethodPadding(ClassWriter writer) {
    super(Opcodes.ASM9, writer);
  }

  static byte[] apply(byte[] classFile) {
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(classFile).accept(new MethodPadding(writer), 0);
    return writer.toByteArray();
  }

  @Override
  public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    classIsExempt |= descriptor.equals(EXEMPTION);
    return super.visitAnnotation(descriptor, visible);
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    MethodVisitor method = super.visitMethod(access, name, descriptor, signature, exceptions);
    // The stores of an inlined constructor need none of the collector's barriers.
    return classIsExempt || name.startsWith("<") ? method : new Padder(method);
  }

  /** Whether a method of the JDK brings much code with it, which we cannot pad. */
  private static boolean isBulky(String owner, String method) {
    return BULKY_CLASSES.matcher(owner).matches() && !SLIGHT_METHODS.contains(method);
  }

  private static final class Padder extends MethodVisitor {
    private boolean isExempt;
    private int libraryCalls;

    Padder(MethodVisitor writer) {
      super(Opcodes.ASM9, writer);
    }

    @Override
    public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
      isExempt |= descriptor.equals(EXEMPTION);
      return super.visitAnnotation(descriptor, visible);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (isBulky(owner, name)) {
        libraryCalls++;
      }
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }

    @Override
    public void visitMaxs(int maxStack, int maxLocals) {
      Label end = new Label();
      visitLabel(end);
      if (!isExempt
          && (end.getOffset() > LARGEST_INLINED || libraryCalls > 0)
          && end.getOffset() <= HOTSPOT_LIMIT) {
        // The verifier checks dead code too, and this is the shortest that it accepts anywhere.
        visitFrame(Opcodes.F_FULL, 0, new Object[0], 1, new Object[] {"java/lang/Throwable"});
        for (int size = end.getOffset(); size < HOTSPOT_LIMIT; size++) {
          visitInsn(Opcodes.NOP);
        }
        visitInsn(Opcodes.ATHROW);
      }
      super.visitMaxs(Math.max(maxStack, 1), maxLocals);
    }
  }
}
