package takt.report;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fills for named things. A paint looks like its name, and the rest are told apart by hue and
 * shade.
 */
public final class Swatches {
  public static final String BLUE = "#8fb9e0";
  public static final String PALE = "#c9def2";
  public static final String RED = "#c0392b";
  public static final String BLANK = "#f3f4f6";

  private static final Map<String, String> PAINTS =
      Map.of(
          "white", "#f7f4ea", "black", "#26282b", "silver", "#c4c8cc", "grey", "#80868c", "gray",
          "#80868c", "red", "#d1342b", "blue", "#2f62b5", "green", "#2f8a4f", "yellow", "#f2cf3a",
          "orange", "#f08c2e");

  /** Steps of the golden angle keep neighbours far apart. */
  private static final double TURN = 0.381966;

  private Swatches() {}

  /** A fill for each name, in the order of their first appearance. */
  public static Map<String, String> of(Stream<String> names) {
    Map<String, String> fills = new LinkedHashMap<>();
    names
        .distinct()
        .forEach(
            name ->
                fills.put(
                    name,
                    PAINTS.getOrDefault(name.toLowerCase(Locale.ROOT), numbered(fills.size()))));
    return fills;
  }

  /** From pale to red, for a share from 0 to 1. */
  public static String heat(double share) {
    return hex(
        channel -> new double[] {250 - 80 * share, 190 - 160 * share, 140 - 120 * share}[channel]);
  }

  static boolean isDark(String fill) {
    int rgb = Integer.parseInt(fill.substring(1), 16);
    return 0.3 * (rgb >> 16) + 0.59 * ((rgb >> 8) & 0xff) + 0.11 * (rgb & 0xff) < 135;
  }

  private static String numbered(int number) {
    double middle = new double[] {170, 115, 200}[number / 4 % 3];
    return hex(
        channel ->
            middle
                + Math.min(75, 250 - middle)
                    * Math.cos(2 * Math.PI * (0.58 + TURN * number - channel / 3.0)));
  }

  private static String hex(IntToDoubleFunction channel) {
    return IntStream.range(0, 3)
        .mapToObj(each -> "%02x".formatted((int) channel.applyAsDouble(each)))
        .collect(Collectors.joining("", "#", ""));
  }
}
