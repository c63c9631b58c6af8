package takt.format.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import takt.format.sheet.Cell;
import takt.format.sheet.Sheet;
import takt.spec.BadInputException;

/** Writing, the files that are refused, and what a run loads and prints. */
class WorkbooksTest {
  private final SampleWorkbook tasks = new SampleWorkbook().row("Task", "Time").row("a", 4);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0010",
        "1E3",
        "=1+1",
        "_x000D_",
        "_x005F_x0041_",
        "_x0041\u0001b",
        "a\u0000\u0007\uffffb",
        "a\n\tb",
        "<&\"'>",
        "\ud83d\ude97",
        "a\ud83db"
      })
  void writtenTextComesBackAsText(String text) {
    assertThat(writtenAndRead(Cell.of(text))).isEqualTo(Cell.of(text));
  }

  @Test
  void writtenNumbersKeepTheirDigits() {
    assertThat(
            Stream.of("-2.5", "0", "0010", "12345678901234567")
                .map(text -> Shown.cell(writtenAndRead(Cell.of(text, Cell.Kind.NUMBER)))))
        .containsExactly("number(-2.5)", "number(0)", "number(0010)", "12345678901234567");
  }

  @Test
  void textThatIsTooLongForExcelIsCutWithAMark() {
    String longest = "x".repeat(32_767);
    assertThat(writtenAndRead(Cell.of(longest)).text()).isEqualTo(longest);
    assertThat(writtenAndRead(Cell.of(longest + "x")).text()).hasSize(32_767).endsWith("x [cut]");
    assertThat(writtenAndRead(Cell.of("\ud83d\ude97".repeat(20_000))).text())
        .endsWith("\ud83d\ude97 [cut]");
  }

  @Test
  void textIsNoWorkbook() {
    assertThat(Workbooks.isWorkbook("PK,Time\n".getBytes(UTF_8))).isFalse();
    assertThat(Workbooks.isWorkbook(new byte[0])).isFalse();
    assertThat(Workbooks.isWorkbook(tasks.bytes())).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "Index/Document.iwa, x, Apple Numbers",
    "tasks.csv, x, a zip archive",
    "mimetype, application/vnd.oasis.opendocument.text, a text document"
  })
  void otherArchivesAreNamed(String part, String content, String cause) {
    assertRefused(SampleWorkbook.zip(Map.of(part, content)), cause);
  }

  @ParameterizedTest
  @CsvSource({
    "application/vnd.ms-excel.sheet.binary.macroEnabled.main, .xlsb",
    "application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml, Word"
  })
  void otherOfficeFilesAreNamed(String type, String cause) {
    Map<String, String> parts = tasks.parts();
    parts.replaceAll((name, xml) -> xml.replaceAll("application/[^\"]*main\\+xml", type));
    assertRefused(SampleWorkbook.zip(parts), cause);
  }

  @Test
  void lockedOdsIsRefused() {
    String manifest = "<manifest><file-entry><encryption-data/></file-entry></manifest>";
    assertRefused(
        SampleWorkbook.zip(Map.of("content.xml", "?", "META-INF/manifest.xml", manifest)),
        "password");
  }

  @Test
  void everyPartIsRefusedWithADtdOrWhenCutShort() {
    for (String name : tasks.parts().keySet()) {
      Map<String, String> parts = tasks.parts();
      String xml = parts.get(name);
      parts.put(name, "<!DOCTYPE x [<!ENTITY e 'a'>]>" + xml);
      assertRefused(SampleWorkbook.zip(parts), "damaged");
      parts.put(name, xml.substring(0, xml.length() - 5));
      assertRefused(SampleWorkbook.zip(parts), "damaged");
    }
    assertRefused(Arrays.copyOf(tasks.bytes(), 500), "damaged");
  }

  @Test
  void changedByteNeverChangesACell() {
    byte[] sound = tasks.bytes();
    for (int index = 0; index < sound.length; index += 3) {
      byte[] bytes = sound.clone();
      bytes[index] ^= 4;
      try {
        assertThat(Workbooks.read(bytes)).isEqualTo(Workbooks.read(sound));
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining(".csv");
      }
    }
  }

  @Test
  void onlyAWorkbookLoadsPoiWhichPrintsNothing() throws IOException, InterruptedException {
    Path csv = Files.writeString(folder.resolve("t.csv"), "Task,Time\na,4\n");
    assertThat(solve(csv, "-verbose:class"))
        .contains("takt.format.table")
        .doesNotContain("apache.poi");
    assertThat(solve(tasks.save(folder.resolve("t.xlsx")), "-Xshare:auto"))
        .contains("optimal")
        .doesNotContainIgnoringCase("log4j");
  }

  private static String solve(Path file, String option) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(
                java,
                option,
                "-cp",
                classes,
                "takt.cli.Main",
                "solve",
                file.toString(),
                "--set=stations=1")
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private static Cell writtenAndRead(Cell cell) {
    byte[] bytes = Workbooks.write(List.of(new Sheet("Plan", List.of(List.of(cell)))));
    return Workbooks.read(bytes).get(0).rows().get(0).get(0);
  }

  private static void assertRefused(byte[] bytes, String cause) {
    assertThatThrownBy(() -> Workbooks.read(bytes))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
