package takt.report.paintshop;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import takt.format.Json;
import takt.report.Fact;
import takt.report.PlanView;
import takt.report.Swatches;
import takt.report.TableChart;
import takt.report.TileMap;
import takt.spec.Catalogue;
import takt.spec.paintshop.PaintObjective;
import takt.spec.paintshop.Painting;
import takt.spec.paintshop.Plant;

/** What follows from a schedule, round by round. */
public final class PaintView {
  private PaintView() {}

  public static ObjectNode details(Plant plant, Painting painting) {
    PaintObjective objective = PaintObjective.of(plant, painting);
    ObjectNode json = Json.object();
    ArrayNode carriers = json.putArray("carriers");
    ArrayNode colorCosts = json.putArray(plant.fixed() ? "colorChanges" : "colorCosts");
    ArrayNode changes = Json.array();
    for (int round = 0; round < painting.rounds(); round++) {
      carriers.add(painting.colors()[round].length);
      colorCosts.add(objective.colorCosts()[round]);
      changes.add(objective.carrierChanges()[round]);
    }
    if (!plant.fixed()) {
      json.put("colorPart", objective.colorPart())
          .put("carrierPart", objective.carrierPart())
          .set("carrierChanges", changes);
    }
    return json;
  }

  public static PlanView view(Plant plant, Painting painting) {
    PaintObjective objective = PaintObjective.of(plant, painting);
    List<Fact> facts =
        new ArrayList<>(
            List.of(
                new Fact("rounds", Integer.toString(painting.rounds())),
                new Fact(
                    "carriers",
                    Integer.toString(
                        Arrays.stream(painting.colors()).mapToInt(round -> round.length).sum()))));
    if (!plant.fixed()) {
      facts.add(new Fact("from colors", Long.toString(objective.colorPart())));
      facts.add(new Fact("from carriers", Long.toString(objective.carrierPart())));
    }
    List<String> heading =
        plant.fixed()
            ? List.of("round", "changes", "runs")
            : List.of("round", "color cost", "carrier changes", "runs");
    return new PlanView(
        facts,
        new TableChart(
            "Rounds",
            heading,
            IntStream.range(0, painting.rounds())
                .mapToObj(round -> row(plant, painting, objective, round))
                .toList()),
        () -> List.of(rounds(plant, painting)));
  }

  private static TileMap rounds(Plant plant, Painting painting) {
    Catalogue colors = plant.colorRules().colors();
    Map<String, String> fills = Swatches.of(IntStream.range(0, colors.size()).mapToObj(colors::id));
    List<TileMap.Tile> tiles =
        fills.entrySet().stream()
            .map(color -> new TileMap.Tile(color.getValue(), "", color.getKey()))
            .toList();
    return new TileMap(
        "Carriers of each round, in their colours",
        List.of(),
        IntStream.range(0, painting.rounds())
            .mapToObj(
                round ->
                    new TileMap.Row(
                        "round " + (round + 1),
                        Arrays.stream(painting.colors()[round]).mapToObj(tiles::get).toList()))
            .toList(),
        fills);
  }

  private static List<String> row(
      Plant plant, Painting painting, PaintObjective objective, int round) {
    List<String> cells =
        new ArrayList<>(
            List.of(Integer.toString(round + 1), Long.toString(objective.colorCosts()[round])));
    if (!plant.fixed()) {
      cells.add(Integer.toString(objective.carrierChanges()[round]));
    }
    cells.add(runs(plant, painting.configurations()[round], painting.colors()[round]));
    return cells;
  }

  /** Such as "red: 2 A, 1 B | white: 3 B". */
  private static String runs(Plant plant, int[] configurations, int[] colors) {
    StringBuilder text = new StringBuilder();
    int start = 0;
    for (int end = 1; end <= colors.length; end++) {
      if (end == colors.length
          || colors[end] != colors[start]
          || configurations[end] != configurations[start]) {
        boolean newColor = start == 0 || colors[start] != colors[start - 1];
        text.append(
            newColor
                ? (start == 0 ? "" : " | ") + plant.colorRules().colors().id(colors[start]) + ": "
                : ", ");
        text.append(end - start)
            .append(" x ")
            .append(plant.configurations().ids().id(configurations[start]));
        start = end;
      }
    }
    return text.toString();
  }
}
