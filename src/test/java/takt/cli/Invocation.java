package takt.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import takt.io.Json;

/** One run of the command line inside the test's JVM. */
record Invocation(int code, String out, String err) {
  static Invocation of(Object... arguments) {
    return in(false, () -> false, arguments);
  }

  static Invocation in(boolean terminal, BooleanSupplier interrupted, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            new Session(
                Arrays.stream(arguments).map(String::valueOf).toList(),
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
