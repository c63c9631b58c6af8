package takt.format.paintshop;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import takt.format.sheet.Delimited;
import takt.format.table.Column;
import takt.spec.Names;

/**
 * The colours, materials or carrier types of a paint shop's tables. They are collected as the cells
 * name them, until a table has listed them all. From then on any other name is an error.
 */
final class IdList {
  private final String kind;
  private final Set<String> ids = new LinkedHashSet<>();
  private final Map<String, String> spellings = new LinkedHashMap<>();
  private boolean complete;

  IdList(String kind) {
    this.kind = kind;
  }

  /** The text of a cell, which a CSV file may have guarded against being run as a formula. */
  static String text(Column column, int row) {
    return Delimited.unguarded(column.required(row));
  }

  /** Takes the whole list from a column. */
  void list(Column column) {
    Map<String, Integer> rows = new LinkedHashMap<>();
    for (int row = 0; row < column.size(); row++) {
      Integer earlier = rows.put(text(column, row), row);
      if (earlier != null) {
        throw column.repeated(row, earlier);
      }
    }
    ids.addAll(rows.keySet());
    complete();
  }

  void complete() {
    complete = true;
  }

  String at(Column column, int row) {
    return named(text(column, row), column, row);
  }

  /** An id that is named in a cell, or by its heading. */
  String named(String id, Column column, int row) {
    if (ids.contains(id)) {
      return id;
    }
    if (complete) {
      throw column.error(
          row,
          "there is no %s \"%s\"; %s".formatted(kind, Names.excerpt(id), Names.advice(id, ids)));
    }
    String other = spellings.putIfAbsent(Column.spelling(id), id);
    if (other != null) {
      throw column.error(
          row,
          "\"%s\" is also written \"%s\"; use one spelling."
              .formatted(Names.excerpt(id), Names.excerpt(other)));
    }
    ids.add(id);
    return id;
  }

  boolean has(String id) {
    return ids.contains(id);
  }

  void write(ArrayNode list) {
    ids.forEach(id -> list.addObject().put("id", id));
  }
}
