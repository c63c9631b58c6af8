package suites;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import takt.Instance;
import takt.Takt;

/** The tables in results/ as suites, for the programs here. They run in the project's root. */
public final class ResultTables {
  private ResultTables() {}

  /** The rows of a table such as {@code balancing/tsalbp-1}. */
  public static List<CSVRecord> rowsOf(String table) throws IOException {
    String text = Files.readString(Path.of("results", table + ".csv"));
    return CSVParser.parse(text, CSVFormat.DEFAULT.builder().setHeader().get()).getRecords();
  }

  /** A row's instance, with any further {@code key=value} pairs. */
  public static Instance read(CSVRecord row, String problem, Path data, String more) {
    return Takt.read(data.resolve(row.get("file")), problem, pairs(row.get("params") + " " + more));
  }

  /** Pairs {@code key=value} with spaces between them. */
  public static Map<String, String> pairs(String text) {
    Map<String, String> pairs = new LinkedHashMap<>();
    Stream.of(text.split(" ", -1))
        .filter(pair -> !pair.isEmpty())
        .map(pair -> pair.split("=", 2))
        .forEach(pair -> pairs.put(pair[0], pair[1]));
    return pairs;
  }
}
