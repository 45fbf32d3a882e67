package org.piniontcl.sqlite.database;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.sqlite.sql.SqlStatement;

/** Inserts the lines of a file into a table, all of them or none. */
public record TableImport(String table, String separator, String nullIndicator, Conflict conflict) {
  /** What is done with a row that breaks a constraint. */
  public enum Conflict {
    ROLLBACK,
    ABORT,
    FAIL,
    IGNORE,
    REPLACE
  }

  /** The step's result is the number of lines. */
  public Step from(Database database, String file) throws TclException {
    if (separator.isEmpty()) {
      throw new TclException("Error: non-null separator required for copy");
    }
    int columns = database.query("SELECT 1 FROM pragma_table_info(?)", table).size();
    if (columns == 0) {
      throw new TclException("Error: no such table: " + table);
    }
    Step insert = Value.empty().then((interp, begun) -> insertAll(database, file, columns));
    return database.transactions().around(Transactions.Type.DEFERRED, insert);
  }

  private Value insertAll(Database database, String file, int columns) throws TclException {
    String insert =
        "INSERT OR %s INTO %s VALUES (?%s)"
            .formatted(conflict, SqlStatement.quoteName(table), ",?".repeat(columns - 1));
    Path path = Location.resolve(database.interp(), file);
    Pattern separators = Pattern.compile(separator, Pattern.LITERAL);
    long count = 0;
    try (BufferedReader lines = Files.newBufferedReader(path)) {
      for (String line; (line = lines.readLine()) != null; ) {
        count++;
        String[] fields = separators.split(line, -1);
        if (fields.length != columns) {
          String problem = "%s line %d: expected %d columns of data but found %d";
          throw new TclException(problem.formatted(file, count, columns, fields.length));
        }
        database.query(insert, Arrays.stream(fields).map(this::orNull).toArray());
      }
    } catch (CharacterCodingException e) {
      throw new TclException("Error: " + file + " is not in UTF-8");
    } catch (IOException e) {
      throw new TclException("Error: cannot open file: " + file);
    } catch (TclException e) {
      String message = "Error: " + e.getMessage() + ", failed while processing line: " + count;
      throw new TclException(Value.of(message), e.errorCode());
    }
    return Value.of(count);
  }

  private @Nullable String orNull(String field) {
    return field.equals(nullIndicator) ? null : field;
  }
}
