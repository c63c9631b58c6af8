package takt.solver.mixedmodel.cp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import takt.engine.ChocoFormulation;
import takt.solver.mixedmodel.data.ComponentUses;
import takt.solver.mixedmodel.data.ComponentUses.Use;
import takt.solver.mixedmodel.data.Deviation;
import takt.solver.sequence.cp.ChocoOrder;

/** The deviation in Choco: a table gives the cost of each component's use by each prefix. */
public final class DeviationChocoModel {
  private DeviationChocoModel() {}

  public static ChocoFormulation<int[]> build(Deviation deviation, ChocoOrder order) {
    ComponentUses uses = new ComponentUses(deviation, order.fragment());
    Model model = order.model();
    List<IntVar> costs = new ArrayList<>(List.of(model.intVar((int) uses.settled)));
    for (Use use : uses.all()) {
      IntVar used = model.intVar(use.least(), use.most(), true);
      order.openTotal(
          use.prefix().position(),
          number -> deviation.usage(number, use.prefix().component()),
          used);
      int[] table = uses.costs(use).mapToInt(Math::toIntExact).toArray();
      IntVar cost = model.intVar(0, Arrays.stream(table).max().orElseThrow(), true);
      IntVar rank = model.intVar(0, table.length - 1);
      model.element(used, use.values(), rank).post();
      model.element(cost, table, rank).post();
      costs.add(cost);
    }
    IntVar total = model.intVar("deviation", 0, Math.toIntExact(uses.worstCost()), true);
    model.sum(costs.toArray(IntVar[]::new), "=", total).post();
    return order.minimise(total, prefix -> goalChasing(deviation, prefix));
  }

  private static IntToLongFunction goalChasing(Deviation deviation, int[] prefix) {
    long[] gaps = new long[deviation.components()];
    Arrays.stream(prefix).forEach(model -> deviation.add(gaps, model, 1));
    return model -> deviation.sizeAfter(gaps, model);
  }
}
