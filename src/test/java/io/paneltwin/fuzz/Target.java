package io.paneltwin.fuzz;

import static io.paneltwin.Bytes.hex;

import io.paneltwin.Streams;
import io.paneltwin.app.options.TomlTexts;
import io.paneltwin.app.poweron.Openings;
import io.paneltwin.device.linux.TouchEvents;
import io.paneltwin.editor.dwin.SetFiles;
import io.paneltwin.editor.json.RandomEdits;
import io.paneltwin.editor.pages.Drafts;
import io.paneltwin.flash.SpoiltStore;
import io.paneltwin.protocol.c3.C3;
import io.paneltwin.protocol.dgus.EveryControl;
import io.paneltwin.protocol.dgus.OddFolders;
import io.paneltwin.remote.mqtt.BrokerInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * The parsers that are fuzzed. Each may refuse its input, with a message; nothing else may go
 * wrong.
 */
public enum Target {
  DGUS,
  DGUS_FILES,
  DGUS_FOLDER,
  T5UIC1,
  TA,
  STONE,
  V3SE,
  T5_FILES,
  CAPTURE,
  SCRIPT,
  IDENTIFY,
  RESCUE,
  JSON_EDITS,
  SET_EDITS,
  DRAFT,
  EDITOR_PAGE,
  EDITOR_PROJECT,
  PAGES_JSON,
  PAGE_VALUES,
  OPENTYPE,
  READINGS,
  OPENING,
  DWIN,
  SYNLINK,
  AMPIRE,
  TOPWAY,
  C3,
  LIBRARIES,
  SET_SETTINGS,
  THMT,
  PICTURE,
  SOUND,
  ARCHIVE,
  TOML,
  MQTT_PACKETS,
  MQTT_SHAPES,
  VALUES,
  TOUCH_EVENTS,
  STORED_SETTINGS,
  STORE;

  private static Parser fuzzed;

  /** Jazzer's way in. */
  public static void fuzzerTestOneInput(byte[] input) throws Exception {
    if (fuzzed == null) {
      fuzzed = valueOf(System.getProperty("target")).parser();
    }
    fuzzed.check(input);
  }

  /** Writes each target's seeds into a folder of its own within a folder, and lists the targets. */
  public static void main(String[] args) throws IOException {
    for (Target target : values()) {
      Path folder = Files.createDirectories(Path.of(args[0], target.name()));
      int count = 0;
      for (byte[] seed : target.parser().seeds()) {
        Files.write(folder.resolve("seed" + count++), seed);
      }
      System.out.println(target);
    }
  }

  Parser parser() throws IOException {
    return switch (this) {
      case DWIN, SYNLINK, AMPIRE, TOPWAY, C3, T5UIC1, TA, STONE, V3SE, DGUS ->
          new Frames(Streams.named(name().toLowerCase(Locale.ROOT)));
      case DGUS_FILES -> Parser.of(DwinFiles::controls, EveryControl.seeds());
      case DGUS_FOLDER -> Parser.of(DwinFiles::dgusFolder, OddFolders.seeds());
      case T5_FILES -> DwinFiles.relatives();
      case LIBRARIES -> DwinFiles.libraries();
      case SET_SETTINGS -> DwinFiles.settings();
      case PAGES_JSON -> PageProjects.json();
      case PAGE_VALUES -> PageProjects.values();
      case THMT -> PageProjects.compiled();
      case EDITOR_PAGE -> PageProjects.sourcePage();
      case EDITOR_PROJECT -> PageProjects.sourceSettings();
      case CAPTURE -> Captures.anyForm();
      case SCRIPT -> Captures.script();
      case IDENTIFY -> Captures.identify();
      case RESCUE -> Captures.rescue();
      case JSON_EDITS ->
          Parser.ofTexts(
              RandomEdits::checkBytes,
              RandomEdits.SAMPLE,
              """
              [{"op": "set", "path": ["b", 0, "c"], "value": [1]}, {"op": "remove", "path": ["f"]},
               {"op": "insert", "path": ["a", 1], "value": 2}, {"op": "move", "path": ["a", 0], "value": 2}]""");
      case SET_EDITS -> Parser.of(SetFiles::checkRoundTrip, SetFiles.seeds());
      case DRAFT -> Parser.of(Drafts::check, RandomPages.seeds());
      case OPENTYPE -> MediaFiles.font();
      case PICTURE -> MediaFiles.picture();
      case SOUND -> MediaFiles.sound();
      case ARCHIVE -> MediaFiles.archive();
      case TOML -> TomlTexts.parser();
      case MQTT_PACKETS -> BrokerInput.packets();
      case MQTT_SHAPES -> BrokerInput.shapes();
      case TOUCH_EVENTS -> TouchEvents.parser();
      case OPENING -> Openings.parser();
      case READINGS -> StoredTexts.readings();
      case VALUES -> StoredTexts.values();
      case STORED_SETTINGS -> StoredTexts.settings();
      case STORE ->
          Parser.of(
              SpoiltStore::open, List.of(hex("00 0010 01 00"), hex("05 0004 01 7F 07 0014 00 01")));
    };
  }
}
