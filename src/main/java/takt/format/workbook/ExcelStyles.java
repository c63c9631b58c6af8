package takt.format.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import takt.format.sheet.Sheet;

/** The number format of each cell style in an xlsx or xls file. */
final class ExcelStyles {
  private final Map<Integer, String> codes = new HashMap<>();
  private final List<Integer> formatOfStyle = new ArrayList<>();
  private final Map<Integer, NumberFormat> formats = new HashMap<>();
  private boolean from1904;

  void countDatesFrom1904(boolean from1904) {
    this.from1904 = from1904;
  }

  void addFormat(int id, String code) {
    codes.put(id, code);
    requireFew(codes.size());
  }

  /** Styles are numbered in the order in which they are added. */
  void addStyle(int formatId) {
    formatOfStyle.add(formatId);
    requireFew(formatOfStyle.size());
  }

  /** A style that the file lacks is shown as General. */
  NumberFormat format(int style) {
    if (style >= formatOfStyle.size()) {
      return NumberFormat.GENERAL;
    }
    return formats.computeIfAbsent(
        formatOfStyle.get(style),
        id -> NumberFormat.of(codes.getOrDefault(id, builtIn(id)), from1904));
  }

  /**
   * POI lacks the East Asian and Thai formats (ECMA-376 part 1, 18.8.30), for which a code of the
   * same meaning stands here. Some are a time in Chinese and a date in Japanese and Korean; the
   * file does not name its language, but only a time is less than a day.
   */
  private static String builtIn(int id) {
    return switch (id) {
      case 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 77, 81 -> "yyyy-mm-dd";
      case 34, 52, 55 -> "[<1]h:mm;yyyy-mm-dd";
      case 35, 53, 56 -> "[<1]h:mm:ss;yyyy-mm-dd";
      case 32, 75 -> "h:mm";
      case 33, 76 -> "h:mm:ss";
      case 79 -> "[h]:mm:ss";
      case 78, 80 -> "mm:ss";
      case 67, 68 -> "0%";
      case 23, 24, 25, 26 -> "General";
      default -> Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), "General");
    };
  }

  private static void requireFew(int count) {
    if (count > Sheet.MAX_CELLS) {
      throw Sheet.tooLarge();
    }
  }
}
