package takt.format.paintshop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import takt.spec.BadInputException;
import takt.spec.Catalogue;
import takt.spec.Names;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Conveyor;
import takt.spec.paintshop.Demand;
import takt.spec.paintshop.Plant;

/** MiniZinc data for Listing 1 of the paper, where a demand's quantity is a running total. */
final class DznReader {
  private static final Pattern STATEMENT = Pattern.compile("(?s)\\s*(\\w+)\\s*=(.*)");
  private static final Pattern ARRAY =
      Pattern.compile("(?s)array[12]d\\s*\\([^\\[]*(\\[.*])\\s*\\)");
  private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");
  private static final List<String> NAMES =
      List.of(
          "t", "c", "h", "r", "s", "carriers", "s_r", "num_demands", "d_t", "d_c", "d_qty", "d_r");

  private record Statement(String name, int line, String value) {
    BadInputException error(String cause) {
      return new BadInputException("line %d: %s %s".formatted(line, name, cause));
    }
  }

  private final Map<String, Statement> statements = new HashMap<>();

  private DznReader(String text, Consumer<String> notes) {
    int line = 1;
    for (String part : text.replaceAll("%.*", "").replaceAll("[\\h\\x1a]", " ").split(";", -1)) {
      int start = line + breaks(part.substring(0, part.length() - part.stripLeading().length()));
      line += breaks(part);
      Matcher matcher = STATEMENT.matcher(part);
      if (matcher.matches()) {
        add(new Statement(matcher.group(1), start, matcher.group(2).strip()), notes);
      } else if (!part.isBlank()) {
        throw new BadInputException(
            "line %d: found \"%s\" where a statement such as \"t = 4;\" should be."
                .formatted(start, Names.excerpt(part.strip())));
      }
    }
  }

  static Plant read(String text, Consumer<String> notes) {
    return new DznReader(text, notes).plant();
  }

  private void add(Statement statement, Consumer<String> notes) {
    if (!NAMES.contains(statement.name)) {
      notes.accept(
          "line %d: %s is ignored: psccp does not use it."
              .formatted(statement.line, statement.name));
    } else if (statements.put(statement.name, statement) != null) {
      throw statement.error("is given twice; keep one.");
    }
  }

  private Plant plant() {
    int types = number("t", 1, Conveyor.MAX_TYPES);
    int colors = number("c", 1, ColorRules.MAX_COLORS);
    int rounds = number("r", 1, Conveyor.MAX_ROUNDS);
    int longest = number("s", 1, Conveyor.MAX_CARRIERS / rounds);
    int[] sizes = numbers("s_r", rounds, 1, longest);
    int[] padded = numbers("carriers", rounds * longest, 0, types);
    int[][] carriers = new int[rounds][];
    for (int round = 0; round < rounds; round++) {
      for (int place = 0; place < longest; place++) {
        if ((padded[round * longest + place] > 0) != (place < sizes[round])) {
          throw statement("carriers")
              .error(
                  "should have %d types and then zeros in row %d, as s_r says; make them agree."
                      .formatted(sizes[round], round + 1));
        }
      }
      carriers[round] =
          Arrays.stream(padded, round * longest, round * longest + sizes[round])
              .map(type -> type - 1)
              .toArray();
    }
    return Plant.fixed(
        Catalogue.numbered("color", "", colors),
        Catalogue.numbered("carrier type", "", types),
        carriers,
        number("h", 0, colors) - 1,
        demands(types, colors));
  }

  /** Each entry adds what it exceeds the earlier totals of its type and colour by. */
  private List<Demand> demands(int types, int colors) {
    int count = number("num_demands", 0, Integer.MAX_VALUE);
    int[] type = numbers("d_t", count, 1, types);
    int[] color = numbers("d_c", count, 1, colors);
    int[] total = numbers("d_qty", count, 0, Demand.MAX_QUANTITY);
    int[] due = numbers("d_r", count, 1, Integer.MAX_VALUE);
    int[][] soFar = new int[types][colors];
    List<Demand> demands = new ArrayList<>();
    for (int entry :
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingInt(index -> due[index]))
            .toList()) {
      int more = total[entry] - soFar[type[entry] - 1][color[entry] - 1];
      if (more > 0) {
        soFar[type[entry] - 1][color[entry] - 1] += more;
        demands.add(new Demand(type[entry] - 1, color[entry] - 1, more, due[entry] - 1));
      }
    }
    return demands;
  }

  private int number(String name, int min, int max) {
    return whole(statement(name), statement(name).value, min, max);
  }

  private int[] numbers(String name, int count, int min, int max) {
    Statement statement = statement(name);
    Matcher wrapped = ARRAY.matcher(statement.value);
    String list = wrapped.matches() ? wrapped.group(1) : statement.value;
    if (!list.startsWith("[") || !list.endsWith("]")) {
      throw statement.error(
          "is not a whole list in [ ]; the file may be cut off, or lack a semicolon.");
    }
    int[] values =
        Arrays.stream(list.substring(1, list.length() - 1).split("[,|]", -1))
            .map(String::strip)
            .filter(token -> !token.isEmpty())
            .mapToInt(token -> whole(statement, token, min, max))
            .toArray();
    if (values.length != count) {
      throw statement.error("has %d numbers, but should have %d.".formatted(values.length, count));
    }
    return values;
  }

  private static int whole(Statement statement, String token, int min, int max) {
    if (!WHOLE.matcher(token).matches()
        || Integer.parseInt(token) < min
        || Integer.parseInt(token) > max) {
      throw statement.error(
          "holds \"%s\"; give a whole number from %d to %d."
              .formatted(Names.excerpt(token), min, max));
    }
    return Integer.parseInt(token);
  }

  private Statement statement(String name) {
    Statement statement = statements.get(name);
    if (statement == null) {
      throw new BadInputException(
          "there is no statement \"%s = ...;\"; the file may be cut off.".formatted(name));
    }
    return statement;
  }

  private static int breaks(String text) {
    return (int) text.chars().filter(c -> c == '\n').count();
  }
}
