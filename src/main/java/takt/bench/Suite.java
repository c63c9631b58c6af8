package takt.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.Instance;
import takt.Takt;
import takt.spec.BadInputException;

/**
 * The chosen rows of a suite file, each naming an instance file and what is known of its optimum.
 */
public final class Suite {
  static final List<String> COLUMNS =
      List.of("instance", "file", "params", "lower", "upper", "paper_value", "paper_seconds");

  /** In place of a file: the generator's seed. The row's params are then the generator's. */
  private static final Pattern GENERATED = Pattern.compile("seed:(\\d{1,18})");

  private final Path root;
  private final List<Csv.Row> rows;
  private final int withoutFile;

  /**
   * Reads a suite.
   *
   * @param root the folder that its file names start from; if null, the suite's own or its parent
   * @param where the value that a row must have in each of these columns
   * @param every keeps the rows at this stride among those, the last of each group
   */
  public Suite(Path file, @Nullable Path root, Map<String, String> where, int every) {
    List<String> required =
        Stream.concat(Stream.of("instance", "file"), where.keySet().stream())
            .map(Csv::columnName)
            .toList();
    List<Csv.Row> chosen =
        Csv.read(file, required).stream()
            .filter(
                row ->
                    where.entrySet().stream()
                        .allMatch(
                            wish -> row.get(Csv.columnName(wish.getKey())).equals(wish.getValue())))
            .toList();
    List<Csv.Row> matching = chosen.stream().filter(row -> !row.get("file").isEmpty()).toList();
    withoutFile = chosen.size() - matching.size();
    rows =
        IntStream.range(0, matching.size())
            .filter(i -> (i + 1) % every == 0)
            .mapToObj(matching::get)
            .toList();
    if (rows.isEmpty()) {
      throw new BadInputException(
          file + ": no row is left to run; check the file, --where and --every.");
    }
    this.root = root != null ? root : guessRoot(file, rows.get(0));
    Set<String> names = new HashSet<>();
    rows.forEach(row -> validate(row, names));
  }

  List<Csv.Row> rows() {
    return rows;
  }

  /** How many rows name no file, as for instances that are not public, and are left out. */
  int withoutFile() {
    return withoutFile;
  }

  Instance read(Csv.Row row, String problem) {
    Matcher drawn = GENERATED.matcher(row.get("file"));
    return drawn.matches()
        ? Takt.generate(problem, fields(row), Long.parseLong(drawn.group(1)))
        : Takt.read(root.resolve(row.get("file")), problem, fields(row));
  }

  private void validate(Csv.Row row, Set<String> names) {
    if (row.get("instance").isEmpty() || !names.add(row.get("instance"))) {
      throw row.error(
          "the instance name \"%s\" is empty or used before; give each row its own."
              .formatted(row.get("instance")));
    }
    if (!GENERATED.matcher(row.get("file")).matches()
        && !Files.exists(root.resolve(row.get("file")))) {
      throw row.error(
          "there is no file \"%s\"; give the folder that the suite's paths start from with --root."
              .formatted(root.resolve(row.get("file"))));
    }
    Stream.of("lower", "upper", "paper_value", "paper_seconds")
        .forEach(column -> Figure.in(row, column));
    fields(row);
  }

  private static Map<String, String> fields(Csv.Row row) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (String pair : row.get("params").split("\\s+", -1)) {
      int equals = pair.indexOf('=');
      if (equals > 0) {
        fields.put(pair.substring(0, equals), pair.substring(equals + 1));
      } else if (!pair.isEmpty()) {
        throw row.error(
            "params holds \"%s\"; write key=value pairs separated by spaces.".formatted(pair));
      }
    }
    return fields;
  }

  private static Path guessRoot(Path suite, Csv.Row first) {
    Path beside = suite.resolveSibling(".").normalize();
    Path above = suite.resolveSibling("..").normalize();
    return !Files.exists(beside.resolve(first.get("file")))
            && Files.exists(above.resolve(first.get("file")))
        ? above
        : beside;
  }
}
