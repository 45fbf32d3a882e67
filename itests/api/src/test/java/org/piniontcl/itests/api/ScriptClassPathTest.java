package org.piniontcl.itests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** Classes that only {@code TCL_CLASSPATH} leads to, and the JDK's ways of looking for them. */
class ScriptClassPathTest {
  private static final String DRIVER =
      """
      import java.sql.*;
      import java.util.Properties;

      public class Plug implements Driver {
        public static class Base { public int size; }
        public static class Heir extends Base { public int size; }

        static {
          try {
            DriverManager.registerDriver(new Plug(), () -> System.setProperty("plug", "gone"));
          } catch (SQLException e) {
            throw new IllegalStateException(e);
          }
        }

        public Connection connect(String url, Properties info) { return null; }
        public boolean acceptsURL(String url) { return url.equals("jdbc:plug"); }
        public DriverPropertyInfo[] getPropertyInfo(String url, Properties info) { return null; }
        public int getMajorVersion() { return 7; }
        public int getMinorVersion() { return 0; }
        public boolean jdbcCompliant() { return false; }
        public java.util.logging.Logger getParentLogger() { return null; }
      }
      """;

  @TempDir private static Path classes;

  @BeforeAll
  static void compile() throws IOException {
    Path source = Files.writeString(classes.resolve("Plug.java"), DRIVER);
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", source.toString()));
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve("java.sql.Driver"), "Missing\nPlug\n");
  }

  private static String eval(String script) throws TclException {
    try (Interp interp = Interp.create()) {
      interp.setVariable("env(TCL_CLASSPATH)", Value.list(Value.of(classes.toString())));
      return interp.eval("package require java;" + script).toString();
    }
  }

  @Test
  void jdbcDriverIsFoundByEachInterpreterAndLeavesWithIt() throws TclException {
    for (int i = 0; i < 2; i++) {
      assertEquals(
          "7", eval("[java::call java.sql.DriverManager getDriver jdbc:plug] getMajorVersion"));
      assertEquals("gone", System.clearProperty("plug"));
    }
  }

  @Test
  void javaCodeFindsThemByNameAndThroughTheContextLoader() throws TclException {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    assertEquals("Plug$Base", eval("[java::call Class forName {Plug$Base}] getName"));
    assertEquals(
        "Plug",
        eval("[[[java::call Thread currentThread] getContextClassLoader] loadClass Plug] getName"));
    assertSame(context, Thread.currentThread().getContextClassLoader());
  }

  @Test
  void hiddenFieldIsListedWithItsClass() throws TclException {
    assertEquals("size {size {Plug$Base}}", eval("java::info fields Plug.Heir"));
  }
}
