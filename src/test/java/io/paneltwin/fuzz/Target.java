package io.paneltwin.fuzz;

import static io.paneltwin.Bytes.hex;

import io.paneltwin.Streams;
import io.paneltwin.app.options.TomlTexts;
import io.paneltwin.app.poweron.Openings;
import io.paneltwin.cli.CommandLines;
import io.paneltwin.device.linux.TouchEvents;
import io.paneltwin.doctor.DoctorInput;
import io.paneltwin.editor.dwin.SetFiles;
import io.paneltwin.editor.json.RandomEdits;
import io.paneltwin.editor.pages.Drafts;
import io.paneltwin.flash.SpoiltStore;
import io.paneltwin.protocol.c3.C3;
import io.paneltwin.protocol.dgus.EveryControl;
import io.paneltwin.remote.mqtt.BrokerInput;
import io.paneltwin.remote.mqtt.Commands;
import io.paneltwin.remote.web.Requests;
import io.paneltwin.text.opentype.KerningTables;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/**
 * The parsers that are fuzzed. Each may refuse its input, with a message; nothing else may go
 * wrong.
 */
public enum Target {
  DGUS(4096),
  DGUS_FILES,
  DGUS_FOLDER(2048),
  T5UIC1(4096),
  TA(4096),
  STONE(4096),
  V3SE(4096),
  T5_FILES(8192),
  CAPTURE(256),
  SCRIPT(256),
  IDENTIFY(384),
  JSON_EDITS(512),
  SET_EDITS(512),
  EDITOR_PAGE(2048),
  EDITOR_PROJECT(2048),
  PAGES_JSON,
  PAGE_VALUES(128),
  OPENTYPE,
  KERNING(256),
  READINGS,
  OPENING(256),
  DWIN(4096),
  SYNLINK(4096),
  AMPIRE(4096),
  TOPWAY(4096),
  C3(4096),
  LIBRARIES(2048),
  SET_SETTINGS,
  THMT,
  PICTURE(2048),
  SOUND,
  ARCHIVE(2560),
  TOML(256),
  MQTT_PACKETS,
  MQTT_SHAPES(256),
  VALUES(64),
  TOUCH_EVENTS(256),
  STORED_SETTINGS,
  STORE(80),
  COMMAND_LINE(256),
  HTTP(256),
  DEVICE_TREE(256),
  TRAFFIC(256),
  SCREEN_NUMBERS(64),
  MQTT_COMMANDS(256),
  EDITOR_REQUESTS;

  /** The length of its longest input, in bytes. */
  final int longest;

  Target() {
    this(1024);
  }

  Target(int longest) {
    this.longest = longest;
  }

  Parser parser() throws IOException {
    return switch (this) {
      case DWIN, SYNLINK, AMPIRE, TOPWAY, C3, T5UIC1, TA, STONE, V3SE, DGUS ->
          new Frames(Streams.named(name().toLowerCase(Locale.ROOT)));
      case DGUS_FILES -> Parser.of(DwinFiles::controls, EveryControl.seeds());
      case DGUS_FOLDER -> DwinFiles.dgusFolder();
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
      case JSON_EDITS ->
          Parser.ofTexts(
              RandomEdits::checkBytes,
              RandomEdits.SAMPLE,
              """
              [{"op": "set", "path": ["b", 0, "c"], "value": [1]}, {"op": "remove", "path": ["f"]},
               {"op": "insert", "path": ["a", 1], "value": 2}, {"op": "move", "path": ["a", 0], "value": 2}]""");
      case SET_EDITS -> Parser.of(SetFiles::checkRoundTrip, SetFiles.seeds());
      case KERNING -> KerningTables.parser();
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
      case COMMAND_LINE -> CommandLines.parser();
      case HTTP -> Requests.parser();
      case DEVICE_TREE -> DoctorInput.deviceTree();
      case TRAFFIC -> DoctorInput.traffic();
      case SCREEN_NUMBERS -> StoredTexts.screenNumbers();
      case MQTT_COMMANDS -> Commands.parser();
      case EDITOR_REQUESTS -> Parser.anyOf(List.of(SetFiles.areas(), Drafts.droppedName()));
      case STORE ->
          Parser.of(
              SpoiltStore::open, List.of(hex("00 0010 01 00"), hex("05 0004 01 7F 07 0014 00 01")));
    };
  }
}
