package takt.spec;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Help with mistyped names. */
public final class Names {
  private static final int LONGEST_COMPARED = 200;
  private static final int LONGEST_LIST = 30;

  private Names() {}

  /** The end of an error message: the nearest known name, or all of them if none is near. */
  public static String advice(String given, Collection<String> known) {
    String choices =
        known.size() <= 20 ? "use one of " + String.join(", ", known) + "." : "check the spelling.";
    return nearest(given, known).map(name -> "did you mean \"" + name + "\"?").orElse(choices);
  }

  /** The known name that is nearest, if it is near enough to be a slip. */
  public static Optional<String> nearest(String given, Collection<String> known) {
    String typed = given.toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance = name -> distance(typed, name.toLowerCase(Locale.ROOT));
    return known.stream()
        .filter(name -> Math.max(name.length(), given.length()) <= LONGEST_COMPARED)
        .min(Comparator.comparingInt(distance))
        .filter(
            name -> distance.applyAsInt(name) <= Math.max(name.length(), given.length()) * 2 / 5);
  }

  /** User's text made safe for one line of a terminal: control characters are spelled out. */
  public static String printable(String text) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        line.append("\\x%02x".formatted((int) c));
      } else {
        line.append(c);
      }
    }
    return line.toString();
  }

  /** The way users write an enum constant. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The start of a piece of input, for quoting in an error. */
  public static String excerpt(String text) {
    return text.length() <= 40 ? text : text.substring(0, 40) + "...";
  }

  /** Some names with commas between them; of a long list, the first ones. */
  public static String list(List<String> names) {
    return names.size() <= LONGEST_LIST
        ? String.join(", ", names)
        : "%s and %d more"
            .formatted(
                String.join(", ", names.subList(0, LONGEST_LIST)), names.size() - LONGEST_LIST);
  }

  /** The edits from one word to another. */
  public static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
