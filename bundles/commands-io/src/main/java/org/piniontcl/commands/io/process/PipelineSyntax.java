package org.piniontcl.commands.io.process;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.io.channel.Channel;
import org.piniontcl.commands.io.channel.ChannelTable;
import org.piniontcl.commands.io.device.ChildConnection;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.path.PathResolver;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;

/**
 * The arguments of {@code exec}, sorted into commands and redirections. As in a shell, a file that
 * is redirected to is created even if a later redirection overrides it.
 */
final class PipelineSyntax {
  /** A command, and whether its errors go down the pipe with its output. */
  record Stage(List<String> words, boolean pipesErrors) {}

  /** Two of these are equal if they name one channel, so output and errors can share a stream. */
  private record ChannelTarget(Channel channel, Direction side) implements Target {
    @Override
    public ChildConnection connect() throws TclException {
      return channel.lend(side);
    }
  }

  /** Longer ones come before those that they start with. */
  private static final List<String> OPERATORS =
      List.of(
          "<@", "<<", "<", ">>&@", ">>&", ">>@", ">>", ">&@", ">&", ">@", ">", "2>>@", "2>>", "2>@",
          "2>");

  private final InterpInternals interp;
  private final List<Stage> stages = new ArrayList<>();
  private @Nullable Target input;
  private @Nullable String inputText;
  private @Nullable Target output;
  private @Nullable Target errors;
  private boolean errorsFollowOutput;

  PipelineSyntax(InterpInternals interp, List<Value> arguments) throws TclException {
    this.interp = interp;
    List<String> words = new ArrayList<>();
    for (Iterator<Value> rest = arguments.iterator(); rest.hasNext(); ) {
      String word = rest.next().toString();
      String operator = OPERATORS.stream().filter(word::startsWith).findFirst().orElse(null);
      if (word.startsWith("|")) {
        addStage(words, word.startsWith("|&"));
        words.clear();
      } else if (word.equals("2>@1")) {
        if (rest.hasNext()) {
          throw syntaxError("must specify \"2>@1\" as last word in command");
        }
        errorsFollowOutput = true;
      } else if (operator == null) {
        int nul = word.indexOf(0);
        words.add(nul < 0 ? word : word.substring(0, nul));
      } else if (word.length() > operator.length()) {
        redirect(operator, word.substring(operator.length()));
      } else if (rest.hasNext()) {
        redirect(operator, rest.next().toString());
      } else {
        throw syntaxError("can't specify \"" + word + "\" as last word in command");
      }
    }
    addStage(words, false);
  }

  List<Stage> stages() {
    return stages;
  }

  @Nullable Target input() {
    return input;
  }

  /** The text after {@code <<}. */
  @Nullable String inputText() {
    return inputText;
  }

  @Nullable Target output() {
    return output;
  }

  @Nullable Target errors() {
    return errors;
  }

  boolean errorsFollowOutput() {
    return errorsFollowOutput;
  }

  private void addStage(List<String> words, boolean pipesErrors) throws TclException {
    if (words.isEmpty()) {
      throw syntaxError("illegal use of | or |& in command");
    }
    stages.add(new Stage(List.copyOf(words), pipesErrors));
  }

  private static TclException syntaxError(String message) {
    return new TclException(message, "TCL", "OPERATION", "EXEC", "PIPESYNTAX");
  }

  private void redirect(String operator, String operand) throws TclException {
    if (operator.equals("<<")) {
      inputText = operand;
      input = null;
    } else if (operator.startsWith("<")) {
      inputText = null;
      input = operator.equals("<@") ? channel(operand, Direction.READ) : fileToRead(operand);
    } else if (operator.equals("2>@") && operand.equals("stdout")) {
      // In Tcl this means the command's own output, and scripts use it as they do 2>@1.
      errorsFollowOutput = true;
    } else {
      Target target =
          operator.endsWith("@")
              ? channel(operand, Direction.WRITE)
              : fileToWrite(operand, operator);
      if (operator.startsWith(">")) {
        output = target;
      }
      if (operator.startsWith("2") || operator.contains("&")) {
        errors = target;
        errorsFollowOutput = false;
      }
    }
  }

  private Target channel(String name, Direction side) throws TclException {
    return new ChannelTarget(ChannelTable.of(interp).find(name).require(side), side);
  }

  private Target fileToRead(String name) throws TclException {
    try {
      Path path = PathResolver.resolve(interp, name);
      path.getFileSystem().provider().checkAccess(path, java.nio.file.AccessMode.READ);
      if (path.getFileSystem() != FileSystems.getDefault()) {
        return () -> new ChildConnection.Source(Files.newInputStream(path));
      }
      return () -> new ChildConnection.NamedFile(path, ChildConnection.Use.READ);
    } catch (IOException failure) {
      throw PosixError.error("couldn't read file \"" + name + "\"", failure);
    }
  }

  private Target fileToWrite(String name, String operator) throws TclException {
    try {
      Path path = PathResolver.resolveForWriting(interp, name);
      // Opening and closing a named pipe would tell its reader that the data has ended.
      if (!Files.exists(path) || !Files.readAttributes(path, BasicFileAttributes.class).isOther()) {
        OpenOption mode =
            operator.contains(">>")
                ? StandardOpenOption.APPEND
                : StandardOpenOption.TRUNCATE_EXISTING;
        Files.newByteChannel(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE, mode)
            .close();
      }
      // The JDK opens the file for each process, so where there may be several they must append.
      ChildConnection.Use use =
          operator.equals(">") ? ChildConnection.Use.REPLACE : ChildConnection.Use.APPEND;
      return () -> new ChildConnection.NamedFile(path, use);
    } catch (IOException failure) {
      throw PosixError.error("couldn't write file \"" + name + "\"", failure);
    }
  }
}
