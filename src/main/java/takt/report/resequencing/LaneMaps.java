package takt.report.resequencing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import takt.report.Swatches;
import takt.report.TileMap;
import takt.spec.resequencing.Cars;

/** Drawings of cars in their colours. */
final class LaneMaps {
  private final IntFunction<String> idOf;
  private final List<String> colors;
  private final Map<String, String> fills;

  /** Cars are numbered as in the list of their colours. */
  public LaneMaps(IntFunction<String> idOf, List<String> colors) {
    this.idOf = idOf;
    this.colors = colors;
    fills = Swatches.of(colors.stream());
  }

  /** The cars of each lane as they enter, each with the step at which it leaves. */
  public TileMap lanes(String kind, int[] entering, IntFunction<String> laneOf, int[] leaving) {
    int[] step = Cars.places(leaving, colors.size());
    Map<String, List<TileMap.Tile>> lanes =
        new TreeMap<>(
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    Arrays.stream(entering)
        .forEach(
            car ->
                lanes
                    .computeIfAbsent(laneOf.apply(car), lane -> new ArrayList<>())
                    .add(tile(car, Integer.toString(step[car] + 1))));
    return new TileMap(
        "Each %s's cars, the first on the left, with their places in the new order".formatted(kind),
        List.of(),
        lanes.entrySet().stream()
            .map(lane -> new TileMap.Row(kind + " " + lane.getKey(), lane.getValue()))
            .toList(),
        fills);
  }

  /** The cars in an order, with a label on each. */
  public TileMap order(String title, int[] order, String label, IntFunction<String> text) {
    return new TileMap(
        title,
        Arrays.stream(order).mapToObj(idOf).toList(),
        List.of(
            new TileMap.Row(
                label, Arrays.stream(order).mapToObj(car -> tile(car, text.apply(car))).toList())),
        fills);
  }

  private TileMap.Tile tile(int car, String text) {
    return new TileMap.Tile(
        fills.getOrDefault(colors.get(car), Swatches.BLANK),
        text,
        idOf.apply(car) + ", " + colors.get(car));
  }
}
