package takt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import takt.TestBench;
import takt.format.Json;

/** Certificates on the command line: {@code solve}, {@code verify}, {@code report} and bench. */
class VerifyCommandTest {
  private static final String DOOR = "instances/salbp-2/door-line.json";

  @TempDir private Path folder;
  private Path certificate;
  private Path plan;

  @BeforeEach
  void solve() {
    certificate = folder.resolve("proof.json");
    plan = folder.resolve("plan.json");
    Invocation solved =
        Invocation.of("solve", DOOR, "--certificate", certificate, "--out", plan, "--json");
    assertThat(solved.json().get("certifiedBound").asInt()).isEqualTo(83);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aPlanThatMeetsTheBoundIsOptimalAndVerified() {
    Invocation alone = Invocation.of("verify", DOOR, certificate, "--json");
    assertThat(alone.code()).isZero();
    assertThat(alone.out()).startsWith("{\"valid\":true,\"bound\":83,");
    assertThat(Invocation.of("verify", DOOR, certificate, "--plan", plan).out())
        .contains("optimal, verified");
  }

  @Test
  void aWorsePlanIsNotOptimalAndABrokenOneIsNotValid() throws IOException {
    Path worse = folder.resolve("worse.json");
    Invocation.of("solve", DOOR, "--stations", 3, "--out", worse);
    Invocation valid = Invocation.of("verify", DOOR, certificate, "--plan", worse);
    assertThat(valid.code()).isZero();
    assertThat(valid.out()).contains("bound verified").doesNotContain("optimal");
    Invocation broken =
        Invocation.of("verify", DOOR, certificate, "--plan", write("no.json", "{\"stations\":[]}"));
    assertThat(broken.code()).isEqualTo(Exit.INFEASIBLE);
    assertThat(broken.out()).contains("broken rule").doesNotContain("optimal");
  }

  @Test
  void aRaisedBoundOrAnEasierInstanceFallsShort() throws IOException {
    ObjectNode raised = Json.parseObject(Files.readString(certificate)).put("bound", 84);
    Invocation verdict =
        Invocation.of("verify", DOOR, write("raised.json", Json.line(raised)), "--json");
    assertThat(verdict.code()).isEqualTo(Exit.INFEASIBLE);
    assertThat(verdict.out()).contains("\"valid\":false,\"bound\":83", "shows only 83");
    assertThat(Invocation.of("verify", DOOR, certificate, "--stations", 6).code())
        .isEqualTo(Exit.INFEASIBLE);
  }

  @Test
  void theOrderOfTheTasksAndTheNameMeanNothing() throws IOException {
    ObjectNode json = Json.parseObject(Files.readString(Path.of(DOOR))).put("name", "other");
    json.withArray("tasks").add(json.withArray("tasks").remove(0));
    assertThat(Invocation.of("verify", write("moved.json", Json.line(json)), certificate).code())
        .isZero();
  }

  @Test
  void decimalsComeBackInTheUsersUnitsFromAGzippedFile() throws IOException {
    String seats = "instances/salbp-2/seat-line-minutes.json";
    Path zipped = folder.resolve("proof.json.gz");
    ObjectNode result = Invocation.of("solve", seats, "--certificate", zipped, "--json").json();
    assertThat(Files.readAllBytes(zipped)).startsWith(0x1f, 0x8b);
    assertThat(Invocation.of("verify", seats, zipped, "--json").json().get("bound"))
        .isEqualTo(result.get("objective"));
  }

  @Test
  void damagedFilesGetOneClearError() throws IOException {
    String text = Files.readString(certificate);
    Map<String, String> causes =
        Map.of(
            text.substring(0, text.length() / 2),
            "may be cut off",
            Files.readString(plan),
            "evidence: missing",
            text.replace("\"formatVersion\":1", "\"formatVersion\":2"),
            "newer Takt",
            text.replace("\"least\":83", "\"least\":1e30"),
            "evidence.least",
            text.replace("\"kind\":\"stations\"", "\"kind\":\"station\""),
            "evidence.kind",
            text.replace("salbp-2", "salbp-1"),
            "--problem",
            "{\"evidence\":" + "[".repeat(100_000),
            "past a limit");
    for (Map.Entry<String, String> damaged : causes.entrySet()) {
      Invocation verdict = Invocation.of("verify", DOOR, write("bad.json", damaged.getKey()));
      assertThat(verdict.code()).as(damaged.getValue()).isEqualTo(Exit.BAD_INPUT);
      assertThat(verdict.err()).contains(damaged.getValue()).hasLineCount(1);
    }
  }

  @Test
  void aFileThatUnpacksToTooMuchOrIsCutOffIsRefused() throws IOException {
    Path huge = folder.resolve("huge.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(huge))) {
      out.write(new byte[33 << 20]);
    }
    assertThat(Invocation.of("verify", DOOR, huge).err()).contains("larger than 32 MB");
    Files.write(huge, Arrays.copyOf(Files.readAllBytes(huge), 100));
    assertThat(Invocation.of("verify", DOOR, huge).err()).contains("damaged or cut off");
  }

  /** Sixty short tasks have more loads than could ever be listed. */
  @Test
  void evidenceThatWouldTakeForEverEndsAtTheTimeLimit() throws IOException {
    String tasks =
        IntStream.range(0, 60)
            .mapToObj("{\"id\": %d, \"time\": 1}"::formatted)
            .collect(Collectors.joining(","));
    Path line =
        write("l.json", "{\"problem\":\"salbp-1\",\"cycleTime\":30,\"tasks\":[" + tasks + "]}");
    String endless =
        """
        {"formatVersion": 1, "problem": "salbp-1", "bound": 3, "evidence": {"kind": "stations",
         "least": 3, "weightings": [{"capacity": "loads", "weights": %s}], "states": []}}"""
            .formatted(Arrays.toString(new int[60]));
    Invocation verdict =
        Invocation.of("verify", line, write("endless.json", endless), "--time-limit", "100ms");
    assertThat(verdict.code()).isEqualTo(Exit.NO_SOLUTION);
    assertThat(verdict.out()).contains("not finished", "--time-limit");
  }

  @Test
  void plantRulesAndProblemsWithoutEvidenceAreNamed() {
    Invocation ruled =
        Invocation.of(
            "solve", DOOR, "--set", "apart=" + firstTwoTasks(), "--certificate", certificate);
    assertThat(ruled.err()).contains("no kind of evidence for apart");
    assertThat(
            Invocation.of("verify", DOOR, certificate, "--set", "apart=" + firstTwoTasks()).out())
        .contains("no kind of evidence for apart");
    Path none = folder.resolve("none.json");
    Invocation level = Invocation.of("solve", DOOR, "--problem", "lb-albp", "--certificate", none);
    assertThat(level.code()).isZero();
    assertThat(level.err()).contains("no kind of evidence for lb-albp", "not written");
    assertThat(none).doesNotExist();
  }

  private String firstTwoTasks() {
    ObjectNode door = Invocation.of("convert", DOOR).json();
    return "[[%s,%s]]".formatted(door.at("/tasks/0/id"), door.at("/tasks/1/id"));
  }

  @Test
  void aReportTrustsNothingThatWasSaved() throws IOException {
    ObjectNode saved = Json.parseObject(Files.readString(plan)).put("status", "optimal, verified");
    assertThat(Invocation.of("report", DOOR, write("forged.json", Json.line(saved))).out())
        .contains("optimal, unverified", "83, unverified")
        .doesNotContain(", verified", "certified bound");
    assertThat(Invocation.of("report", DOOR, plan, "--certificate", certificate).out())
        .contains("optimal, verified", "83, verified")
        .doesNotContain("unverified");
    Path raised =
        write("raised.json", Files.readString(certificate).replace("\"bound\":83", "\"bound\":84"));
    assertThat(Invocation.of("report", DOOR, plan, "--certificate", raised).err())
        .contains("the certificate is not accepted");
  }

  @Test
  void benchCertifiesAndVerifiesEveryRow() throws IOException {
    Path suite = write("suite.csv", "instance,file\ndoor," + Path.of(DOOR).toAbsolutePath() + "\n");
    Path out = folder.resolve("out");
    Object[] command = {
      "bench", suite, "--problem", "salbp-2", "--out", out, "--plans", out, "--certify"
    };
    assertThat(Invocation.of(command).out()).contains("| Verified optimal | 1 |");
    assertThat(Invocation.of(command).out()).contains("| Verified optimal | 1 |");
    assertThat(Invocation.of("verify", DOOR, out.resolve("door.cert.json.gz")).code()).isZero();
    assertThat(Invocation.of(Arrays.copyOf(command, command.length - 1)).err()).contains("--fresh");
  }

  @Test
  void theKeptCertificatesOfCspLibStillVerify() {
    Path data = TestBench.SHARED.resolve("data/csplib-001/classic");
    Assumptions.assumeTrue(Files.isDirectory(data));
    for (String name : List.of("6-76", "10-93", "19-71", "21-90", "36-92")) {
      String record = "results/records/csp/" + name;
      Invocation verdict =
          Invocation.of(
              "verify",
              data.resolve(name + ".txt"),
              record + ".cert.json",
              "--plan",
              record + ".json",
              "--problem",
              "csp");
      assertThat(verdict.out()).contains("optimal, verified");
    }
  }
}
