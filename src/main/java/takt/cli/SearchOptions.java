package takt.cli;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import takt.Settings;
import takt.spec.BadInputException;

/** The options that {@code solve} and {@code bench} share. */
final class SearchOptions {
  private static final Pattern GAP = Pattern.compile("(\\d+(?:\\.\\d+)?|\\.\\d+) ?(%?)");
  private static final Pattern SIZE = Pattern.compile("(?i)(\\d{1,9}(?:\\.\\d+)?) ?([mg])b?");

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "See \"takt problems ID\". Default: auto.")
  private String method = "auto";

  @Option(names = "-P", paramLabel = "KEY=VALUE", description = "A parameter of the method.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Mixin private TimeLimitOption timeLimit = new TimeLimitOption();

  @Option(names = "--threads", paramLabel = "N", description = "Default: the number of cores.")
  private @Nullable Integer threads;

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description = "For the searches' tables, such as 500m or 2g. Default: the Java heap.")
  private @Nullable String memory;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  private long seed = 1;

  @Option(
      names = "--gap",
      paramLabel = "GAP",
      description = "Stop at this gap, such as 1%% or 0.01.")
  private String gap = "0";

  @Option(
      names = "--cold",
      description = "Give an exact method no start plan and no outside bound.")
  private boolean cold;

  /** The threads of each of this many processes, unless the user has set them. */
  int threadsAmong(int processes) {
    return threads == null
        ? Math.max(1, Runtime.getRuntime().availableProcessors() / processes)
        : threads;
  }

  boolean hasThreads() {
    return threads != null;
  }

  boolean cold() {
    return cold;
  }

  Settings settings(Session session) {
    Settings settings =
        timeLimit.settings(session).withMethod(method).withSeed(seed).withGap(gap());
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      settings = settings.withParameter(parameter.getKey(), parameter.getValue());
    }
    settings = threads == null ? settings : settings.withThreads(threads);
    settings = memory == null ? settings : settings.withMemory(bytes(memory));
    return cold ? settings.withColdStart() : settings;
  }

  private static long bytes(String size) {
    Matcher matcher = SIZE.matcher(size.strip());
    if (!matcher.matches()) {
      throw new BadInputException("--memory is \"%s\"; write it like 500m or 2g.".formatted(size));
    }
    long unit = matcher.group(2).equalsIgnoreCase("g") ? 1L << 30 : 1L << 20;
    return new BigDecimal(matcher.group(1)).multiply(BigDecimal.valueOf(unit)).longValue();
  }

  private double gap() {
    Matcher matcher = GAP.matcher(gap.strip());
    if (!matcher.matches()) {
      throw new BadInputException("--gap is \"%s\"; write it like 1%% or 0.01.".formatted(gap));
    }
    return new BigDecimal(matcher.group(1))
        .movePointLeft(matcher.group(2).isEmpty() ? 0 : 2)
        .doubleValue();
  }
}
