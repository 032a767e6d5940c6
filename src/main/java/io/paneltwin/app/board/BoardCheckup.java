package io.paneltwin.app.board;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.app.ModuleStore;
import io.paneltwin.app.Terminal;
import io.paneltwin.app.card.CardImport;
import io.paneltwin.app.options.BoardFlags;
import io.paneltwin.app.options.Dialects;
import io.paneltwin.app.options.DpiFlags;
import io.paneltwin.app.options.Flags;
import io.paneltwin.app.panel.Panel;
import io.paneltwin.device.MemorySurface;
import io.paneltwin.device.linux.Evdev;
import io.paneltwin.device.linux.Framebuffer;
import io.paneltwin.device.linux.Machine;
import io.paneltwin.device.linux.SerialPort;
import io.paneltwin.doctor.Access;
import io.paneltwin.doctor.Findings;
import io.paneltwin.doctor.Listening;
import io.paneltwin.doctor.PinChecks;
import io.paneltwin.doctor.SerialChecks;
import io.paneltwin.flash.StoreFolder;
import io.paneltwin.flash.StoreInUseException;
import io.paneltwin.project.Causes;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.raster.Size;
import io.paneltwin.settings.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One run of the doctor's checks. It changes nothing. */
@API(status = INTERNAL)
public final class BoardCheckup implements Findings {
  private final Settings settings;
  private final Machine machine;
  private final Terminal terminal;
  private int faults;
  private boolean moduleRunning;
  private Dialect dialect = Dialects.ALL.get(0);
  private @Nullable Size size;
  private int baud = SerialPort.USUAL_BAUD;

  public BoardCheckup(Settings settings, Machine machine, Terminal terminal) {
    this.settings = settings;
    this.machine = machine;
    this.terminal = terminal;
  }

  public void run() throws IOException, InterruptedException {
    CardImport.readCard(settings)
        .forEach(
            mistake ->
                fault(mistake, "mend that line; docs/build/settings.md lists every setting"));
    DpiFlags.mistakes(settings)
        .forEach(mistake -> fault(mistake, "docs/build/panels.md has an example"));
    dialect = Dialects.named(settings.get(Flags.DIALECT, dialect.name()));
    size = settings.find(Flags.SIZE);
    checkStore();
    checkPanel();
    PinChecks.check(machine, BoardFlags.pinUses(settings, machine), this);
    checkTouch();
    Path port = Flags.serial(settings, machine);
    if (SerialChecks.check(machine, port, this) && settings.find(Flags.SERIAL) != null) {
      listen(port);
    }
    terminal.print(
        faults == 0
            ? "No faults found."
            : faults + (faults == 1 ? " fault" : " faults") + " found.");
  }

  public int faults() {
    return faults;
  }

  @Override
  public void ok(String text) {
    terminal.print("ok     " + text);
  }

  @Override
  public void fault(String text, String cure) {
    faults++;
    terminal.print("FAULT  " + text);
    terminal.print("       cure: " + cure);
  }

  private void checkStore() {
    Path store = Flags.boardStore(settings);
    if (store == null || !StoreFolder.exists(store)) {
      boolean hidden = store != null && Files.isDirectory(store) && !Files.isExecutable(store);
      if (hidden) {
        fault("store: no permission to read " + store, "run sudo -u paneltwin paneltwin doctor");
      } else {
        ok(
            "store: "
                + (store == null
                    ? "none is set, so flash is lost at exit"
                    : store + " will be made at the first start"));
      }
      return;
    }
    try (ModuleStore storage =
        ModuleStore.open(
            store,
            settings,
            warning -> fault(warning, "export the store, and import it on a new card"))) {
      dialect = storage.dialect();
      size = storage.knownSize();
      baud = dialect.startBaud(storage.flash(), settings);
      for (String name : storage.flash().names("")) {
        storage.flash().stream(name).transferTo(OutputStream.nullOutputStream());
      }
      ok("store: " + store + ", " + storage.flash().names("").size() + " files, all whole");
    } catch (IOException e) {
      moduleRunning = e.getCause() instanceof StoreInUseException;
      if (moduleRunning) {
        ok("store: " + store + " is in use by the running module; stop it to check the contents");
      } else {
        fault(
            "store: " + Causes.of(e),
            "check its permissions; if it is damaged, export what is left and import the project into a new one");
      }
    }
  }

  private void checkPanel() {
    Path path = Panel.path(settings);
    if (Framebuffer.isFile(path)) {
      ok("framebuffer: the file " + path);
    } else if (Access.check(
        path,
        "framebuffer",
        "the panel's overlay is missing from config.txt, or no HDMI screen was there at boot; on the SD image, set display",
        this)) {
      try {
        Size panel = Framebuffer.openDevice(path).size();
        new Panel(settings).project(new MemorySurface(panel), size == null ? new Size(1, 1) : size);
        ok("panel: " + panel);
      } catch (IOException e) {
        fault(
            Causes.of(e),
            "set size, rotate and scale to suit the panel, or choose another mode with video= in cmdline.txt");
      }
    }
  }

  private void checkTouch() {
    String touch = settings.get(BoardFlags.TOUCH, "auto");
    if (touch.startsWith("/")) {
      Access.check(Path.of(touch), "touch", "plug it in, or set touch = \"auto\"", this);
    } else if (touch.equals("auto")) {
      List<Path> nodes = machine.list("/dev/input", "event");
      Optional<Path> found = nodes.stream().filter(Evdev::isTouchScreen).findFirst();
      Optional<Path> shown =
          found.or(() -> nodes.stream().filter(node -> !Files.isReadable(node)).findFirst());
      shown.ifPresentOrElse(
          node -> Access.check(node, "touch", "plug it in", this),
          () -> ok("touch: no touch screen now; one is taken when it is plugged in"));
    }
  }

  private void listen(Path port) throws InterruptedException {
    if (moduleRunning) {
      fault(
          "cannot listen while the module has the port", "run sudo systemctl stop paneltwin first");
      return;
    }
    try {
      SerialPort serial = SerialPort.open(port, warning -> terminal.log("warning: " + warning));
      ByteArrayOutputStream heard = new ByteArrayOutputStream();
      serial.readInto(heard::write);
      Listening.Line line =
          (rate, seconds) -> {
            serial.setBaud(rate);
            heard.reset();
            terminal.status("listening at " + rate + " baud");
            TimeUnit.SECONDS.sleep(seconds);
            return heard.toByteArray();
          };
      Listening.check(
          line,
          settings.get(LineSettings.BAUD, baud),
          Stream.concat(Stream.of(dialect), Dialects.ALL.stream()).distinct().toList(),
          this);
    } catch (IOException e) {
      fault(Causes.of(e), "set serial to a tty, such as /dev/ttyAMA0 or /dev/ttyUSB0");
    }
  }
}
