package takt.format.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How much a line looks like the headings of a table.
 *
 * @param known how many different headings suggest a role
 * @param hasFigures whether it holds numbers, other than ones that count its columns
 * @param headsNumbers whether it has a heading for times or demands, with numbers under it
 */
record HeadingLine(int index, int filled, int known, boolean hasFigures, boolean headsNumbers) {
  /** The headings are looked for among this many lines. */
  static final int TOP = 50;

  /** This many cells of a line are enough to judge it. */
  private static final int SAMPLE = 100;

  private static final Comparator<HeadingLine> LIKENESS =
      Comparator.comparing(HeadingLine::headsNumbers)
          .thenComparing(line -> line.known > 1 && !line.hasFigures)
          .thenComparingInt(HeadingLine::known)
          .thenComparingInt(HeadingLine::filled);

  /** The line of an area that looks most like its headings; the first, if several do. */
  static Optional<HeadingLine> in(Area area) {
    List<HeadingLine> candidates = new ArrayList<>();
    int widest = 0;
    int widestText = 0;
    for (int index = 0; index < Math.min(TOP, area.lines()); index++) {
      int filled = area.filled(index);
      // Rows of data, the usual case, are passed over without a look at their words.
      if (filled > widestText || (filled > 1 && !hasFigures(area, index))) {
        HeadingLine line = of(area, index);
        if (line.known > 1
            || (filled > widest && (!line.hasFigures || startsWithSubject(area, index)))) {
          candidates.add(line);
        }
        widestText = line.hasFigures ? widestText : Math.max(widestText, filled);
      }
      widest = Math.max(widest, filled);
    }
    int fewest = Math.min(2, widest);
    return candidates.stream().filter(line -> line.filled >= fewest).max(LIKENESS);
  }

  static HeadingLine of(Area area, int index) {
    int[] positions = area.filledPositions(index).limit(SAMPLE).toArray();
    List<Heading> headings =
        IntStream.of(positions).mapToObj(at -> Heading.of(area.cell(index, at).text())).toList();
    return new HeadingLine(
        index,
        area.filled(index),
        (int) headings.stream().filter(HeadingLine::counts).map(Heading::ranks).distinct().count(),
        hasFigures(area, index),
        IntStream.range(0, positions.length)
            .filter(each -> counts(headings.get(each)) && isOverNumbers(headings.get(each)))
            .anyMatch(each -> numbersFollow(area, index, positions[each])));
  }

  static boolean hasFigures(Area area, int line) {
    List<String> figures =
        area.filledPositions(line)
            .limit(SAMPLE)
            .mapToObj(position -> Numerals.plain(area.cell(line, position).text()))
            .filter(Durations::isDuration)
            .toList();
    return !figures.isEmpty() && !countsColumns(figures);
  }

  /** Such as 1, 2, 3 over a matrix or over the machines of a line. */
  private static boolean countsColumns(List<String> figures) {
    return figures.size() > 2
        && IntStream.range(0, figures.size())
            .allMatch(at -> figures.get(at).equals(Integer.toString(at + 1)));
  }

  /** A single letter, such as T, is more often the name of a task or a model. */
  private static boolean counts(Heading heading) {
    return heading.isKnown() && !heading.key().matches("[a-z]");
  }

  private static boolean isOverNumbers(Heading heading) {
    return heading.suggests(Role.TIME) || heading.suggests(Role.DEMAND);
  }

  /** Such as "Job" or "Machine", which numbers may follow as the names of columns. */
  private static boolean startsWithSubject(Area area, int line) {
    Heading first =
        Heading.of(area.cell(line, area.filledPositions(line).findFirst().orElse(0)).text());
    return first.names(Role.MODEL) || first.suggests(Role.MACHINE);
  }

  /** Most of the next lines hold a number there; a row of units and the like may come first. */
  private static boolean numbersFollow(Area area, int line, int position) {
    List<String> next =
        IntStream.range(line + 1, Math.min(area.lines(), line + TOP))
            .filter(each -> area.filled(each) > 1)
            .limit(6)
            .mapToObj(each -> Numerals.plain(area.cell(each, position).text()))
            .toList();
    return 2 * next.stream().filter(Durations::isDuration).count() > next.size();
  }
}
