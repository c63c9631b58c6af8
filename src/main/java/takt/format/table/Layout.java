package takt.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.sheet.Cell;
import takt.format.sheet.Sheet;

/**
 * Finds the tables of a sheet. They may stand under or beside each other, run across, have a second
 * row of headings or a row of units, and go on beside themselves under the same headings.
 */
final class Layout {
  /** A sheet is cut into at most this many tables in each direction. */
  private static final int MAX_TABLES = 20;

  private static final int MAX_CAPTION_LINES = 8;

  private final Area area;
  private final int headingLine;
  private final List<Heading> headings = new ArrayList<>();
  private int firstRow;

  private Layout(Area area) {
    this.area = area;
    headingLine = HeadingLine.in(area).map(HeadingLine::index).orElse(-1);
    firstRow = headingLine + 1;
    for (int position = 0; position < area.width(); position++) {
      headings.add(headingLine < 0 ? Heading.NONE : Heading.of(text(headingLine, position)));
    }
    if (headingLine >= 0) {
      joinLineAbove();
      joinLinesBelow();
    }
  }

  static List<Grid> of(Sheet sheet) {
    List<Grid> grids = new ArrayList<>();
    for (Area section : sections(Area.of(sheet))) {
      int titles = Orientation.titleLines(section);
      if (titles > 0) {
        grids.add(new Layout(section.linesFrom(0, titles)).grid());
      }
      Area rest = Orientation.of(section.linesFrom(titles, section.lines()));
      for (int count = 1; ; count++) {
        Layout layout = new Layout(rest);
        OptionalInt gap = count < MAX_TABLES ? layout.gap() : OptionalInt.empty();
        if (gap.isEmpty()) {
          grids.add(layout.grid());
          break;
        }
        grids.add(new Layout(rest.positionsFrom(0, gap.getAsInt())).grid());
        rest = rest.positionsFrom(gap.getAsInt(), rest.width());
      }
    }
    return grids.stream()
        .filter(grid -> !grid.rows().isEmpty() || grid.headingLine() >= 0)
        .toList();
  }

  /** Cuts where new headings follow an empty row. The same headings again start no new table. */
  private static List<Area> sections(Area all) {
    List<Area> sections = new ArrayList<>();
    int start = 0;
    for (int line = 1; line < all.lines() && sections.size() < MAX_TABLES; line++) {
      if (all.isEmpty(line - 1) && opensTable(all, line) && !repeats(all, start, line)) {
        sections.add(all.linesFrom(start, line));
        start = line;
      }
    }
    sections.add(all.linesFrom(start, all.lines()));
    return sections;
  }

  private static boolean opensTable(Area area, int line) {
    if (area.isEmpty(line) || HeadingLine.hasFigures(area, line)) {
      return false;
    }
    Heading first = Heading.of(area.cell(line, area.filledPositions(line).min().orElse(0)).text());
    return HeadingLine.of(area, line).known() > 1
        || (area.filled(line) == 1 && first.suggests(Role.AFTER) && area.filled(line + 1) > 0)
        || opensMatrix(area, line, first);
  }

  /** A caption or a corner that names setups or skills, and then headings and at least one row. */
  private static boolean opensMatrix(Area area, int line, Heading first) {
    int headings =
        IntStream.range(line, Math.min(area.lines(), line + MAX_CAPTION_LINES))
            .filter(each -> area.filled(each) > 1)
            .findFirst()
            .orElse(line);
    return (Captions.nameSetups(first.text()) || Captions.nameSkills(first.text()))
        && area.filled(headings) > 1
        && !HeadingLine.hasFigures(area, headings)
        && area.filled(headings + 1) > 0;
  }

  private static boolean repeats(Area area, int start, int line) {
    return IntStream.range(start, Math.min(line, start + HeadingLine.TOP))
        .anyMatch(earlier -> sameText(area, earlier, line));
  }

  private static boolean sameText(Area area, int line, int other) {
    return IntStream.range(0, area.width())
        .allMatch(at -> area.cell(line, at).text().equals(area.cell(other, at).text()));
  }

  /** A heading may stand one line higher than the others, over an empty cell. */
  private void joinLineAbove() {
    int above = headingLine - 1;
    if (above >= 0 && area.filled(above) > 1 && !HeadingLine.hasFigures(area, above)) {
      area.filledPositions(above)
          .filter(position -> text(headingLine, position).isEmpty())
          .forEach(position -> headings.set(position, Heading.of(text(above, position))));
    }
  }

  /** Takes in a row of units, and a second row of headings. */
  private void joinLinesBelow() {
    for (int line = firstRow; line < Math.min(area.lines(), headingLine + 4); line++) {
      if (area.isEmpty(line)) {
        continue;
      }
      if (!isUnits(line) && !continuesHeadings(line)) {
        return;
      }
      for (int position = 0; position < area.width(); position++) {
        headings.set(position, joined(headings.get(position), text(line, position)));
      }
      firstRow = line + 1;
    }
  }

  private static Heading joined(Heading upper, String lower) {
    if (lower.isEmpty() || lower.equals(upper.text()) || unbracketed(lower).matches("[-–—]?")) {
      return upper;
    }
    return Heading.isUnit(unbracketed(lower)) || !unbracketed(lower).equals(lower)
        ? upper.in(unbracketed(lower))
        : Heading.of((upper.text() + " " + lower).strip());
  }

  /** It has a unit of time where the next line has a time, and no figure. */
  private boolean isUnits(int line) {
    return !HeadingLine.hasFigures(area, line)
        && area.filledPositions(line)
            .anyMatch(
                position ->
                    Heading.isUnit(unbracketed(text(line, position)))
                        && Durations.isDuration(Numerals.plain(text(line + 1, position))));
  }

  /** The first heading is merged down into it, or it has words only and none in that column. */
  private boolean continuesHeadings(int line) {
    int first = area.filledPositions(headingLine).min().orElse(0);
    Cell under = area.cell(line, first);
    return under.isEmpty()
        ? !HeadingLine.hasFigures(area, line)
            && !text(line + 1, first).isEmpty()
            && area.filledPositions(line).allMatch(position -> isOverNumber(line, position))
        : under.merged() && under.text().equals(text(headingLine, first));
  }

  /** A word over a number is a heading, and so is one that completes a known heading. */
  private boolean isOverNumber(int line, int position) {
    return Durations.isDuration(Numerals.plain(text(line + 1, position)))
        || Heading.of(text(line, position)).isKnown();
  }

  /** The position at which another table begins, mostly after an empty column. */
  private OptionalInt gap() {
    int period = period();
    return IntStream.range(2, area.width())
        .filter(position -> period == area.width() || position >= blocks(period) * period)
        .filter(
            position -> (isVoid(position - 1) && !isVoid(position)) || startsLongerPairs(position))
        .limit(MAX_TABLES)
        .filter(position -> isTable(position) && startsTable(position))
        .findFirst();
  }

  /** From and To belong to no task if they go on past the last one. */
  private boolean startsLongerPairs(int position) {
    return headings.get(position).suggests(Role.FROM)
        && dataLines().anyMatch(area.positionsFrom(0, position)::isEmpty);
  }

  /** Whether the positions before one hold a key and numbers, and so need nothing more. */
  private boolean isTable(int end) {
    return IntStream.range(0, end)
        .filter(position -> !isVoid(position))
        .skip(1)
        .anyMatch(
            position ->
                headings.get(position).suggests(Role.TO)
                    || dataLines()
                        .limit(3)
                        .anyMatch(
                            line -> Durations.isDuration(Numerals.plain(text(line, position)))));
  }

  private boolean startsTable(int start) {
    List<Heading> right = headings.subList(start, headings.size());
    Area left = area.positionsFrom(0, start);
    boolean leftHasTimes =
        headings.subList(0, start).stream()
            .anyMatch(
                each ->
                    each.suggests(Role.TIME)
                        || each.suggests(Role.DEMAND)
                        || each.suggests(Role.TO));
    return right.stream().allMatch(heading -> heading.text().isEmpty())
        || dataLines().anyMatch(left::isEmpty)
        || (leftHasTimes
            && right.size() > 1
            && (Stream.of(Role.TASK, Role.FROM, Role.OPTION).anyMatch(right.get(0)::suggests)
                || (right.get(0).suggests(Role.AFTER) && right.get(1).suggests(Role.BEFORE))));
  }

  private Grid grid() {
    int period = period();
    List<Grid.Row> rows = new ArrayList<>();
    for (int block = 0; block < blocks(period); block++) {
      int shift = block * period;
      Area part = area.positionsFrom(shift, Math.min(area.width(), shift + period));
      dataLines()
          .filter(line -> !part.isEmpty(line))
          .forEach(line -> rows.add(new Grid.Row(line, shift)));
    }
    return new Grid(area, headingLine, withSubject(headings.subList(0, period)), rows);
  }

  /** Once a table with a row per machine is turned, its corner stands over the models. */
  private List<Heading> withSubject(List<Heading> found) {
    List<Heading> all = new ArrayList<>(found);
    int corner = area.filledPositions(Math.max(0, headingLine)).min().orElse(0);
    if (area.across() && !all.isEmpty() && Orientation.isOverStations(all.get(corner))) {
      all.set(corner, new Heading(all.get(corner).text(), "model", "", Map.of(Role.MODEL, 0)));
    }
    return all;
  }

  /** After how many positions the headings begin again; the width if they do not. */
  private int period() {
    int first = area.filledPositions(Math.max(0, headingLine)).min().orElse(0);
    return IntStream.range(2, area.width() - first - 1)
        .filter(shift -> headingLine >= 0 && key(first + shift).equals(key(first)))
        .limit(1)
        .filter(shift -> blocks(shift) > 1)
        .findFirst()
        .orElse(area.width());
  }

  /** How many times the first headings stand side by side, if they are that many. */
  private int blocks(int period) {
    int count = 1;
    while (period < area.width() && repeatsHeadings(count * period, period)) {
      count++;
    }
    return count;
  }

  private boolean repeatsHeadings(int shift, int period) {
    return IntStream.range(0, period).allMatch(at -> key(shift + at).equals(key(at)))
        && IntStream.range(0, period)
                .mapToObj(this::key)
                .filter(key -> !key.isEmpty())
                .distinct()
                .count()
            > 1;
  }

  private String key(int position) {
    return position < headings.size() ? Vocabulary.key(headings.get(position).text()) : "";
  }

  /** The lines under the headings, without empty ones and without the headings again. */
  private IntStream dataLines() {
    return IntStream.range(firstRow, area.lines())
        .filter(line -> !area.isEmpty(line))
        .filter(line -> headingLine < 0 || !sameText(area, line, headingLine));
  }

  private boolean isVoid(int position) {
    return headings.get(position).text().isEmpty()
        && IntStream.range(firstRow, area.lines())
            .allMatch(line -> text(line, position).isEmpty() || area.cell(line, position).merged());
  }

  private String text(int line, int position) {
    return area.cell(line, position).text();
  }

  private static String unbracketed(String text) {
    return text.replaceFirst("^[(\\[](.*)[)\\]]$", "$1").replaceFirst("^in ", "").strip();
  }
}
