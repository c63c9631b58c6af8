package takt.format.carsequencing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import takt.format.Fields;
import takt.format.Json;
import takt.format.instance.Format;
import takt.format.instance.Source;
import takt.format.sequence.SequenceFields;
import takt.format.table.Table;
import takt.spec.Catalogue;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RatioRule;
import takt.spec.sequence.Frozen;
import takt.spec.sequence.Sequence;

/** The JSON and CSPLib formats of the car sequencing problems. */
public abstract class SequenceFormat<I> implements Format<I, Sequence> {
  /** The format of a problem whose rules are hard, and so have no weights. */
  public static <I> Format<I, Sequence> unweighted(
      Function<Orders, I> instance, Function<I, Orders> orders) {
    return new SequenceFormat<>() {
      @Override
      public List<String> fields() {
        return List.of("options", "models");
      }

      @Override
      public List<String> siblingFields() {
        return List.of("counting", "options.weight", "options.priority");
      }

      @Override
      public I readInstance(Fields fields) {
        return instance.apply(readOrders(fields, List.of("id", "max", "window")));
      }

      @Override
      public void writeInstance(I written, ObjectNode json) {
        writeOrders(orders.apply(written), json);
      }
    };
  }

  @Override
  public List<String> ruleFields() {
    return List.of(Frozen.NAME);
  }

  @Override
  public ObjectNode readLegacy(Source source) {
    ObjectNode json = Json.object();
    writeOrders(CspLibReader.read(source.text()), json);
    return json;
  }

  @Override
  public Sequence readSolution(Fields fields) {
    return SequenceFields.read(fields);
  }

  @Override
  public ObjectNode writeSolution(Sequence sequence) {
    return SequenceFields.json(sequence);
  }

  static Orders readOrders(Fields fields, List<String> optionFields, String... moreModelFields) {
    List<RatioRule> rules = new ArrayList<>();
    for (Fields entry : fields.optionalObjects("options")) {
      entry.allowOnly(optionFields);
      Fields option = entry.called("option \"" + entry.id("id") + "\"");
      rules.add(
          new RatioRule(
              option.id("id"),
              option.integer("max", 0, RatioRule.MAX_WINDOW),
              option.integer("window", 1, RatioRule.MAX_WINDOW),
              option.integer("weight", 0, RatioRule.MAX_WEIGHT, 1)));
    }
    List<CarModel> models = new ArrayList<>();
    for (Fields entry : fields.objects("models")) {
      entry.allowOnly(
          Stream.concat(Stream.of("id", "demand", "options"), Stream.of(moreModelFields)).toList());
      Fields model = entry.called("model \"" + entry.id("id") + "\"");
      models.add(
          new CarModel(
              model.id("id"),
              model.integer("demand", 0, Orders.MAX_CARS, 1),
              model.ids("options")));
    }
    Orders orders = new Orders(rules, models);
    return new Orders(
        rules,
        models,
        SequenceFields.readFrozen(
            fields,
            new Catalogue("model", orders.models().stream().map(CarModel::id).toList()),
            models.stream().mapToInt(CarModel::demand).toArray()));
  }

  static void writeOrders(Orders orders, ObjectNode json) {
    SequenceFields.writeFrozen(orders.frozen(), json);
    ArrayNode options = json.putArray("options");
    for (RatioRule rule : orders.rules()) {
      ObjectNode entry =
          options
              .addObject()
              .put("id", rule.option())
              .put("max", rule.max())
              .put("window", rule.window());
      if (rule.weight() != 1) {
        entry.put("weight", rule.weight());
      }
    }
    ArrayNode models = json.putArray("models");
    for (CarModel model : orders.models()) {
      ObjectNode entry = models.addObject().put("id", model.id()).put("demand", model.demand());
      if (!model.options().isEmpty()) {
        model.options().forEach(entry.putArray("options")::add);
      }
    }
  }

  @Override
  public ObjectNode readTable(Table table, Source source) {
    return new OrderTable(table, source).json();
  }
}
