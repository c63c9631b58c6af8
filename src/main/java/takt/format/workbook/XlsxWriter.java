package takt.format.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import takt.format.sheet.Cell;
import takt.format.sheet.Sheet;

/** Writes xlsx with fastexcel, which needs none of the XML schemas that POI's writer does. */
final class XlsxWriter {
  /** Excel's limit for one cell. */
  private static final int LONGEST_TEXT = 32_767;

  private static final String CUT_MARK = " [cut]";
  private static final int WIDEST_COLUMN = 50;
  private static final Pattern PADDED = Pattern.compile("0\\d+");

  private XlsxWriter() {}

  static byte[] write(List<Sheet> sheets) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Takt", "1.0")) {
      sheets.forEach(sheet -> write(sheet, workbook.newWorksheet(sheet.name())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void write(Sheet sheet, Worksheet out) {
    Map<Integer, Integer> widths = new TreeMap<>();
    for (int row = 0; row < sheet.rows().size(); row++) {
      for (int column = 0; column < sheet.rows().get(row).size(); column++) {
        Cell cell = sheet.rows().get(row).get(column);
        widths.merge(column, cell.text().length(), Math::max);
        write(cell, out, row, column);
      }
    }
    widths.forEach(
        (column, width) -> {
          out.width(column, Math.min(WIDEST_COLUMN, width + 3));
          out.style(0, column).bold().set();
        });
    out.freezePane(0, 1);
    if (sheet.hidden()) {
      out.setVisibilityState(VisibilityState.HIDDEN);
    }
  }

  private static void write(Cell cell, Worksheet out, int row, int column) {
    if (cell.number() && !losesWholeDigits(new BigDecimal(cell.text()))) {
      out.value(row, column, new BigDecimal(cell.text()));
      if (PADDED.matcher(cell.text()).matches()) {
        out.style(row, column).format("0".repeat(cell.text().length())).set();
      }
    } else if (!cell.isEmpty()) {
      out.value(row, column, XlsxText.encode(cut(cell.text())));
    }
  }

  /** A spreadsheet would round a long whole number, such as an order number, so it is text. */
  private static boolean losesWholeDigits(BigDecimal number) {
    return number.scale() <= 0 && number.round(NumberFormat.DIGITS).compareTo(number) != 0;
  }

  private static String cut(String text) {
    if (text.length() <= LONGEST_TEXT) {
      return text;
    }
    int end = LONGEST_TEXT - CUT_MARK.length();
    return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + CUT_MARK;
  }
}
