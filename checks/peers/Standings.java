package peers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import takt.Takt;

/** What the runs of all peers come to. */
record Standings(List<Standings.Run> runs) {
  static final String TAKT = "Takt";

  /** A peer is faster only by this factor and by this many seconds, which is beyond the noise. */
  private static final double FASTER = 2;

  private static final double NOTICEABLE_SECONDS = 0.2;

  /** One peer on one row. */
  record Run(String problem, String instance, String peer, Peer.Outcome outcome) {
    static final String HEADER = "problem,instance,peer,objective,proved,seconds\n";

    static Run of(CSVRecord row) {
      OptionalLong objective =
          Stream.of(row.get("objective"))
              .filter(text -> !text.isEmpty())
              .mapToLong(Long::parseLong)
              .findFirst();
      return new Run(
          row.get("problem"),
          row.get("instance"),
          row.get("peer"),
          new Peer.Outcome(
              objective,
              Boolean.parseBoolean(row.get("proved")),
              Double.parseDouble(row.get("seconds"))));
    }

    String line() {
      return String.format(
          Locale.ROOT,
          "%s,%s,%s,%s,%s,%.3f\n",
          problem,
          instance,
          peer,
          value(),
          outcome.proved(),
          outcome.seconds());
    }

    boolean isOf(String otherProblem, String otherInstance) {
      return problem.equals(otherProblem) && instance.equals(otherInstance);
    }

    private String value() {
      return outcome.objective().isPresent() ? Long.toString(outcome.objective().getAsLong()) : "";
    }

    /** The objective, with the sign under which less is better. */
    private LongStream cost() {
      return outcome.objective().stream()
          .map(value -> Takt.problem(problem).minimises() ? value : -value);
    }

    private boolean hasBetterPlanThan(Run other) {
      return cost().anyMatch(own -> other.cost().allMatch(theirs -> own < theirs));
    }

    private boolean beats(Run other) {
      boolean isFaster =
          FASTER * outcome.seconds() < other.outcome.seconds()
              && outcome.seconds() + NOTICEABLE_SECONDS < other.outcome.seconds();
      return hasBetterPlanThan(other)
          || (outcome.proved() && (!other.outcome.proved() || isFaster));
    }

    private String words() {
      return String.format(
          Locale.ROOT,
          "%s %s %s in %.2f s",
          peer,
          outcome.proved() ? "proves" : "finds",
          value(),
          outcome.seconds());
    }
  }

  String markdown() {
    StringBuilder text =
        new StringBuilder(
            "| Problem | Solver | Rows | Proved | With a plan | Mean gap to the best plan | Total time |\n");
    text.append("|---".repeat(7)).append("|\n");
    runs.stream()
        .collect(
            Collectors.groupingBy(
                run -> run.problem + " | " + run.peer, LinkedHashMap::new, Collectors.toList()))
        .forEach((title, own) -> text.append(row(title, own)));
    return text + list("Rows that a peer wins", wins()) + list("Contradictions", contradictions());
  }

  /** Each proof that another solver's plan beats. */
  List<String> contradictions() {
    return runs.stream()
        .filter(run -> run.outcome.proved())
        .flatMap(
            run ->
                beside(run)
                    .filter(other -> other.hasBetterPlanThan(run))
                    .map(other -> pair(run, other)))
        .toList();
  }

  private List<String> wins() {
    return runs.stream()
        .filter(run -> run.peer.equals(TAKT))
        .flatMap(
            ours -> beside(ours).filter(other -> other.beats(ours)).map(other -> pair(other, ours)))
        .toList();
  }

  private String row(String title, List<Run> own) {
    return String.format(
        Locale.ROOT,
        "| %s | %d | %d | %d | %.2f%% | %.1f s |\n",
        title,
        own.size(),
        own.stream().filter(run -> run.outcome.proved()).count(),
        own.stream().filter(run -> run.outcome.objective().isPresent()).count(),
        100
            * own.stream()
                .flatMapToDouble(run -> run.cost().mapToDouble(cost -> gap(cost, run)))
                .average()
                .orElse(0),
        own.stream().mapToDouble(run -> run.outcome.seconds()).sum());
  }

  /** As in Takt's results: the difference over the larger of the two. */
  private double gap(long cost, Run run) {
    long best = beside(run).flatMapToLong(Run::cost).min().orElseThrow();
    return cost == best ? 0 : (double) (cost - best) / Math.max(Math.abs(cost), Math.abs(best));
  }

  private Stream<Run> beside(Run run) {
    return runs.stream().filter(other -> other.isOf(run.problem, run.instance));
  }

  private static String pair(Run first, Run second) {
    return "%s %s: %s, and %s."
        .formatted(first.problem, first.instance, first.words(), second.words());
  }

  private static String list(String title, List<String> entries) {
    return entries.isEmpty()
        ? ""
        : "\n%s:\n\n- %s\n".formatted(title, String.join("\n- ", entries));
  }
}
