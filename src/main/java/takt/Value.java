package takt;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import takt.format.Json;

/**
 * An objective value or a bound in the user's units: exact, or an endless fraction to nine decimals
 * or more.
 */
public final class Value {
  private final List<BigDecimal> entries;

  Value(List<BigDecimal> entries) {
    this.entries = List.copyOf(entries);
  }

  /** The value; of a lexicographic objective, its most important entry. */
  public BigDecimal number() {
    return entries.get(0);
  }

  /** Every entry, the most important first. Most problems have one. */
  public List<BigDecimal> entries() {
    return entries;
  }

  /** The relative distance in the first entry that differs. */
  double gapTo(Value other) {
    return IntStream.range(0, entries.size())
        .filter(i -> entries.get(i).compareTo(other.entries.get(i)) != 0)
        .mapToDouble(
            i ->
                entries.get(i).subtract(other.entries.get(i)).abs().doubleValue()
                    / entries.get(i).abs().max(other.entries.get(i).abs()).doubleValue())
        .findFirst()
        .orElse(0);
  }

  JsonNode json() {
    return Json.numbers(entries);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Value value && entries.equals(value.entries);
  }

  @Override
  public int hashCode() {
    return entries.hashCode();
  }

  /** The entries in plain digits, separated by spaces. */
  @Override
  public String toString() {
    return entries.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(" "));
  }
}
