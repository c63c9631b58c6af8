package takt.format.workbook;

import java.util.Properties;

/**
 * Keeps Apache POI from printing. It logs through Log4j, which complains on the console when it
 * finds no provider. A program that embeds Takt and has a provider of its own is left alone.
 */
final class PoiLogging {
  private static final String PROVIDERS = "META-INF/services/org.apache.logging.log4j.spi.Provider";

  private PoiLogging() {}

  /** Must be called before the first class of POI is used. */
  static void silence() {
    if (PoiLogging.class.getClassLoader().getResource(PROVIDERS) == null) {
      Properties system = System.getProperties();
      system.putIfAbsent("org.apache.logging.log4j.simplelog.level", "OFF");
      system.putIfAbsent(
          "log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    }
  }
}
