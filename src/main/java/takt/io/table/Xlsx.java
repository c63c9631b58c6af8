package takt.io.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import takt.InputException;
import takt.io.Units;

/** Workbooks. A formula is read as its saved value, and text is always written as text. */
final class Xlsx {
  private static final long MAX_UNPACKED = 100L << 20;

  /** Spreadsheets keep 15 digits; any more are the noise of binary fractions. */
  private static final MathContext DIGITS = new MathContext(15);

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]");
  private static final long MILLIS_PER_DAY = 86_400_000;
  private static final int WIDEST_COLUMN = 50;

  private Xlsx() {}

  static List<Sheet> read(byte[] bytes) {
    try {
      requireSmall(bytes);
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        List<Sheet> sheets = new ArrayList<>();
        long[] cells = {0};
        for (var sheet : workbook.getSheets().toList()) {
          try (Stream<Row> rows = sheet.openStream()) {
            sheets.add(new Sheet(sheet.getName(), read(rows, cells)));
          }
        }
        return sheets;
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          "the file is damaged or is no xlsx workbook; save it again as .xlsx or .csv.", e);
    }
  }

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
        if (cell.number()) {
          out.value(row, column, new BigDecimal(cell.text()));
        } else if (!cell.isEmpty()) {
          out.value(row, column, cell.text());
        }
      }
    }
    widths.forEach(
        (column, width) -> {
          out.width(column, Math.min(WIDEST_COLUMN, width + 3));
          out.style(0, column).bold().set();
        });
    out.freezePane(0, 1);
  }

  /** Counts what the parts really unpack to, since their stated sizes can lie. */
  private static void requireSmall(byte[] bytes) throws IOException {
    long unpacked = 0;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream part = zip.getInputStream(entry)) {
          for (int count = 0; count >= 0; count = part.read(buffer)) {
            unpacked += count;
            if (unpacked > MAX_UNPACKED) {
              throw new InputException(
                  "the workbook unpacks to more than %d MB, the most that Takt reads; save the one sheet as .csv."
                      .formatted(MAX_UNPACKED >> 20));
            }
          }
        }
      }
    }
  }

  private static List<List<Cell>> read(Stream<Row> source, long[] cells) {
    List<List<Cell>> rows = new ArrayList<>();
    source.forEach(
        row -> {
          int skipped = Math.max(0, row.getRowNum() - 1 - rows.size());
          cells[0] += (long) skipped + row.getCellCount();
          if (cells[0] > Sheet.MAX_CELLS) {
            throw Sheet.tooLarge();
          }
          rows.addAll(Collections.nCopies(skipped, List.of()));
          rows.add(row.stream().map(Xlsx::cell).toList());
        });
    return rows;
  }

  private static Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
    if (cell == null) {
      return Cell.EMPTY;
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return number(
          number.round(DIGITS), Objects.requireNonNullElse(cell.getDataFormatString(), ""));
    }
    if (cell.getValue() == null && cell.getFormula() != null) {
      return Cell.of("#no value of =" + cell.getFormula());
    }
    return Cell.typed(
        cell.getValue() == null
            ? Objects.requireNonNullElse(cell.getRawValue(), "")
            : cell.getValue().toString());
  }

  /**
   * A time is stored in days. A date is marked, since it was most likely typed as something else.
   */
  private static Cell number(BigDecimal number, String format) {
    String code =
        LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("").replace("general", "");
    if (Math.abs(number.scale()) > 100) {
      return Cell.of(number.toString());
    }
    if (code.matches(".*[dy].*") || code.contains("mmm")) {
      return Cell.of("#a date");
    }
    if (code.matches(".*[hs].*")) {
      long millis = Math.round(number.doubleValue() * MILLIS_PER_DAY);
      return Cell.of(
          String.format(
              Locale.ROOT,
              "%d:%02d:%06.3f",
              millis / 3_600_000,
              millis / 60_000 % 60,
              millis % 60_000 / 1000.0));
    }
    return Cell.of(Units.plain(number).toPlainString(), Cell.Kind.NUMBER);
  }
}
