package takt.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.spec.BadInputException;
import takt.spec.Catalogue;
import takt.spec.Names;
import takt.spec.Units;

/** A JSON object that knows its place in the file, and hands out values only of the right type. */
public final class Fields {
  private static final BigDecimal MAX_AMOUNT = BigDecimal.TEN.pow(18);

  /** Anything less is what a formula leaves of 0. */
  private static final BigDecimal MIN_AMOUNT = new BigDecimal("1e-13");

  private final JsonNode json;
  private final String place;
  private final Notes notes;

  public Fields(ObjectNode json) {
    this(json, new Notes());
  }

  /** {@code notes} hears of anything that is rounded. */
  public Fields(ObjectNode json, Notes notes) {
    this(json, "", notes);
  }

  private Fields(JsonNode json, String place, Notes notes) {
    this.json = json;
    this.place = place;
    this.notes = notes;
  }

  /** The same object, which errors call by the user's own name for it. */
  public Fields called(String name) {
    return new Fields(json, name + ", ", notes);
  }

  /**
   * The units for some of its amounts; see {@link Units#fitting}.
   *
   * @param sum the largest sum of them that the solver must hold
   */
  public Units units(String what, List<BigDecimal> amounts, BigDecimal sum) {
    return Units.fitting(amounts, amounts.stream().reduce(sum, BigDecimal::max), what, notes::warn);
  }

  /** Refuses any other key, and suggests the nearest known one. */
  public void allowOnly(List<String> keys) {
    for (Map.Entry<String, JsonNode> field : json.properties()) {
      if (!keys.contains(field.getKey())) {
        throw error(field.getKey(), "unknown field; " + Names.advice(field.getKey(), keys));
      }
    }
  }

  /** Whether the key is present and not null. */
  public boolean has(String key) {
    return json.hasNonNull(key);
  }

  public BadInputException error(String key, String cause) {
    return new BadInputException(place + key + ": " + cause);
  }

  /** Text, or a number as it was written. */
  public String text(String key) {
    JsonNode value = required(key);
    if (!value.isTextual() && !value.isNumber()) {
      throw wrong(key, value, "text");
    }
    return value.asText();
  }

  /** One of some words; the first if the key is absent. */
  public String oneOf(String key, String... words) {
    String word = has(key) ? text(key) : words[0];
    if (!List.of(words).contains(word)) {
      throw error(
          key,
          "found \"%s\"; %s".formatted(Names.excerpt(word), Names.advice(word, List.of(words))));
    }
    return word;
  }

  /**
   * A constant of an enum, written in lower case with hyphens; {@code fallback} if it is absent.
   */
  public <E extends Enum<E>> E choice(String key, E fallback) {
    List<E> constants = List.of(fallback.getDeclaringClass().getEnumConstants());
    List<String> words = constants.stream().map(Names::label).toList();
    return has(key)
        ? constants.get(words.indexOf(oneOf(key, words.toArray(String[]::new))))
        : fallback;
  }

  /** The same, or {@code fallback} if the key is absent. */
  public boolean flag(String key, boolean fallback) {
    return has(key) ? flag(key) : fallback;
  }

  public boolean flag(String key) {
    if (!required(key).isBoolean()) {
      throw wrong(key, required(key), "true or false");
    }
    return required(key).booleanValue();
  }

  public String id(String key) {
    return toId(key, required(key));
  }

  public int integer(String key, int min, int max) {
    return toInteger(key, required(key), min, max);
  }

  private int toInteger(String key, JsonNode value, int min, int max) {
    if (!value.canConvertToInt()
        || !value.canConvertToExactIntegral()
        || value.intValue() < min
        || value.intValue() > max) {
      throw wrong(key, value, "a whole number from %d to %d".formatted(min, max));
    }
    return value.intValue();
  }

  /** The same, or {@code fallback} if the key is absent. */
  public int integer(String key, int min, int max, int fallback) {
    return has(key) ? integer(key, min, max) : fallback;
  }

  /** A number that is not negative, with its decimals exactly as written. */
  public BigDecimal amount(String key) {
    return toAmount(key, required(key));
  }

  public List<BigDecimal> amounts(String key) {
    return each(key, required(key), this::toAmount);
  }

  private BigDecimal toAmount(String key, JsonNode value) {
    if (!value.isNumber() || value.decimalValue().signum() < 0) {
      throw wrong(
          key,
          value,
          value.isTextual()
              ? "a number such as 12 or 0.35, without quotes"
              : "a number that is not negative");
    }
    BigDecimal amount = value.decimalValue().stripTrailingZeros();
    if (amount.compareTo(MAX_AMOUNT) > 0) {
      throw error(
          key, "%s is too large; use a coarser unit.".formatted(Names.excerpt(value.asText())));
    }
    return amount.compareTo(MIN_AMOUNT) < 0 ? BigDecimal.ZERO : amount;
  }

  public Fields object(String key) {
    return toObject(key, required(key));
  }

  public List<Fields> objects(String key) {
    return each(key, required(key), this::toObject);
  }

  /** A list of objects; empty if the key is absent. */
  public List<Fields> optionalObjects(String key) {
    return has(key) ? objects(key) : List.of();
  }

  public List<List<Fields>> objectLists(String key) {
    return each(key, required(key), (at, list) -> each(at, list, this::toObject));
  }

  public int[] integers(String key, int min, int max) {
    return each(key, required(key), (at, value) -> toInteger(at, value, min, max)).stream()
        .mapToInt(Integer::intValue)
        .toArray();
  }

  public List<int[]> integerLists(String key, int min, int max) {
    return each(
        key,
        required(key),
        (place, list) ->
            each(place, list, (at, value) -> toInteger(at, value, min, max)).stream()
                .mapToInt(Integer::intValue)
                .toArray());
  }

  public boolean isList(String key) {
    return json.path(key).isArray();
  }

  /** Whether the key holds a list that begins with an object. */
  public boolean holdsObjects(String key) {
    return json.path(key).path(0).isObject();
  }

  public List<String> keys() {
    return json.properties().stream().map(Map.Entry::getKey).toList();
  }

  /** A list of ids; empty if the key is absent. */
  public List<String> ids(String key) {
    return has(key) ? each(key, required(key), this::toId) : List.of();
  }

  public List<List<String>> idLists(String key) {
    return each(key, required(key), (at, list) -> each(at, list, this::toId));
  }

  /** The ids of a list of objects, which may have the other keys too. */
  public Catalogue catalogue(String kind, String key, int most, String... otherKeys) {
    List<Fields> entries = objects(key);
    if (entries.size() > most) {
      throw error(key, "there are %d, but the most is %d.".formatted(entries.size(), most));
    }
    List<String> keys = Stream.concat(Stream.of("id"), Stream.of(otherKeys)).toList();
    entries.forEach(entry -> entry.allowOnly(keys));
    return new Catalogue(kind, entries.stream().map(entry -> entry.id("id")).toList());
  }

  /** The number in a catalogue of the id under a key. */
  public int numberIn(Catalogue catalogue, String key) {
    return require(catalogue, id(key), key);
  }

  /** The number in a catalogue of an id; an error names the key that it came from. */
  public int require(Catalogue catalogue, String id, String key) {
    if (catalogue.find(id) < 0) {
      String advice = catalogue.size() == 0 ? "list it first." : Names.advice(id, catalogue.ids());
      throw error(
          key, "there is no %s \"%s\"; %s".formatted(catalogue.kind(), Names.excerpt(id), advice));
    }
    return catalogue.find(id);
  }

  private JsonNode required(String key) {
    if (!has(key)) {
      throw error(key, place.isEmpty() ? "missing; add it to the file." : "missing; add it.");
    }
    return json.get(key);
  }

  private <T> List<T> each(String key, JsonNode list, BiFunction<String, JsonNode, T> reader) {
    if (!list.isArray()) {
      throw wrong(key, list, "a list in [ ]");
    }
    return IntStream.range(0, list.size())
        .mapToObj(i -> reader.apply(key + "[" + i + "]", list.get(i)))
        .toList();
  }

  private Fields toObject(String key, JsonNode value) {
    if (!value.isObject()) {
      throw wrong(key, value, "an object in { }");
    }
    return new Fields(value, place + key + ".", notes);
  }

  private String toId(String key, JsonNode value) {
    if ((!value.isTextual() && !value.isNumber()) || value.asText().isBlank()) {
      throw wrong(key, value, "an id, as text or a number");
    }
    return value.asText();
  }

  private BadInputException wrong(String key, JsonNode value, String expected) {
    String found =
        value.isNumber()
            ? value.asText()
            : value.isArray() ? "a list" : value.isObject() ? "an object" : Json.line(value);
    return error(key, "found %s; give %s.".formatted(Names.excerpt(found), expected));
  }
}
