package takt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Programs that solve LP and MPS files, from Debian's coinor-cbc and glpk-utils. */
public enum OtherSolver {
  CBC("cbc", "Optimal - objective value (\\S+)", "(?i)infeasible"),
  GLPK("glpsol", "(?m)^s (?:mip \\d+ \\d+ o|bas \\d+ \\d+ f f) (\\S+)", "(?m)^s mip \\d+ \\d+ n");

  private static final String SECONDS = "60";

  private final String program;
  private final Pattern optimal;
  private final Pattern infeasible;

  OtherSolver(String program, String optimal, String infeasible) {
    this.program = program;
    this.optimal = Pattern.compile(optimal);
    this.infeasible = Pattern.compile(infeasible);
  }

  public boolean isInstalled() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, program).canExecute());
  }

  /** The optimum of a file named for its format, or none if it is proved infeasible. */
  public Optional<BigDecimal> optimum(Path model) throws IOException {
    Path solution = Path.of(model + "." + program);
    Files.deleteIfExists(solution);
    Process process =
        new ProcessBuilder(command(model, solution)).redirectErrorStream(true).start();
    String log = new String(process.getInputStream().readAllBytes());
    assertThat(process.onExit().join().exitValue()).as(log).isZero();
    assertThat(log).doesNotContain("###", "warning", "Bad image", "ignores");
    String text = Files.readString(solution);
    Matcher value = optimal.matcher(text);
    if (value.find()) {
      return Optional.of(new BigDecimal(value.group(1)));
    }
    assertThat(text).as(log).containsPattern(infeasible);
    return Optional.empty();
  }

  private List<String> command(Path model, Path solution) {
    String file = model.toString();
    String format = file.endsWith(".lp") ? "--lp" : "--freemps";
    return this == CBC
        ? List.of(program, file, "seconds", SECONDS, "solve", "solution", solution.toString())
        : List.of(program, format, file, "--tmlim", SECONDS, "--write", solution.toString());
  }
}
