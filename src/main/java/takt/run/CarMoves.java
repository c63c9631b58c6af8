package takt.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import takt.format.Json;

/**
 * The fewest cars that must be taken out and put back to turn one sequence into another. They are
 * the cars outside a longest common subsequence.
 */
final class CarMoves {
  /** The table has an entry for each pair of positions. */
  static final int MAX_CARS = 4000;

  private final List<String> before;
  private final List<String> after;

  /** The length of a longest common subsequence of the cars from two positions on. */
  private final short[][] common;

  CarMoves(JsonNode start, JsonNode end) {
    before = start.valueStream().map(JsonNode::asText).toList();
    after = end.valueStream().map(JsonNode::asText).toList();
    common = new short[before.size() + 1][after.size() + 1];
    for (int from = before.size() - 1; from >= 0; from--) {
      for (int to = after.size() - 1; to >= 0; to--) {
        common[from][to] =
            (short)
                (stays(from, to)
                    ? common[from + 1][to + 1] + 1
                    : Math.max(common[from + 1][to], common[from][to + 1]));
      }
    }
  }

  /** A car that only one of the sequences has lacks the other position. */
  ArrayNode json() {
    Map<String, Deque<Integer>> taken = new LinkedHashMap<>();
    Deque<Integer> putBack = new ArrayDeque<>();
    for (int from = 0, to = 0; from < before.size() || to < after.size(); ) {
      if (stays(from, to)) {
        from++;
        to++;
      } else if (from < before.size() && common[from + 1][to] == common[from][to]) {
        taken.computeIfAbsent(before.get(from), car -> new ArrayDeque<>()).add(++from);
      } else {
        putBack.add(++to);
      }
    }
    ArrayNode moves = Json.array();
    for (int to : putBack) {
      String car = after.get(to - 1);
      Integer from = taken.getOrDefault(car, new ArrayDeque<>()).poll();
      moves.addObject().put("item", "position of " + car).put("from", from).put("to", to);
    }
    taken.forEach(
        (car, left) ->
            left.forEach(
                from ->
                    moves
                        .addObject()
                        .put("item", "position of " + car)
                        .put("from", from)
                        .putNull("to")));
    return moves;
  }

  private boolean stays(int from, int to) {
    return from < before.size() && to < after.size() && before.get(from).equals(after.get(to));
  }
}
