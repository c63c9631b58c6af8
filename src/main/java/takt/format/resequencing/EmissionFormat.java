package takt.format.resequencing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import takt.format.Fields;
import takt.format.instance.Format;
import takt.format.instance.Source;
import takt.format.sequence.SequenceFields;
import takt.format.table.Role;
import takt.format.table.Table;
import takt.spec.Catalogue;
import takt.spec.resequencing.Changeovers;
import takt.spec.resequencing.EmissionInstance;
import takt.spec.resequencing.EmissionPlan;

/** The fields of a {@code paint-emission} instance. */
public final class EmissionFormat implements Format<EmissionInstance, EmissionPlan> {
  public static final int MAX_LANES = 1000;
  private static final int MAX_WEIGHT = 1_000_000;

  @Override
  public List<String> fields() {
    return List.of("lanes", "laneCapacity", "laneCapacities", "defaultEmission", "colors", "cars");
  }

  @Override
  public EmissionInstance readInstance(Fields fields) {
    int lanes = fields.integer("lanes", 1, MAX_LANES);
    Catalogue ids = CarFields.read(fields, "color", "due", "weight");
    List<EmissionInstance.Car> cars =
        CarFields.entries(fields).stream()
            .map(
                car ->
                    new EmissionInstance.Car(
                        car.id("color"),
                        car.integer("due", 1, Integer.MAX_VALUE),
                        car.integer("weight", 0, MAX_WEIGHT, 1)))
            .toList();
    Changeovers emissions =
        CarFields.readCosts(
            fields,
            cars.stream().map(EmissionInstance.Car::color).toList(),
            "emissionTo",
            "defaultEmission");
    return new EmissionInstance(lanes, capacities(fields, lanes), emissions, ids, cars);
  }

  @Override
  public void writeInstance(EmissionInstance instance, ObjectNode json) {
    json.put("lanes", instance.lanes());
    if (Set.copyOf(instance.capacities()).size() == 1) {
      json.put("laneCapacity", instance.capacity(0));
    } else if (!instance.capacities().isEmpty()) {
      instance.capacities().forEach(json.putArray("laneCapacities")::add);
    }
    CarFields.writeCosts(instance.emissions(), json, "emissionTo", "defaultEmission");
    ArrayNode cars = json.putArray("cars");
    for (EmissionInstance.Car car : instance.cars()) {
      String id = instance.ids().id(cars.size());
      cars.addObject()
          .put("id", id)
          .put("color", car.color())
          .put("due", car.due())
          .put("weight", car.weight());
    }
  }

  @Override
  public EmissionPlan readSolution(Fields fields) {
    fields.allowOnly(List.of("sequence", "lanes", "assemblySequence"));
    return new EmissionPlan(
        SequenceFields.read(fields, "sequence"),
        fields.idLists("lanes"),
        SequenceFields.read(fields, "assemblySequence"));
  }

  @Override
  public ObjectNode writeSolution(EmissionPlan plan) {
    ObjectNode json = SequenceFields.json(plan.sequence());
    ArrayNode lanes = json.putArray("lanes");
    plan.lanes().forEach(lane -> lane.forEach(lanes.addArray()::add));
    plan.assemblySequence().cars().forEach(json.putArray("assemblySequence")::add);
    return json;
  }

  private static List<Integer> capacities(Fields fields, int lanes) {
    List<Integer> common =
        fields.has("laneCapacity")
            ? Collections.nCopies(lanes, fields.integer("laneCapacity", 1, Integer.MAX_VALUE))
            : List.of();
    if (!fields.has("laneCapacities")) {
      return common;
    }
    List<Integer> own =
        Arrays.stream(fields.integers("laneCapacities", 1, Integer.MAX_VALUE)).boxed().toList();
    if (own.size() != lanes) {
      throw fields.error(
          "laneCapacities",
          "there are %d, but lanes is %d; give one per lane.".formatted(own.size(), lanes));
    }
    return own;
  }

  @Override
  public ObjectNode readTable(Table table, Source source) {
    return CarTable.withDues(table);
  }

  @Override
  public boolean suits(Table table, Source source) {
    return table.has(Role.COLOR) && table.has(Role.DUE);
  }
}
