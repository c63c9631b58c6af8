package takt.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import takt.format.Json;

/** One run of the command line inside the test's JVM. */
record Invocation(int code, String out, String err) {
  static Invocation of(Object... arguments) {
    return in(false, () -> false, arguments);
  }

  static Invocation in(boolean terminal, BooleanSupplier interrupted, Object... arguments) {
    return run("", terminal, interrupted, arguments);
  }

  static Invocation piping(String input, Object... arguments) {
    return run(input, false, () -> false, arguments);
  }

  private static Invocation run(
      String input, boolean terminal, BooleanSupplier interrupted, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            new Session(
                Arrays.stream(arguments).map(String::valueOf).toList(),
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                new PrintWriter(out),
                new PrintWriter(err),
                terminal,
                interrupted));
    return new Invocation(code, out.toString(), err.toString());
  }

  ObjectNode json() {
    return Json.parseObject(out);
  }
}
