package takt.format.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of the parts, between semicolons, of a number format's code (ECMA-376 part 1, 18.8.31).
 *
 * @param condition the values that it is for, unless an earlier section takes them
 * @param digits the length to which it pads a whole number with zeros
 * @param elapsed whether it shows a time in full, as {@code [h]} does, rather than on a clock
 */
record FormatSection(DoublePredicate condition, Shows shows, int digits, boolean elapsed) {
  /** What a section makes of a number. */
  enum Shows {
    NUMBER,
    /** Fixed text or nothing, in place of the value. */
    LITERAL,
    PERCENT,
    /** A percent sign as fixed text, which does not multiply the value by 100. */
    PERCENT_SIGN,
    TRUTH,
    DATE,
    HOURS_MINUTES,
    HOURS_MINUTES_SECONDS,
    MINUTES_SECONDS,
    TOTAL_HOURS,
    TOTAL_MINUTES,
    TOTAL_SECONDS;

    boolean isTime() {
      return compareTo(HOURS_MINUTES) >= 0;
    }
  }

  /** Excel allows 255 characters. */
  private static final int LONGEST_CODE = 1000;

  private static final int MAX_DIGITS = 50;
  private static final String LITERAL = "\"[^\"]*\"|[\\\\_*].";
  private static final Pattern SECTION =
      Pattern.compile("(?:^|;)((?:" + LITERAL + "|\\[[^]]*]|[^;])*+)");

  /** Fixed text, colours, locales, conditions, and words whose letters would pass for a date's. */
  private static final Pattern DECORATION =
      Pattern.compile(LITERAL + "|\\[(?!(?:h+|m+|s+)])[^]]*]|am/pm|a/p");

  private static final Pattern CONDITION =
      Pattern.compile("\\[(<=|>=|<>|<|>|=) *(-?\\d*\\.?\\d+(?:e[-+]?\\d+)?)]");
  private static final Pattern FRACTION_OF_SECOND = Pattern.compile("(s]?)[.,]0+");
  private static final Pattern DIGIT = Pattern.compile("[0#?@]|general|standard|g/");

  /** What makes a time or date even beside digits, as in {@code h:00}, and is no unit's name. */
  private static final Pattern TIME_OR_DATE = Pattern.compile("\\[|h:|:[ms]|hh|yy|dd");

  private static final Pattern DATE = Pattern.compile("[ydegb]|mmm|aaa");

  /** The sections of a code, of which there is at least one. */
  static List<FormatSection> parse(String code) {
    if (code.length() > LONGEST_CODE) {
      throw new IllegalArgumentException("a number format is too long");
    }
    // A leading space keeps an empty first section from being skipped.
    List<String> parts =
        SECTION
            .matcher(" " + code.toLowerCase(Locale.ROOT))
            .results()
            .map(m -> m.group(1))
            .toList();
    if (code.equalsIgnoreCase("\"TRUE\";\"TRUE\";\"FALSE\"") || code.equalsIgnoreCase("BOOLEAN")) {
      return List.of(new FormatSection(value -> true, Shows.TRUTH, 0, false));
    }
    List<FormatSection> sections = new ArrayList<>();
    for (String part : parts) {
      if (sections.isEmpty() || !symbols(part).contains("@")) {
        sections.add(of(part, bySign(sections.size(), parts)));
      }
    }
    return sections;
  }

  /** Without conditions, the sections are for positive numbers, negative numbers and zero. */
  private static DoublePredicate bySign(int index, List<String> parts) {
    if (index == 0) {
      return value -> value > 0 || (value == 0 && parts.size() < 3);
    }
    boolean negative = index == 1 && (parts.size() > 2 || !CONDITION.matcher(parts.get(0)).find());
    return value -> !negative || value < 0;
  }

  private static FormatSection of(String part, DoublePredicate bySign) {
    Matcher stated = CONDITION.matcher(part);
    DoublePredicate condition =
        stated.find() ? comparison(stated.group(1), Double.parseDouble(stated.group(2))) : bySign;
    String symbols = symbols(part);
    if (symbols.contains("%")) {
      return new FormatSection(condition, Shows.PERCENT, 0, false);
    }
    if (!DIGIT.matcher(symbols).find() || TIME_OR_DATE.matcher(symbols).find()) {
      return new FormatSection(condition, timeOrDate(symbols), 0, symbols.contains("["));
    }
    boolean percentSign = part.replaceAll("[_*].", "").contains("%");
    long zeros = symbols.matches(".*[./e].*") ? 0 : symbols.chars().filter(c -> c == '0').count();
    return new FormatSection(
        condition,
        percentSign ? Shows.PERCENT_SIGN : Shows.NUMBER,
        (int) Math.min(zeros, MAX_DIGITS),
        false);
  }

  /** The characters that stand for parts of the value, with Thai ones in their Latin form. */
  private static String symbols(String part) {
    String latin =
        part.replace('ช', 'h')
            .replace('น', 'm')
            .replace('ท', 's')
            .replace('ว', 'd')
            .replace('ด', 'm')
            .replace('ป', 'y');
    return FRACTION_OF_SECOND.matcher(DECORATION.matcher(latin).replaceAll("")).replaceAll("$1");
  }

  private static Shows timeOrDate(String symbols) {
    boolean hours = symbols.contains("h");
    boolean minutes = symbols.contains("m");
    boolean seconds = symbols.contains("s");
    boolean elapsed = symbols.contains("[");
    // An m is a month unless it is in brackets or comes with hours or seconds.
    if (DATE.matcher(symbols).find() || (minutes && !hours && !seconds && !elapsed)) {
      return Shows.DATE;
    }
    if (hours && seconds) {
      return Shows.HOURS_MINUTES_SECONDS;
    }
    if (hours) {
      return elapsed && !minutes ? Shows.TOTAL_HOURS : Shows.HOURS_MINUTES;
    }
    if (seconds) {
      return elapsed && !minutes ? Shows.TOTAL_SECONDS : Shows.MINUTES_SECONDS;
    }
    return minutes ? Shows.TOTAL_MINUTES : Shows.LITERAL;
  }

  private static DoublePredicate comparison(String operator, double limit) {
    return switch (operator) {
      case "<" -> value -> value < limit;
      case "<=" -> value -> value <= limit;
      case ">" -> value -> value > limit;
      case ">=" -> value -> value >= limit;
      case "=" -> value -> value == limit;
      default -> value -> value != limit;
    };
  }
}
