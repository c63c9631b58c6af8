package takt.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import takt.report.Fact;
import takt.spec.Names;

/** The Markdown summary of a benchmark that has {@code planned} rows in all. */
record Summary(
    String name,
    String problem,
    List<Measurement> results,
    int planned,
    int withoutFile,
    boolean certifies) {
  private static final int MAX_OPEN_ROWS = 30;

  String markdown(String settings, String command) {
    StringBuilder text = new StringBuilder("# %s\n\n".formatted(escape(name)));
    if (results.size() < planned) {
      text.append(
          "**Unfinished: %d of %d rows.** Run the command again to go on.\n\n"
              .formatted(results.size(), planned));
    }
    results.forEach(
        result ->
            result
                .contradiction()
                .ifPresent(why -> text.append("**Contradiction.** " + escape(why) + "\n\n")));
    text.append(figures());
    if (withoutFile > 0) {
      text.append("\n%d rows of the suite name no file and are left out.\n".formatted(withoutFile));
    }
    text.append(
        "\n- Problem and settings: %s, %s\n- Hardware: %s\n- Command:\n\n      %s\n"
            .formatted(problem, escape(settings), Hardware.describe(), Names.printable(command)));
    return text.append(openRows()).append(unverifiedRows()).toString();
  }

  private String figures() {
    long withPaper = count(result -> result.figure("paper_value").isPresent());
    return row("", "Takt", "Paper")
        + row("---", "---", "---")
        + row("Instances", results.size(), withPaper == 0 ? "" : withPaper)
        + row("With a plan", count(result -> result.figure("objective").isPresent()), "")
        + row("Proved", count(Measurement::proved), "")
        + (certifies ? verified() : "")
        + row(
            "At the best known value or better",
            atBestKnown("objective"),
            withPaper == 0 ? "" : atBestKnown("paper_value"))
        + row(
            "Better than the best known value",
            count(result -> result.beats("objective", result.knownSolution())),
            "")
        + row(
            "Mean distance from the best known value",
            distance("objective"),
            distance("paper_value"))
        + row(
            "Mean gap to own bound",
            percent(mean(result -> result.figure("gap").map(Figure::number))),
            "")
        + row(
            "Mean gap to the known bound, over the value",
            gapToKnownBound("objective"),
            gapToKnownBound("paper_value"))
        + row("Mean time", meanSeconds("seconds"), meanSeconds("paper_seconds"))
        + row("Longest time", Fact.seconds(most("seconds")), "")
        + row(
            "Total time",
            Fact.seconds(results.stream().mapToDouble(Measurement::seconds).sum()),
            "");
  }

  private String verified() {
    return row("Verified optimal", count(Measurement::verifiedOptimal), "")
        + row("Longest verification", Fact.seconds(most("verify_seconds")), "")
        + row("Largest certificate", (long) most("certificate_bytes") + " bytes", "");
  }

  private double most(String column) {
    return results.stream()
        .flatMap(result -> result.figure(column).stream())
        .mapToDouble(Figure::number)
        .max()
        .orElse(0);
  }

  private String unverifiedRows() {
    List<String> names =
        results.stream()
            .filter(result -> certifies && result.proved() && !result.verifiedOptimal())
            .map(result -> escape(result.instance()))
            .toList();
    return names.isEmpty() || names.size() > MAX_OPEN_ROWS
        ? ""
        : "\n## Proved, but not verified\n\n" + String.join(", ", names) + "\n";
  }

  private String openRows() {
    List<Measurement> open = results.stream().filter(result -> !result.proved()).toList();
    if (open.isEmpty() || open.size() > MAX_OPEN_ROWS) {
      return "";
    }
    StringBuilder text = new StringBuilder("\n## Not proved\n\n");
    text.append(row("Instance", "Objective", "Bound", "Known lower", "Known upper", "Paper"))
        .append(row("---", "---", "---", "---", "---", "---"));
    open.forEach(
        result ->
            text.append(
                row(
                    Stream.of("instance", "objective", "bound", "lower", "upper", "paper_value")
                        .map(column -> escape(result.row().get(column)))
                        .toArray())));
    return text.toString();
  }

  private long atBestKnown(String column) {
    return count(result -> result.reaches(column, result.knownSolution()));
  }

  private String distance(String column) {
    return percent(mean(result -> result.excess(column, result.knownSolution())));
  }

  private String gapToKnownBound(String column) {
    return percent(
        mean(
            result ->
                result.reaches(column, result.knownBound())
                    ? Optional.of(0.0)
                    : result.excess(result.knownBound(), column).map(Math::abs)));
  }

  private String meanSeconds(String column) {
    OptionalDouble mean = mean(result -> result.figure(column).map(Figure::number));
    return mean.isPresent() ? Fact.seconds(mean.getAsDouble()) : "";
  }

  private long count(Predicate<Measurement> test) {
    return results.stream().filter(test).count();
  }

  private OptionalDouble mean(Function<Measurement, Optional<Double>> figure) {
    return results.stream()
        .flatMap(result -> figure.apply(result).stream())
        .mapToDouble(Double::doubleValue)
        .average();
  }

  private static String percent(OptionalDouble share) {
    return share.isPresent() ? String.format(Locale.ROOT, "%.4f%%", 100 * share.getAsDouble()) : "";
  }

  private static String row(Object... cells) {
    return Arrays.stream(cells)
        .map(String::valueOf)
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String escape(String text) {
    return Names.printable(text).replaceAll("[\\\\`*_\\[\\]<>|&]", "\\\\$0");
  }
}
