package peers;

import java.util.List;
import java.util.Locale;

/** A plot of the rows that each solver has proved by each time, with a panel per problem. */
final class ProvedOverTime {
  private static final List<String> COLORS =
      List.of("#2f62b5", "#d9822b", "#2f8a4f", "#8a5fbf", "#80868c", "#c0392b", "#9a7b12");
  private static final double SOONEST = 0.01;
  private static final int WIDTH = 480;
  private static final int HEIGHT = 240;
  private static final int LEFT = 40;
  private static final int RIGHT = 320;
  private static final int TOP = 36;
  private static final int BOTTOM = 205;
  private static final int LINE = 14;

  private final StringBuilder svg = new StringBuilder();
  private final List<String> peers;

  private ProvedOverTime(List<String> peers) {
    this.peers = peers;
  }

  static String svg(List<Standings.Run> runs) {
    ProvedOverTime plot =
        new ProvedOverTime(runs.stream().map(Standings.Run::peer).distinct().toList());
    List<String> problems = runs.stream().map(Standings.Run::problem).distinct().toList();
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='12'>",
        2 * WIDTH, HEIGHT * ((problems.size() + 1) / 2));
    plot.add("<rect width='100%%' height='100%%' fill='white'/>");
    for (String problem : problems) {
      int index = problems.indexOf(problem);
      plot.add("<g transform='translate(%d %d)'>", WIDTH * (index % 2), HEIGHT * (index / 2));
      plot.panel(problem, runs.stream().filter(run -> run.problem().equals(problem)).toList());
      plot.add("</g>");
    }
    return plot.svg + "</svg>\n";
  }

  /** Each curve has its name at its end, from the highest down. */
  private void panel(String problem, List<Standings.Run> runs) {
    long rows = runs.stream().map(Standings.Run::instance).distinct().count();
    add(
        "<text x='%d' y='20' font-weight='bold'>%s: rows proved, of %d</text>",
        LEFT, problem, rows);
    for (String tick : List.of("0.01", "0.1", "1", "10")) {
      double x = x(Double.parseDouble(tick));
      add("<path d='M%.1f %dV%d' stroke='#d5d9de'/>", x, TOP, BOTTOM);
      add("<text x='%.1f' y='%d' text-anchor='middle'>%s s</text>", x, BOTTOM + 16, tick);
    }
    add("<path d='M%d %dH%dM%1$d %dH%3$d' stroke='#d5d9de'/>", LEFT, TOP, RIGHT, BOTTOM);
    List<String> ranked =
        runs.stream()
            .map(Standings.Run::peer)
            .distinct()
            .sorted((one, other) -> times(other, runs).length - times(one, runs).length)
            .toList();
    double label = 0;
    for (String peer : ranked) {
      double[] times = times(peer, runs);
      String color = COLORS.get(peers.indexOf(peer) % COLORS.size());
      StringBuilder path = new StringBuilder("M%d %d".formatted(LEFT, BOTTOM));
      for (int count = 1; count <= times.length; count++) {
        path.append(String.format(Locale.ROOT, "H%.1fV%.1f", x(times[count - 1]), y(count, rows)));
      }
      add(
          "<path d='%sH%d' fill='none' stroke='%s' stroke-width='%s'/>",
          path, RIGHT, color, peer.equals(Standings.TAKT) ? "3" : "1.5");
      label = Math.max(label + LINE, y(times.length, rows) + 4);
      add(
          "<text x='%d' y='%.1f' fill='%s'>%d %s</text>",
          RIGHT + 6, label, color, times.length, peer);
    }
  }

  private static double[] times(String peer, List<Standings.Run> runs) {
    return runs.stream()
        .filter(run -> run.peer().equals(peer) && run.outcome().proved())
        .mapToDouble(run -> run.outcome().seconds())
        .sorted()
        .toArray();
  }

  private static double x(double seconds) {
    double share =
        Math.log(Math.max(SOONEST, seconds) / SOONEST) / Math.log(SideBySide.SECONDS / SOONEST);
    return LEFT + Math.min(1, share) * (RIGHT - LEFT);
  }

  private static double y(int count, long rows) {
    return BOTTOM - (double) count / rows * (BOTTOM - TOP);
  }

  private void add(String form, Object... values) {
    svg.append(String.format(Locale.ROOT, form, values)).append('\n');
  }
}
