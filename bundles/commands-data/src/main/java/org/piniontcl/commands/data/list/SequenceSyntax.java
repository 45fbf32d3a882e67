package org.piniontcl.commands.data.list;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.spi.text.Options;

/** Reads the arguments of {@code lseq}. */
final class SequenceSyntax {
  private static final String[] KEYWORDS = {"..", "to", "count", "by"};
  private static final int MOST_WORDS = 6;

  private SequenceSyntax() {}

  static ListValue read(Words words) throws TclException {
    if (words.size() > MOST_WORDS) {
      throw wrongArgs(words);
    }
    List<Value> numbers = new ArrayList<>();
    return switch (shape(words, numbers)) {
      case "n" -> Sequence.counted(IntValue.ZERO, numbers.get(0), IntValue.ONE);
      case "n by n" -> Sequence.counted(IntValue.ZERO, numbers.get(0), numbers.get(1));
      case "n count n" -> Sequence.counted(numbers.get(0), numbers.get(1), IntValue.ONE);
      case "n count n n", "n count n by n" ->
          Sequence.counted(numbers.get(0), numbers.get(1), numbers.get(2));
      case "n n", "n to n" -> Sequence.bounded(numbers.get(0), numbers.get(1), null);
      case "n n n", "n n by n", "n to n n", "n to n by n" ->
          Sequence.bounded(numbers.get(0), numbers.get(1), numbers.get(2));
      default -> throw wrongArgs(words);
    };
  }

  /** The arguments with "n" for each number, and collects those. */
  private static String shape(Words words, List<Value> numbers) throws TclException {
    List<String> shape = new ArrayList<>();
    int last = words.size() - 1;
    for (int i = 1; i <= last; i++) {
      Value word = words.get(i);
      boolean afterNumber = i > 1 && shape.get(i - 2).equals("n");
      boolean needsKeyword = afterNumber && i >= 3 && i == last - 1 && numbers.size() == 2;
      if (!needsKeyword && Numbers.parse(word) != null) {
        numbers.add(word);
        shape.add("n");
        continue;
      }
      if (!needsKeyword && (!afterNumber || Options.find(word.toString(), KEYWORDS) < 0)) {
        throw Numbers.expected("number", word);
      }
      String keyword = Options.choose(word, "operation", KEYWORDS);
      if (i == last && numbers.size() < 3) {
        throw new TclException("missing \"" + word + "\" value.");
      }
      shape.add(keyword.equals("..") ? "to" : keyword);
    }
    return String.join(" ", shape);
  }

  private static TclException wrongArgs(Words words) {
    return words.wrongArgs(1, "n ??op? n ??by? n??");
  }
}
