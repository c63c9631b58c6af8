package takt.solver.balancing.data;

/** The pruning rules. Any of them can be switched off without changing the optimum. */
public enum PruningRule {
  /** Close a station only when no ready task fits. */
  MAXIMAL_LOAD,
  /** Jackson's rule: prefer a longer task that holds up at least the same successors. */
  JACKSON,
  /** Remember the sets of open tasks that have failed. */
  MEMORY,
  /** Abandon a partial load that no choice of further tasks can fill enough. */
  SUBSET_SUM,
  /** Keep each task between its earliest and latest station. */
  WINDOWS,
  /** Add to each time the idle time that its station must have. */
  LIFTING,
  /** Count work by dual-feasible functions and cliques as well as by time. */
  WEIGHTS,
  /** Count the idle time that long tasks force. */
  WASTE,
  /** Count work by the duals of the bin-packing LP. */
  PACKING_LP
}
