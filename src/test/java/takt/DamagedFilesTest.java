package takt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.jspecify.annotations.Nullable;
import takt.format.Json;
import takt.format.TextFiles;
import takt.format.sheet.Sheet;
import takt.format.table.PlanTable;
import takt.format.table.SheetFile;

/** A damaged file gives an instance or a clear message, whichever reader it meets. */
class DamagedFilesTest {
  private static final List<String> TOKENS =
      List.of(
          "",
          "0",
          "-1",
          "1e999",
          "2147483647",
          "99999999999999999999",
          "0.5",
          "\"",
          "\"\"",
          "null",
          "[]",
          "{}",
          "[[]]",
          "true",
          ",",
          ";",
          "\n",
          "\t",
          "x",
          "<",
          "\u0000",
          "é",
          "1:30",
          "7");
  private static final Pattern TOKEN = Pattern.compile("\"[^\"\n]*\"|[\\w.]+|[^\\w]");

  /**
   * A file, the files beside it, and how it is read. It is a plan if there is a {@code planned}
   * instance.
   */
  record Sample(
      String name,
      String problem,
      Map<String, String> fields,
      Map<String, byte[]> files,
      @Nullable Instance planned) {
    @Override
    public String toString() {
      return problem + " " + name;
    }
  }

  private static final List<Sample> SAMPLES = samples();

  @Property(tries = 4000, seed = "1", shrinking = ShrinkingMode.OFF)
  void damageGivesAnInstanceOrAMessage(@ForAll("sample") Sample sample, @ForAll long seed)
      throws IOException {
    Random random = TestBench.random(seed);
    Path folder = Files.createTempDirectory("takt-damaged");
    List<String> names = sample.files().keySet().stream().sorted().toList();
    String damaged = names.get(random.nextInt(names.size()));
    byte[] bytes = damage(sample.files().get(damaged), damaged.endsWith("xlsx"), random);
    try {
      for (String name : names) {
        Files.write(folder.resolve(name), name.equals(damaged) ? bytes : sample.files().get(name));
      }
      assertTimeoutPreemptively(
          Duration.ofSeconds(60), () -> use(sample, folder.resolve(sample.name())));
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith(folder.toString()).doesNotContain("Exception", "java.");
    } catch (RuntimeException | OutOfMemoryError e) {
      throw new AssertionError(
          sample + " fails on: " + new String(bytes, StandardCharsets.UTF_8), e);
    } finally {
      TextFiles.list(folder).forEach(TextFiles::delete);
      TextFiles.delete(folder);
    }
  }

  @Example
  void everySampleIsReadWhenWhole() throws IOException {
    Path folder = Files.createTempDirectory("takt-whole");
    for (Sample sample : SAMPLES) {
      sample.files().forEach((name, bytes) -> TextFiles.write(folder.resolve(name), bytes));
      assertThat(use(sample, folder.resolve(sample.name()))).isNotEmpty();
      TextFiles.list(folder).forEach(TextFiles::delete);
    }
    TextFiles.delete(folder);
  }

  @Provide
  Arbitrary<Sample> sample() {
    return Arbitraries.of(SAMPLES);
  }

  private static String use(Sample sample, Path file) {
    if (sample.planned() != null) {
      return Takt.check(sample.planned(), Plan.read(file)).toText()
          + Takt.report(sample.planned(), Plan.read(file));
    }
    return Takt.parse(Takt.read(file, sample.problem(), sample.fields()).toJson()).problem();
  }

  private static byte[] damage(byte[] bytes, boolean binary, Random random) {
    if (binary || random.nextInt(8) == 0) {
      byte[] copy =
          Arrays.copyOf(
              bytes, random.nextInt(3) == 0 ? 1 + random.nextInt(bytes.length) : bytes.length);
      copy[random.nextInt(copy.length)] = (byte) random.nextInt();
      return copy;
    }
    List<String> tokens =
        new ArrayList<>(
            TOKEN
                .matcher(new String(bytes, StandardCharsets.UTF_8))
                .results()
                .map(MatchResult::group)
                .toList());
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      // Most edits hit a value, so that the file gets past its syntax.
      int at =
          random
              .ints(20, 0, tokens.size())
              .filter(index -> tokens.get(index).matches("\\d.*|\".*") || random.nextInt(8) == 0)
              .findFirst()
              .orElse(0);
      tokens.set(
          at,
          random.nextInt(3) == 0
              ? tokens.get(random.nextInt(tokens.size()))
              : TOKENS.get(random.nextInt(TOKENS.size())));
    }
    return String.join("", tokens).getBytes(StandardCharsets.UTF_8);
  }

  private static List<Sample> samples() {
    List<Sample> samples = new ArrayList<>(LegacySamples.all());
    for (Specimen specimen : TestBench.SPECIMENS) {
      String id = specimen.problem();
      ObjectNode json =
          RuledInstances.takesRules(id)
              ? RuledInstances.draw(specimen, TestBench.random(2))
              : specimen.tiny(TestBench.random(2));
      samples.add(sample("i.json", id, Map.of(), Json.line(json)));
      Instance instance =
          IntStream.range(2, 20)
              .mapToObj(seed -> TestBench.instance(specimen.tiny(TestBench.random(seed))))
              .filter(tiny -> Takt.solve(tiny, TestBench.settings("heuristic")).plan().isPresent())
              .findFirst()
              .orElseThrow();
      ObjectNode result =
          Json.parseObject(Takt.solve(instance, TestBench.settings("heuristic")).toJson());
      samples.add(
          new Sample(
              "p.json",
              id,
              Map.of(),
              Map.of("p.json", Json.line(result.get("solution")).getBytes(StandardCharsets.UTF_8)),
              instance));
      samples.add(
          new Sample(
              "p.csv",
              id,
              Map.of(),
              Map.of(
                  "p.csv",
                  bytes(
                      "p.csv",
                      PlanTable.write(
                          result.get("solution"), Json.parseObject(instance.toJson())))),
              instance));
    }
    Sheet tasks =
        Sheet.ofObjects(
            "Tasks",
            Json.parseValue(
                "[{\"Task\": \"a\", \"Time\": 2, \"After\": \"\"}, {\"Task\": \"b\", \"Time\": 3, \"After\": \"a\"}]"));
    samples.add(
        new Sample(
            "t.xlsx",
            "salbp-2",
            Map.of("stations", "2"),
            Map.of("t.xlsx", bytes("t.xlsx", tasks)),
            null));
    return samples;
  }

  static Sample sample(String name, String problem, Map<String, String> fields, String text) {
    return new Sample(
        name, problem, fields, Map.of(name, text.getBytes(StandardCharsets.UTF_8)), null);
  }

  private static byte[] bytes(String name, Sheet sheet) {
    try {
      Path file = Files.createTempFile("takt", name);
      SheetFile.write(file, List.of(sheet));
      byte[] bytes = Files.readAllBytes(file);
      Files.delete(file);
      return bytes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
