package peers;

import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import takt.Instance;

/**
 * The C++ branch, bound and remember of Álvarez-Miranda, Pereira and Vilà (2023), with its bin
 * packing bound. It prints no plan, so its value is taken on trust. Its time is its own count of
 * the processor's, which leaves out the second or so in which it sets up its tables.
 *
 * @param program the path of its binary; empty if it is not installed
 */
record BranchBoundRemember(String program) implements Peer {
  private static final Pattern END =
      Pattern.compile("UB: (\\d+) verified_optimality (\\d) nodes: \\d+ cpu: *([\\d.]+)");

  @Override
  public String name() {
    return "BBR in C++";
  }

  @Override
  public boolean takes(String problem) {
    return !program.isEmpty() && problem.equals("salbp-1");
  }

  @Override
  public Outcome solve(Instance instance, int seconds) throws IOException {
    LineData line = new LineData(instance);
    StringBuilder alb =
        new StringBuilder(
            "<number of tasks>\n%d\n\n<cycle time>\n%d\n\n"
                .formatted(line.tasks(), line.longestCycle));
    alb.append("<order strength>\n0\n\n<task times>\n");
    for (int task = 0; task < line.tasks(); task++) {
      alb.append("%d %d\n".formatted(task + 1, line.time[task]));
    }
    alb.append("\n<precedence relations>\n");
    line.arcs.forEach(arc -> alb.append("%d,%d\n".formatted(arc[0] + 1, arc[1] + 1)));
    List<String> command =
        List.of(program, "-b", "1", "-t", Integer.toString(seconds), Program.INPUT);
    Matcher end = END.matcher(Program.run(command, alb + "\n<end>\n", ".alb", seconds));
    return end.find()
        ? new Outcome(
            OptionalLong.of(Long.parseLong(end.group(1))),
            end.group(2).equals("1"),
            Double.parseDouble(end.group(3)))
        : new Outcome(OptionalLong.empty(), false, seconds);
  }
}
