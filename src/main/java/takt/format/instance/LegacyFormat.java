package takt.format.instance;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import takt.format.table.SheetFile;

/** The field's older file formats, which their first lines tell apart. */
public enum LegacyFormat {
  /** Scholl's tagged files of tasks. */
  ALB,
  /** Scholl's files with a count, the times and the arcs. */
  IN2,
  /** The same with a time for each worker. */
  WORKERS,
  CSPLIB,
  TAILLARD,
  /** The MiniZinc data of the paint shop colouring problem. */
  MINIZINC,
  /** The files of the painted body storage, by Guo, Côté, Zhang and Miao. */
  STORAGE,
  /** A folder of the ROADEF 2005 challenge, for which any of its four files stands. */
  ROADEF;

  private static final Pattern NUMBERS = Pattern.compile("\\d+(\\h+\\d+)*");
  private static final Pattern WORKER_TIMES =
      Pattern.compile("(?i)(?:\\d++|inf)(?:\\h++(?:\\d++|inf))++");
  private static final Pattern ROADEF_HEADER =
      Pattern.compile(
          "(?i).*\\bseqrank\\b.*|\\W*(ratio\\W+prio\\W+ident|limitation|rank\\W+objective name)\\W*");
  private static final Pattern STATEMENT = Pattern.compile("(?!sep=)\\w+\\h*(=.*)");

  /** A storage file has ten lines of one number, and then lines of four. */
  private static final int STORAGE_HEADER = 10;

  /** The format that a file seems to have. Its reader may still find it wrong. */
  public static Optional<LegacyFormat> of(Source source) {
    if (!source.isText()) {
      return Optional.of(ROADEF).filter(format -> source.isFolder());
    }
    List<String> lines =
        source
            .text()
            .lines()
            .map(
                line ->
                    line.replaceFirst(
                            "^\\s*%.*|(?<=\\d)\\h*#.*|^\\s*#([^,;|\t]*|\\h*\\p{L}.*)$", "")
                        .strip())
            .filter(line -> !line.isEmpty())
            .limit(STORAGE_HEADER + 1)
            .toList();
    return lines.isEmpty() ? Optional.empty() : of(lines, source.text());
  }

  private static Optional<LegacyFormat> of(List<String> lines, String text) {
    String first = lines.get(0);
    String second = lines.size() > 1 ? lines.get(1) : "";
    if (first.startsWith("<")) {
      return Optional.of(ALB);
    }
    if (ROADEF_HEADER.matcher(first).matches()) {
      return Optional.of(ROADEF);
    }
    if (STATEMENT.matcher(first).matches() && text.contains(";") && !first.contains("\t")) {
      return Optional.of(MINIZINC);
    }
    if (first.matches("\\d+") && WORKER_TIMES.matcher(second).matches()) {
      return Optional.of(WORKERS);
    }
    if (NUMBERS.matcher(first).matches() && second.matches("(\\d.*)?")) {
      return Optional.of(
          switch (count(first)) {
            case 1 ->
                lines.size() > STORAGE_HEADER
                        && count(lines.get(STORAGE_HEADER)) == 4
                        && NUMBERS.matcher(lines.get(STORAGE_HEADER)).matches()
                    ? STORAGE
                    : IN2;
            case 2, 4, 5 -> TAILLARD;
            default -> CSPLIB;
          });
    }
    boolean isCaption = !first.contains("\t") && !SheetFile.isSpaced(first);
    return Optional.of(TAILLARD)
        .filter(
            format ->
                isCaption
                    && NUMBERS.matcher(second).matches()
                    && count(second) > 1
                    && !second.contains("\t"));
  }

  private static int count(String line) {
    return line.split("\\h+", 100).length;
  }
}
