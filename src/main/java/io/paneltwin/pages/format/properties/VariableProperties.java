package io.paneltwin.pages.format.properties;

import static io.paneltwin.pages.format.properties.Property.optional;
import static io.paneltwin.pages.format.properties.Types.FLAG;
import static io.paneltwin.pages.format.properties.Types.address;
import static io.paneltwin.pages.format.properties.Types.matching;
import static io.paneltwin.pages.format.properties.Types.shape;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Choices.VariableType;
import io.paneltwin.runtime.Meaning;
import org.apiguardian.api.API;

/**
 * The properties of a named variable. Its value is described as an element's is, and read with
 * {@link ElementProperties}.
 */
@API(status = INTERNAL)
public final class VariableProperties {
  public static final Property<String> NAME = ElementProperties.NAME.asRequired();
  public static final Property<String> UNIT =
      optional(
          "unit",
          matching(".{1,20}", "text of 1 to 20 characters"),
          "The unit that Home Assistant shows, such as `°C`");
  public static final Property<String> DISPLAY_NAME =
      optional(
          "displayName",
          matching(".{1,100}", "text of 1 to 100 characters"),
          "What Home Assistant calls it; default its `name`");
  public static final Property<String> DEVICE_CLASS =
      optional(
          "deviceClass",
          matching(
              "[a-z_0-9]{1,40}", "one of Home Assistant's device classes, such as \"temperature\""),
          "What it [measures](mqtt.md#names-units-and-classes), such as `temperature` or `energy`");
  public static final Property<String> STATE_CLASS =
      optional(
          "stateClass",
          matching(
              "measurement|total|total_increasing|none",
              "measurement, total, total_increasing or none"),
          "How Home Assistant keeps its statistics: `measurement`, `total`, `total_increasing` or `none`; the default suits its `deviceClass`");
  public static final Property<Boolean> CONTROL =
      optional("control", FLAG, "If true, Home Assistant offers to set it");

  public static final Property<Integer> ADDRESS =
      optional(
          "variable",
          address(Types.ADDRESS, "an address such as \"0x080000\""),
          "Its address. Format 1 needs one, of a number or string; format 2 [gives one out](#addresses-that-are-given-out) if it is left out");
  public static final Property<VariableType> TYPE =
      optional(
              "type",
              Types.choice(VariableType.values()),
              "What it holds, if its address is given out; default {}")
          .byDefault(VariableType.NUMBER)
          .sinceSmooth();

  static final Rule.Shape SHAPE =
      shape(
          "this entry of \"variables\"",
          NAME,
          ADDRESS,
          TYPE,
          ElementProperties.BITS,
          ElementProperties.SIGNED.withHelp("Whether the number can be negative; default true"),
          ElementProperties.DECIMALS.withHelp(
              "The number of digits after the point. With 1, a stored 123 is published as 12.3"),
          UNIT,
          DISPLAY_NAME,
          DEVICE_CLASS,
          STATE_CLASS,
          CONTROL,
          ElementProperties.MIN
              .withoutDefault()
              .withHelp("The lowest value that MQTT may set, as it is stored, without a point"),
          ElementProperties.MAX.withoutDefault().withHelp("The highest such value"));

  private VariableProperties() {}

  public static Meaning meaningOf(Node entry) {
    return new Meaning(DISPLAY_NAME.of(entry), DEVICE_CLASS.of(entry), STATE_CLASS.of(entry));
  }
}
