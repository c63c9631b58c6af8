package takt.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import takt.format.Place;
import takt.format.sheet.Cell;
import takt.format.sheet.Sheet;
import takt.spec.BadInputException;
import takt.spec.Names;

/**
 * The cells that the user replaces without changing the file, with {@code --set cell.B3=12} or
 * {@code --set cell.SHEET!B3=12}.
 */
public final class CellEdits {
  static final String PREFIX = "cell.";

  private static final Pattern ADDRESS =
      Pattern.compile("(?s)(?:(.*)!)?([A-Za-z]{1,2})([1-9]\\d{0,5})");

  private CellEdits() {}

  /** The file with those cells replaced. Their settings are taken. */
  public static SheetFile apply(SheetFile file, Map<String, String> settings) {
    List<Sheet> sheets = new ArrayList<>(file.sheets());
    for (String key : List.copyOf(settings.keySet())) {
      if (key.startsWith(PREFIX)) {
        String text = Cell.typed(String.valueOf(settings.remove(key))).text();
        Cell cell = Cell.of(text, Cell.Kind.REPLACED);
        Place.at(
            "--set " + Names.excerpt(key),
            () -> replace(sheets, key.substring(PREFIX.length()), cell));
      }
    }
    return new SheetFile(sheets, file.separator());
  }

  /** The number of the column with these letters, counted from 0. */
  static int columnOf(String letters) {
    return letters.toUpperCase(Locale.ROOT).chars().reduce(0, (at, c) -> 26 * at + c - 'A' + 1) - 1;
  }

  private static Sheet replace(List<Sheet> sheets, String address, Cell cell) {
    Matcher parts = ADDRESS.matcher(address);
    if (!parts.matches()) {
      throw new BadInputException("this is no cell; name one as in cell.B3 or cell.Tasks!B3.");
    }
    int index = parts.group(1) == null ? onlySheet(sheets) : sheetNamed(parts.group(1), sheets);
    int row = Integer.parseInt(parts.group(3)) - 1;
    return sheets.set(index, sheets.get(index).with(row, columnOf(parts.group(2)), cell));
  }

  private static int onlySheet(List<Sheet> sheets) {
    if (sheets.size() != 1) {
      throw new BadInputException(
          "the workbook has several sheets; name one, as in cell.Tasks!B3.");
    }
    return 0;
  }

  private static int sheetNamed(String name, List<Sheet> sheets) {
    return IntStream.range(0, sheets.size())
        .filter(index -> sheets.get(index).name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException("there is no sheet \"%s\".".formatted(Names.excerpt(name))));
  }
}
