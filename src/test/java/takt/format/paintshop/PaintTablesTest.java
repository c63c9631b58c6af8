package takt.format.paintshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import takt.InputException;
import takt.Instance;
import takt.Takt;
import takt.TestBench;
import takt.format.Json;
import takt.format.TextFiles;
import takt.solver.paintshop.PaintSpecimen;

/** A paint shop as a workbook or a folder of tables. */
class PaintTablesTest {
  private static final Path EXAMPLE = Path.of("instances/tables/paint-shop");

  @TempDir private Path work;
  private Path folder;

  @BeforeEach
  void copyTheExample() throws IOException {
    folder = Files.createDirectory(work.resolve("plant"));
    for (Path file : TextFiles.list(EXAMPLE)) {
      Files.copy(file, folder.resolve(file.getFileName()));
    }
  }

  @Test
  void theExampleIsTheShippedPlant() {
    Instance tables = Takt.read(EXAMPLE);
    assertThat(tables.warnings()).isEmpty();
    assertThat(content(tables).without(List.of("name", "colors")).toString())
        .isEqualTo(
            content(Takt.read(Path.of("instances/pssp/bumpers.json")))
                .without(List.of("name", "description", "colors"))
                .toString());
  }

  @ParameterizedTest
  @CsvSource({"pssp,plant.xlsx", "pssp,tables", "psccp,plant.xlsx", "psccp,tables"})
  void aSavedPlantReadsBackWhole(String problem, String file) {
    for (int seed = 0; seed < 12; seed++) {
      String tiny = Json.line(new PaintSpecimen(problem).tiny(TestBench.random(seed)));
      Instance plant =
          seed == 0
              ? Takt.generate(problem, Map.of("size", "14"), 1)
              : Takt.parse(tiny.replace("\"c0\"", "\"=1+1, grün\"").replace("\"t0\"", "\"007\""));
      Path saved = work.resolve(seed + file);
      plant.save(saved);
      Instance again = Takt.read(saved);
      assertThat(again.warnings()).allMatch(warning -> warning.endsWith("there are no orders."));
      assertThat(content(again)).isEqualTo(content(plant));
    }
  }

  @Test
  void aPlannersOwnHeadingsTitlesAndMatrixAreRead() throws IOException {
    ObjectNode before = content(Takt.read(folder));
    write(
        "orders.csv",
        "Week 12;;;\n\nDUE;Part no.;Qty (pcs);Farbe\n1;front;5;white\n2;rear;7;red\n3;mirror;20;red\n"
            + "4;front;9;black\n4;rear;0;black\n5;mirror;40;silver\n5;rear;10;white\n;Total;91;");
    write(
        "colour-costs.csv",
        "From\\To,white,red,black,silver\nwhite,-,,,\nred,,0,,2\nblack,3,,,\nsilver,,,,");
    ObjectNode after = content(Takt.read(folder));
    assertThat(after.get("demands")).isEqualTo(before.get("demands"));
    assertThat(after.get("colorCosts")).isEqualTo(before.get("colorCosts"));
  }

  @Test
  void whatIsLeftOutOrAssumedIsSaid() throws IOException {
    Files.delete(folder.resolve("plant.csv"));
    write("shifts.csv", "Day,Shift\n1,early");
    write("last-round.csv", "Carrier type,Colour,Count,Booth\nrack,white,6,2");
    Instance plant = Takt.read(folder);
    assertThat(content(plant).get("rounds").asInt()).isEqualTo(5);
    assertThat(String.join("\n", plant.warnings()))
        .contains("at most 6 carriers", "shifts.csv is not read", "column D (Booth)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          orders.csv | rear,red | raer,red | orders.csv: row 3, column A (Material): there is no material "raer"; use one of
          orders.csv | rear,red | rear,White | row 3, column B (Colour): "White" is also written "white"
          orders.csv | ,7,2 | ,7.5,2 | row 3, column C (Quantity): found 7.5
          orders.csv | ,7,2 | ,7, | row 3, column D (Due round): the cell is empty
          orders.csv | Quantity | Size | orders.csv: row 1: no column is headed "Quantity"
          carriers.csv | Min block | Min blok | did you mean "Min block"
          carriers.csv | spindle,4,2,4 | spindle,4,2,1 | row 3, column D (Max block): found 1; give a whole number from 2
          carriers.csv | spindle | rack | carriers.csv: row 3, column A (Carrier type): "rack" is in row 2 too
          loads.csv | set,rack,rear | set,spindle,rear | loads.csv: row 5, column B (Carrier type): configuration "set" is on another type
          loads.csv | set,rack,rear | set,rack,front | row 5, column C (Material): configuration "set" has this material above
          availability.csv | rack,3 | racks,3 | there is no carrier type "racks"
          colour-costs.csv | red,white | red,silver | row 4, column B (To): this pair of colors is listed above
          plant.csv | Rounds | Runds | plant.csv: row 2, column A (Setting): there is no setting "Runds"
          """)
  void aFaultNamesItsCell(String file, String right, String wrong, String error)
      throws IOException {
    write(file, Files.readString(folder.resolve(file)).replace(right, wrong));
    assertThatThrownBy(() -> Takt.read(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(error);
  }

  @Test
  void oneTableAloneAsksForItsFolder() {
    assertThatThrownBy(() -> Takt.read(folder.resolve("orders.csv")))
        .hasMessageContaining("name the folder that holds all the tables");
  }

  @Test
  void savingReplacesNoTablesAndTakesOnlyAPaintShop() {
    assertThatThrownBy(() -> Takt.read(folder).save(folder)).hasMessageContaining("not empty");
    assertThatThrownBy(() -> Takt.generate("csp", Map.of(), 1).save(work.resolve("day.xlsx")))
        .hasMessageContaining("only as JSON");
  }

  private void write(String file, String text) throws IOException {
    Files.writeString(folder.resolve(file), text);
  }

  /** The JSON, with one order of the pairs and one number for an availability that is constant. */
  private static ObjectNode content(Instance instance) {
    ObjectNode json = Json.parseObject(instance.toJson());
    for (String key : List.of("colorCosts", "forbiddenColorSequences")) {
      if (json.has(key)) {
        List<JsonNode> sorted =
            json.get(key).valueStream().sorted(Comparator.comparing(JsonNode::toString)).toList();
        json.putArray(key).addAll(sorted);
      }
    }
    for (JsonNode type : json.get("carrierTypes")) {
      if (type.path("available").valueStream().distinct().count() == 1) {
        ((ObjectNode) type).set("available", type.get("available").get(0));
      }
    }
    return json;
  }
}
