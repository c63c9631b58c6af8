package takt.format.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells whether a table has a row per task or model, as most do, or a column per task or model. */
final class Orientation {
  private static final Pattern MACHINE =
      Pattern.compile("(?i)(machine|(work)?station|stage)\\W*\\d+");
  private static final Pattern JOB =
      Pattern.compile("(?i)(j|job|model|product)\\W*\\d+|(job|model|product)\\W+\\w+");

  private Orientation() {}

  /** The area as it is, or turned so that its lines are the tasks or models. */
  static Area of(Area area) {
    Optional<HeadingLine> down = HeadingLine.in(area);
    if (down.filter(line -> line.headsNumbers() || headsPrecedence(area, line)).isPresent()) {
      return area;
    }
    Area turned = area.turned();
    Optional<HeadingLine> across = HeadingLine.in(turned);
    int knownDown = down.map(HeadingLine::known).orElse(0);
    int knownAcross = across.map(HeadingLine::known).orElse(0);
    boolean runsAcross =
        across.filter(line -> line.headsNumbers() && line.known() >= knownDown).isPresent()
            || (knownAcross > 1
                && knownAcross > knownDown
                && knownDown < 2
                && headsValues(turned, across.orElseThrow()))
            || down.filter(line -> listsStations(area, line.index())).isPresent()
            || (knownDown + knownAcross <= 1 && across.isPresent() && looksAcross(area, down));
    return runsAcross ? turned : area;
  }

  /** How many lines stand above a table with a row per station. They must not be turned with it. */
  static int titleLines(Area area) {
    return HeadingLine.in(area)
        .filter(line -> !line.headsNumbers() && listsStations(area, line.index()))
        .map(HeadingLine::index)
        .orElse(0);
  }

  /** Whether a heading says that the rows are the stations or options, and not the models. */
  static boolean isOverStations(Heading heading) {
    return heading.suggests(Role.MACHINE) || heading.suggests(Role.OPTION);
  }

  /**
   * Such a table is of tasks, even if a row of demands makes its first column look like headings.
   */
  private static boolean headsPrecedence(Area area, HeadingLine line) {
    return line.known() > 1
        && area.filledPositions(line.index())
            .skip(1)
            .limit(HeadingLine.TOP)
            .anyMatch(
                position -> Heading.of(area.cell(line.index(), position).text()).names(Role.AFTER));
  }

  /** Rows such as "Max" and "Out of" are part of a table that runs down. */
  private static boolean headsValues(Area area, HeadingLine line) {
    return area.filledPositions(line.index())
        .limit(HeadingLine.TOP)
        .mapToObj(position -> Heading.of(area.cell(line.index(), position).text()))
        .anyMatch(
            heading ->
                Stream.of(Role.TIME, Role.AFTER, Role.BEFORE, Role.TO, Role.COLOR)
                    .anyMatch(heading::suggests));
  }

  /** The corner says "Machine", or the rows are "Machine 1" and so on, or the columns are jobs. */
  private static boolean listsStations(Area area, int headingLine) {
    int first = firstPosition(area, headingLine + 1);
    Heading corner = Heading.of(area.cell(headingLine, first).text());
    List<Heading> others =
        area.filledPositions(headingLine)
            .filter(position -> position > first)
            .limit(HeadingLine.TOP)
            .mapToObj(position -> Heading.of(area.cell(headingLine, position).text()))
            .toList();
    boolean hasOwnSubject =
        others.stream()
            .anyMatch(
                each ->
                    each.key().length() > 1
                        && (each.suggests(Role.TASK) || each.suggests(Role.MODEL)));
    if (hasOwnSubject
        || others.stream().filter(each -> !each.isKnown() || each.key().length() == 1).count() < 2
        || namesOnlyARule(others)) {
      return false;
    }
    return corner.isKnown()
        ? isOverStations(corner) && !corner.names(Role.MODEL)
        : MACHINE.matcher(area.cell(headingLine + 1, first).text()).matches()
            || JOB.matcher(area.cell(headingLine, first + 1).text()).matches();
  }

  /** The p and q of a table of ratio rules are no models. */
  private static boolean namesOnlyARule(List<Heading> headings) {
    return headings.stream().allMatch(Heading::isKnown);
  }

  /** Without known words: it is wide, a row holds only numbers, and it is no table of numbers. */
  private static boolean looksAcross(Area area, Optional<HeadingLine> down) {
    int top = down.map(HeadingLine::index).orElse(0);
    int first = firstPosition(area, top);
    long rows = IntStream.range(top, area.lines()).filter(line -> !area.isEmpty(line)).count();
    long ofNumbers =
        IntStream.range(top + 1, Math.min(area.lines(), top + HeadingLine.TOP))
            .filter(line -> holdsOnlyNumbers(area, line, first + 1))
            .count();
    return area.width() - first > rows + 1 && ofNumbers == 1 && rows <= 4;
  }

  private static boolean holdsOnlyNumbers(Area area, int line, int from) {
    return IntStream.range(from, area.width())
        .allMatch(
            position -> Durations.isDuration(Numerals.plain(area.cell(line, position).text())));
  }

  private static int firstPosition(Area area, int fromLine) {
    return IntStream.range(fromLine, area.lines())
        .flatMap(area::filledPositions)
        .findFirst()
        .orElse(0);
  }
}
