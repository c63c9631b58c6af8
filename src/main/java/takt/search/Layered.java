package takt.search;

/** A {@link Graph} whose moves all go one level on, as the space of a {@link BoundedDp}. */
public final class Layered implements BoundedDp.Space {
  private static final int RELUCTANCE_BITS = 10;

  private final Graph graph;
  private final long[] child;

  public Layered(Graph graph) {
    this.graph = graph;
    child = new long[words()];
  }

  @Override
  public int depth() {
    return graph.depth();
  }

  @Override
  public int keyWords() {
    return graph.words();
  }

  @Override
  public int words() {
    return graph.words() + 1;
  }

  @Override
  public long start(long[] state) {
    return graph.start(state);
  }

  @Override
  public void expand(int level, long[] state, BoundedDp.Children children) {
    int key = keyWords();
    graph.expand(
        level,
        state,
        state[key],
        new Graph.Moves() {
          @Override
          public long cutoff() {
            return children.cutoff();
          }

          @Override
          public void add(long[] next, int nextLevel, int move, long cost, long rest) {
            if (children.wanted(
                cost + rest, (cost + rest) << RELUCTANCE_BITS | graph.reluctance(next))) {
              System.arraycopy(next, 0, child, 0, key);
              child[key] = cost;
              children.add(child, move);
            }
          }
        });
  }

  @Override
  public boolean dominates(long[] states, int one, int other) {
    return states[one + keyWords()] <= states[other + keyWords()];
  }

  @Override
  public long stepsPerState() {
    return graph.stepsPerState();
  }
}
