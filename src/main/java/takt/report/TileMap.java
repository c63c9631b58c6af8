package takt.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import takt.format.Json;

/**
 * Rows of coloured tiles, cut into panels that fit a page: option strips, overload maps, rounds and
 * lanes.
 *
 * @param columns a label for each column, or none
 */
public record TileMap(
    String title, List<String> columns, List<Row> rows, Map<String, String> legend)
    implements Drawing {
  private static final double LONGEST_LABEL = 170;
  private static final int LABELLED_PER_PANEL = 60;
  private static final int PLAIN_PER_PANEL = 500;
  private static final int ROWS_PER_PANEL = 50;

  /** One tile; neighbours that are equal and have no text are drawn as one. */
  public record Tile(String fill, String text, String tip) {
    public static final Tile BLANK = new Tile(Swatches.BLANK, "", "");
  }

  /** One row, which may be shorter than others. */
  public record Row(String label, List<Tile> tiles) {}

  @Override
  public String html() {
    int length =
        rows.stream().mapToInt(row -> row.tiles().size()).reduce(columns.size(), Math::max);
    double left = 8 + Svg.widthOf(rows.stream().map(Row::label), LONGEST_LABEL);
    double needed =
        4
            + Svg.widthOf(
                rows.stream().flatMap(row -> row.tiles().stream()).map(Tile::text),
                LONGEST_LABEL / 2);
    int most =
        needed > 12
            ? (int) ((Svg.WIDTH - left) / needed) / 5 * 5
            : columns.isEmpty() && needed == 4 ? PLAIN_PER_PANEL : LABELLED_PER_PANEL;
    double width =
        Math.min(
            Math.max(36, needed), (Svg.WIDTH - left - 1) / Math.max(1, Math.min(length, most)));
    StringBuilder page = new StringBuilder(HtmlReport.heading(title)).append(Svg.legend(legend));
    for (int from = 0; from < length; from += most) {
      for (int top = 0; top < Math.max(1, rows.size()); top += ROWS_PER_PANEL) {
        page.append(
            panel(
                rows.subList(top, Math.min(rows.size(), top + ROWS_PER_PANEL)),
                from,
                Math.min(length, from + most),
                left,
                width));
      }
    }
    return page.toString();
  }

  /** Each row holds numbers into the list of the different tiles. */
  @Override
  public Optional<ObjectNode> data() {
    ObjectNode json = Json.object().put("kind", "tiles").put("title", title);
    Map<Tile, Integer> numbers = new LinkedHashMap<>();
    ArrayNode lines = json.putArray("rows");
    for (Row row : rows) {
      ArrayNode tiles = lines.addObject().put("label", row.label()).putArray("tiles");
      row.tiles().forEach(tile -> tiles.add(numbers.computeIfAbsent(tile, next -> numbers.size())));
    }
    ArrayNode tiles = json.putArray("tiles");
    numbers
        .keySet()
        .forEach(
            tile ->
                tiles
                    .addObject()
                    .put("fill", tile.fill())
                    .put("text", tile.text())
                    .put("tip", tile.tip())
                    .put("dark", Swatches.isDark(tile.fill())));
    ArrayNode keys = json.putArray("legend");
    legend.forEach((label, fill) -> keys.addObject().put("label", label).put("fill", fill));
    return Optional.of(json);
  }

  private String panel(List<Row> part, int from, int to, double left, double width) {
    Svg svg = new Svg();
    double labels = Svg.widthOf(columns.stream(), LONGEST_LABEL);
    boolean upright = labels > width;
    double y = 16 + (columns.isEmpty() ? 0 : upright ? labels + 4 : 14);
    int every = width > 10 ? 5 : width > 4 ? 10 : 50;
    for (int column = from; column < to; column++) {
      double middle = left + (column - from + 0.5) * width;
      svg.text(
          middle,
          11,
          column == from || (column + 1) % every == 0 ? Integer.toString(column + 1) : "",
          "mid faint");
      if (column < columns.size() && upright) {
        svg.upright(middle + 4, y - 3, Svg.fitted(columns.get(column), LONGEST_LABEL), "");
      } else if (column < columns.size()) {
        svg.text(middle, y - 3, columns.get(column), "mid");
      }
    }
    double height = width > 24 ? 22 : 14;
    for (Row row : part) {
      svg.text(left - 6, y + height / 2 + 4, Svg.fitted(row.label(), LONGEST_LABEL), "end");
      draw(
          svg,
          row.tiles().subList(Math.min(from, row.tiles().size()), Math.min(to, row.tiles().size())),
          left,
          y,
          width,
          height);
      y += height;
    }
    return svg.end(y + 6);
  }

  private static void draw(
      Svg svg, List<Tile> tiles, double left, double y, double width, double height) {
    for (int start = 0, end = 1; start < tiles.size(); end++) {
      Tile tile = tiles.get(start);
      if (end == tiles.size()
          || !tile.equals(tiles.get(end))
          || !tile.text().isEmpty()
          || (width > 10 && !tile.equals(Tile.BLANK))) {
        svg.labelled(
            left + start * width,
            y,
            (end - start) * width,
            height,
            tile.fill(),
            tile.text(),
            tile.tip());
        start = end;
      }
    }
  }
}
