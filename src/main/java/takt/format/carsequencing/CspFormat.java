package takt.format.carsequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import takt.format.Fields;
import takt.format.instance.LegacyFormat;
import takt.format.instance.Source;
import takt.format.table.Role;
import takt.format.table.Table;
import takt.spec.Names;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.CspInstance;
import takt.spec.carsequencing.Orders;

/** The fields of a {@code csp} instance. */
public final class CspFormat extends SequenceFormat<CspInstance> {
  /** Scores and the engines' bounds are exact below this. */
  private static final double MAX_COST = 1e15;

  @Override
  public List<String> fields() {
    return List.of("counting", "options", "models");
  }

  @Override
  public List<String> siblingFields() {
    return List.of("options.priority");
  }

  @Override
  public CspInstance readInstance(Fields fields) {
    Orders orders = readOrders(fields, List.of("id", "max", "window", "weight"));
    if (orders.rules().stream()
            .mapToDouble(rule -> (double) rule.weight() * rule.window() * orders.cars())
            .sum()
        > MAX_COST) {
      throw fields.error("options", "the weighted violations could overflow; use smaller weights.");
    }
    return new CspInstance(orders, fields.choice("counting", Counting.EXCESS_SIDES));
  }

  @Override
  public void writeInstance(CspInstance instance, ObjectNode json) {
    json.put("counting", Names.label(instance.counting()));
    writeOrders(instance.orders(), json);
  }

  @Override
  public boolean suits(Table table, Source source) {
    return OrderTable.fits(table, source) && !table.has(Role.COLOR) && !table.has(Role.SPECIAL);
  }

  @Override
  public boolean suits(LegacyFormat legacy, Source source) {
    return legacy == LegacyFormat.CSPLIB;
  }
}
