package takt.format.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import takt.spec.BadInputException;
import takt.spec.Names;

/** The roles that the user gives to columns, with {@code --column ROLE=HEADING|LETTER}. */
final class ColumnChoices {
  /** The start of the key of such a setting. Its value has a column on each line. */
  static final String PREFIX = "column.";

  private static final String IGNORE = "ignore";

  private ColumnChoices() {}

  /** The roles of each column that the settings name; none for a column that is to be ignored. */
  static Map<Column, Set<Role>> of(Map<String, String> settings, Table table) {
    Map<Column, Set<Role>> chosen = new HashMap<>();
    settings.forEach(
        (key, names) -> {
          String label = key.substring(PREFIX.length());
          for (String name : names.split("\n", -1)) {
            for (Column column : columns(name.strip(), label, table)) {
              if (chosen.put(column, roles(label)) != null) {
                throw new BadInputException(
                    "--column: %s is given two roles; give it one.".formatted(column));
              }
            }
          }
        });
    return chosen;
  }

  /** The flag that gives a column a role, ready to paste into a shell. */
  static String flag(Role role, Column column, List<Column> all) {
    String title = column.title();
    boolean byTitle =
        title.matches("[\\p{L}\\p{N} _().#/-]{1,40}")
            && all.stream().filter(other -> other.title().equalsIgnoreCase(title)).count() == 1;
    String choice = role.label() + "=" + (byTitle ? title : column.address());
    return "--column " + (choice.matches("[\\p{L}\\p{N}=_./-]+") ? choice : '"' + choice + '"');
  }

  /** What names a column in a setting: its address, unless that is another column's heading. */
  static String nameOf(Column column, Table table) {
    return find(column.address(), table).filter(column::equals).isPresent()
        ? column.address()
        : column.title();
  }

  /** Any heading that suggests a role names it, so that "id" serves tasks, models and cars. */
  private static Set<Role> roles(String label) {
    if (label.equalsIgnoreCase(IGNORE)) {
      return Set.of();
    }
    Set<Role> roles = Heading.of(label).ranks().keySet();
    if (roles.isEmpty()) {
      List<String> labels =
          new ArrayList<>(
              Stream.of(Role.values())
                  .filter(role -> role != Role.UNUSED)
                  .map(Role::label)
                  .toList());
      labels.add(IGNORE);
      throw new BadInputException(
          "--column: there is no role \"%s\"; %s"
              .formatted(
                  Names.excerpt(label),
                  Names.nearest(label, labels)
                      .map("did you mean \"%s\"?"::formatted)
                      .orElse("use one of " + String.join(", ", labels) + ".")));
    }
    return roles;
  }

  /** One column, or several with commas between them. */
  private static List<Column> columns(String name, String label, Table table) {
    return find(name, table)
        .map(List::of)
        .orElseGet(
            () ->
                Stream.of(name.split(",", -1))
                    .map(
                        part ->
                            find(part.strip(), table).orElseThrow(() -> none(name, label, table)))
                    .toList());
  }

  /** A heading comes before a letter. */
  private static Optional<Column> find(String name, Table table) {
    String key = Vocabulary.key(name);
    return table.columns().stream()
        .filter(column -> !key.isEmpty() && Vocabulary.key(column.title()).equals(key))
        .min(Comparator.comparing(column -> !column.title().equals(name)))
        .or(
            () ->
                table.columns().stream()
                    .filter(column -> column.address().equals(name.toUpperCase(Locale.ROOT)))
                    .findFirst())
        .or(
            () ->
                table.columns().stream()
                    .filter(column -> !key.isEmpty() && column.heading().key().equals(key))
                    .findFirst());
  }

  private static BadInputException none(String name, String label, Table table) {
    return new BadInputException(
        "--column %s: there is no column \"%s\"; the table has %s."
            .formatted(
                Names.excerpt(label),
                Names.excerpt(name),
                table.rest().stream()
                    .limit(20)
                    .map(Column::toString)
                    .collect(Collectors.joining(", "))));
  }
}
