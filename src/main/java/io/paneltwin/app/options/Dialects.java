package io.paneltwin.app.options;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.c3.C3;
import io.paneltwin.protocol.dgus.Dgus;
import io.paneltwin.protocol.dwin.Ampire;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.protocol.dwin.Synlink;
import io.paneltwin.protocol.dwin.relatives.stone.Stone;
import io.paneltwin.protocol.dwin.relatives.t5uic1.T5uic1;
import io.paneltwin.protocol.dwin.relatives.ta.Ta;
import io.paneltwin.protocol.dwin.relatives.v3se.V3se;
import io.paneltwin.protocol.topway.Topway;
import io.paneltwin.settings.Setting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** Every dialect there is. */
@API(status = INTERNAL)
public final class Dialects {
  public static final List<Dialect> ALL =
      List.of(
          new Dwin(),
          new Synlink(),
          new Ampire(),
          new Topway(),
          new C3(),
          new T5uic1(),
          new Ta(),
          new Stone(),
          new V3se(),
          new Dgus());

  private Dialects() {}

  /** Lists an import's own setting, and then the dialects' settings that it reads. */
  public static List<Setting<?>> importing(Setting<?> own) {
    return List.of(own, Dgus.GENERATION);
  }

  static List<String> names() {
    List<String> names = new ArrayList<>();
    for (Dialect dialect : ALL) {
      names.add(dialect.name());
    }
    return names;
  }

  public static Dialect named(String name) throws IOException {
    int index = names().indexOf(name);
    if (index < 0) {
      throw new IOException(
          "the project or store is for the dialect "
              + name
              + ", which this release does not have; choose one with --dialect");
    }
    return ALL.get(index);
  }
}
