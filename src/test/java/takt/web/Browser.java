package takt.web;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/**
 * The workbench in headless Chromium, at a laptop's size. Each action returns once the page rests.
 */
public final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  /** Selenium warns of developer tools that are not used here. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;

  public Browser(Path downloads) {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium").orElseThrow())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server")
            .setExperimentalOption(
                "prefs", Map.of("download.default_directory", downloads.toString()));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    // With a driver named, Selenium does not look for one to download.
    File executable = onPath("chromedriver").orElseThrow();
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(executable).build(), options);
    driver.manage().timeouts().scriptTimeout(PATIENCE);
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 1366, "height", 768, "deviceScaleFactor", 1, "mobile", false));
  }

  static boolean isInstalled() {
    return onPath("chromium").isPresent() && onPath("chromedriver").isPresent();
  }

  /** Opens the page with no work stored. */
  public void visit(String address) {
    driver.get("about:blank");
    String origin = address.substring(0, address.indexOf("/?"));
    driver.executeCdpCommand(
        "Storage.clearDataForOrigin", Map.of("origin", origin, "storageTypes", "all"));
    driver.get(address);
    rest();
  }

  void reload() {
    driver.navigate().refresh();
    rest();
  }

  public Object script(String code, Object... arguments) {
    return driver.executeScript(code, arguments);
  }

  /** The code ends by calling its last argument. */
  public Object awaitScript(String code, Object... arguments) {
    return driver.executeAsyncScript(code, arguments);
  }

  /** Waits until no action and no drawing is under way. A run may be. */
  public void rest() {
    awaitScript(
        """
        const look = () => document.querySelector('#app')?.ariaBusy === 'false' ? arguments[0]() : setTimeout(look, 10);
        look();""");
  }

  /** Waits until no search is under way either, not even one for a bound. */
  public void settle() {
    until(
        "the search ends",
        () ->
            (Boolean)
                awaitScript(
                    """
                    import('/model/state.js').then(({work}) =>
                      arguments[0](!work.run && document.querySelector('#app').ariaBusy === 'false'))"""));
  }

  void until(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        throw new AssertionError("Waited in vain until " + what + ". " + errors() + text("body"));
      }
      LockSupport.parkNanos(Duration.ofMillis(15).toNanos());
    }
  }

  boolean has(String selector) {
    return !driver.findElements(By.cssSelector(selector)).isEmpty();
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  public String text(String selector) {
    return String.join("\n", all(selector, "innerText"));
  }

  /** A property, such as {@code dataset.task}, of each element that matches. */
  public List<String> all(String selector, String property) {
    String code = "return [...document.querySelectorAll(arguments[0])].map(each => each.%s)";
    return ((List<?>) script(code.formatted(property), selector))
        .stream().map(String::valueOf).toList();
  }

  public void click(String selector) {
    find(selector).click();
    rest();
  }

  /** Clicks the first button with this text. */
  void press(String label) {
    driver.findElement(By.xpath("//button[normalize-space()=\"%s\"]".formatted(label))).click();
    rest();
  }

  void shiftClick(String selector) {
    actions().keyDown(Keys.SHIFT).click(find(selector)).keyUp(Keys.SHIFT).perform();
    rest();
  }

  /** Types into whatever has the focus. */
  public void keys(CharSequence... keys) {
    for (CharSequence key : keys) {
      actions().sendKeys(key).perform();
      rest();
    }
  }

  void control(String letter) {
    actions().keyDown(Keys.CONTROL).sendKeys(letter).keyUp(Keys.CONTROL).perform();
    rest();
  }

  /** Replaces the text of a field, and leaves it. */
  void fill(String field, String text) {
    find("input[name=%s]".formatted(field)).sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.TAB);
    rest();
  }

  public void paste(String cells) {
    script(
        """
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', arguments[0]);
        document.body.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true}));""",
        cells);
    rest();
  }

  public void dropFile(String name, String content) {
    script(
        """
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([arguments[1]], arguments[0]));
        document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));""",
        name,
        content);
    rest();
  }

  /** Presses the pointer on one element and takes it to another, without releasing it. */
  public void hold(String item, String place) {
    actions().clickAndHold(find(item)).moveToElement(find(place)).perform();
    rest();
  }

  public void release() {
    actions().release().perform();
    rest();
  }

  public byte[] screenshot() {
    return driver.getScreenshotAs(OutputType.BYTES);
  }

  /** What the page has logged as an error since the last call, such as a breach of its policy. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }

  private Actions actions() {
    return new Actions(driver, Duration.ZERO);
  }

  private static Optional<File> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .map(Path::toFile)
        .findFirst();
  }
}
