package takt.cli;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;
import takt.Settings;
import takt.spec.BadInputException;

/** The time limit of the commands that search. */
final class TimeLimitOption {
  private static final Pattern DURATION =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?|\\.\\d{1,9}) ?(ms|s|m|min|h|)");

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Per instance: 500ms, 10s, 2m, 1h or bare seconds. Default: 60s.")
  private String text = "60s";

  /** Default settings with this time limit, which end when the session is interrupted. */
  Settings settings(Session session) {
    return settings(text, session);
  }

  static Settings settings(String text, Session session) {
    Matcher matcher = DURATION.matcher(text.strip());
    if (!matcher.matches()) {
      throw new BadInputException(
          "--time-limit is \"%s\"; write it like 500ms, 10s, 2m or 30.".formatted(text));
    }
    long unitMillis =
        switch (matcher.group(2)) {
          case "ms" -> 1;
          case "m", "min" -> 60_000;
          case "h" -> 3_600_000;
          default -> 1000;
        };
    Duration limit =
        Duration.ofMillis(
            (long) Math.ceil(Double.parseDouble(matcher.group(1)) * unitMillis - 1e-6));
    return Settings.defaults().withTimeLimit(limit).withCancellation(session.interrupted());
  }
}
