package takt.bench;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import takt.spec.BadInputException;
import takt.spec.Names;

/**
 * Part {@code number} of {@code count}, counted from 1. The rows of a suite are dealt to the parts
 * in turn.
 */
public record Shard(int number, int count) {
  public static final int MAX_COUNT = 10_000;
  private static final Pattern FORM = Pattern.compile("(\\d{1,5})/(\\d{1,5})");

  public static Shard parse(String text) {
    Matcher form = FORM.matcher(text);
    Shard shard =
        form.matches()
            ? new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)))
            : new Shard(0, 0);
    if (shard.number < 1 || shard.number > shard.count || shard.count > MAX_COUNT) {
      throw new BadInputException(
          "--shard is \"%s\"; write K/N with K from 1 to N, as in 2/8."
              .formatted(Names.excerpt(text)));
    }
    return shard;
  }

  boolean holds(int row) {
    return row % count == number - 1;
  }

  String fileName() {
    return "%d-of-%d.csv".formatted(number, count);
  }
}
