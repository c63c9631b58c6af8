package takt.report.carsequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import takt.format.Json;
import takt.report.Fact;
import takt.report.PlanView;
import takt.spec.carsequencing.CspLevelChecker;
import takt.spec.carsequencing.CspLevelInstance;
import takt.spec.sequence.Sequence;

/**
 * The details and the view of a {@code csp-level} solution. Both compare it with {@code
 * withoutRules}, the least score that an order could have if there were no ratio rules.
 */
public final class CspLevelView {
  private CspLevelView() {}

  public static ObjectNode details(
      CspLevelInstance instance, Sequence sequence, long withoutRules) {
    ObjectNode json = Json.object().put("withoutRules", instance.toUser(withoutRules));
    Arrays.stream(CspLevelChecker.distances(instance, instance.mix().order(sequence)))
        .mapToObj(instance::toUser)
        .forEach(json.putArray("distances")::add);
    return json;
  }

  public static PlanView view(CspLevelInstance instance, Sequence sequence, long withoutRules) {
    return new PlanView(
        List.of(
            new Fact("cars", Integer.toString(sequence.length())),
            new Fact("without the rules", instance.toUser(withoutRules).toPlainString())),
        OptionChart.of(instance.orders(), sequence));
  }
}
