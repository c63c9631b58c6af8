package takt.report;

import java.util.Locale;

/** A labelled figure, already formatted. */
public record Fact(String label, String value) {
  /** A share as a percentage with two decimals; only zero is shown as zero. */
  public static String percent(double share) {
    return share > 0 && share < 0.00005
        ? "<0.01%"
        : String.format(Locale.ROOT, "%.2f%%", 100 * share);
  }

  public static String seconds(double seconds) {
    return String.format(Locale.ROOT, "%.2f s", seconds);
  }
}
