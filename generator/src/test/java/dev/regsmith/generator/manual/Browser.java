package dev.regsmith.generator.manual;

import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.output.OutputFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The Chromium on the PATH, showing a manual from disk. Elements are named by CSS selectors. */
final class Browser implements AutoCloseable {
  final ChromeDriver driver;
  private final Path site;

  Browser(Path folder, List<ChipMap> chips) throws IOException {
    site = folder.resolve("the manual");
    new OutputFolder(site).write(Samples.manual(chips, Manual.Format.HTML), List.of());
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1280,900",
                "--user-data-dir=" + folder.resolve("profile"));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "SEVERE"));
    // With both programs named, Selenium looks for no download.
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
    driver
        .manage()
        .timeouts()
        .implicitlyWait(Duration.ofSeconds(30))
        .scriptTimeout(Duration.ofMinutes(3));
  }

  private static File onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH"));
  }

  void open(String page) {
    driver.get(site.toUri() + page);
  }

  WebElement find(String css) {
    return driver.findElement(By.cssSelector(css));
  }

  /** Returns an element's text, or what a text box holds. */
  String text(String css) {
    return run(
        "const [e] = arguments; return e.matches('input') ? e.value : e.textContent", find(css));
  }

  /** Replaces the text in a box key by key. */
  void type(String css, String text) {
    find(css).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
  }

  /** Replaces the text in a box at once, as pasting does. */
  void enter(String css, String text) {
    run(
        "const [e, text] = arguments; e.value = text; e.dispatchEvent(new Event('input'))",
        find(css),
        text);
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Returns whether an element starts on the screen, below the bar at the top. */
  boolean inView(String css) {
    return run(
        "const {top} = arguments[0].getBoundingClientRect(); return top > 52 && top < innerHeight",
        find(css));
  }

  void emulate(String command, Map<String, Object> parameters) {
    driver.executeCdpCommand("Emulation." + command, parameters);
  }

  @SuppressWarnings("unchecked") // A script's result has the type that the script gives it.
  <T> T run(String script, Object... arguments) {
    return (T) driver.executeScript(script, arguments);
  }

  /** Returns the errors that pages have logged since the last call. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
