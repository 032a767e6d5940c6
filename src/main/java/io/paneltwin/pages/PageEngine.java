package io.paneltwin.pages;

import io.paneltwin.device.Backlight;
import io.paneltwin.device.Touch;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.VariableNames;
import io.paneltwin.pages.format.properties.ElementType;
import io.paneltwin.pages.format.properties.NodeBuilder;
import io.paneltwin.pages.format.properties.PageProperties;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.pages.scene.Element;
import io.paneltwin.pages.scene.ElementContext;
import io.paneltwin.pages.scene.Page;
import io.paneltwin.pages.scene.Scene;
import io.paneltwin.pages.touched.Controls;
import io.paneltwin.pages.touched.TouchInput;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.ModuleClock;
import io.paneltwin.runtime.Presenter;
import io.paneltwin.runtime.Values;
import io.paneltwin.text.CodePage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One running project. A dialect writes its variables, turns its pages and passes it touches. */
public final class PageEngine {
  /** What outlives a change of project. */
  public record Parts(
      Board board,
      Presenter presenter,
      Backlight backlight,
      Variables variables,
      ModuleClock clock,
      PageEvents events,
      Runnable click) {}

  private final Parts parts;
  private final Node project;
  private final ElementContext context;
  private final Stage stage;

  /** In the order of their ids, so that finding one allocates nothing. */
  private final Page[] pages;

  private final int[] ids;
  private final Scene scene;
  private final Registers registers;
  private final IdleTimers idle;
  private final TouchInput input;
  private @Nullable RemoteValues values;

  /** Takes a checked project. With one that has no pages, any page can be shown, and is blank. */
  public PageEngine(Parts parts, Node checked) {
    this.parts = parts;
    project = VariableNames.resolve(checked);
    Board board = parts.board;
    parts.variables.watch((from, to) -> {});
    context =
        new ElementContext(board, project, new FrameObjects(project), parts.variables, parts.clock);
    stage = new Stage(context, project);
    Map<Integer, Node> nodes = new TreeMap<>();
    List<Node> declared = ProjectProperties.PAGES.of(project);
    declared.forEach(page -> nodes.put(PageProperties.ID.of(page), page));
    ids = new int[nodes.size()];
    pages = new Page[ids.length];
    int count = 0;
    for (Node node : nodes.values()) {
      pages[count] = new Page(context, node, nodes, Controls::create);
      ids[count++] = PageProperties.ID.of(node);
      InitialValues.setObjects(context, node);
    }
    registers = new Registers(board.timers(), parts.variables, parts.clock, parts.events);
    registers.load(project);
    ProjectProperties.INITIAL.of(project).forEach(initial -> InitialValues.set(context, initial));
    Page first =
        find(
            ids.length == 0
                ? 0
                : ProjectProperties.START.orElse(project, PageProperties.ID.of(declared.get(0))));
    scene = new Scene(board.timers(), parts.presenter, first, this::pollVirtualKeys);
    idle = new IdleTimers(board, parts.backlight, parts.variables, scene, this::show);
    input = new TouchInput(parts, context, scene, project, this::show, registers::followClock);
    parts.variables.watch(this::changed);
    registers.followClock();
    registers.written(Variables.REGISTERS, Variables.REGISTERS + 1);
    idle.restartSaver();
    scene.show(first);
    input.pageEntered();
    idle.pageShown();
  }

  public Node project() {
    return project;
  }

  public Stage stage() {
    return stage;
  }

  ElementContext context() {
    return context;
  }

  Presenter presenter() {
    return parts.presenter;
  }

  Element[] elements() {
    return scene.elements();
  }

  Values values() {
    if (values == null) {
      values = new RemoteValues(context, project);
    }
    return values;
  }

  /** Ends the screen saver's dimming, as a touch would. */
  public void wake() {
    idle.restartSaver();
  }

  public int page() {
    return scene.page().id;
  }

  public boolean hasPage(int id) {
    return ids.length == 0 || Arrays.binarySearch(ids, id) >= 0;
  }

  public void show(int id) {
    if (!hasPage(id)) {
      parts.board.diagnostics().warn("page %d is missing", id);
      return;
    }
    // A host may ask for the page that shows again and again, while somebody is typing on it.
    if (id != page()) {
      input.cancel();
      input.closeKeyboard();
      scene.show(find(id));
      input.pageEntered();
    }
    idle.pageShown();
  }

  /** Takes a touch, in the screen's pixels. */
  public void touch(Touch touch, int x, int y) {
    if (idle.touched(touch != Touch.UP) || scene.isSuspended()) {
      input.cancel();
      return;
    }
    int swiped = input.touch(touch, x, y);
    if (swiped != Node.NONE) {
      show(swiped);
      parts.events.key(swiped, PageEvents.SWIPE, false);
      parts.events.jumped(swiped);
    }
  }

  /** Has the whole page painted again, over whatever else was drawn. */
  public void repaint() {
    scene.invalidateAll();
  }

  /** Paints what has changed now, so that it does not come to lie over what is drawn next. */
  public void settle() {
    scene.settle();
  }

  /**
   * Sets an object and has it painted again, and says whether the page has one of that type and id.
   */
  public boolean setObject(String type, int page, int id, long value) {
    int address = context.objects.address(type, page, id);
    if (address != Node.NONE) {
      parts.variables.set(address, 4, value);
      scene.invalidate(address, address + 4);
    }
    return address != Node.NONE;
  }

  /** Stops or resumes drawing and keys. Variables still change. */
  public void suspend(boolean on) {
    input.cancel();
    scene.suspend(on);
  }

  /**
   * Gives a string or number element a colour, and says whether there is one of that id.
   *
   * @param color RGB565; for the background also {@link Node#NONE}
   */
  public boolean recolor(boolean number, int page, int id, boolean behind, int color) {
    boolean found = false;
    for (Page holder : pages) {
      for (Element element : holder.elements) {
        if (element.page == page
            && element.id == id
            && (number
                ? element.type == ElementType.NUMBER || element.type == ElementType.COUNTER
                : element.type == ElementType.STRING
                    && (element.owner == null || element.page != holder.id))) {
          element.recolor(behind, color);
          found = true;
        }
      }
    }
    scene.wake();
    return found;
  }

  /** Call it after the module's clock has been set. */
  public void clockSet() {
    registers.followClock();
    scene.restart();
  }

  public void stop() {
    input.cancel();
    scene.stop();
    registers.stop();
    idle.stop();
  }

  private Page find(int id) {
    return ids.length == 0
        ? new Page(
            context,
            new NodeBuilder().set(PageProperties.ID, id).build(),
            Map.of(),
            Controls::create)
        : pages[Arrays.binarySearch(ids, id)];
  }

  private void pollVirtualKeys() {
    input.pollVirtualKeys();
  }

  private void changed(int from, int to) {
    scene.invalidate(from, to);
    if (from < Variables.REGISTERS) {
      return;
    }
    registers.written(from, to);
    if (from <= Registers.SET_CLOCK
        && to > Registers.SET_CLOCK
        && parts.variables.u8(Registers.SET_CLOCK) != 0) {
      setClockFromRegisters();
    }
    if (from < Registers.SAVER_PAGE && to > Registers.BACKLIGHT) {
      idle.light();
    }
    if (from < Registers.SAVER_PAGE_SECONDS + 2 && to > Registers.SAVER_SECONDS) {
      idle.restartSaver();
    }
    int country = Math.max(1, Math.min(parts.variables.u8(Registers.COUNTRY), CodePage.COUNTRIES));
    if (context.codePage.select(
        country, Math.max(1, Math.min(parts.variables.u8(Registers.CODE_PAGE), CodePage.PAGES)))) {
      context.typesetter.forgetGlyphs();
      scene.invalidateAll();
    }
  }

  private void setClockFromRegisters() {
    try {
      parts.clock.setAndStore(registers.entered());
    } catch (IOException e) {
      parts.board.diagnostics().warn("cannot store the time: " + e.getMessage());
    }
    parts.variables.set(Registers.SET_CLOCK, 1, 0);
    clockSet();
    input.closeDialog();
  }
}
