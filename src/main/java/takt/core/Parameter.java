package takt.core;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import takt.spec.BadInputException;
import takt.spec.Names;

/**
 * A setting of a method or generator.
 *
 * @param expected the values it takes, in words
 * @param parser gives a value, or throws {@link IllegalArgumentException}
 */
public record Parameter<T>(
    String name,
    String defaultText,
    String description,
    String expected,
    Function<String, T> parser) {

  public static Parameter<Integer> integer(
      String name, int fallback, int min, int max, String description) {
    return new Parameter<>(
        name,
        Integer.toString(fallback),
        description,
        "a whole number from %d to %d".formatted(min, max),
        text -> within(Integer.parseInt(text), min, max));
  }

  public static Parameter<Double> number(
      String name, double fallback, double min, double max, String description) {
    return new Parameter<>(
        name,
        plain(fallback),
        description,
        "a number from %s to %s".formatted(plain(min), plain(max)),
        text -> within(new BigDecimal(text).doubleValue(), min, max));
  }

  /** Whole numbers separated by commas. */
  public static Parameter<List<Integer>> integers(
      String name, String fallback, int min, int max, String description) {
    return new Parameter<>(
        name,
        fallback,
        description,
        "whole numbers from %d to %d, separated by commas".formatted(min, max),
        text ->
            Arrays.stream(text.split(",", -1))
                .map(part -> within(Integer.parseInt(part.strip()), min, max))
                .toList());
  }

  public static Parameter<Boolean> flag(String name, boolean fallback, String description) {
    return new Parameter<>(
        name,
        Boolean.toString(fallback),
        description,
        "true or false",
        text -> within(List.of("false", "true").indexOf(text), 0, 1) == 1);
  }

  /** One constant of an enum, written in lower case with hyphens. */
  public static <E extends Enum<E>> Parameter<E> choice(
      String name, E fallback, String description) {
    Class<E> type = fallback.getDeclaringClass();
    return new Parameter<>(
        name,
        Names.label(fallback),
        description,
        "one of " + labels(type),
        text -> constant(type, text));
  }

  /** Any constants of an enum, separated by commas; none by default. */
  public static <E extends Enum<E>> Parameter<Set<E>> choices(
      String name, Class<E> type, String description) {
    return new Parameter<>(
        name,
        "",
        description,
        "a comma-separated list out of " + labels(type),
        text ->
            Arrays.stream(text.split(",", -1))
                .filter(part -> !part.isBlank())
                .map(part -> constant(type, part.strip()))
                .collect(Collectors.toSet()));
  }

  /** The pruning rules that a method is to leave out. */
  public static <E extends Enum<E> & PruningRule> Parameter<Set<E>> off(Class<E> rules) {
    return choices("off", rules, "pruning rules to switch off");
  }

  T parse(String text) {
    try {
      return parser.apply(text.strip());
    } catch (IllegalArgumentException e) {
      throw new BadInputException("%s is \"%s\"; give %s.".formatted(name, text, expected), e);
    }
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String text) {
    return Enum.valueOf(type, text.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  private static <E extends Enum<E>> String labels(Class<E> type) {
    return EnumSet.allOf(type).stream().map(Names::label).collect(Collectors.joining(", "));
  }

  private static <N extends Comparable<N>> N within(N value, N min, N max) {
    if (value.compareTo(min) < 0 || value.compareTo(max) > 0) {
      throw new IllegalArgumentException("out of range");
    }
    return value;
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
