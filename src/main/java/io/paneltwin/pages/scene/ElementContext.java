package io.paneltwin.pages.scene;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.FrameObjects;
import io.paneltwin.pages.Variables;
import io.paneltwin.pages.format.Format;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.ModuleClock;
import io.paneltwin.text.CodePage;
import io.paneltwin.text.Typesetter;
import org.apiguardian.api.API;

/** What all of a project's elements share: the variables they show, and what they draw with. */
@API(status = INTERNAL)
public final class ElementContext {
  public final Variables variables;
  public final FrameObjects objects;
  public final ModuleClock clock;
  public final Diagnostics diagnostics;
  public final CodePage codePage;
  public final Assets assets;

  /** The screen as the pages see it, which is turned if they are. */
  public final Size screen;

  public final Typesetter typesetter = new Typesetter();

  /** Whether the project's format is drawn anti-aliased. */
  public final boolean smooth;

  public final Shapes shapes;

  /** Scratch space for whichever element is being painted. */
  public final char[] characters = new char[1024];

  public final byte[] bytes = new byte[Variables.STRING_SIZE];

  /** Where in the buffer a keyboard's cursor is, in bytes from its end; -1 without a keyboard. */
  public int cursor = -1;

  public ElementContext(
      Board board, Node project, FrameObjects objects, Variables variables, ModuleClock clock) {
    this.objects = objects;
    this.variables = variables;
    this.clock = clock;
    diagnostics = board.diagnostics();
    screen = ProjectProperties.isSideways(project) ? board.size().turned() : board.size();
    codePage =
        new CodePage(
            ProjectProperties.COUNTRY.of(project), ProjectProperties.CODE_PAGE.of(project));
    smooth = Format.isSmooth(project);
    shapes = smooth ? new SmoothShapes() : new PlainShapes();
    assets = new Assets(board, project, codePage, typesetter);
  }

  /** Sets a string variable to as many whole characters as fit into {@code limit} bytes. */
  public void storeText(int address, byte[] text, int limit) {
    int length = 0;
    while (length < text.length && length + codePage.length(text, length, text.length) <= limit) {
      length += codePage.length(text, length, text.length);
    }
    variables.setString(address, text, 0, length);
  }
}
