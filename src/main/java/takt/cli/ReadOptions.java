package takt.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import takt.Instance;
import takt.Takt;

/** The options of every command that reads an instance. */
final class ReadOptions {
  @Option(
      names = "--problem",
      paramLabel = "ID",
      completionCandidates = CompletionCommand.ProblemIds.class,
      description = "The problem; needed where the file does not say.")
  private @Nullable String problem;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Supplies or overrides a top-level field.")
  private Map<String, String> fields = new LinkedHashMap<>();

  /** Reads the instance, and tells the user its notes. */
  Instance read(Path file, Session session) {
    return read(file, null, session);
  }

  /** The same, as {@code usualProblem} unless the user names another. */
  Instance read(Path file, @Nullable String usualProblem, Session session) {
    Instance instance = Takt.read(file, problem == null ? usualProblem : problem, fields);
    instance.notes().forEach(note -> session.note(file, note));
    return instance;
  }

  /** Reads it with further fields, and tells the user nothing. */
  Instance readWith(Path file, Map<String, String> more) {
    Map<String, String> all = new LinkedHashMap<>(fields);
    all.putAll(more);
    return Takt.read(file, problem, all);
  }
}
