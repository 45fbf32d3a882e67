package org.piniontcl.itests.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** These packages prove the public API by needing nothing else of Pinion. */
class PublicApiOnlyTest {
  private static final Set<String> PUBLIC = Set.of("org.piniontcl.api", "org.piniontcl.parser");

  @ParameterizedTest
  @ValueSource(strings = {"thread", "tdbc", "sqlite", "tls"})
  void packageImportsNothingInternal(String name) throws IOException {
    Attributes headers = headersOf("org.piniontcl.package." + name);
    assertTrue(imports(headers).contains("org.piniontcl.api"));
    assertEquals(List.of(), internalImports(headers));
    assertNull(headers.getValue("Require-Bundle"));
    assertNull(headers.getValue("DynamicImport-Package"));
  }

  @Test
  void internalImportsAreNoticed() throws IOException {
    assertNotEquals(List.of(), internalImports(headersOf("org.piniontcl.commands.clock")));
  }

  private static List<String> internalImports(Attributes headers) {
    return imports(headers).stream()
        .filter(name -> name.startsWith("org.piniontcl.") && !PUBLIC.contains(name))
        .toList();
  }

  /** bnd lists every package that the bundle's classes name. */
  private static List<String> imports(Attributes headers) {
    String clauses = headers.getValue("Import-Package").replaceAll("\"[^\"]*\"", "");
    return Stream.of(clauses.split(",", -1)).map(each -> each.replaceFirst(";.*", "")).toList();
  }

  private static Attributes headersOf(String symbolicName) throws IOException {
    ClassLoader loader = PublicApiOnlyTest.class.getClassLoader();
    for (URL manifest : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
      try (InputStream in = manifest.openStream()) {
        Attributes headers = new Manifest(in).getMainAttributes();
        if (symbolicName.equals(headers.getValue("Bundle-SymbolicName"))) {
          return headers;
        }
      }
    }
    throw new AssertionError(symbolicName + " is not in the distribution");
  }
}
