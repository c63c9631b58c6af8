package takt.format.table;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import takt.format.sheet.Cell;

/** Gives a heading its roles, by the words in {@code headings.properties}. */
final class Vocabulary {
  /** The rank of a role that a phrase suggests. Every name has a lower, and so better, rank. */
  static final int PHRASE = 1000;

  private static final Pattern MARKS = Pattern.compile("\\p{M}");
  private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}#]+");
  private static final Pattern WORD_BREAK =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L}{2})(?=\\d)|(?=#)|(?<=#)");

  private static final Properties DATA = load();
  private static final List<String> COMMON_FILLERS = list("fillers");
  private static final List<String> FIGURES = keys("figures");
  private static final List<Entry> ENTRIES = Stream.of(Role.values()).map(Entry::of).toList();

  /** One role's words. The file explains each list. */
  private record Entry(
      Role role,
      List<String> names,
      List<String> stems,
      List<String> fillers,
      List<Pattern> words,
      List<Pattern> unless) {
    static Entry of(Role role) {
      return new Entry(
          role,
          keys(role + ".names"),
          list(role + ".stems"),
          Stream.concat(COMMON_FILLERS.stream(), list(role + ".fillers").stream()).toList(),
          patterns(role + ".words"),
          patterns(role + ".unless"));
    }

    /** Where a key comes among the names, or -1. "Cars" and "Orders" are numbers of them. */
    int rankOf(String key) {
      boolean plural =
          key.length() > 3 && key.endsWith("s") && role != Role.MODEL && role != Role.CAR;
      return plural && !names.contains(key)
          ? names.indexOf(key.substring(0, key.length() - 1))
          : names.indexOf(key);
    }

    boolean hasOnlyStems(List<String> phrase) {
      return phrase.stream().anyMatch(this::isStem)
          && phrase.stream().allMatch(word -> isStem(word) || fillers.contains(word));
    }

    /** The length of the longest of the role's words in a phrase; 0 if it has none. */
    int longestMatch(String phrase) {
      return words.stream()
          .flatMap(word -> word.matcher(phrase).results())
          .mapToInt(match -> match.end() - match.start())
          .max()
          .orElse(0);
    }

    boolean allows(String phrase) {
      return unless.stream().noneMatch(word -> word.matcher(phrase).find());
    }

    private boolean isStem(String word) {
      return stems.contains(word)
          || (word.length() > 2
              && word.endsWith("s")
              && stems.contains(word.substring(0, word.length() - 1)));
    }
  }

  private Vocabulary() {}

  /**
   * Each role that a heading can have, with its rank.
   *
   * @param name the heading without its unit or remark in brackets
   */
  static Map<Role, Integer> rolesOf(String name, String whole) {
    Map<Role, Integer> ranks = new EnumMap<>(Role.class);
    String key = key(name);
    List<String> words = words(name);
    String phrase = String.join(" ", words(whole));
    for (Entry entry : ENTRIES) {
      if (entry.rankOf(key) >= 0) {
        ranks.put(entry.role, entry.rankOf(key));
      } else if (entry.hasOnlyStems(words) && entry.allows(phrase)) {
        ranks.put(entry.role, PHRASE);
      }
    }
    if (ranks.isEmpty()) {
      addLongestMatch(phrase, ranks);
    }
    return ranks;
  }

  /** Whether a label is that of a figure of the whole line, such as "Cycle time". */
  static boolean isFigure(String label) {
    int bracket = label.indexOf('(');
    return FIGURES.contains(key(bracket < 0 ? label : label.substring(0, bracket)));
  }

  /** A text's letters and digits, in lower case and without accents. */
  static String key(String text) {
    return NOT_A_LETTER.matcher(plain(text).toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** A text's words in the same form, however they are joined. */
  static List<String> words(String text) {
    String spaced = WORD_BREAK.matcher(plain(text)).replaceAll(" ").toLowerCase(Locale.ROOT);
    return NOT_A_LETTER.splitAsStream(spaced).filter(word -> !word.isEmpty()).toList();
  }

  private static void addLongestMatch(String phrase, Map<Role, Integer> ranks) {
    int longest = 0;
    for (Entry entry : ENTRIES) {
      int length = entry.longestMatch(phrase);
      if (length > longest && entry.allows(phrase)) {
        longest = length;
        ranks.clear();
        ranks.put(entry.role, PHRASE);
      }
    }
  }

  private static String plain(String text) {
    return Cell.isAscii(text)
        ? text
        : MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
  }

  private static List<String> list(String property) {
    return Stream.of(DATA.getProperty(property, "").split(",", -1))
        .map(String::strip)
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static List<String> keys(String property) {
    return list(property).stream().map(Vocabulary::key).toList();
  }

  /** One pattern per entry, which matches whole words of a phrase. */
  private static List<Pattern> patterns(String property) {
    return list(property).stream()
        .map(words -> Pattern.compile("(?<!\\S)" + words.replace("*", "\\S*") + "(?!\\S)"))
        .toList();
  }

  private static Properties load() {
    Properties data = new Properties();
    try (Reader reader =
        new InputStreamReader(
            Objects.requireNonNull(Vocabulary.class.getResourceAsStream("headings.properties")),
            StandardCharsets.UTF_8)) {
      data.load(reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return data;
  }
}
