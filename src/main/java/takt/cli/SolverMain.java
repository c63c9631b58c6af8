package takt.cli;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import takt.web.Solver;

/** The process in which the workbench solves. It ends with its standard input. */
public final class SolverMain {
  private SolverMain() {}

  public static void main(String[] arguments) throws InterruptedException {
    Solver.serve(
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)),
        new PrintWriter(System.out, false, StandardCharsets.UTF_8));
    System.exit(Exit.OK);
  }

  /**
   * The command that starts it with this JVM's heap and libraries, but without its agents or its
   * limit on compiling.
   */
  public static List<String> command() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add(
        "-XX:ErrorFile=" + Path.of(System.getProperty("java.io.tmpdir"), "takt-crash-%p.log"));
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("-X") || option.startsWith("-D"))
        .filter(option -> !option.startsWith("-XX:TieredStopAtLevel"))
        .forEach(command::add);
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), SolverMain.class.getName()));
    return command;
  }
}
