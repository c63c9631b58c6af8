package takt.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import takt.Instance;
import takt.Takt;
import takt.format.Place;
import takt.format.TextFiles;
import takt.spec.BadInputException;
import takt.spec.Names;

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

  @Option(names = "--stations", paramLabel = "N", description = "The number of stations.")
  private @Nullable String stations;

  @Option(
      names = "--cycle-time",
      paramLabel = "T",
      description = "The cycle time, or takt: 67.5, 1.35min or 27000/343.")
  private @Nullable String cycleTime;

  @Option(
      names = "--demand",
      paramLabel = "N",
      description = "The units to build in the available time; the two give the cycle time.")
  private @Nullable String demand;

  @Option(
      names = "--available-time",
      paramLabel = "T",
      description = "The working time for that demand, such as 7.5h.")
  private @Nullable String availableTime;

  @Option(
      names = "--column",
      paramLabel = "ROLE=HEADING|LETTER",
      description = "Says what a table's column holds, as in time=C; ignore=C leaves it out.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--precedence",
      paramLabel = "FILE",
      description = "Reads the precedence of a task table from a second file.")
  private @Nullable Path precedence;

  /** Standard input can be read only once, and a sweep reads its instance many times. */
  private byte @Nullable [] standardInput;

  /** Reads the instance, and tells the user its notes. */
  Instance read(Path file, Session session) {
    return read(file, null, session);
  }

  /** The same, as {@code usualProblem} unless the user names another. */
  Instance read(Path file, @Nullable String usualProblem, Session session) {
    return readAs(file, problem == null ? usualProblem : problem, session);
  }

  /** The same, whatever problem the user names. */
  Instance readAs(Path file, @Nullable String id, Session session) {
    Instance instance = read(file, id, settings(), session);
    instance.notes().forEach(note -> session.note(file, note));
    return instance;
  }

  /** The bytes of a file, or of standard input. */
  byte[] content(Path file, Session session) {
    return file.toString().equals("-")
        ? standardInput(session)
        : Place.at(file, () -> TextFiles.bytes(file));
  }

  @Nullable String problem() {
    return problem;
  }

  boolean asksFor(String id) {
    return id.equals(problem);
  }

  /** Takes those of some fields that are set, so that they are not read with the instance. */
  Map<String, String> takeFields(List<String> keys) {
    Map<String, String> taken = new LinkedHashMap<>(fields);
    taken.keySet().retainAll(keys);
    fields.keySet().removeAll(keys);
    return taken;
  }

  /** Reads it with further fields, and tells the user nothing. */
  Instance readWith(Path file, Map<String, String> more, Session session) {
    Map<String, String> all = settings();
    all.putAll(more);
    return read(file, problem, all, session);
  }

  /** These files and any other that is read with them, none of which an output may replace. */
  List<Path> inputs(Path... files) {
    return Stream.concat(
            Stream.of(files), Stream.ofNullable(settings().get("precedence")).map(TextFiles::path))
        .toList();
  }

  private Instance read(
      Path file, @Nullable String id, Map<String, String> settings, Session session) {
    return file.toString().equals("-")
        ? Takt.read(standardInput(session), "stdin", id, settings)
        : Takt.read(file, id, settings);
  }

  private byte[] standardInput(Session session) {
    try {
      standardInput = standardInput == null ? TextFiles.bytes(session.in()) : standardInput;
    } catch (IOException e) {
      throw new BadInputException("standard input cannot be read.", e);
    }
    return standardInput;
  }

  /** The fields of {@code --set} with those of its short forms. */
  Map<String, String> settings() {
    Map<String, String> all = new LinkedHashMap<>(fields);
    put(all, "--stations", "stations", stations);
    put(all, "--cycle-time", "cycleTime", cycleTime);
    put(all, "--demand", "demand", demand);
    put(all, "--available-time", "availableTime", availableTime);
    put(all, "--precedence", "precedence", precedence);
    for (String choice : columns) {
      String[] parts = choice.split("=", 2);
      if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
        throw new BadInputException(
            "--column: found \"%s\"; give a role and a heading or a letter, as in time=C."
                .formatted(Names.excerpt(choice)));
      }
      all.merge("column." + parts[0].strip(), parts[1], (first, more) -> first + "\n" + more);
    }
    return all;
  }

  private static void put(
      Map<String, String> all, String flag, String key, @Nullable Object value) {
    if (value != null && all.put(key, value.toString()) != null) {
      throw new BadInputException("%s and --set %s say the same; give one.".formatted(flag, key));
    }
  }
}
