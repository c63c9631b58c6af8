package takt.io.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import takt.io.Names;

/** Reads cells that list the ids of other rows, in any case and with any usual separator. */
public final class References {
  private final String kind;
  private final List<String> ids;
  private final Set<String> exact;
  private final Map<String, List<String>> folded;

  public References(String kind, List<String> ids) {
    this.kind = kind;
    this.ids = ids;
    exact = Set.copyOf(ids);
    folded = ids.stream().distinct().collect(Collectors.groupingBy(References::fold));
  }

  public List<String> in(Column column, int row) {
    String text = column.text(row);
    Optional<String> whole = find(text);
    if (whole.isPresent()) {
      List<String> parts = column.entries(row);
      if (parts.size() > 1 && parts.stream().allMatch(part -> find(part).isPresent())) {
        throw column.error(
            row,
            "\"%s\" is one %s and also a list of others; rename that %2$s.".formatted(text, kind));
      }
      return List.of(whole.get());
    }
    return text.equals("0")
        ? List.of()
        : words(column, row).stream()
            .map(
                word ->
                    find(word)
                        .orElseThrow(
                            () ->
                                column.error(
                                    row,
                                    "there is no %s \"%s\"; %s"
                                        .formatted(
                                            kind, Names.excerpt(word), Names.advice(word, ids)))))
            .toList();
  }

  /** Whether the cell lists something, and nothing but ids. */
  public boolean resolves(Column column, int row) {
    return find(column.text(row)).isPresent()
        || (!column.entries(row).isEmpty()
            && words(column, row).stream().allMatch(word -> find(word).isPresent()));
  }

  /** Ids may hold commas or spaces, so a part is cut finer only if it is none. */
  private List<String> words(Column column, int row) {
    return column.isBlank(row)
        ? List.of()
        : cut(column.text(row), "[;|\n]")
            .flatMap(part -> cut(part, ","))
            .flatMap(part -> cut(part, "\\s+and\\s+|[&+/]"))
            .flatMap(this::bySpaces)
            .toList();
  }

  private Stream<String> cut(String text, String separator) {
    return find(text).isPresent()
        ? Stream.of(text)
        : Stream.of(text.split(separator, -1)).map(String::strip).filter(part -> !part.isEmpty());
  }

  private Stream<String> bySpaces(String text) {
    return cut(text, "\\s+").anyMatch(word -> find(word).isPresent())
        ? cut(text, "\\s+")
        : Stream.of(text);
  }

  /** Case is ignored only where that leaves one id. */
  private Optional<String> find(String word) {
    return exact.contains(word)
        ? Optional.of(word)
        : Optional.ofNullable(folded.get(fold(word)))
            .filter(found -> found.size() == 1)
            .map(found -> found.get(0));
  }

  private static String fold(String id) {
    return Normalizer.normalize(id.toLowerCase(Locale.ROOT), Normalizer.Form.NFC)
        .replaceAll("\\s+", " ");
  }
}
