package org.piniontcl.tdbc.results;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/**
 * The results of one execution, each with its columns and rows. A driver adds them, all at once or
 * as a {@link Source} is asked, and a script reads them.
 */
public final class Results implements AutoCloseable {
  /** Where results come from that have not been added yet. */
  public interface Source {
    /** Adds one more result or row, or gives false, and then has released what it held. */
    boolean addNext(Results into) throws TclException;

    /** Releases what it holds, as nothing more is wanted. */
    void abandon() throws TclException;
  }

  private static final class Result {
    final List<String> columns;
    long rowCount;
    long unread;

    Result(List<String> columns) {
      this.columns = columns;
    }
  }

  /** The first is being read, and the last is being added to. */
  private final Deque<Result> results = new ArrayDeque<>();

  private final RowQueue rows = new RowQueue();
  private Map<String, Value> outputs = Map.of();
  private @Nullable Source source;
  private @Nullable TclException failure;
  private boolean ended;

  // For drivers

  @TclCommand("addresult")
  public void addResult(List<String> columns) {
    results.add(new Result(columns));
  }

  @TclCommand("setrowcount")
  public void setRowCount(long count) {
    results.getLast().rowCount = count;
  }

  /** Takes each column as a list of its value, which is empty for NULL. */
  @TclCommand("addrow")
  void addOptionals(List<Value> columns) throws TclException {
    @Nullable Value[] row = new Value[columns.size()];
    for (int i = 0; i < row.length; i++) {
      List<Value> optional = columns.get(i).asList();
      row[i] = optional.isEmpty() ? null : optional.get(0);
    }
    addRow(row);
  }

  /** Takes null for NULL. */
  public void addRow(@Nullable Value[] row) throws TclException {
    rows.add(row);
    results.getLast().unread++;
  }

  public void setOutputs(Map<String, Value> values) {
    outputs = values;
  }

  /** Has results and rows taken from the source as they are read. */
  public void streamFrom(Source from) {
    source = from;
  }

  /** Takes up to so many results and rows from the source now. */
  public void readAhead(long most) throws TclException {
    for (long taken = 0; taken < most && source != null; taken++) {
      pull();
    }
  }

  /** Takes all that the source still has. A failure waits for the reader to come to it. */
  public void drain() {
    try {
      readAhead(Long.MAX_VALUE);
    } catch (TclException e) {
      failure = e;
    }
  }

  /** Has the reader fail after the rows that are here, unless those are all. */
  public void cutOff(TclException reason) {
    if (source != null) {
      source = null;
      failure = reason;
    }
  }

  // For scripts

  @TclCommand("columns")
  List<String> columns() throws TclException {
    return current().columns;
  }

  @TclCommand("rowcount")
  long rowCount() throws TclException {
    return current().rowCount;
  }

  @TclCommand("outputparams")
  Map<String, Value> outputs() {
    return outputs;
  }

  @TclCommand("nextlist")
  boolean nextList(Interp interp, String varName) throws TclException {
    @Nullable Value[] row = nextRow();
    if (row == null) {
      return false;
    }
    List<Value> values = new ArrayList<>(row.length);
    for (Value column : row) {
      values.add(column == null ? Value.empty() : column);
    }
    interp.setVariable(varName, Value.list(values));
    return true;
  }

  @TclCommand("nextdict")
  boolean nextDict(Interp interp, String varName) throws TclException {
    @Nullable Value[] row = nextRow();
    if (row == null) {
      return false;
    }
    List<String> columns = columns();
    Map<String, Value> entries = new LinkedHashMap<>();
    for (int i = 0; i < row.length; i++) {
      Value column = row[i];
      if (column != null) {
        entries.put(columns.get(i), column);
      }
    }
    interp.setVariable(varName, Value.dict(entries));
    return true;
  }

  @TclCommand("nextresults")
  boolean nextResults() throws TclException {
    if (!ended) {
      while (nextRow() != null) {
        // The rest of this result is passed over.
      }
      ended = results.size() == 1;
      results.remove();
    }
    return !ended;
  }

  @Override
  public void close() throws TclException {
    Source unfinished = source;
    source = null;
    try (rows) {
      if (unfinished != null) {
        unfinished.abandon();
      }
    }
  }

  private Result current() throws TclException {
    if (ended) {
      throw new TclException(
          "function sequence error: there are no more results",
          "TDBC",
          "GENERAL_ERROR",
          "HY010",
          "",
          "FUNCTIONSEQ");
    }
    if (results.isEmpty()) {
      addResult(List.of());
    }
    return results.element();
  }

  private @Nullable Value @Nullable [] nextRow() throws TclException {
    Result result = current();
    while (result.unread == 0 && results.size() == 1 && source != null) {
      pull();
    }
    if (result.unread > 0) {
      result.unread--;
      return rows.remove();
    }
    if (failure != null && results.size() == 1) {
      throw new TclException(Value.of(failure.getMessage()), failure.errorCode());
    }
    return null;
  }

  private void pull() throws TclException {
    try {
      if (!Objects.requireNonNull(source).addNext(this)) {
        source = null;
      }
    } catch (TclException e) {
      cutOff(e);
      throw e;
    }
  }
}
