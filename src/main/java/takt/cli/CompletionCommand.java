package takt.cli;

import java.util.Iterator;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import takt.ProblemInfo;
import takt.Takt;

/** {@code takt completion}. */
@Command(
    name = "completion",
    description = "Prints a completion script for bash and zsh.",
    footer = {"", "Example: source <(takt completion)"})
final class CompletionCommand implements Callable<Integer> {
  private final Session session;
  private final CommandLine root;

  CompletionCommand(Session session, CommandLine root) {
    this.session = session;
    this.root = root;
  }

  @Override
  public Integer call() {
    session.print(AutoComplete.bash("takt", root));
    return Exit.OK;
  }

  /** The values of {@code --problem}. */
  static final class ProblemIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Takt.problems().stream().map(ProblemInfo::id).iterator();
    }
  }
}
