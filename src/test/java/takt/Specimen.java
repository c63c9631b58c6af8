package takt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** What a problem supplies to join the shared test bench. */
public interface Specimen {
  /** A solution that breaks one rule, and words that the checker's reason must contain. */
  record Spoiled(ObjectNode solution, String reason) {}

  String problem();

  /** A random instance as JSON, small enough to enumerate. */
  ObjectNode tiny(Random random);

  /** The optimum by plain enumeration that shares no code with Takt; empty if infeasible. */
  Optional<List<BigDecimal>> optimum(JsonNode instance);

  /** The Pareto front by enumeration; empty for a problem that seeks none. */
  default List<List<BigDecimal>> front(JsonNode instance) {
    return List.of();
  }

  /** The same instance under other names and in another order. */
  ObjectNode disguise(ObjectNode instance, Random random);

  List<Spoiled> spoil(JsonNode instance, ObjectNode solution);

  /** For each method with an {@code off} parameter, the rules that it can switch off. */
  Map<String, List<String>> pruningRules();

  /** Whether a heuristic may end without a plan on a feasible instance. */
  default boolean mayGiveUp(String method) {
    return false;
  }

  /** Parameters that make an open-ended method end by itself. */
  Map<String, String> briefParameters(String method);
}
