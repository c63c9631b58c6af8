package takt.format.carsequencing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import takt.format.Fields;
import takt.format.instance.LegacyFormat;
import takt.format.instance.Source;
import takt.format.table.Role;
import takt.format.table.Table;
import takt.spec.Catalogue;
import takt.spec.Names;
import takt.spec.carsequencing.Criterion;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.RoadefInstance;
import takt.spec.sequence.Mix;

/** The fields of a {@code csp-roadef} instance. */
public final class RoadefFormat extends SequenceFormat<RoadefInstance> {
  /** Violations are counted in ints. */
  private static final double MAX_VIOLATIONS = 1e9;

  @Override
  public List<String> fields() {
    return List.of("objectives", "batchLimit", "batchCarriesOver", "options", "models", "previous");
  }

  @Override
  public List<String> siblingFields() {
    return List.of("counting", "options.weight");
  }

  @Override
  public ObjectNode readLegacy(Source source) {
    return ChallengeFolder.read(source);
  }

  @Override
  public RoadefInstance readInstance(Fields fields) {
    Orders orders = readOrders(fields, List.of("id", "max", "window", "priority"), "color");
    if (orders.cars() < 1 || orders.cars() > Mix.MAX_UNITS) {
      throw fields.error(
          "models",
          "there are %d cars; give from 1 to %d.".formatted(orders.cars(), Mix.MAX_UNITS));
    }
    if (orders.rules().stream()
            .mapToDouble(rule -> (double) rule.window() * (rule.window() + orders.cars()))
            .sum()
        > MAX_VIOLATIONS) {
      throw fields.error("options", "the violations could overflow; use shorter windows.");
    }
    Catalogue options =
        new Catalogue("option", orders.rules().stream().map(RatioRule::option).toList());
    return new RoadefInstance(
        orders,
        fields.optionalObjects("options").stream()
            .filter(option -> option.oneOf("priority", "high", "low").equals("low"))
            .map(option -> option.id("id"))
            .collect(Collectors.toSet()),
        fields.objects("models").stream().map(model -> model.text("color")).toList(),
        fields.optionalObjects("previous").stream().map(car -> previousCar(car, options)).toList(),
        objectives(fields),
        fields.integer("batchLimit", 1, RoadefInstance.NO_LIMIT, RoadefInstance.NO_LIMIT),
        fields.flag("batchCarriesOver", false));
  }

  @Override
  public void writeInstance(RoadefInstance instance, ObjectNode json) {
    instance.objectives().stream().map(Names::label).forEach(json.putArray("objectives")::add);
    if (instance.batchLimit() != RoadefInstance.NO_LIMIT) {
      json.put("batchLimit", instance.batchLimit());
    }
    json.put("batchCarriesOver", instance.batchCarriesOver());
    writeOrders(instance.orders(), json);
    for (int option = 0; option < instance.orders().rules().size(); option++) {
      ((ObjectNode) json.get("options").get(option))
          .put(
              "priority", Names.label(instance.criterionOf(instance.orders().rules().get(option))));
    }
    for (int model = 0; model < instance.colors().size(); model++) {
      ((ObjectNode) json.get("models").get(model)).put("color", instance.colors().get(model));
    }
    ArrayNode previous = json.putArray("previous");
    instance
        .previous()
        .forEach(
            car ->
                car.options()
                    .forEach(
                        previous.addObject().put("color", car.color()).putArray("options")::add));
  }

  private static RoadefInstance.Car previousCar(Fields car, Catalogue options) {
    car.allowOnly(List.of("color", "options"));
    car.ids("options").forEach(option -> car.require(options, option, "options"));
    return new RoadefInstance.Car(
        car.text("color"), car.ids("options").stream().distinct().toList());
  }

  private static List<Criterion> objectives(Fields fields) {
    List<String> known = Stream.of(Criterion.values()).map(Names::label).toList();
    List<String> names = fields.has("objectives") ? fields.ids("objectives") : known;
    if (names.isEmpty() || names.stream().distinct().count() < names.size()) {
      throw fields.error("objectives", "give one or more of high, low and color, each once.");
    }
    Catalogue criteria = new Catalogue("criterion", known);
    return names.stream()
        .map(name -> List.of(Criterion.values()).get(fields.require(criteria, name, "objectives")))
        .toList();
  }

  @Override
  public ObjectNode readTable(Table table, Source source) {
    return new OrderTable(table, source).withColors().json();
  }

  @Override
  public boolean suits(Table table, Source source) {
    return OrderTable.fits(table, source) && table.has(Role.COLOR);
  }

  @Override
  public boolean suits(LegacyFormat legacy, Source source) {
    return legacy == LegacyFormat.ROADEF;
  }
}
