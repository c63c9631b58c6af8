package takt.format.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import takt.format.instance.LegacyFormat;
import takt.format.instance.Source;
import takt.format.table.Table;
import takt.spec.balancing.LineKind;

/** The general line that a file shows by its features, where it names no problem. */
final class ImpliedKind {
  private ImpliedKind() {}

  /** Only a field that no other problem has points to a general line, and none points to a U. */
  static Optional<LineKind> of(ObjectNode json) {
    boolean setups = FeatureFields.SETUPS.stream().anyMatch(field -> json.findValue(field) != null);
    boolean mixed =
        Stream.of("loadRule", "tolerancePercent", "stations").anyMatch(json::has)
            || json.path("models").findValue("demand") != null;
    return kindOf(json.findValue("side") != null, setups, json.has("workers"), mixed);
  }

  /**
   * The general line that a table of tasks shows, unless the user's settings ask for another
   * problem.
   */
  static Optional<LineKind> of(Table table, Source source) {
    FeatureTables found = new FeatureTables(table, source);
    return kindOf(
            found.hasSides(),
            found.hasSetups(),
            found.hasWorkers(),
            found.hasModels() || source.has("modelCount"))
        .filter(implied -> setsOnlyTheQuestion(source) && !source.has("window"));
  }

  /** The same for a file in one of the older formats. */
  static Optional<LineKind> of(LegacyFormat legacy, Source source) {
    if (!Set.of(LegacyFormat.ALB, LegacyFormat.IN2, LegacyFormat.WORKERS).contains(legacy)
        || !setsOnlyTheQuestion(source)) {
      return Optional.empty();
    }
    String text = source.text().toLowerCase(Locale.ROOT);
    return kindOf(
        text.contains("<task directions>"),
        text.contains("<setup times"),
        legacy == LegacyFormat.WORKERS,
        source.has("modelCount"));
  }

  private static boolean setsOnlyTheQuestion(Source source) {
    List<String> set = LineFormat.familyFieldsSet(source);
    return List.of("cycleTime", "stations", "minimize").containsAll(set)
        && !set.containsAll(List.of("cycleTime", "stations"));
  }

  private static Optional<LineKind> kindOf(
      boolean sides, boolean setups, boolean workers, boolean models) {
    if (sides || setups) {
      return Optional.of(sides ? LineKind.TWO_SIDED : LineKind.SETUP);
    }
    return workers
        ? Optional.of(LineKind.WORKER)
        : Optional.of(LineKind.MIXED_MODEL).filter(mixed -> models);
  }
}
