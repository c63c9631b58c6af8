package takt.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A sequence of cars, with their colours if they have any and a strip per option, in blocks that
 * fit a page.
 */
public record SequenceChart(List<String> cars, List<String> colors, List<Strip> strips)
    implements Chart {
  private static final int TEXT_WIDTH = 80;

  public SequenceChart(List<String> cars, List<Strip> strips) {
    this(cars, List.of(), strips);
  }

  /** What a strip shows for one car. */
  public enum Mark {
    WITHOUT(".", Swatches.BLANK),
    WITH("x", Swatches.BLUE),
    /** The car has the option, and is one too many for the window that ends with it. */
    OVER("!", Swatches.RED);

    private final String text;
    private final String fill;

    Mark(String text, String fill) {
      this.text = text;
      this.fill = fill;
    }

    TileMap.Tile tile() {
      return new TileMap.Tile(fill, this == OVER ? text : "", "");
    }
  }

  /** One option, with a mark per car. */
  public record Strip(String label, List<Mark> marks) {}

  @Override
  public String text() {
    int width =
        Stream.concat(cars.stream(), colors.stream()).mapToInt(String::length).max().orElse(1);
    int perBlock = Math.max(5, TEXT_WIDTH / (width + 1) / 5 * 5);
    List<List<String>> rows = new ArrayList<>();
    for (int from = 0; from < cars.size(); from += perBlock) {
      int to = Math.min(cars.size(), from + perBlock);
      if (from > 0) {
        rows.add(List.of());
      }
      rows.add(List.of("", heading(from, to), spaced(cars.subList(from, to).stream(), width)));
      if (!colors.isEmpty()) {
        rows.add(List.of("", "colour", spaced(colors.subList(from, to).stream(), width)));
      }
      for (Strip strip : strips) {
        rows.add(
            List.of(
                "",
                strip.label(),
                spaced(strip.marks().subList(from, to).stream().map(mark -> mark.text), width)));
      }
    }
    return TextReport.table(rows);
  }

  @Override
  public String html() {
    return tiles().html();
  }

  @Override
  public Optional<ObjectNode> data() {
    return tiles().data();
  }

  private TileMap tiles() {
    List<String> kinds = strips.isEmpty() && colors.isEmpty() ? cars : colors;
    Map<String, String> fills = Swatches.of(kinds.stream());
    List<TileMap.Row> rows = new ArrayList<>();
    if (!kinds.isEmpty()) {
      rows.add(
          new TileMap.Row(
              colors.isEmpty() ? "model" : "colour",
              kinds.stream()
                  .map(kind -> new TileMap.Tile(fills.getOrDefault(kind, Swatches.BLANK), "", kind))
                  .toList()));
    }
    strips.forEach(
        strip ->
            rows.add(
                new TileMap.Row(strip.label(), strip.marks().stream().map(Mark::tile).toList())));
    Map<String, String> legend = new LinkedHashMap<>();
    if (!strips.isEmpty()) {
      legend.put("has the option", Swatches.BLUE);
      legend.put("one too many for the window that ends here", Swatches.RED);
    }
    colors.stream()
        .distinct()
        .forEach(color -> legend.put("colour " + color, fills.getOrDefault(color, Swatches.BLANK)));
    return new TileMap("Sequence", cars, rows, legend);
  }

  private static String heading(int from, int to) {
    return "cars %d-%d".formatted(from + 1, to);
  }

  private static String spaced(Stream<String> cells, int width) {
    return cells
        .map(cell -> cell + " ".repeat(width - cell.length()))
        .collect(Collectors.joining(" "));
  }
}
