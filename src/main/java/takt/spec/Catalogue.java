package takt.spec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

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
        throw new BadInputException("two %ss have the id \"%s\"; rename one.".formatted(kind, id));
      }
    }
  }

  /** The ids prefix1, prefix2 and so on. */
  public static Catalogue numbered(String kind, String prefix, int count) {
    return new Catalogue(
        kind, IntStream.rangeClosed(1, count).mapToObj(number -> prefix + number).toList());
  }

  public String kind() {
    return kind;
  }

  public int size() {
    return ids.size();
  }

  public List<String> ids() {
    return ids;
  }

  public String id(int number) {
    return ids.get(number);
  }

  /** The number of an id, or -1. */
  public int find(String id) {
    return numbers.getOrDefault(id, -1);
  }
}
