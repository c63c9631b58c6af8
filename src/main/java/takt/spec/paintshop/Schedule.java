package takt.spec.paintshop;

import java.util.List;

/** A solution: the carriers of every round. */
public record Schedule(List<List<Carrier>> rounds) {
  /** One carrier, by the ids of its configuration and its colour. */
  public record Carrier(String configuration, String color) {}

  public Schedule {
    rounds = rounds.stream().map(List::copyOf).toList();
  }
}
