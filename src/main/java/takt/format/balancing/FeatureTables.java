package takt.format.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import takt.format.instance.Source;
import takt.format.table.Column;
import takt.format.table.References;
import takt.format.table.Role;
import takt.format.table.Table;
import takt.spec.Names;
import takt.spec.balancing.Side;

/**
 * Finds the features of a general line in a table of tasks and in the tables beside it, and reads
 * its sides.
 */
final class FeatureTables {
  private static final Map<Side, Pattern> SIDES =
      Map.of(
          Side.LEFT,
              Pattern.compile("(?iu)(l|lh|lhs|left|links|izquierd[ao]|gauche)( side| only)?"),
          Side.RIGHT,
              Pattern.compile("(?iu)(r|rh|rhs|right|rechts|derech[ao]|droite?)( side| only)?"),
          Side.EITHER,
              Pattern.compile(
                  "(?iu)(e|either|any|egal|beliebig|l ?(/|or) ?r|left ?(/|or) ?right)( side)?"));

  private final Table table;
  private final Source source;

  FeatureTables(Table table, Source source) {
    this.table = table;
    this.source = source;
  }

  static Optional<Side> sideIn(String text) {
    return Stream.of(Side.values())
        .filter(side -> Objects.requireNonNull(SIDES.get(side)).matcher(text).matches())
        .findFirst();
  }

  static boolean hasDemandRow(Table table) {
    return table.has(Role.AFTER) && ModelColumns.demandRow(table).isPresent();
  }

  /**
   * A column of sides counts only if all its filled cells are sides, and some task is bound to one.
   */
  boolean hasSides() {
    return table.candidates(Role.SIDE).stream()
        .anyMatch(
            column -> {
              List<Side> sides =
                  column
                      .filledRows()
                      .mapToObj(column::text)
                      .flatMap(text -> sideIn(text).stream())
                      .toList();
              return sides.size() == column.filledRows().count()
                  && sides.stream().anyMatch(side -> side != Side.EITHER);
            });
  }

  boolean hasSetups() {
    return source.otherTables().stream()
        .filter(SetupMatrix::holdsSetups)
        .anyMatch(this::namesTasks);
  }

  /** Changeovers may also be between models, which no balance depends on. */
  private boolean namesTasks(Table setups) {
    Column from = setups.rest().get(0);
    return table.columns().stream()
        .filter(column -> column.index() < 2 || column.suggests(Role.TASK))
        .map(column -> References.to("task", column))
        .anyMatch(ids -> from.filledRows().anyMatch(row -> ids.resolves(from, row)));
  }

  boolean hasWorkers() {
    return SkillsMatrix.isIn(table, source);
  }

  boolean hasModels() {
    return ModelColumns.areIn(table, source);
  }

  /** The table must have a row for each task by now. An empty cell allows either side. */
  static void readSides(Table table, List<ObjectNode> tasks) {
    Optional<Column> found = table.optional(Role.SIDE);
    if (found.isEmpty()) {
      table.warn("no column is headed \"Side\", so every task may be done on either side.");
    }
    found.ifPresent(
        column ->
            column
                .filledRows()
                .forEach(
                    row -> {
                      Side side =
                          sideIn(column.readable(row))
                              .orElseThrow(
                                  () ->
                                      column.error(
                                          row,
                                          "found \"%s\"; give left, right or either. Work on both sides at once is two tasks."
                                              .formatted(Names.excerpt(column.text(row)))));
                      tasks.get(row).put("side", Names.label(side));
                    }));
  }
}
