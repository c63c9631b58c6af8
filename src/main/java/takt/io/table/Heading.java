package takt.io.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column's heading.
 *
 * @param key its name without its unit, in plain letters
 * @param unit in lower case; empty if it gives none
 */
record Heading(String text, String key, String unit) {
  private static final int LONGEST = 200;
  private static final Pattern BRACKETS =
      Pattern.compile("(.*?)\\s*[(\\[]([^()\\[\\]]*)[)\\]][\\s:*]*", Pattern.DOTALL);
  private static final Pattern TRAILING =
      Pattern.compile("(.+?)(?:\\s+in)?[\\s_/,]+(\\p{L}+)\\.?", Pattern.DOTALL);

  static Heading of(String text) {
    String lower = text.substring(0, Math.min(LONGEST, text.length())).toLowerCase(Locale.ROOT);
    Matcher brackets = BRACKETS.matcher(lower);
    Matcher trailing = TRAILING.matcher(lower);
    if (brackets.matches()) {
      return new Heading(
          text, key(brackets.group(1)), brackets.group(2).strip().replaceFirst("^in ", ""));
    }
    if (trailing.matches() && Clock.secondsIn(trailing.group(2)).isPresent()) {
      return new Heading(text, key(trailing.group(1)), trailing.group(2));
    }
    return new Heading(
        text, key(lower), lower.length() > 2 && Clock.secondsIn(lower).isPresent() ? lower : "");
  }

  static String key(String name) {
    return Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD)
        .replaceAll("[^\\p{L}\\p{N}#]", "");
  }

  boolean isKnown() {
    return Stream.of(Role.values()).anyMatch(role -> role.rankOf(key) >= 0);
  }
}
