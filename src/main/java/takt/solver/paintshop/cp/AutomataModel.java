package takt.solver.paintshop.cp;

import java.util.stream.IntStream;
import takt.solver.paintshop.data.PaintFragment;

/** The paper's model with an automaton per rule. */
public final class AutomataModel extends PaperModel {
  public AutomataModel(PaintFragment fragment) {
    super(fragment);
    LineAutomata automata = new LineAutomata(variables);
    IntStream.range(0, fragment.plant.types()).forEach(automata::rulesOfType);
    fragment.plant.colorRules().gaps().forEach(automata::gap);
  }
}
