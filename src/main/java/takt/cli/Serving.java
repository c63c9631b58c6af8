package takt.cli;

import java.io.IOException;
import java.net.BindException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.InputException;
import takt.Instance;
import takt.web.Upload;
import takt.web.Workbench;

/** The workbench, from the start of its server to Ctrl-C. */
record Serving(Session session, ReadOptions read) {
  /** A browser keeps the work by address, so the same port brings it back another day. */
  static final int USUAL_PORT = 7357;

  private static final long POLL_MILLIS = 100;

  void run(@Nullable Path file, @Nullable Integer port, boolean opensBrowser)
      throws InterruptedException {
    try (Workbench workbench = start(port, file == null ? null : upload(file))) {
      session.print(workbench.address() + "\n");
      session.tell("takt: the workbench runs until you press Ctrl-C.");
      if (opensBrowser) {
        openBrowser(workbench.address());
      }
      while (!session.interrupted().getAsBoolean()) {
        Thread.sleep(POLL_MILLIS);
      }
    }
  }

  /**
   * The page shows a file's cells and errors itself. What takes several files is read here, and
   * handed over as JSON.
   */
  private Upload upload(Path file) {
    if (Files.isDirectory(file) || read.settings().containsKey("precedence")) {
      Instance instance = read.read(file, session);
      byte[] json = instance.toJson().getBytes(StandardCharsets.UTF_8);
      return new Upload(instance.name() + ".json", json, null, Map.of());
    }
    String name = file.toString().equals("-") ? "stdin" : String.valueOf(file.getFileName());
    return new Upload(name, read.content(file, session), read.problem(), read.settings());
  }

  private Workbench start(@Nullable Integer port, @Nullable Upload first) {
    int chosen = port == null ? USUAL_PORT : port;
    try {
      return Workbench.start(chosen, SolverMain.command(), first, session::fail);
    } catch (IOException e) {
      if (port == null && e instanceof BindException) {
        return start(0, first);
      }
      throw new InputException(
          "port %d cannot be used: %s; give another, or --port 0."
              .formatted(chosen, e.getMessage()),
          e);
    }
  }

  private void openBrowser(String address) {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    List<String> opener =
        system.startsWith("windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler")
            : List.of(system.startsWith("mac") ? "open" : "xdg-open");
    try {
      new ProcessBuilder(Stream.concat(opener.stream(), Stream.of(address)).toList())
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      session.tell("takt: no browser could be started; open the address in one.");
    }
  }
}
