package takt.format.balancing;

import takt.format.table.Column;
import takt.format.table.Role;
import takt.format.table.Table;

/** The columns of a project planner's export that a line has no counterpart for. */
final class ProjectPlan {
  private ProjectPlan() {}

  /** A summary row repeats the times of the tasks under it. Links on it cannot be kept. */
  static void dropSummaries(Table table) {
    for (Column summary : table.candidates(Role.SUMMARY)) {
      if (summary.holdsMarks()) {
        for (Column list : table.candidates(Role.AFTER)) {
          list.filledRows()
              .filter(summary::isMarked)
              .findFirst()
              .ifPresent(
                  row -> {
                    throw list.error(
                        row, "this is a summary task; give its links to the tasks under it.");
                  });
        }
        table.note(
            "the rows marked in %s are ignored.".formatted(table.take(Role.SUMMARY, summary)));
        table.drop(summary::isMarked);
      }
    }
  }

  /**
   * Takes the columns for the kind of a link and for its lag, which must say "plain precedence".
   */
  static void requirePlainLinks(Table table) {
    for (Column column : table.rest()) {
      boolean isKind =
          column.filledRows().findAny().isPresent()
              && column
                  .filledRows()
                  .allMatch(
                      row ->
                          column
                              .text(row)
                              .matches("(?i)(PR_)?[FS][FS]|(finish|start).to.(finish|start)"));
      if (isKind || column.suggests(Role.LAG)) {
        table
            .take("Kind of link", column)
            .filledRows()
            .filter(
                row ->
                    !column.text(row).matches("(?i)(PR_)?FS|finish.to.start|0([.,]0+)? ?\\p{L}*"))
            .findFirst()
            .ifPresent(
                row -> {
                  throw column.error(
                      row,
                      "the link has a lag or is not finish-to-start; a line has only plain precedence, so change or remove it.");
                });
      }
    }
  }
}
