package takt.format.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import takt.format.Json;
import takt.format.NumberedLines;
import takt.spec.BadInputException;
import takt.spec.Names;
import takt.spec.balancing.LineKind;
import takt.spec.balancing.Side;

/** The {@code .alb} format: tagged sections, ended by {@code <end>}. */
final class AlbReader {
  private final NumberedLines lines;
  private final Consumer<String> notes;
  private final @Nullable LineKind kind;
  private final NumberedTasks tasks;
  private final ObjectNode json = Json.object();
  private final Set<String> seen = new HashSet<>();
  private int declaredCount;

  /** The sections of a general line are read only for the {@code kind} that has them. */
  AlbReader(NumberedLines lines, Consumer<String> notes, @Nullable LineKind kind) {
    this.kind = kind;
    this.lines = lines;
    this.notes = notes;
    this.tasks = new NumberedTasks(lines);
  }

  ObjectNode read() {
    for (String tag = nextTag(); !tag.equals("<end>"); tag = nextTag()) {
      readSection(tag);
    }
    for (String tag : List.of("<number of tasks>", "<task times>")) {
      if (!seen.contains(tag)) {
        throw lines.error("the file ends without a %s section; add it.".formatted(tag));
      }
    }
    if (tasks.count() != declaredCount) {
      throw new BadInputException(
          "<number of tasks> is %d, but <task times> lists %d; make them agree."
              .formatted(declaredCount, tasks.count()));
    }
    if (!seen.contains("<precedence relations>")) {
      notes.accept(
          "there is no <precedence relations> section, so the tasks may come in any order.");
    }
    // The benchmark files with setups end with notes on how they were made.
    if (lines.hasNext() && !(kind == LineKind.SETUP && lines.nextStartsWith("<optimal SALBP-1"))) {
      notes.accept("the text after <end> is ignored.");
    }
    return tasks.addTo(json);
  }

  private String nextTag() {
    String line = lines.next("<end>");
    if (!line.startsWith("<") || !line.endsWith(">")) {
      throw lines.unexpected(line, "a tag such as <task times>");
    }
    String tag = "<" + line.substring(1, line.length() - 1).strip().toLowerCase(Locale.ROOT) + ">";
    if (!seen.add(tag)) {
      throw lines.error("%s appears twice; keep one.".formatted(tag));
    }
    return tag;
  }

  private void readSection(String tag) {
    switch (tag) {
      case "<number of tasks>" -> declaredCount = tasks.readCount();
      case "<cycle time>" ->
          json.put("cycleTime", lines.amount(lines.next("the cycle time"), "the cycle time"));
      case "<number of stations>" ->
          json.put(
              "stations",
              lines.integer(lines.next("the number of stations"), "the number of stations"));
      case "<task times>" -> eachLine(this::readTime);
      case "<precedence relations>" -> readArcs();
      case "<order strength>" -> eachLine(line -> {});
      default -> readFeature(tag);
    }
  }

  private void readFeature(String tag) {
    if (kind == LineKind.TWO_SIDED && tag.equals("<mated-station number>")) {
      readSection("<number of stations>");
    } else if (kind == LineKind.TWO_SIDED && tag.equals("<task directions>")) {
      eachLine(this::readSide);
    } else if (kind == LineKind.SETUP && tag.matches("<setup times (for|back)ward>")) {
      eachLine(
          line ->
              readSetup(
                  line, tag.contains("forward") ? FeatureFields.FORWARD : FeatureFields.BACKWARD));
    } else {
      notes.accept("the section %s is not known and is skipped.".formatted(Names.excerpt(tag)));
      eachLine(line -> {});
    }
  }

  private void readSide(String line) {
    String[] words = line.split(" ", -1);
    Side side =
        FeatureTables.sideIn(words.length == 2 ? words[1] : "")
            .orElseThrow(() -> lines.unexpected(line, "a task number and L, R or E"));
    if (tasks.task(words[0]).replace("side", Json.array().textNode(Names.label(side))) != null) {
      throw lines.error(
          "task %s has a direction already; remove one of its lines.".formatted(words[0]));
    }
  }

  private void readSetup(String line, String key) {
    String[] words = line.split("[,:]", -1);
    if (words.length != 3 || line.indexOf(',') > line.indexOf(':') || line.indexOf(',') < 0) {
      throw lines.unexpected(line, "a setup such as 3,7:2");
    }
    ObjectNode setups = tasks.task(words[0]).withObjectProperty(key);
    String next = tasks.task(words[1]).get("id").asText();
    if (setups.has(next)) {
      throw lines.error("this pair has a setup already; remove one of its lines.");
    }
    setups.put(next, lines.amount(words[2].strip(), "a setup time"));
  }

  private void readTime(String line) {
    String[] words = line.split(" ", -1);
    if (words.length != 2) {
      throw lines.unexpected(line, "a task number and its time");
    }
    tasks.addTask(lines.integer(words[0], "a task number"), words[1]);
  }

  private void readArcs() {
    if (!seen.contains("<task times>")) {
      throw lines.error("<precedence relations> comes before <task times>; put the times first.");
    }
    eachLine(tasks::addArc);
  }

  private void eachLine(Consumer<String> reader) {
    while (lines.hasNext() && !lines.nextStartsWith("<")) {
      reader.accept(lines.next("a value"));
    }
  }
}
