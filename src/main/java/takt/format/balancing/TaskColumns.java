package takt.format.balancing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.table.Column;
import takt.format.table.References;
import takt.format.table.Role;
import takt.format.table.Table;

/**
 * The columns of a task table that hold the ids and list other tasks. Where the headings do not say
 * which they are, the cells do.
 *
 * @param unnamed lists whose headings do not say whether they hold predecessors or successors
 */
record TaskColumns(
    Column key, List<Column> predecessors, List<Column> successors, List<Column> unnamed) {
  /** So many rows and unknown columns are enough to tell what a column holds. */
  private static final int ROWS_JUDGED = 2000;

  private static final int COLUMNS_JUDGED = 30;

  private static final int FEW_TASKS = 6;

  /** A possible column of ids, and the unknown columns that list those ids. */
  private record Reading(Column key, List<Column> lists, long links) {}

  static TaskColumns of(Table table) {
    List<Column> keys = keys(table);
    if (keys.isEmpty()) {
      throw table.missing(Role.TASK);
    }
    table.dropTotals(keys.get(0));
    ProjectPlan.dropSummaries(table);
    List<Column> predecessors = withSpills(table, Role.AFTER, table.candidates(Role.AFTER));
    List<Column> successors = withSpills(table, Role.BEFORE, table.candidates(Role.BEFORE));
    List<Column> lists = Stream.concat(predecessors.stream(), successors.stream()).toList();
    Reading reading = lists.isEmpty() ? byCells(table) : referredTo(table, lists);
    Column key = reading.key;
    table.dropTotals(
        table.isChosen(Role.TASK) || key.hasKnownHeading()
            ? table.take(Role.TASK, key)
            : table.assume(Role.TASK, key));
    return new TaskColumns(
        key, predecessors, successors, withSpills(table, Role.AFTER, reading.lists));
  }

  /** Every column that lists other tasks. */
  List<Column> lists() {
    return Stream.of(predecessors, successors, unnamed).flatMap(List::stream).toList();
  }

  /** The column of times: by its heading, by a unit in its heading, or as the only numbers left. */
  static Column times(Table table) {
    List<Column> numbers = table.unknown().stream().filter(TaskColumns::mayHoldTimes).toList();
    List<Column> withUnit = numbers.stream().filter(Column::hasUnitOfTime).toList();
    return table.required(Role.TIME, (withUnit.isEmpty() ? numbers : withUnit)::contains);
  }

  /** The columns that could name the tasks, the likeliest first. */
  static List<Column> keys(Table table) {
    if (table.isChosen(Role.TASK)) {
      return table.candidates(Role.TASK);
    }
    Stream<Column> unknown =
        table.unknown().stream()
            .limit(COLUMNS_JUDGED)
            .filter(
                column -> column.index() == table.rest().get(0).index() || mostlyDiffers(column))
            .sorted(
                Comparator.comparing(TaskColumns::mayHoldTimes)
                    .thenComparing(column -> column.title().isEmpty() && column.countsRows()));
    return Stream.concat(
            Stream.of(Role.TASK, Role.MODEL, Role.DESCRIPTION, Role.POSITION)
                .flatMap(role -> table.candidates(role).stream()),
            unknown)
        .distinct()
        .toList();
  }

  /** Of a number and a name, the id is whichever the lists refer to. */
  private static Reading referredTo(Table table, List<Column> lists) {
    List<Reading> readings =
        keys(table).stream().map(key -> new Reading(key, List.of(), links(key, lists))).toList();
    List<Reading> headed = readings.stream().filter(each -> each.key.suggests(Role.TASK)).toList();
    return (headed.stream().anyMatch(each -> each.links > 0) ? headed : readings)
        .stream().max(Comparator.comparingLong(Reading::links)).orElseThrow();
  }

  /** The reading that explains the most cells. Of two that explain as many, neither is taken. */
  private static Reading byCells(Table table) {
    List<Reading> readings = keys(table).stream().map(key -> listsOf(key, table)).toList();
    Reading best = readings.stream().max(Comparator.comparingLong(Reading::links)).orElseThrow();
    List<Column> rivals =
        readings.stream()
            .filter(each -> each.links == best.links && !each.key.title().isEmpty())
            .map(Reading::key)
            .filter(key -> key.equals(best.key) || !sameCells(key, best.key))
            .toList();
    if (best.links > 0 && rivals.size() > 1 && !best.key.suggests(Role.TASK)) {
      throw table.ambiguous(Role.TASK, rivals);
    }
    if (best.lists.stream().map(Column::stem).filter(stem -> !stem.isEmpty()).distinct().count()
        > 1) {
      throw table.ambiguous(Role.AFTER, best.lists);
    }
    return best;
  }

  private static Reading listsOf(Column key, Table table) {
    References ids = References.to("task", key);
    List<Column> possible =
        table.unknown().stream()
            .limit(COLUMNS_JUDGED)
            .filter(column -> !column.equals(key) && ids.find(column.title()).isEmpty())
            .filter(column -> listsTasks(column, key, ids))
            .toList();
    // A later column of a series, such as the third predecessor, may name very few tasks.
    List<String> stems =
        possible.stream().filter(TaskColumns::namesManyTasks).map(Column::stem).toList();
    List<Column> lists = possible.stream().filter(column -> stems.contains(column.stem())).toList();
    return new Reading(key, lists, links(key, lists));
  }

  /**
   * Most of its entries are ids, no task lists itself, and some task lists none. A slip in a few
   * cells is then reported as a slip.
   */
  private static boolean listsTasks(Column column, Column key, References ids) {
    int[] filled = judged(column).filter(row -> !ids.listsNothing(column, row)).toArray();
    return filled.length < judged(column).count()
        && 2 * IntStream.of(filled).filter(row -> ids.resolves(column, row)).count() > filled.length
        && IntStream.of(filled).noneMatch(row -> column.text(row).equals(key.text(row)))
        && !(column.size() > 2 && column.countsRows());
  }

  /** Flags and grades look like lists too, but name the same few tasks throughout. */
  private static boolean namesManyTasks(Column column) {
    long different = judged(column).mapToObj(column::text).distinct().count();
    return column.size() < FEW_TASKS
        || (different > 2 && 3 * (different - 1) >= judged(column).count());
  }

  /** Takes the lists, each with the cells without headings into which it spills to the right. */
  private static List<Column> withSpills(Table table, Role role, List<Column> lists) {
    List<Column> all = new ArrayList<>();
    for (Column list : lists) {
      all.add(table.take(role, list));
      for (Column next : table.columns().subList(list.index() + 1, table.columns().size())) {
        requireNoSpill(list, next, table);
        if (!next.title().isEmpty() || list.title().isEmpty() || !table.rest().contains(next)) {
          break;
        }
        table.warn("the cells without a heading beside %s are read as part of it.".formatted(list));
        all.add(table.take(role, next));
      }
    }
    return all.stream().distinct().toList();
  }

  /**
   * Remarks that are all single ids, each in a row with too many cells, were cut off it by the
   * separator.
   */
  private static void requireNoSpill(Column list, Column next, Table table) {
    if (next.suggests(Role.REMARK)
        && table.rest().contains(next)
        && !next.isEmpty()
        && keys(table).stream()
            .map(key -> References.to("task", key))
            .anyMatch(
                ids ->
                    next.filledRows()
                        .allMatch(row -> table.isOverlong(row) && ids.resolves(next, row)))) {
      throw table.error(
          "%s holds only tasks, which may belong to %s; quote each list, or add --column ignore=%s."
              .formatted(next, list, next.address()));
    }
  }

  private static long links(Column key, List<Column> lists) {
    References ids = References.to("task", key);
    return lists.stream()
        .mapToLong(list -> judged(list).filter(row -> ids.resolves(list, row)).count())
        .sum();
  }

  private static boolean mayHoldTimes(Column column) {
    return column.holdsNumbers()
        && !column.holdsMarks()
        && !(column.size() > 2 && column.countsRows());
  }

  private static boolean mostlyDiffers(Column column) {
    return 2
            * judged(column)
                .filter(row -> !column.isBlank(row))
                .mapToObj(column::text)
                .distinct()
                .count()
        > judged(column).count();
  }

  private static boolean sameCells(Column column, Column other) {
    return judged(column).allMatch(row -> column.text(row).equals(other.text(row)));
  }

  private static IntStream judged(Column column) {
    return IntStream.range(0, Math.min(column.size(), ROWS_JUDGED));
  }
}
