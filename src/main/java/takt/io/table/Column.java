package takt.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.InputException;
import takt.io.Names;
import takt.io.Place;
import takt.io.Units;

/**
 * One column of a {@link Table}. It hands out values only of the right type, and its errors name
 * the cell.
 */
public final class Column {
  private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d)\\s*(\\p{L}+\\.?)");
  private static final Pattern NOTHING =
      Pattern.compile("(?i)[-–—_/]*|none|no|nil|null|n/?a|n\\.a\\.|keine?r?|nothing");
  private static final Pattern YES =
      Pattern.compile("(?iu)x|1([.,]0+)?|y|yes|true|ja|j|wahr|oui|si|sí|[✓✔×]");
  private static final Pattern NO = Pattern.compile("(?i)0([.,]0+)?|n|false|nein|falsch|non");
  private static final Pattern RANGE = Pattern.compile("(\\d{1,5})(?:(?:-|–|\\.\\.)(\\d{1,5}))?");

  private final Table table;
  private final int index;
  private final Heading heading;
  private @Nullable Numerals numerals;
  private long listed;

  Column(Table table, int index, Heading heading) {
    this.table = table;
    this.index = index;
    this.heading = heading;
  }

  /** The heading as it is written. */
  public String title() {
    return heading.text();
  }

  Heading heading() {
    return heading;
  }

  int index() {
    return index;
  }

  public String text(int row) {
    return table.cell(row, index).text();
  }

  public String required(int row) {
    if (text(row).isEmpty()) {
      throw error(row, "the cell is empty; fill it in.");
    }
    return text(row);
  }

  /** The name in each row, such as a colour. Two that differ only in case are taken for a slip. */
  public List<String> names() {
    Map<String, String> spellings = new HashMap<>();
    for (int row = 0; row < table.size(); row++) {
      String first = spellings.putIfAbsent(required(row).toLowerCase(Locale.ROOT), text(row));
      if (first != null && !first.equals(text(row))) {
        throw error(
            row, "\"%s\" is written \"%s\" above; use one spelling.".formatted(text(row), first));
      }
    }
    return table.rows().mapToObj(this::text).toList();
  }

  /** Whether the cell is empty, or says "none" in some way. */
  public boolean isBlank(int row) {
    return NOTHING.matcher(text(row)).matches();
  }

  /** Whether at least half of the filled cells are numbers or times. */
  public boolean holdsNumbers() {
    long numbers =
        table
            .rows()
            .mapToObj(this::digits)
            .filter(text -> Numerals.isNumber(text) || Clock.isTime(text))
            .count();
    return numbers > 0 && 2 * numbers >= table.rows().filter(row -> !isBlank(row)).count();
  }

  /** Whether it has no heading and no content. */
  boolean isVoid() {
    return title().isEmpty() && table.rows().allMatch(row -> text(row).isEmpty());
  }

  public boolean isMarked(int row) {
    if (!YES.matcher(text(row)).matches() && !isBlank(row) && !NO.matcher(text(row)).matches()) {
      throw error(
          row,
          "found \"%s\"; mark it with x, 1 or yes, or leave it empty."
              .formatted(Names.excerpt(text(row))));
    }
    return YES.matcher(text(row)).matches();
  }

  public BigDecimal amount(int row) {
    return number(row, required(row), false);
  }

  public int whole(int row, int least) {
    BigDecimal number = Units.plain(number(row, required(row), true));
    if (number.scale() > 0
        || number.doubleValue() < least
        || number.doubleValue() > Integer.MAX_VALUE) {
      throw error(
          row, "found %s; give a whole number from %d.".formatted(Names.excerpt(text(row)), least));
    }
    return number.intValue();
  }

  /** A number of something, where a mark is 1 and nothing is 0. */
  public int quantity(int row) {
    return Numerals.isNumber(text(row)) ? whole(row, 0) : isMarked(row) ? 1 : 0;
  }

  /** A time in the table's one unit, which the heading or the cell may name. */
  public BigDecimal time(int row) {
    String text = required(row);
    Matcher withUnit = WITH_UNIT.matcher(text);
    boolean named =
        withUnit.matches()
            && Clock.secondsIn(withUnit.group(2).toLowerCase(Locale.ROOT)).isPresent();
    Place.at(
        place(row),
        () ->
            table
                .times()
                .admit(
                    heading.unit(),
                    named ? withUnit.group(2).toLowerCase(Locale.ROOT) : "",
                    Clock.isTime(text)));
    return Clock.isTime(text)
        ? Place.at(place(row), () -> Clock.read(text, heading.unit()))
        : number(row, named ? withUnit.group(1) : text, false);
  }

  /** The entries of a list, separated by commas, semicolons, bars or line breaks. */
  public List<String> entries(int row) {
    return isBlank(row)
        ? List.of()
        : Stream.of(text(row).split("[,;|\n]", -1))
            .map(String::strip)
            .filter(entry -> !entry.isEmpty())
            .toList();
  }

  /** Numbers from 1 and ranges of them, as in "1, 3-5". */
  public List<Integer> numbers(int row) {
    List<Integer> numbers = new ArrayList<>();
    for (String entry : entries(row)) {
      for (String part :
          entry.replaceAll("\\s*(-|–|\\.\\.|\\bto\\b)\\s*", "-").split("(\\s|/|\\bor\\b)+", -1)) {
        Matcher range = RANGE.matcher(part);
        int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
        int last = first == 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
        listed += last - first + 1;
        if (listed > Sheet.MAX_CELLS) {
          throw error(
              row,
              "the column's ranges hold more than %d numbers; leave a cell empty to allow all."
                  .formatted(Sheet.MAX_CELLS));
        }
        if (first == 0 || last < first) {
          throw error(
              row,
              "found \"%s\"; give numbers from 1, as in 1; 3-5."
                  .formatted(Names.excerpt(text(row))));
        }
        IntStream.rangeClosed(first, last).forEach(numbers::add);
      }
    }
    return numbers;
  }

  public InputException error(int row, String cause) {
    return new InputException(place(row) + ": " + cause);
  }

  /** Such as {@code column C (Time)}. */
  @Override
  public String toString() {
    return "column "
        + letters(index)
        + (title().isEmpty() ? "" : " (" + Names.excerpt(title()) + ")");
  }

  static String letters(int index) {
    return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
  }

  private String place(int row) {
    return "row %d, %s".formatted(table.numberOf(row), this);
  }

  private String digits(int row) {
    Matcher withUnit = WITH_UNIT.matcher(text(row));
    return withUnit.matches()
            && Clock.secondsIn(withUnit.group(2).toLowerCase(Locale.ROOT)).isPresent()
        ? withUnit.group(1)
        : text(row);
  }

  private BigDecimal number(int row, String text, boolean whole) {
    if (table.cell(row, index).number() && !text.startsWith("-")) {
      return new BigDecimal(text);
    }
    if (numerals == null) {
      numerals =
          table.numerals(
              table
                  .rows()
                  .filter(each -> !table.cell(each, index).number())
                  .mapToObj(this::digits));
    }
    Numerals known = numerals;
    return Place.at(place(row), () -> Units.plain(known.read(text, whole)));
  }
}
