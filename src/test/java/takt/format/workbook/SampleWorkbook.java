package takt.format.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Builds an xlsx file for a test. A cell is a string, a number, a boolean, null for none, or one of
 * the {@link Value}s made here.
 *
 * <pre>{@code
 * new SampleWorkbook()
 *     .sheet("Tasks")
 *     .row("Task", "Time", "Predecessors")
 *     .row("a", time(0, 1, 23, "mm:ss"))
 *     .row("b", formula("B2*2", 166), "a")
 *     .row("c", formatted(0.2, "0%"))
 *     .merge("C3:C4")
 *     .bytes();
 * }</pre>
 */
public final class SampleWorkbook {
  /** A cell as it is stored: its type, the XML inside it, and its format's code or built-in id. */
  public record Value(String type, String xml, Object format) {}

  private record Tab(String name, String state, List<String> rows, List<String> merges) {}

  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final int FIRST_CUSTOM_FORMAT = 164;

  private final List<Tab> tabs = new ArrayList<>();
  private final List<Object> formats = new ArrayList<>(List.of(0));
  private final List<String> strings = new ArrayList<>();
  private boolean awaitsCalculation;

  /** A number, or a formula that gives one, under a format code such as {@code 0000}. */
  public static Value formatted(Object value, String format) {
    return new Value(stored(value).type(), stored(value).xml(), format);
  }

  public static Value builtInFormat(double number, int id) {
    return new Value("n", stored(number).xml(), id);
  }

  public static Value time(int hours, int minutes, double seconds, String format) {
    return formatted((hours * 3600 + minutes * 60 + seconds) / 86_400, format);
  }

  /** A formula, without its equals sign, and its saved value, or null if it has none. */
  public static Value formula(String formula, Object saved) {
    Value value = stored(saved);
    return new Value(value.type(), "<f>" + escaped(formula) + "</f>" + value.xml(), value.format());
  }

  public static Value error(String code) {
    return new Value("e", "<v>" + code + "</v>", 0);
  }

  /** Starts a sheet. Rows that come before any sheet go to one named Sheet1. */
  public SampleWorkbook sheet(String name) {
    return sheet(name, "visible");
  }

  private SampleWorkbook sheet(String name, String state) {
    tabs.add(new Tab(name, state, new ArrayList<>(), new ArrayList<>()));
    return this;
  }

  public SampleWorkbook hiddenSheet(String name) {
    return sheet(name, "hidden");
  }

  public SampleWorkbook veryHiddenSheet(String name) {
    return sheet(name, "veryHidden");
  }

  /** Adds the next row, from column A. */
  public SampleWorkbook row(Object... cells) {
    int row = tab().rows().size() + 1;
    String xml = each(cells.length, column -> cell(letters(column) + row, cells[column]));
    tab().rows().add("<row r=\"%s\">%s</row>".formatted(row, xml));
    return this;
  }

  /** Merges a range such as {@code C3:C4}. */
  public SampleWorkbook merge(String range) {
    tab().merges().add("<mergeCell ref=\"%s\"/>".formatted(range));
    return this;
  }

  /** Asks for a full calculation on load, as a program does that saves 0 for every formula. */
  public SampleWorkbook neverCalculated() {
    awaitsCalculation = true;
    return this;
  }

  public byte[] bytes() {
    return zip(parts());
  }

  /** Writes the workbook and returns the file. */
  public Path save(Path file) {
    try {
      return Files.write(file, bytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The XML of each part by its name, for a test to alter. */
  Map<String, String> parts() {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put("[Content_Types].xml", contentTypes());
    parts.put("_rels/.rels", links(link("book", "officeDocument", "xl/workbook.xml")));
    parts.put("xl/workbook.xml", workbook());
    parts.put(
        "xl/_rels/workbook.xml.rels",
        links(
            link("styles", "styles", "styles.xml")
                + link("strings", "sharedStrings", "sharedStrings.xml")
                + each(
                    tabs.size(), tab -> link("tab" + tab, "worksheet", "sheet" + tab + ".xml"))));
    parts.put("xl/styles.xml", styles());
    parts.put("xl/sharedStrings.xml", root("sst", String.join("", strings)));
    for (int tab = 0; tab < tabs.size(); tab++) {
      parts.put("xl/sheet" + tab + ".xml", worksheet(tabs.get(tab)));
    }
    return parts;
  }

  static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private Tab tab() {
    if (tabs.isEmpty()) {
      sheet("Sheet1");
    }
    return tabs.get(tabs.size() - 1);
  }

  private static Value stored(Object value) {
    if (value instanceof Value stored) {
      return stored;
    }
    if (value instanceof Boolean truth) {
      return new Value("b", truth ? "<v>1</v>" : "<v>0</v>", 0);
    }
    String xml = value == null ? "" : "<v>" + escaped(value.toString()) + "</v>";
    return new Value(value instanceof String ? "str" : "n", xml, 0);
  }

  private String cell(String place, Object content) {
    if (content == null) {
      return "";
    }
    Value value = content instanceof String text ? shared(text) : stored(content);
    if (!formats.contains(value.format())) {
      formats.add(value.format());
    }
    return "<c r=\"%s\" s=\"%s\" t=\"%s\">%s</c>"
        .formatted(place, formats.indexOf(value.format()), value.type(), value.xml());
  }

  private Value shared(String text) {
    strings.add("<si><t xml:space=\"preserve\">" + escaped(text) + "</t></si>");
    return new Value("s", "<v>" + (strings.size() - 1) + "</v>", 0);
  }

  private String workbook() {
    String sheets =
        each(
            tabs.size(),
            tab ->
                "<sheet name=\"%s\" sheetId=\"%s\" state=\"%s\" r:id=\"tab%s\"/>"
                    .formatted(escaped(tabs.get(tab).name()), tab + 1, tabs.get(tab).state(), tab));
    return root(
        "workbook",
        "<workbookPr/><sheets>%s</sheets><calcPr fullCalcOnLoad=\"%s\"/>"
            .formatted(sheets, awaitsCalculation));
  }

  private static String worksheet(Tab tab) {
    String merges = String.join("", tab.merges());
    return root(
        "worksheet",
        "<sheetData>%s</sheetData>%s"
            .formatted(
                String.join("", tab.rows()),
                merges.isEmpty() ? "" : "<mergeCells>" + merges + "</mergeCells>"));
  }

  private String styles() {
    StringBuilder codes = new StringBuilder();
    StringBuilder styles = new StringBuilder();
    for (int style = 0; style < formats.size(); style++) {
      Object id = formats.get(style);
      if (id instanceof String code) {
        id = FIRST_CUSTOM_FORMAT + style;
        codes.append("<numFmt numFmtId=\"%s\" formatCode=\"%s\"/>".formatted(id, escaped(code)));
      }
      styles.append("<xf numFmtId=\"%s\" applyNumberFormat=\"1\"/>".formatted(id));
    }
    return root(
        "styleSheet", "<numFmts>%s</numFmts><cellXfs>%s</cellXfs>".formatted(codes, styles));
  }

  private static String contentTypes() {
    return """
        <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
        <Default Extension="xml" ContentType="application/xml"/>
        <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
        <Override PartName="/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/>
        </Types>""";
  }

  private static String root(String name, String xml) {
    return "<%s xmlns=\"%s\" xmlns:r=\"%s\">%s</%s>".formatted(name, MAIN, LINKS, xml, name);
  }

  private static String links(String xml) {
    return "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
        + xml
        + "</Relationships>";
  }

  private static String link(String id, String type, String target) {
    return "<Relationship Id=\"%s\" Type=\"%s/%s\" Target=\"%s\"/>"
        .formatted(id, LINKS, type, target);
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  private static String each(int count, IntFunction<String> xml) {
    return IntStream.range(0, count).mapToObj(xml).collect(Collectors.joining());
  }
}
