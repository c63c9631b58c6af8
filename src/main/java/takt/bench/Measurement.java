package takt.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import takt.Result;
import takt.Status;
import takt.Value;
import takt.Verification;

/** One finished row of a benchmark: the suite's own cells, and the result beside them. */
record Measurement(Csv.Row row, boolean minimises) {
  static final List<String> COLUMNS =
      Stream.concat(
              Suite.COLUMNS.stream(),
              Stream.of(
                  "status",
                  "objective",
                  "bound",
                  "gap",
                  "seconds",
                  "found_by",
                  "bound_by",
                  "settings"))
          .toList();

  /** Further columns of a benchmark that certifies. */
  private static final List<String> VERIFIED_COLUMNS =
      List.of("certified_bound", "verified", "verify_seconds", "certificate_bytes");

  static List<String> columns(boolean certifies) {
    return certifies
        ? Stream.concat(COLUMNS.stream(), VERIFIED_COLUMNS.stream()).toList()
        : COLUMNS;
  }

  static Measurement of(Csv.Row suiteRow, Result result, String settings, boolean minimises) {
    Map<String, String> cells = new HashMap<>(suiteRow.cells());
    cells.put("status", result.status().label());
    cells.put("objective", result.objective().map(Value::toString).orElse(""));
    cells.put("bound", result.bound().map(Value::toString).orElse(""));
    cells.put(
        "gap",
        result.gap().isPresent()
            ? String.format(Locale.ROOT, "%.6f", result.gap().getAsDouble())
            : "");
    cells.put("seconds", String.format(Locale.ROOT, "%.3f", result.seconds()));
    cells.put("found_by", result.foundBy().orElse(""));
    cells.put("bound_by", result.boundBy().orElse(""));
    cells.put("settings", settings);
    return new Measurement(new Csv.Row(suiteRow.file(), suiteRow.line(), cells), minimises);
  }

  /** The same row with the verdict on its certificate. */
  Measurement with(Verification verification, double seconds, long bytes) {
    Map<String, String> cells = new HashMap<>(row.cells());
    cells.put("certified_bound", verification.bound().map(Value::toString).orElse(""));
    cells.put("verified", verification.optimal() ? "optimal" : verification.valid() ? "bound" : "");
    cells.put("verify_seconds", String.format(Locale.ROOT, "%.3f", seconds));
    cells.put("certificate_bytes", Long.toString(bytes));
    return new Measurement(new Csv.Row(row.file(), row.line(), cells), minimises);
  }

  boolean verifiedOptimal() {
    return row.get("verified").equals("optimal");
  }

  String instance() {
    return row.get("instance");
  }

  boolean proved() {
    return row.get("status").equals(Status.OPTIMAL.label()) || infeasible();
  }

  Optional<Figure> figure(String column) {
    return Figure.in(row, column);
  }

  double seconds() {
    return figure("seconds").map(Figure::number).orElse(0.0);
  }

  /** The column with the best solution that the suite knows. */
  String knownSolution() {
    return minimises ? "upper" : "lower";
  }

  String knownBound() {
    return minimises ? "lower" : "upper";
  }

  /** Whether both columns are filled and the first is strictly better. */
  boolean beats(String column, String other) {
    return rank(column, other).map(rank -> rank < 0).orElse(false);
  }

  /** Whether both columns are filled and the first is at least as good. */
  boolean reaches(String column, String other) {
    return rank(column, other).map(rank -> rank <= 0).orElse(false);
  }

  /** How far a column is on the bad side of another, as a share of the other. */
  Optional<Double> excess(String column, String other) {
    return figure(column)
        .flatMap(
            ours ->
                figure(other)
                    .filter(theirs -> theirs.number() != 0)
                    .map(
                        theirs ->
                            (minimises ? 1 : -1)
                                * (ours.number() - theirs.number())
                                / Math.abs(theirs.number())));
  }

  /** Why this result and the suite cannot both be right, if they cannot. */
  Optional<String> contradiction() {
    String known = row.get(knownSolution());
    if (infeasible() && !known.isEmpty()) {
      return Optional.of(
          "%s: proved infeasible, but the suite knows a solution of %s."
              .formatted(instance(), known));
    }
    if (beats(knownSolution(), "bound")) {
      return Optional.of(
          "%s: the bound %s excludes the suite's solution of %s."
              .formatted(instance(), row.get("bound"), known));
    }
    if (beats("objective", knownBound())) {
      return Optional.of(
          "%s: a checked plan of %s beats the suite's bound of %s."
              .formatted(instance(), row.get("objective"), row.get(knownBound())));
    }
    return Optional.empty();
  }

  List<String> cells(boolean certifies) {
    return columns(certifies).stream().map(row::get).toList();
  }

  private boolean infeasible() {
    return row.get("status").equals(Status.INFEASIBLE.label());
  }

  private Optional<Integer> rank(String column, String other) {
    return figure(column)
        .flatMap(ours -> figure(other).map(theirs -> ours.rankAgainst(theirs, minimises)));
  }
}
