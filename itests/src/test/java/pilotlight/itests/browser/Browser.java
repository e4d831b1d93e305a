package pilotlight.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.UnexpectedAlertBehaviour;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import pilotlight.itests.rig.Patience;
import pilotlight.testkit.Machine;

/** The machine's Chromium, headless. It downloads nothing and asks no name server. */
final class Browser implements AutoCloseable {
  final ChromeDriver driver;

  Browser() {
    ChromeOptions options = new ChromeOptions().setBinary(Machine.tool("chromium").toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        "--window-size=1300,1400");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root without it.
    }
    options.setUnhandledPromptBehaviour(UnexpectedAlertBehaviour.IGNORE);
    ChromeDriverService service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Machine.tool("chromedriver").toFile())
            .build();
    driver = new ChromeDriver(service, options);
  }

  /** Waits until an element is there. */
  WebElement find(String selector) {
    Patience.eventually(() -> assertThat(all(selector)).as(selector).isNotEmpty());
    return driver.findElement(By.cssSelector(selector));
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  /** Waits until an element shows all of these texts. */
  void awaitText(String selector, String... parts) {
    String script = "return document.querySelector(arguments[0])?.innerText ?? ''";
    Patience.eventually(
        () -> assertThat((String) driver.executeScript(script, selector)).contains(parts));
  }

  /** Replaces all of a field's text at once, as pasting does. */
  void paste(String selector, String text) {
    driver.executeScript(
        "arguments[0].focus(); arguments[0].select();"
            + " document.execCommand('insertText', false, arguments[1])",
        find(selector),
        text);
  }

  /** Waits until the editor's text, which has a shadow root, has such an element. */
  WebElement inCode(String selector) {
    Patience.eventually(() -> assertThat(allInCode(selector)).as(selector).isNotEmpty());
    return allInCode(selector).get(0);
  }

  @SuppressWarnings("unchecked") // Selenium turns an array of elements into such a list.
  List<WebElement> allInCode(String selector) {
    return (List<WebElement>)
        driver.executeScript(
            "return [...document.querySelector('#code').shadowRoot?.querySelectorAll(arguments[0]) ?? []]",
            selector);
  }

  /** Waits until these elements of the editor's text, one a line, contain all of some texts. */
  void awaitInCode(String selector, String... parts) {
    Patience.eventually(() -> assertThat(textInCode(selector)).contains(parts));
  }

  String textInCode(String selector) {
    String script =
        "return [...document.querySelector('#code').shadowRoot?.querySelectorAll(arguments[0]) ?? []]"
            + ".map(it => it.textContent).join('\\n')";
    return (String) driver.executeScript(script, selector);
  }

  /** Replaces all of the editor's text, by pasting. */
  void pasteCode(String text) {
    WebElement code = inCode(".cm-content");
    code.sendKeys(Keys.chord(Keys.CONTROL, "a"));
    driver.executeScript(
        "const clipboardData = new DataTransfer(); clipboardData.setData('text/plain', arguments[1]);"
            + " arguments[0].dispatchEvent(new ClipboardEvent('paste', {clipboardData}))",
        code,
        text);
  }

  /** Types where the caret is. */
  void type(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Returns a canvas's own pixels. */
  BufferedImage canvas(String selector) throws IOException {
    String url = (String) driver.executeScript("return arguments[0].toDataURL()", find(selector));
    return decode(Base64.getDecoder().decode(url.substring(url.indexOf(',') + 1)));
  }

  /** Returns an element as it is on the monitor. */
  BufferedImage photograph(String selector) throws IOException {
    return decode(find(selector).getScreenshotAs(OutputType.BYTES));
  }

  /** Starts mouse actions over a point of a canvas, given as shares of its width and height. */
  Actions pointAt(String selector, double x, double y) {
    WebElement canvas = find(selector);
    Dimension size = canvas.getSize();
    return new Actions(driver)
        .moveToElement(canvas, (int) ((x - 0.5) * size.width), (int) ((y - 0.5) * size.height));
  }

  /** Returns what the page has logged since the last call, less requests that failed. */
  List<String> scriptErrors() {
    return driver.manage().logs().get("browser").getAll().stream()
        .map(LogEntry::getMessage)
        .filter(message -> !message.contains("Failed to load resource"))
        .toList();
  }

  void saveScreenshot(Path file) throws IOException {
    Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
  }

  static BufferedImage decode(byte[] png) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(png));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
