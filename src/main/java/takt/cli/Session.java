package takt.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import takt.InputException;
import takt.format.Json;
import takt.spec.BadInputException;
import takt.spec.Names;

/**
 * One invocation's link to its user.
 *
 * @param terminal whether {@code err} is a terminal, where a line can be redrawn
 * @param interrupted whether the user has asked to stop
 */
record Session(
    List<String> arguments,
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    boolean terminal,
    BooleanSupplier interrupted) {
  void print(String text) {
    out.print(text);
    out.flush();
  }

  /** A line for the user that is no part of the result. */
  void tell(String line) {
    err.println(Names.printable(line));
    err.flush();
  }

  void note(Path file, String note) {
    tell("note: " + file + ": " + note);
  }

  /** Reports a failure, and returns its exit code. Only a fault in Takt gets a stack trace. */
  int fail(Throwable failure) {
    tell("takt: " + message(failure));
    if (isBadInput(failure)) {
      return Exit.BAD_INPUT;
    }
    if (!(failure instanceof OutOfMemoryError)) {
      failure.printStackTrace(err);
      err.flush();
    }
    return Exit.INTERNAL_ERROR;
  }

  /** Runs an action on each file; one that fails is reported and the rest still run. */
  int forEach(List<Path> files, boolean json, ToIntFunction<Path> action) {
    int code = Exit.OK;
    for (Path file : files) {
      try {
        code = Exit.combine(code, action.applyAsInt(file));
      } catch (RuntimeException | OutOfMemoryError e) {
        code = Exit.combine(code, fail(e));
        if (json) {
          print(
              Json.line(Json.object().put("file", file.toString()).put("error", message(e)))
                  + "\n");
        }
      }
      if (interrupted.getAsBoolean()) {
        break;
      }
    }
    return code;
  }

  private static String message(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; give Java a larger heap, as in TAKT_JAVA_OPTS=-Xmx8g.";
    }
    return isBadInput(failure)
        ? String.valueOf(failure.getMessage())
        : "internal error: " + failure;
  }

  private static boolean isBadInput(Throwable failure) {
    return failure instanceof InputException || failure instanceof BadInputException;
  }
}
