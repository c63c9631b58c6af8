package takt.format.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A column's heading.
 *
 * @param key its name without its unit, in plain letters
 * @param unitText what it says in brackets or as its last word, in lower case
 * @param ranks the roles that it suggests; the lower the rank, the clearer
 */
record Heading(String text, String key, String unitText, Map<Role, Integer> ranks) {
  static final Heading NONE = new Heading("", "", "", Map.of());

  private static final int LONGEST = 200;
  private static final Pattern BRACKETS =
      Pattern.compile("(.*?)\\s*[(\\[]([^()\\[\\]]*)[)\\]][\\s:*]*", Pattern.DOTALL);
  private static final Pattern TRAILING =
      Pattern.compile("(?is)(.+?)(?:\\s+in)?[\\s_/,]+(\\p{L}{2,}|[sh]|[mh]+:[ms]+|%)\\.?");

  private static final Pattern CORNER = Pattern.compile("([\\p{L} ]+)[/\\\\]([\\p{L} ]+)");

  /** What a data frame writes for a column that had no heading. */
  private static final Pattern UNNAMED = Pattern.compile("Unnamed: \\d+");

  static Heading of(String text) {
    if (text.isEmpty() || UNNAMED.matcher(text).matches()) {
      return NONE;
    }
    String whole =
        Normalizer.normalize(
            text.substring(0, Math.min(LONGEST, text.length())), Normalizer.Form.NFKC);
    Matcher brackets = BRACKETS.matcher(whole);
    Matcher trailing = TRAILING.matcher(whole);
    Matcher split =
        brackets.matches()
            ? brackets
            : trailing.matches() && isUnit(trailing.group(2)) ? trailing : null;
    String name = split == null ? whole : split.group(1);
    String unit = split == null ? "" : split.group(2).strip().toLowerCase(Locale.ROOT);
    Map<Role, Integer> ranks = Vocabulary.rolesOf(name, whole);
    // A corner such as "Job/Machine" names the rows first, and the columns second.
    Matcher corner = CORNER.matcher(name);
    if (ranks.isEmpty() && corner.matches() && of(corner.group(2)).isKnown()) {
      ranks = of(corner.group(1)).ranks;
    }
    return new Heading(text, Vocabulary.key(name), unit, ranks);
  }

  /** Whether a text is a unit of time, a form such as mm:ss, or the percent sign. */
  static boolean isUnit(String text) {
    return UnitOfTime.named(text).isPresent() || Durations.isForm(text) || text.equals("%");
  }

  /** The same heading with the unit from a row of units. */
  Heading in(String unit) {
    return new Heading(text, key, unit.toLowerCase(Locale.ROOT), ranks);
  }

  /** The unit of time that it names anywhere. SAM and SMV are minutes by definition. */
  Optional<UnitOfTime> unit() {
    if (unitText.matches("(1/100|0[.,]01) ?min.*")) {
      return Optional.of(UnitOfTime.CENTIMINUTE);
    }
    // Any other multiple, as in (10 s), is a unit that Takt has no name for.
    if (Durations.isForm(unitText) || unitText.matches("\\d.*")) {
      return Optional.empty();
    }
    List<String> words = Vocabulary.words(text.substring(0, Math.min(LONGEST, text.length())));
    return Vocabulary.words(unitText).stream()
        .flatMap(word -> UnitOfTime.named(word).stream())
        .findFirst()
        .or(
            () ->
                IntStream.range(0, words.size())
                    .filter(at -> words.get(at).length() > 2 && !isMinimum(words, at))
                    .mapToObj(words::get)
                    .flatMap(word -> UnitOfTime.named(word).stream())
                    .findFirst())
        .or(
            () ->
                Optional.of(UnitOfTime.MINUTE)
                    .filter(unit -> words.contains("sam") || words.contains("smv")));
  }

  boolean isPercent() {
    return unitText.contains("%")
        || text.contains("%")
        || key.contains("percent")
        || key.endsWith("pct");
  }

  boolean suggests(Role role) {
    return ranks.containsKey(role);
  }

  int rankOf(Role role) {
    return ranks.getOrDefault(role, Integer.MAX_VALUE);
  }

  /** Whether it is one of a role's names, and not just a phrase that suggests it. */
  boolean names(Role role) {
    return rankOf(role) < Vocabulary.PHRASE;
  }

  boolean isKnown() {
    return !ranks.isEmpty();
  }

  /** In "Min time" the word is no unit. */
  private static boolean isMinimum(List<String> words, int at) {
    return words.get(at).equals("min") && at + 1 < words.size() && words.get(at + 1).equals("time");
  }
}
