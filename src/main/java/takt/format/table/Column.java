package takt.format.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.format.Place;
import takt.format.sheet.Cell;
import takt.spec.BadInputException;
import takt.spec.Names;
import takt.spec.Units;

/**
 * One column of a {@link Table}. It hands out values only of the right type, and its errors name
 * the cell.
 */
public final class Column {
  private static final Pattern NOTHING =
      Pattern.compile(
          "(?iu)[-–—−‐ー_/∅Ø.]*|none|no|nil|null|nan|<na>|n/?a|n\\.a\\.|nothing|keine?r?|aucune?|ningun[oa]?|nenhuma?|nessuno|yok|brak|нет|无|なし|없음");
  private static final Pattern YES =
      Pattern.compile("(?iu)x|1([.,]0+)?|y|yes|true|ja|j|wahr|oui|si|sí|[✓✔●○•〇◯✅√]\\x{fe0f}?");
  private static final Pattern NO =
      Pattern.compile("(?i)0([.,]0+)?|n|false|nein|falsch|non|[×✗✘❌]");

  private static final Pattern ORDINAL =
      Pattern.compile(
          "(?i)(?:(?:w?s|st|(?:work ?)?station)[ .#_-]*)?\\+?0*([1-9]\\d{0,5})(?:[.,]0{1,2})?");

  private final Table table;
  private final int index;
  private final Heading heading;
  private @Nullable Numerals numerals;
  private @Nullable Boolean hasNoSeconds;
  private final Ranges ranges = new Ranges(this);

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

  /** Its place among the table's columns, from 0. */
  public int index() {
    return index;
  }

  /** Its letter in the sheet; its row number where the table runs across. */
  public String address() {
    String name = table.grid().area().positionName(index);
    return name.substring(name.indexOf(' ') + 1);
  }

  /** Whether its heading suggests a role, whatever role it is given. */
  public boolean suggests(Role role) {
    return heading.suggests(role);
  }

  /** Whether its heading is one of a role's names, and not just a phrase that suggests it. */
  public boolean isNamed(Role role) {
    return heading.names(role);
  }

  public boolean hasKnownHeading() {
    return heading.ranks().keySet().stream().anyMatch(role -> !role.isVague());
  }

  /** How many rows it has. */
  public int size() {
    return table.size();
  }

  /** The rows whose cells are not blank. */
  public IntStream filledRows() {
    return table.rows().filter(row -> !isBlank(row));
  }

  /** Its heading without the numbers, which is the same for "Station 1" and "Station 2". */
  public String stem() {
    return heading.key().replaceAll("\\d", "");
  }

  public boolean hasUnitOfTime() {
    return heading.unit().isPresent() || Durations.isForm(heading.unitText());
  }

  /** The cell's text, whatever it holds. Values come from the methods below, which check them. */
  public String text(int row) {
    return table.cell(row, index).text();
  }

  /** The cell's text, unless it is a date, an error or a formula without a value. */
  public String readable(int row) {
    if (isUnreadable(row)) {
      throw error(
          row,
          "the cell holds %s; %s"
              .formatted(
                  text(row),
                  text(row).contains("formula")
                      ? "open the workbook in a spreadsheet, calculate it again (Ctrl+Shift+F9 in LibreOffice), and save it."
                      : "format the cell as text or as a number, and enter its value again."));
    }
    return text(row);
  }

  public boolean isUnreadable(int row) {
    return kind(row) == Cell.Kind.UNREADABLE;
  }

  /** Whether a cell, read as the heading of its row, suggests a role. */
  public boolean labels(Role role, int row) {
    return Heading.of(text(row)).suggests(role);
  }

  public String required(int row) {
    if (readable(row).isEmpty()) {
      throw error(row, "the cell is empty; fill it in.");
    }
    return text(row);
  }

  /** Whether the cell only repeats the first cell of a merged range. */
  public boolean isMerged(int row) {
    return table.cell(row, index).merged();
  }

  /**
   * The name in each row, such as a colour. Two that differ only in case, width or a final stop are
   * taken for a slip.
   */
  public List<String> names() {
    Map<String, String> spellings = new HashMap<>();
    for (int row = 0; row < table.size(); row++) {
      String first = spellings.putIfAbsent(spelling(required(row)), text(row));
      if (first != null && !first.equals(text(row))) {
        throw error(
            row, "\"%s\" is written \"%s\" above; use one spelling.".formatted(text(row), first));
      }
    }
    return table.rows().mapToObj(this::text).toList();
  }

  /** Whether the cell is empty, or says "none" in some way. */
  public boolean isBlank(int row) {
    String text = text(row);
    return text.isEmpty()
        || (!Character.isDigit(text.charAt(0))
            && !text.equals("x")
            && NOTHING.matcher(plain(row)).matches());
  }

  /** Whether no cell has any text. */
  public boolean isEmpty() {
    return table.rows().allMatch(row -> text(row).isEmpty());
  }

  /** Whether at least half of the filled cells are numbers or times. */
  public boolean holdsNumbers() {
    long numbers = table.rows().filter(this::isNumber).count();
    return numbers > 0 && 2 * numbers >= filledRows().count();
  }

  /** Whether the cell is a number or a time. */
  public boolean isNumber(int row) {
    return Durations.isDuration(plain(row));
  }

  /** Whether every cell is a whole number. */
  public boolean holdsWholeNumbers() {
    return table.rows().allMatch(row -> plain(row).matches("\\d+(\\.0)?"));
  }

  /** Whether every cell is a mark or none, and some cell is a mark. */
  public boolean holdsMarks() {
    return table.rows().allMatch(this::isMarkOrNone) && table.rows().anyMatch(this::isMark);
  }

  /** Whether every cell is filled, and differs from the others. */
  public boolean holdsIds() {
    return table.rows().mapToObj(this::text).filter(text -> !text.isEmpty()).distinct().count()
        == table.size();
  }

  /** Whether it numbers the rows, as 0, 1, 2 or 1, 2, 3 or 10, 20, 30. */
  public boolean countsRows() {
    return Stream.of(new int[] {0, 1}, new int[] {1, 1}, new int[] {10, 10})
        .anyMatch(
            count ->
                table
                    .rows()
                    .allMatch(row -> plain(row).matches("0*" + (count[0] + row * count[1]))));
  }

  /** Whether it has no heading and no content. */
  boolean isVoid() {
    return title().isEmpty() && isEmpty();
  }

  public boolean isMarkOrNone(int row) {
    return isMark(row) || isBlank(row) || text(row).equals("0") || NO.matcher(plain(row)).matches();
  }

  public boolean isMarked(int row) {
    if (!isMarkOrNone(row)) {
      throw error(
          row,
          "found \"%s\"; mark it with x, 1 or yes, or leave it empty."
              .formatted(Names.excerpt(readable(row))));
    }
    return isMark(row);
  }

  public BigDecimal amount(int row) {
    required(row);
    return Place.at(place(row), () -> number(row, plain(row), false));
  }

  public int whole(int row, int least) {
    required(row);
    BigDecimal number = Place.at(place(row), () -> number(row, plain(row), true));
    if (number.scale() > 0
        || number.doubleValue() < least
        || number.doubleValue() > Integer.MAX_VALUE) {
      throw error(
          row, "found %s; give a whole number from %d.".formatted(Names.excerpt(text(row)), least));
    }
    return number.intValue();
  }

  /** Whether the cell is a number from 1, perhaps after a word, as in "WS2" or "Station 2". */
  public boolean isOrdinal(int row) {
    return ORDINAL.matcher(plain(row)).matches();
  }

  public int ordinal(int row) {
    Matcher ordinal = ORDINAL.matcher(plain(row));
    return ordinal.matches() ? Integer.parseInt(ordinal.group(1)) : whole(row, 1);
  }

  /** A number of something, where a mark is 1 and nothing is 0. */
  public int quantity(int row) {
    return Numerals.isNumber(plain(row)) ? whole(row, 0) : isMarked(row) ? 1 : 0;
  }

  /** A time in the table's one unit, which the heading or the cell may name. */
  public BigDecimal time(int row) {
    required(row);
    if (plain(row).endsWith("%")) {
      throw error(row, "found a percentage; give a time.");
    }
    return Place.at(place(row), () -> table.times().read(this, row));
  }

  /** A number that may end in a percent sign, which is left out. */
  public BigDecimal figure(int row) {
    String digits = Numerals.plain(required(row)).replace("%", "").strip();
    return Place.at(place(row), () -> number(row, digits, false));
  }

  /** A time, or a percentage of another one. */
  public BigDecimal timeOrShareOf(BigDecimal whole, int row) {
    if (!plain(row).endsWith("%") && !heading.isPercent()) {
      return time(row);
    }
    BigDecimal percent = figure(row);
    table.note("%s is read as a percentage of each time.".formatted(this));
    return Units.plain(whole.multiply(percent).movePointLeft(2));
  }

  /** The entries of a list, separated by commas, semicolons, bars or line breaks. */
  public List<String> entries(int row) {
    return isBlank(row)
        ? List.of()
        : Stream.of(Lists.unbracketed(readable(row)).split("[,;|\n，；、]", -1))
            .map(Lists::unquoted)
            .filter(entry -> !entry.isEmpty())
            .toList();
  }

  /** Numbers from 1 and ranges of them, as in "1, 3-5". */
  public List<Integer> numbers(int row) {
    return ranges.read(row);
  }

  public BadInputException error(int row, String cause) {
    return new BadInputException(place(row) + ": " + cause);
  }

  /** The error for an id that an earlier row has too. */
  public BadInputException repeated(int row, int earlier) {
    return error(
        row,
        "\"%s\" is in %s too; rename one, or merge the rows."
            .formatted(Names.excerpt(text(row)), table.rowName(earlier)));
  }

  /** Such as {@code column C (Time)}. */
  @Override
  public String toString() {
    return table.grid().area().positionName(index) + titled();
  }

  Table table() {
    return table;
  }

  Cell.Kind kind(int row) {
    return table.cell(row, index).kind();
  }

  /** The cell's text with plain digits and signs. */
  String plain(int row) {
    return Numerals.plain(text(row));
  }

  /** Whether its times with colons are all whole minutes. */
  boolean hasNoSeconds() {
    if (hasNoSeconds == null) {
      hasNoSeconds =
          table
              .rows()
              .mapToObj(this::plain)
              .filter(Durations::hasColons)
              .allMatch(text -> text.matches("(?i)\\d+:\\d+(:00([.,]0+)?)?( ?[ap]m)?"));
    }
    return hasNoSeconds;
  }

  /** The digits of a cell as a number. An error does not name the place. */
  BigDecimal number(int row, String digits, boolean whole) {
    if (kind(row) == Cell.Kind.NUMBER && !digits.startsWith("-")) {
      return Units.plain(new BigDecimal(digits));
    }
    // A replaced cell must not change how the file's own numbers are read.
    if (kind(row) == Cell.Kind.REPLACED && !digits.matches("[1-9]\\d{0,2}[.,]\\d{3}")) {
      return Units.plain(table.numerals(Stream.of(digits)).read(digits, whole));
    }
    if (numerals == null) {
      numerals =
          table.numerals(
              table
                  .rows()
                  .filter(
                      each -> kind(each) != Cell.Kind.NUMBER && kind(each) != Cell.Kind.REPLACED)
                  .mapToObj(each -> Durations.digitsOf(plain(each))));
    }
    return Units.plain(numerals.read(digits, whole));
  }

  /** A name without what tells a slip from it: case, width and a final stop. */
  public static String spelling(String name) {
    return Numerals.plain(name).toLowerCase(Locale.ROOT).replaceFirst("(?<=\\p{L})[.\\x00]+$", "");
  }

  private boolean isMark(int row) {
    return switch (text(row)) {
      case "", "0" -> false;
      case "x", "1" -> true;
      case "×" -> !table.hasTicks();
      default -> YES.matcher(plain(row)).matches();
    };
  }

  private String place(int row) {
    return table.place(row, index) + titled();
  }

  private String titled() {
    return title().isEmpty() ? "" : " (" + Names.excerpt(title()) + ")";
  }
}
