package takt.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import takt.core.Limits;
import takt.format.Json;

/**
 * The user's settings for one run.
 *
 * @param memory the bytes for the searches' tables, if the user has limited them
 */
public record RunSettings(
    String method,
    Map<String, String> parameters,
    Duration timeLimit,
    OptionalLong memory,
    int threads,
    long seed,
    double gap,
    @Nullable GivenPlan start,
    boolean repairs,
    boolean cold,
    boolean confirms,
    boolean certifies,
    BooleanSupplier cancelled) {
  /** Starts the clock. The budget is the whole heap, unless the user has set a smaller one. */
  public Limits limitsFor(NamedInstance<?, ?> instance) {
    long heap = Runtime.getRuntime().maxMemory();
    return new Limits(
        timeLimit, instance.readTime(), Math.min(heap, memory.orElse(heap)), cancelled);
  }

  ObjectNode json() {
    ObjectNode json =
        Json.object().put("timeLimit", seconds()).put("threads", threads).put("seed", seed);
    json.put("gap", gap).put("start", cold ? "cold" : start == null ? "warm" : "plan");
    parameters.forEach(json.putObject("parameters")::put);
    memory.ifPresent(bytes -> json.put("memory", bytes));
    return json;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(method);
    new TreeMap<>(parameters)
        .forEach((name, value) -> text.append(' ').append(name).append('=').append(value));
    text.append(cold ? " cold" : "").append(gap > 0 ? " gap " + gap : "");
    text.append("; %s s; threads %d; seed %d".formatted(seconds().toPlainString(), threads, seed));
    memory.ifPresent(bytes -> text.append("; memory %d MB".formatted(bytes >> 20)));
    return text.append(certifies ? "; certificate" : "").toString();
  }

  private BigDecimal seconds() {
    return BigDecimal.valueOf(timeLimit.getSeconds())
        .add(BigDecimal.valueOf(timeLimit.getNano(), 9))
        .stripTrailingZeros();
  }
}
