package org.piniontcl.itests.commands;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.parser.ParsedCommand;
import org.piniontcl.parser.Parser;
import org.piniontcl.parser.SyntaxException;
import org.piniontcl.parser.Token;

/**
 * Commands that call the {@link Parser}. They print a list: the comments or a dash, the command,
 * its number of words, three items for each token, and the text that was left unparsed. A length
 * that is not positive means the whole text.
 */
final class ParserCommands {
  private static final List<Value> NO_COMMAND = List.of(Value.of("-"), Value.empty(), Value.of(0));

  @TclCommand("testparser")
  List<Value> command(String script, int length) throws TclException {
    try {
      ParsedCommand command = Parser.parseCommand(script, 0, end(script, length), false);
      String comments = script.substring(command.commentStart(), command.commentEnd());
      List<Value> heading =
          List.of(
              Value.of(comments.isEmpty() ? "-" : comments),
              Value.of(script.substring(command.start(), command.end())),
              Value.of(command.words().size()));
      return report(heading, command.words(), script.substring(command.end()));
    } catch (SyntaxException e) {
      throw withRemainder(e, "script", script);
    }
  }

  @TclCommand("testexprparser")
  List<Value> expression(String expr, int length) throws TclException {
    try {
      return report(NO_COMMAND, List.of(Parser.parseExpr(expr, 0, end(expr, length))), "");
    } catch (SyntaxException e) {
      throw withRemainder(e, "expr", expr);
    }
  }

  /** Tokens are trees here, so there is no array that {@code append} could add to. */
  @TclCommand("testparsevarname")
  List<Value> variableName(String script, int length, boolean append) throws TclException {
    try {
      Token variable = Parser.parseVarName(script, 0, end(script, length));
      return report(NO_COMMAND, List.of(variable), script.substring(variable.end()));
    } catch (SyntaxException e) {
      throw withRemainder(e, "script", script);
    }
  }

  @TclCommand("testparsevar")
  List<Value> variableValue(Interp interp, String varName) throws TclException {
    try {
      Token variable = Parser.parseVarName(varName, 0, varName.length());
      return List.of(
          interp.evalTokens(List.of(variable)), Value.of(varName.substring(variable.end())));
    } catch (SyntaxException e) {
      throw error(e);
    }
  }

  private static int end(String text, int length) {
    return length > 0 ? Math.min(length, text.length()) : text.length();
  }

  private static List<Value> report(List<Value> heading, List<Token> trees, String remainder) {
    List<Value> report = new ArrayList<>(heading);
    for (Token tree : trees) {
      for (Token token : tree.flatten()) {
        report.add(Value.of(name(token.kind())));
        report.add(Value.of(token.text()));
        report.add(Value.of(token.componentCount()));
      }
    }
    report.add(Value.of(remainder));
    return report;
  }

  private static String name(Token.Kind kind) {
    return switch (kind) {
      case WORD -> "word";
      case SIMPLE_WORD -> "simple";
      case EXPAND_WORD -> "expand";
      case TEXT -> "text";
      case BACKSLASH -> "backslash";
      case COMMAND -> "command";
      case VARIABLE -> "variable";
      case SUB_EXPR -> "subexpr";
      case OPERATOR -> "operator";
    };
  }

  private static TclException withRemainder(SyntaxException failure, String subject, String text) {
    String remainder = text.substring(Math.max(0, failure.position() - 1));
    return error(failure).addContext("(remainder of " + subject + ": \"" + remainder + "\")");
  }

  private static TclException error(SyntaxException failure) {
    return new TclException(failure.getMessage(), failure.errorCode().toArray(new String[0]));
  }
}
