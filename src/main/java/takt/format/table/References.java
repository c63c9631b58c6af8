package takt.format.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.spec.Names;

/** Reads cells that list the ids of other rows, in any case and with any usual separator. */
public final class References {
  /** Ids may hold any of these, so a part is cut at the next only if it is no id. */
  private static final List<Pattern> SEPARATORS =
      Stream.of("[;|\n]|[-=]*>|[<→]", ",", "\\s+(?:and|und|et|y|e|ve|dan)\\s+|[&+/]")
          .map(Pattern::compile)
          .toList();

  /** What stands for "no task", unless it is an id. */
  private static final Pattern NO_ID =
      Pattern.compile(
          "0|-1|start|begin|end|finish|no (predecessor|successor|task)s?|(character|integer|numeric)\\(0\\)");

  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern WHOLE_NUMBER = Pattern.compile("0*(\\d+?)(?:\\.0+)?");
  private static final Pattern DECIMAL = Pattern.compile("(\\d{1,9})\\.(\\d{1,9})");
  private static final Pattern RANGE =
      Pattern.compile("(?i)(\\w{1,20}) ?(\\.\\.+|~| to | through | thru |[-–]) ?(\\w{1,20})");

  /**
   * A link as project planners write it: a task, the kind of link in English, German, French or
   * Spanish, and a lag.
   */
  private static final Pattern LINK =
      Pattern.compile(
          "(?i)(.{1,200}?):? ?(FS|SS|FF|SF|EA|AA|EE|AE|FD|DD|DF|FC|CC|CF)(?: ?[+-] ?([\\d.]+) ?[\\p{L}%?]*)?");

  private final String kind;
  private final List<String> ids;
  private final Map<String, List<Integer>> exact = new HashMap<>();
  private final Map<String, List<Integer>> folded = new HashMap<>();

  /** An id may be repeated, and an empty one is none. */
  public References(String kind, List<String> ids) {
    this.kind = kind;
    this.ids = ids;
    for (int number = 0; number < ids.size(); number++) {
      if (!ids.get(number).isEmpty()) {
        exact.computeIfAbsent(ids.get(number), id -> new ArrayList<>()).add(number);
        folded.computeIfAbsent(fold(ids.get(number)), id -> new ArrayList<>()).add(number);
      }
    }
  }

  /** The ids of a column's rows. */
  public static References to(String kind, Column key) {
    return new References(kind, key.table().rows().mapToObj(key::text).toList());
  }

  /** The places among the ids of those that a cell lists; of a repeated id, the first. */
  public List<Integer> in(Column column, int row) {
    String text = column.readable(row);
    if (find(text).isPresent()) {
      List<String> parts = column.entries(row);
      if (parts.size() > 1 && parts.stream().allMatch(part -> find(part).isPresent())) {
        throw column.error(
            row,
            "\"%s\" is one %s and also a list of others; rename that %2$s.".formatted(text, kind));
      }
    }
    List<Integer> found = new ArrayList<>();
    for (String word : words(column, row)) {
      found.addAll(find(word).map(List::of).orElseGet(() -> expand(word, column, row)));
    }
    return found;
  }

  /** The places of two ids in one cell, as in 1;2 or 1-2, or of a chain such as A > B > C. */
  public List<Integer> chain(Column column, int row) {
    List<Integer> chain =
        range(column.plain(row))
            .map(
                pair ->
                    List.of(find(pair.group(1)).orElseThrow(), find(pair.group(3)).orElseThrow()))
            .orElseGet(() -> in(column, row));
    if (chain.size() < 2 || (chain.size() > 2 && !column.text(row).matches("[^,;]*[<>→][^,;]*"))) {
      throw column.error(
          row,
          "found \"%s\"; give a pair of %ss, as in 1;2."
              .formatted(Names.excerpt(column.text(row)), kind));
    }
    return chain;
  }

  /** Whether the cell lists something, and nothing but ids. */
  public boolean resolves(Column column, int row) {
    List<String> words = words(column, row);
    return !words.isEmpty()
        && words.stream().allMatch(word -> find(word).isPresent() || isShorthand(word));
  }

  /** Whether the cell lists nothing, as an empty one, a dash, [] or a 0 that is no id. */
  public boolean listsNothing(Column column, int row) {
    return words(column, row).isEmpty();
  }

  /** Whether any word of the cell is an id. */
  public boolean mentions(Column column, int row) {
    return Stream.of(column.plain(row).split("[^\\p{L}\\p{N}]+", -1)).anyMatch(exact::containsKey);
  }

  /** The place of an id. Case and zeros are ignored only where that leaves one id. */
  public Optional<Integer> find(String word) {
    return Optional.ofNullable(exact.get(word))
        .or(
            () ->
                Optional.ofNullable(folded.get(fold(word)))
                    .filter(same -> same.stream().map(ids::get).distinct().count() == 1))
        .map(same -> same.get(0));
  }

  private List<String> words(Column column, int row) {
    if (find(column.text(row)).isPresent()) {
      return List.of(column.text(row));
    }
    if (column.isBlank(row) || NO_ID.matcher(fold(column.text(row))).matches()) {
      return List.of();
    }
    Stream<String> parts = Stream.of(Lists.unbracketed(column.plain(row)));
    for (Pattern separator : SEPARATORS) {
      parts = parts.flatMap(part -> cut(part, separator));
    }
    return parts.flatMap(this::bySpaces).toList();
  }

  private Stream<String> cut(String text, Pattern separator) {
    return find(text).isPresent() || (link(text).isPresent() && !text.matches("(?s).*[,;|\n].*"))
        ? Stream.of(text)
        : separator.splitAsStream(text).map(Lists::unquoted).filter(part -> !part.isEmpty());
  }

  private Stream<String> bySpaces(String text) {
    return !isShorthand(text)
            && cut(text, SPACES).anyMatch(word -> find(word).isPresent() || isShorthand(word))
        ? cut(text, SPACES)
        : Stream.of(text);
  }

  private boolean isShorthand(String word) {
    return link(word).isPresent() || range(word).isPresent() || !pairs(word).isEmpty();
  }

  /** Reads a word that is no id itself: a link, a range, or a list that became a number. */
  private List<Integer> expand(String word, Column column, int row) {
    if (link(word).isPresent()) {
      Matcher link = link(word).orElseThrow();
      if (!link.group(2).matches("(?i)FS|EA|FD|FC")
          || (link.group(3) != null && !link.group(3).matches("[0.]+"))) {
        throw column.error(
            row,
            "the link \"%s\" has a lag or is not finish-to-start; a line has only plain precedence, so change or remove it."
                .formatted(Names.excerpt(word)));
      }
      return List.of(find(link.group(1)).orElseThrow());
    }
    if (range(word).isPresent()) {
      return between(range(word).orElseThrow(), column, row);
    }
    List<List<Integer>> pairs = pairs(word);
    if (pairs.isEmpty()) {
      throw column.error(
          row,
          "there is no %s \"%s\"; %s"
              .formatted(
                  kind,
                  Names.excerpt(word),
                  Names.advice(
                      word, ids.stream().filter(id -> !id.isEmpty()).distinct().toList())));
    }
    if (pairs.size() > 1) {
      throw column.error(
          row,
          "the spreadsheet has made the number %s of a list, which was %s or %s; format the column as text, and type the list again."
              .formatted(word, named(pairs.get(0)), named(pairs.get(1))));
    }
    column
        .table()
        .warn(
            "in %s, a number with decimals is read as a list of two %ss, as 2.3 for 2,3."
                .formatted(column, kind));
    return pairs.get(0);
  }

  /**
   * A hyphen joins a list for some and makes a range for others, so it is read only if both agree.
   */
  private List<Integer> between(Matcher range, Column column, int row) {
    int first = find(range.group(1)).orElseThrow();
    int last = find(range.group(3)).orElseThrow();
    if (last <= first || (last > first + 1 && range.group(2).matches("[-–]"))) {
      throw column.error(
          row,
          "\"%s\" could be two %ss or all from one to the other; write %s, %s or %3$s..%4$s."
              .formatted(range.group(), kind, range.group(1), range.group(3)));
    }
    return IntStream.rangeClosed(first, last).boxed().toList();
  }

  private Optional<Matcher> link(String word) {
    return Optional.of(LINK.matcher(word))
        .filter(link -> link.matches() && find(link.group(1)).isPresent());
  }

  private Optional<Matcher> range(String word) {
    return Optional.of(RANGE.matcher(word))
        .filter(
            range ->
                range.matches()
                    && find(range.group(1)).isPresent()
                    && find(range.group(3)).isPresent());
  }

  /** The lists of two ids that a spreadsheet could have stored as this number: 2,3 or 2,30. */
  private List<List<Integer>> pairs(String word) {
    Matcher decimal = DECIMAL.matcher(word);
    Optional<Integer> first = decimal.matches() ? find(decimal.group(1)) : Optional.empty();
    return first.stream()
        .flatMap(
            one ->
                IntStream.range(0, 5)
                    .mapToObj(zeros -> find(decimal.group(2) + "0".repeat(zeros)))
                    .flatMap(Optional::stream)
                    .filter(other -> !other.equals(one))
                    .map(other -> List.of(one, other)))
        .toList();
  }

  private String named(List<Integer> pair) {
    return ids.get(pair.get(0)) + "," + ids.get(pair.get(1));
  }

  private static String fold(String id) {
    String plain = SPACES.matcher(Numerals.plain(id).toLowerCase(Locale.ROOT)).replaceAll(" ");
    Matcher number = WHOLE_NUMBER.matcher(plain);
    return plain.length() < 40 && number.matches() ? number.group(1) : plain;
  }
}
