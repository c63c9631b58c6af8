package takt.format.carsequencing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.Fields;
import takt.format.Json;
import takt.format.NumberedLines;
import takt.format.instance.Format;
import takt.format.instance.Source;
import takt.format.sequence.SequenceFields;
import takt.format.table.Role;
import takt.format.table.Table;
import takt.spec.Catalogue;
import takt.spec.Names;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.PlanSequences;
import takt.spec.carsequencing.RobustInstance;
import takt.spec.sequence.Frozen;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Sequence;

/** The fields of a {@code robust-csp} instance, and the authors' pair of files. */
public final class RobustFormat implements Format<RobustInstance, PlanSequences> {
  private static final int MAX_WEIGHT = 1_000_000;
  private static final int MAX_POSITIONS = 2_000_000;

  /** Scores and the engines' bounds are exact below this. */
  private static final double MAX_COST = 1e15;

  @Override
  public List<String> fields() {
    return List.of("counting", "referenceWeight", "options", "models", "plans");
  }

  @Override
  public List<String> ruleFields() {
    return List.of(Frozen.NAME);
  }

  @Override
  public ObjectNode readLegacy(Source source) {
    Orders orders = CspLibReader.read(source.text());
    ObjectNode json = Json.object();
    SequenceFormat.writeOrders(orders, json);
    return source.beside(
        source.name() + "_alternate_plans.txt",
        text -> addPlans(new NumberedLines(text), orders, json));
  }

  @Override
  public RobustInstance readInstance(Fields fields) {
    Orders reference =
        SequenceFormat.readOrders(fields, List.of("id", "max", "window", "weight"), "special");
    int cars = reference.mix().units();
    Set<String> special =
        fields.objects("models").stream()
            .filter(model -> model.flag("special", false))
            .map(model -> model.id("id"))
            .collect(Collectors.toSet());
    List<RobustInstance.Scenario> scenarios = new ArrayList<>();
    scenarios.add(
        new RobustInstance.Scenario(
            "", fields.integer("referenceWeight", 0, MAX_WEIGHT, 1), reference));
    if (fields.has("plans")) {
      int plans =
          fields.catalogue("plan", "plans", RobustInstance.MAX_PLANS, "demand", "weight").size();
      if ((long) plans * Math.max(cars, reference.models().size()) > MAX_POSITIONS) {
        throw fields.error(
            "plans", "they have more than %d cars together; give fewer.".formatted(MAX_POSITIONS));
      }
      fields
          .objects("plans")
          .forEach(
              plan ->
                  scenarios.add(
                      plan(plan.called("plan \"" + plan.id("id") + "\""), reference, special)));
    }
    double weights = scenarios.stream().mapToDouble(RobustInstance.Scenario::weight).sum();
    if ((weights + 1)
            * reference.rules().stream()
                .mapToDouble(rule -> (double) rule.weight() * rule.window() * cars)
                .sum()
        > MAX_COST) {
      throw fields.error("options", "the weighted violations could overflow; use smaller weights.");
    }
    return new RobustInstance(fields.choice("counting", Counting.WINDOWS), special, scenarios);
  }

  @Override
  public void writeInstance(RobustInstance instance, ObjectNode json) {
    json.put("counting", Names.label(instance.counting()));
    json.put("referenceWeight", instance.scenarios().get(0).weight());
    SequenceFormat.writeOrders(instance.reference(), json);
    IntStream.range(0, instance.reference().models().size())
        .filter(instance::isSpecial)
        .forEach(model -> ((ObjectNode) json.get("models").get(model)).put("special", true));
    ArrayNode plans = json.putArray("plans");
    for (RobustInstance.Scenario plan : instance.plans()) {
      ObjectNode demand =
          plans.addObject().put("id", plan.id()).put("weight", plan.weight()).putObject("demand");
      plan.orders().models().stream()
          .filter(model -> instance.special().contains(model.id()))
          .forEach(model -> demand.put(model.id(), model.demand()));
    }
  }

  @Override
  public PlanSequences readSolution(Fields fields) {
    fields.allowOnly(List.of("sequence", "plans"));
    Map<String, Sequence> plans = new LinkedHashMap<>();
    if (fields.has("plans")) {
      Fields lists = fields.object("plans");
      lists.keys().forEach(id -> plans.put(id, SequenceFields.read(lists, id)));
    }
    return new PlanSequences(SequenceFields.read(fields, "sequence"), plans);
  }

  @Override
  public ObjectNode writeSolution(PlanSequences solution) {
    ObjectNode json = SequenceFields.json(solution.reference());
    ObjectNode plans = json.putObject("plans");
    solution.plans().forEach((id, sequence) -> sequence.cars().forEach(plans.putArray(id)::add));
    return json;
  }

  private static RobustInstance.Scenario plan(Fields plan, Orders reference, Set<String> special) {
    Fields demand = plan.object("demand");
    Catalogue known = new Catalogue("special model", special.stream().sorted().toList());
    demand.keys().forEach(id -> demand.require(known, id, id));
    Orders orders =
        RobustInstance.withSpecials(
            reference, special, id -> demand.integer(id, 0, Mix.MAX_UNITS, 0));
    if (orders.cars() != reference.cars()) {
      throw plan.error(
          "demand",
          "the plan has %d cars, but the models' own demands give %d; make them equal."
              .formatted(orders.cars(), reference.cars()));
    }
    return new RobustInstance.Scenario(
        plan.id("id"), plan.integer("weight", 0, MAX_WEIGHT, 1), orders);
  }

  /** The special models are the last ones. */
  private static ObjectNode addPlans(NumberedLines lines, Orders orders, ObjectNode json) {
    int models = orders.models().size();
    int count =
        lines.integer(lines.next("the number of special models"), "the number of special models");
    if (count < 1 || count > models) {
      throw lines.error(
          "%d models are special, but there are %d; give from 1 to that.".formatted(count, models));
    }
    IntStream.range(models - count, models)
        .forEach(model -> ((ObjectNode) json.get("models").get(model)).put("special", true));
    int total = orders.models().stream().skip(models - count).mapToInt(CarModel::demand).sum();
    int plans = lines.integer(lines.next("the number of plans"), "the number of plans");
    for (int plan = 1; plan <= plans; plan++) {
      int[] row =
          Stream.of(lines.next("plan " + plan).split(" ", -1))
              .mapToInt(word -> lines.integer(word, "a demand"))
              .toArray();
      if (row.length != count || Arrays.stream(row).asLongStream().sum() != total) {
        throw lines.error(
            "plan %d must have %d demands that add up to %d.".formatted(plan, count, total));
      }
      ObjectNode demand =
          json.withArray("plans").addObject().put("id", Integer.toString(plan)).putObject("demand");
      IntStream.range(0, count)
          .forEach(i -> demand.put(orders.models().get(models - count + i).id(), row[i]));
    }
    if (lines.hasNext()) {
      throw lines.unexpected(lines.next("nothing"), "the end of the file");
    }
    return json;
  }

  @Override
  public ObjectNode readTable(Table table, Source source) {
    return new OrderTable(table, source).withPlans().json();
  }

  @Override
  public boolean suits(Table table, Source source) {
    return OrderTable.fits(table, source) && table.has(Role.SPECIAL);
  }
}
