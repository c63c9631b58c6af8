package takt.spec.paintshop;

import java.util.List;

/** A solution: the colour of every carrier, round by round. */
public record Coloring(List<List<String>> rounds) {
  public Coloring {
    rounds = rounds.stream().map(List::copyOf).toList();
  }
}
