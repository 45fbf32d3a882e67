package org.piniontcl.commands.core.control;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.piniontcl.api.Default;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.spi.interp.InterpInternals;

/** {@code time} and {@code timerate}, with one interpreter's calibration. */
final class TimeCommands {
  private static final long DEFAULT_MILLIS = 1000;
  private static final long CALIBRATION_MILLIS = 3000;

  /** Microseconds that each iteration of {@code timerate} costs, whatever the script. */
  private double calibratedOverhead;

  @TclCommand("time")
  static Step time(InterpInternals interp, Value command, @Default("1") long count)
      throws TclException {
    return Repetition.counted(interp, command, count)
        .run(
            runs ->
                Value.list(
                    count <= 1 ? Value.of(runs.micros()) : Value.of((double) runs.micros() / count),
                    Value.of("microseconds"),
                    Value.of("per"),
                    Value.of("iteration")));
  }

  @TclCommand("timerate")
  Step timerate(InterpInternals interp, Words words) throws TclException {
    Request request = new Request(words, calibratedOverhead);
    if (request.calibrate && request.millis == 0) {
      calibratedOverhead = 0;
      return Value.of(0);
    }
    long nanos = TimeUnit.MILLISECONDS.toNanos(Math.abs(request.millis));
    return Repetition.timed(interp, request.script, request.direct, request.maxCount, nanos)
        .run(runs -> request.calibrate ? calibrate(runs) : report(runs, request.overhead));
  }

  private Value calibrate(Repetition runs) {
    calibratedOverhead = runs.count() == 0 ? 0 : (double) runs.micros() / runs.count();
    return Value.of(
        Value.of(calibratedOverhead) + " µs/#-overhead " + rate(runs.count(), runs.micros()));
  }

  private static Value report(Repetition runs, double overhead) {
    long micros = Math.max(0, runs.micros() - (long) (Math.max(0, overhead) * runs.count()));
    String netMillis = runs.count() == 0 ? "0" : fixed(Math.max(micros, 1) / 1000.0, 3);
    return Value.of(rate(runs.count(), micros) + " " + netMillis + " net-ms");
  }

  /** The larger a figure is, the fewer decimals it gets. */
  private static String rate(long count, long micros) {
    if (count == 0) {
      return "0 µs/# 0 # 0 #/sec";
    }
    double each = (double) micros / count;
    double perSecond = count * 1e6 / Math.max(micros, 1);
    int eachDecimals = each >= 1e6 ? 0 : Math.max(1, each < 10 ? 6 : 6 - digits(each));
    int rateDecimals = perSecond >= 1e5 ? 0 : Math.max(1, Math.min(3, 5 - digits(perSecond)));
    return fixed(each, eachDecimals)
        + " µs/# "
        + count
        + " # "
        + fixed(perSecond, rateDecimals)
        + " #/sec";
  }

  private static int digits(double number) {
    return Long.toString((long) number).length();
  }

  private static String fixed(double number, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", number);
  }

  /** The arguments of {@code timerate}. */
  private static final class Request {
    final Value script;
    final long millis;
    final long maxCount;
    double overhead;
    boolean direct;
    boolean calibrate;

    Request(Words words, double defaultOverhead) throws TclException {
      overhead = defaultOverhead;
      int first = readOptions(words);
      int count = words.size() - first;
      if (count < 1 || count > 3) {
        throw words.wrongArgs(
            1, "?-direct? ?-calibrate? ?-overhead double? command ?time ?max-count??");
      }
      script = words.get(first);
      long defaultMillis = calibrate ? CALIBRATION_MILLIS : DEFAULT_MILLIS;
      millis = count > 1 ? words.get(first + 1).asLong() : defaultMillis;
      maxCount = count > 2 ? words.get(first + 2).asLong() : Long.MAX_VALUE;
    }

    private int readOptions(Words words) throws TclException {
      int i = 1;
      for (; i < words.size() - 1; i++) {
        switch (words.get(i).toString()) {
          case "-direct" -> direct = true;
          case "-calibrate" -> calibrate = true;
          case "-overhead" -> {
            if (++i == words.size() - 1) {
              return words.size();
            }
            overhead = words.get(i).asDouble();
          }
          case "--" -> {
            return i + 1;
          }
          default -> {
            return i;
          }
        }
      }
      return i;
    }
  }
}
