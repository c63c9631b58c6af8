package takt.format.resequencing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import takt.format.Fields;
import takt.format.instance.Format;
import takt.format.instance.Source;
import takt.format.sequence.SequenceFields;
import takt.format.table.Role;
import takt.format.table.Table;
import takt.spec.Catalogue;
import takt.spec.resequencing.Changeovers;
import takt.spec.resequencing.ColoredSequence;
import takt.spec.resequencing.RfapInstance;

/** The fields of an {@code rfap} instance. */
public final class RfapFormat implements Format<RfapInstance, ColoredSequence> {
  public static final int MAX_COLORS = Long.SIZE;

  @Override
  public List<String> fields() {
    return List.of("tables", "colors", "cars");
  }

  @Override
  public RfapInstance readInstance(Fields fields) {
    Catalogue colors = fields.catalogue("color", "colors", MAX_COLORS, "cost");
    return new RfapInstance(
        fields.integer("tables", 0, Integer.MAX_VALUE),
        colors,
        fields.objects("colors").stream()
            .map(color -> color.integer("cost", 0, Changeovers.MAX_COST, 1))
            .toList(),
        CarFields.read(fields, "colors"),
        CarFields.entries(fields).stream().map(car -> allowed(car, colors)).toList());
  }

  @Override
  public void writeInstance(RfapInstance instance, ObjectNode json) {
    ArrayNode colors = json.put("tables", instance.tables()).putArray("colors");
    IntStream.range(0, instance.colors().size())
        .forEach(
            color ->
                colors
                    .addObject()
                    .put("id", instance.colors().id(color))
                    .put("cost", instance.costs().get(color)));
    ArrayNode cars = json.putArray("cars");
    for (int car = 0; car < instance.cars().size(); car++) {
      Arrays.stream(instance.colorsOf(car))
          .mapToObj(instance.colors()::id)
          .forEach(cars.addObject().put("id", instance.cars().id(car)).putArray("colors")::add);
    }
  }

  @Override
  public ColoredSequence readSolution(Fields fields) {
    fields.allowOnly(List.of("sequence", "colors"));
    Fields given = fields.object("colors");
    Map<String, String> colors = new LinkedHashMap<>();
    given.keys().forEach(car -> colors.put(car, given.id(car)));
    return new ColoredSequence(SequenceFields.read(fields, "sequence"), colors);
  }

  @Override
  public ObjectNode writeSolution(ColoredSequence solution) {
    ObjectNode json = SequenceFields.json(solution.sequence());
    solution.colors().forEach(json.putObject("colors")::put);
    return json;
  }

  private static long allowed(Fields car, Catalogue colors) {
    if (car.ids("colors").isEmpty()) {
      throw car.error("colors", "there is none; give at least one.");
    }
    return car.ids("colors").stream()
        .mapToLong(id -> 1L << car.require(colors, id, "colors"))
        .reduce(0, (one, other) -> one | other);
  }

  @Override
  public ObjectNode readTable(Table table, Source source) {
    return CarTable.withChoices(table);
  }

  @Override
  public boolean suits(Table table, Source source) {
    return table.has(Role.COLOR) && source.has("tables");
  }

  @Override
  public boolean choosesColors() {
    return true;
  }
}
