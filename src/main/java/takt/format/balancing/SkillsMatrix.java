package takt.format.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.instance.Source;
import takt.format.table.Captions;
import takt.format.table.Column;
import takt.format.table.References;
import takt.format.table.Role;
import takt.format.table.Table;
import takt.spec.BadInputException;
import takt.spec.Names;

/**
 * What each worker can do: columns of the task table that are headed like "Worker Ana", or a table
 * of its own with the workers down and the tasks across, or the other way round. A cell holds a
 * mark, an efficiency or a time, and is empty where the worker cannot do the task.
 */
final class SkillsMatrix {
  private static final Pattern HEADING =
      Pattern.compile(
          "(?iu)" + Captions.WORKER + "[\\s:_#-]*((?<=[\\s:_#-])[^(\\[]+?|\\d+)\\s*([(\\[].*)?");
  private static final Pattern NO_NAME =
      Pattern.compile(
          "(?i)(id|name|no|nr|number|count|costs?|times?|skills?|grade|level|rating|type|needed|required|efficiency)\\b.*");
  private static final Pattern KEY =
      Pattern.compile("(?iu)" + Captions.WORKER + "s?(\\W*(id|name|no|tasks?))?\\W*");
  private static final Pattern CANNOT = Pattern.compile("(?iu)inf(inity)?|∞|can ?not|can't");
  private static final MathContext DIGITS = new MathContext(15);

  /** What the numbers of the matrix are. */
  private enum Reading {
    MARKS,
    EFFICIENCIES,
    TIMES
  }

  /** What is said of one worker and one task. */
  private record Cell(String worker, int task, Column column, int row) {
    boolean cannot() {
      return column.isBlank(row)
          || CANNOT.matcher(column.text(row)).matches()
          || (!column.isNumber(row) && column.isMarkOrNone(row) && !column.isMarked(row));
    }

    boolean isPercent() {
      return column.text(row).endsWith("%") || column.title().contains("%");
    }
  }

  private final Table tasks;
  private final Table matrix;
  private final List<Column> columns;
  private final String setting;

  /** Takes the columns of the matrix, before any is mistaken for precedence or a time. */
  private SkillsMatrix(Table tasks, Table matrix, List<Column> columns, Source source) {
    this.tasks = tasks;
    this.matrix = matrix;
    this.columns = columns;
    columns.forEach(column -> matrix.take("Skills", column));
    setting = source.takeText("skills");
    if (!setting.matches("(times|efficiencies)?")) {
      throw new BadInputException(
          "--set skills: found \"%s\"; give times or efficiencies."
              .formatted(Names.excerpt(setting)));
    }
  }

  /** Whether a file shows by itself that it has workers. */
  static boolean isIn(Table table, Source source) {
    return (headed(table).size() > 1 && !showsAssignment(table))
        || apart(table, source).isPresent();
  }

  /** One mark per task says who does it today, and not who could. */
  private static boolean showsAssignment(Table table) {
    List<Column> workers = headed(table);
    return workers.stream().allMatch(column -> table.rows().allMatch(column::isMarkOrNone))
        && table
            .rows()
            .allMatch(row -> workers.stream().filter(column -> column.isMarked(row)).count() <= 1);
  }

  /** Where workers are {@code required}, any columns without a known heading are taken for them. */
  static Optional<SkillsMatrix> take(Table table, Source source, boolean required) {
    Optional<Table> apart = headed(table).isEmpty() ? apart(table, source) : Optional.empty();
    if (apart.isPresent()) {
      return apart.map(
          other ->
              new SkillsMatrix(
                  table,
                  other,
                  other.rest().stream()
                      .filter(
                          column ->
                              !column.suggests(Role.REMARK) && !column.suggests(Role.DESCRIPTION))
                      .toList(),
                  source));
    }
    List<Column> columns = headed(table);
    if (columns.isEmpty() && required) {
      columns =
          table.unknown().stream()
              .filter(
                  column ->
                      column.index() > 0
                          && !column.title().isEmpty()
                          && (column.holdsMarks()
                              || column.holdsNumbers()
                              || column
                                  .filledRows()
                                  .allMatch(row -> column.text(row).matches("(?i).*%|x|inf"))))
              .toList();
      if (!columns.isEmpty()) {
        table.warn(
            "%s are read as workers."
                .formatted(Names.list(columns.stream().map(Column::title).toList())));
      }
    }
    return columns.isEmpty()
        ? Optional.empty()
        : Optional.of(new SkillsMatrix(table, table, columns, source));
  }

  /** The task table must have a row for each task by now, and its times must have been read. */
  void write(ObjectNode json, List<ObjectNode> entries, List<String> ids) {
    List<Cell> cells = cells(new References("task", ids), ids.size());
    Reading reading = reading(cells, entries.get(0).has("time"));
    Set<Integer> covered = cells.stream().map(Cell::task).collect(Collectors.toSet());
    for (int task = 0; task < ids.size(); task++) {
      if (!covered.contains(task)) {
        throw matrix.error(
            "the skills matrix lacks task \"%s\"; add it.".formatted(Names.excerpt(ids.get(task))));
      }
    }
    cells.stream()
        .map(Cell::worker)
        .distinct()
        .forEach(id -> json.withArrayProperty("workers").addObject().put("id", id));
    Set<List<Object>> seen = new HashSet<>();
    for (Cell cell : cells) {
      if (!seen.add(List.of(cell.worker(), cell.task()))) {
        throw cell.column()
            .error(cell.row(), "the matrix has this worker and this task twice; keep one.");
      }
      ObjectNode entry = entries.get(cell.task());
      timeIn(cell, reading, entry.path("time").decimalValue())
          .ifPresentOrElse(
              time -> entry.withObjectProperty("workerTimes").put(cell.worker(), time),
              () -> entry.withArrayProperty("cannot").add(cell.worker()));
    }
  }

  private static List<Column> headed(Table table) {
    return table.others().stream()
        .filter(
            column ->
                HEADING.matcher(column.title()).matches()
                    && !NO_NAME.matcher(nameOf(column)).matches())
        .toList();
  }

  /**
   * A table of its own has a column of workers or a caption, and is about these tasks or about all
   * alike.
   */
  private static Optional<Table> apart(Table table, Source source) {
    return source.otherTables().stream()
        .filter(
            other ->
                !other.isHidden() && other.rest().size() > 1 && !SetupMatrix.holdsSetups(other))
        .filter(
            other ->
                isByWorker(other)
                    ? isOfEfficiencies(other)
                        || namesTasks(table, other.rest().stream().skip(1).map(Column::title))
                    : (Captions.nameSkills(other.caption()) || headed(other).size() > 1)
                        && !other.has(Role.AFTER)
                        && namesTasks(table, other.rows().mapToObj(other.rest().get(0)::text)))
        .findFirst();
  }

  private static boolean isByWorker(Table other) {
    return other.columns().stream()
        .filter(column -> !column.isEmpty())
        .limit(1)
        .anyMatch(
            key ->
                KEY.matcher(key.title()).matches()
                    || (Captions.nameSkills(other.caption()) && key.title().matches("(?i)name")));
  }

  private static boolean isOfEfficiencies(Table other) {
    return other.columns().stream()
        .filter(column -> !column.isEmpty())
        .skip(1)
        .allMatch(column -> column.title().matches("(?i)efficiency.*"));
  }

  private static boolean namesTasks(Table table, Stream<String> texts) {
    List<String> names = texts.toList();
    return TaskColumns.keys(table).stream()
        .map(key -> References.to("task", key))
        .anyMatch(
            ids ->
                2 * names.stream().filter(name -> ids.find(name).isPresent()).count()
                    > names.size());
  }

  private static String nameOf(Column column) {
    Matcher heading = HEADING.matcher(column.title());
    return heading.matches() ? heading.group(1) : column.title().replaceFirst("\\s*[(\\[].*", "");
  }

  private List<Cell> cells(References ids, int count) {
    List<Cell> cells = new ArrayList<>();
    if (matrix.equals(tasks)) {
      columns.forEach(
          column ->
              tasks.rows().forEach(row -> cells.add(new Cell(nameOf(column), row, column, row))));
      return cells;
    }
    matrix.readTimesLike(tasks);
    Column key = matrix.dropTotals(columns.get(0));
    for (Column column : columns.subList(1, columns.size())) {
      for (int row = 0; row < matrix.size(); row++) {
        String name = key.required(row);
        List<Integer> meant;
        if (!isByWorker(matrix)) {
          meant = ids.in(key, row);
        } else if (isOfEfficiencies(matrix)) {
          meant = IntStream.range(0, count).boxed().toList();
        } else {
          meant =
              List.of(
                  ids.find(column.title())
                      .orElseThrow(
                          () ->
                              matrix.error(
                                  "%s is no task; correct its heading.".formatted(column))));
        }
        for (int task : meant) {
          cells.add(new Cell(isByWorker(matrix) ? name : nameOf(column), task, column, row));
        }
      }
    }
    return cells;
  }

  /**
   * Beside a column of times, plain numbers could be times, efficiencies or grades, so something
   * must say which.
   */
  private Reading reading(List<Cell> cells, boolean hasTimes) {
    List<Cell> filled = cells.stream().filter(cell -> !cell.cannot()).toList();
    String words =
        setting.isEmpty()
            ? matrix.caption()
                + " "
                + columns.stream().map(Column::title).collect(Collectors.joining(" "))
            : setting;
    Reading reading;
    if (setting.equals("times")) {
      reading = Reading.TIMES;
    } else if (words.matches("(?is).*efficienc.*") || filled.stream().anyMatch(Cell::isPercent)) {
      reading = Reading.EFFICIENCIES;
    } else if (filled.stream().allMatch(cell -> cell.column().isMarkOrNone(cell.row()))) {
      reading = Reading.MARKS;
    } else if (!hasTimes || filled.stream().allMatch(cell -> cell.column().hasUnitOfTime())) {
      reading = Reading.TIMES;
    } else {
      throw matrix.error(
          "the workers' numbers could be times, efficiencies or grades; add --set skills=times or --set skills=efficiencies, or write efficiencies like 80%.");
    }
    if (reading != Reading.TIMES && !hasTimes) {
      throw tasks.missing(Role.TIME);
    }
    return reading;
  }

  /** A worker of 80% efficiency takes the usual time divided by 0.8. */
  private static Optional<BigDecimal> timeIn(Cell cell, Reading reading, BigDecimal usual) {
    Column column = cell.column();
    if (cell.cannot()) {
      return Optional.empty();
    }
    if (reading == Reading.MARKS
        || (!column.isNumber(cell.row())
            && column.isMarkOrNone(cell.row())
            && usual.signum() > 0)) {
      return Optional.of(usual).filter(time -> column.isMarked(cell.row()));
    }
    if (reading == Reading.TIMES) {
      return Optional.of(column.time(cell.row()));
    }
    BigDecimal efficiency = column.figure(cell.row()).movePointLeft(cell.isPercent() ? 2 : 0);
    if (efficiency.compareTo(BigDecimal.TEN) > 0) {
      throw column.error(
          cell.row(),
          "found an efficiency of %s; write it as a factor such as 0.8, or as 80%%."
              .formatted(efficiency.toPlainString()));
    }
    return efficiency.signum() == 0
        ? Optional.empty()
        : Optional.of(usual.divide(efficiency, DIGITS));
  }
}
