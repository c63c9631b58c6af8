package takt.io.table;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import takt.io.Names;

/**
 * What a column can mean, and the headings that say so. Case, spaces and a plural do not matter.
 */
public enum Role {
  TASK(
      "Task",
      "task id, task no, task number, task name, activity, activity id, operation, operation id, operation no, op, element, work element, job, step, id, no, nr, number, #, code, name, aufgabe, vorgang, arbeitsgang, tarea, tache"),
  TIME(
      "Time",
      "task time, duration, processing time, process time, operation time, activity time, element time, standard time, std time, work content, t, seconds, minutes, zeit, dauer, tiempo, duree, temps"),
  AFTER(
      "Predecessors",
      "predecessor, immediate predecessor, direct predecessor, preceding task, preceded by, precedence, pred, after, depends on, dependency, dependencies, prerequisite, follows, must follow, vorganger, vorgaenger, predecesora, predecesores, predecesseur"),
  BEFORE(
      "Successors",
      "successor, immediate successor, direct successor, followed by, follower, before, nachfolger"),
  DESCRIPTION(
      "Description", "task description, desc, text, beschreibung, bezeichnung, descripcion"),
  AREA("Area", "space, floor space, footprint, flache"),
  DEVIATION("Deviation", "time deviation, max deviation, overrun, abweichung"),
  UNCERTAIN("Uncertain", "is uncertain"),
  NEEDS("Resources", "resource, need, equipment, tool, skill"),
  ALLOWED(
      "Allowed stations",
      "allowed station, allowed, possible station, permitted station, eligible station, fixed station"),
  STATION(
      "Current station",
      "station, current, today, station today, workstation, current workstation, assigned station, station no"),
  TOGETHER("Together", "together with, together group, same station as, same station"),
  APART("Apart", "apart from, apart group, not with, separate from"),
  MODEL(
      "Model",
      "model id, model name, product, variant, type, class, job, item, vehicle, car, order, vin, id, name, modell, modelo, modele"),
  DEMAND(
      "Demand",
      "quantity, qty, count, units, volume, cars, orders, amount, menge, anzahl, bedarf, demanda"),
  COLOR(
      "Colour",
      "color, paint, paint colour, paint color, allowed colour, allowed color, farbe, couleur"),
  FROZEN("Frozen", "frozen position, released, released position"),
  SPECIAL("Special", "special model"),
  CAR(
      "Car",
      "car id, vehicle, vehicle id, vin, job, job num, order, id, no, nr, number, #, fahrzeug"),
  LANE("Lane", "lane no, entry lane, spur"),
  EXIT_LANE("Exit lane", "leaves lane"),
  POSITION("Position", "pos, rank, sequence rank, seq, slot, place"),
  DUE("Due", "due position, due date, deadline"),
  WEIGHT("Weight", "priority"),
  BODY("Body", "body type, body style"),
  CONFIGURATION("Configuration", "config, trim"),
  ROUND("Round", "runde"),
  ASSEMBLY("Assembly position", "assembly");

  private final String title;
  private final String names;

  Role(String title, String synonyms) {
    this.title = title;
    names =
        Stream.concat(Stream.of(title), Stream.of(synonyms.split(", ", -1)))
            .map(Heading::key)
            .collect(Collectors.joining(" ", " ", " "));
  }

  /** The heading that Takt writes. */
  public String title() {
    return title;
  }

  /** Where a heading's key comes among the names, the clearest first; -1 if it is none. */
  int rankOf(String key) {
    int exact = key.isEmpty() ? -1 : names.indexOf(" " + key + " ");
    // "Cars" and "Orders" are numbers of them.
    boolean plural =
        exact < 0 && key.length() > 3 && key.endsWith("s") && this != MODEL && this != CAR;
    return plural ? names.indexOf(" " + key.substring(0, key.length() - 1) + " ") : exact;
  }

  /** Whether a heading's key looks like a slip for the title. */
  boolean resembles(String key) {
    return key.length() > 4
        && Names.distance(key, Heading.key(title)) <= (key.length() > 8 ? 2 : 1);
  }
}
