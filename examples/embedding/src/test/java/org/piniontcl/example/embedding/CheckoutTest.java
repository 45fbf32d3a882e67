package org.piniontcl.example.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.piniontcl.api.TclException;

class CheckoutTest {
  @Test
  void printsTheTotalAndTheError() throws TclException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    new Checkout().run(new PrintStream(printed, true, UTF_8));
    assertEquals(
        List.of("1800 cents", "we do not sell coffee (SHOP UNKNOWN coffee)"),
        printed.toString(UTF_8).lines().toList());
  }
}
