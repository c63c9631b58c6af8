package takt.io;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.InputException;

/** The ids of one kind of thing, numbered in the order of the file. */
public final class Catalogue {
  private final String kind;
  private final List<String> ids;
  private final Map<String, Integer> numbers = new HashMap<>();

  public Catalogue(String kind, List<String> ids) {
    this.kind = kind;
    this.ids = List.copyOf(ids);
    for (String id : ids) {
      if (numbers.put(id, numbers.size()) != null) {
        throw new InputException("two %ss have the id \"%s\"; rename one.".formatted(kind, id));
      }
    }
  }

  /** The ids prefix1, prefix2 and so on. */
  public static Catalogue numbered(String kind, String prefix, int count) {
    return new Catalogue(
        kind, IntStream.rangeClosed(1, count).mapToObj(number -> prefix + number).toList());
  }

  /** The ids of a list of objects, which may have the other keys too. */
  public static Catalogue read(
      String kind, Fields fields, String key, int most, String... otherKeys) {
    List<Fields> entries = fields.objects(key);
    if (entries.size() > most) {
      throw fields.error(key, "there are %d, but the most is %d.".formatted(entries.size(), most));
    }
    entries.forEach(
        entry ->
            entry.allowOnly(Stream.concat(Stream.of("id"), Arrays.stream(otherKeys)).toList()));
    return new Catalogue(kind, entries.stream().map(entry -> entry.id("id")).toList());
  }

  public void write(ArrayNode list) {
    ids.forEach(id -> list.addObject().put("id", id));
  }

  public String kind() {
    return kind;
  }

  public int size() {
    return ids.size();
  }

  public String id(int number) {
    return ids.get(number);
  }

  /** The number of an id, or -1. */
  public int find(String id) {
    return numbers.getOrDefault(id, -1);
  }

  /** The number of the id in a field. */
  public int numberIn(Fields fields, String key) {
    return require(fields.id(key), fields, key);
  }

  /** The number of an id; an error names the field that it came from. */
  public int require(String id, Fields fields, String key) {
    if (find(id) < 0) {
      throw fields.error(
          key,
          "there is no %s \"%s\"; %s"
              .formatted(
                  kind,
                  Names.excerpt(id),
                  ids.isEmpty() ? "list it first." : Names.advice(id, ids)));
    }
    return find(id);
  }
}
