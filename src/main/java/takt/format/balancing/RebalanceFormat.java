package takt.format.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import takt.format.Fields;
import takt.format.instance.LegacyFormat;
import takt.format.instance.Source;
import takt.format.table.Role;
import takt.format.table.Table;
import takt.spec.Units;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.RebalanceInstance;
import takt.spec.balancing.Salbp2Instance;
import takt.spec.balancing.Tasks;

/** The fields of a rebalancing instance. */
public final class RebalanceFormat extends LineFormat<RebalanceInstance> {
  private static final String MOVE_COST = "moveCost";

  @Override
  public List<String> fields() {
    return List.of("cycleTime", "stations", "tasks");
  }

  @Override
  protected List<String> taskFields() {
    return List.of(MOVE_COST);
  }

  @Override
  public RebalanceInstance readInstance(Fields fields) {
    require(fields, "cycleTime", "the cycle time", "60");
    require(fields, "stations", "the number of stations", "5");
    Tasks tasks = readTasks(fields, List.of(fields.amount("cycleTime")));
    if (tasks.current().placed().findAny().isEmpty()) {
      throw fields.error(
          "tasks", "no task has a current station to leave; give each its currentStation.");
    }
    List<BigDecimal> costs =
        taskEntries(fields).stream()
            .map(entry -> entry.has(MOVE_COST) ? entry.amount(MOVE_COST) : BigDecimal.ONE)
            .toList();
    Units money = fields.units("costs of moves", costs, Units.sum(costs));
    int[] moveCosts =
        taskEntries(fields).stream()
            .mapToInt(
                entry -> entry.has(MOVE_COST) ? time(entry, MOVE_COST, money) : (int) money.parts())
            .toArray();
    requireSmallTotal(fields, moveCosts, "costs of moves");
    return new RebalanceInstance(
        new Salbp2Instance(tasks, fields.integer("stations", 1, LineBalance.MAX_STATIONS)),
        positive(fields, "cycleTime", tasks.units()),
        moveCosts,
        money);
  }

  @Override
  public void writeInstance(RebalanceInstance instance, ObjectNode json) {
    json.put("cycleTime", instance.tasks().units().toUser(instance.cycleTime()))
        .put("stations", instance.line().stations());
    writeTasks(
        instance.tasks(),
        json,
        (task, entry) -> entry.put(MOVE_COST, instance.money().toUser(instance.moveCosts()[task])));
  }

  @Override
  public boolean suits(Table table, Source source) {
    return table.has(Role.STATION) && super.suits(table, source);
  }

  /** No legacy file has current stations. */
  @Override
  public boolean suits(LegacyFormat legacy, Source source) {
    return false;
  }

  @Override
  protected boolean isChosenBy(List<String> fields) {
    return fields.containsAll(List.of("cycleTime", "stations"));
  }
}
