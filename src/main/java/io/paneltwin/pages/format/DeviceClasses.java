package io.paneltwin.pages.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Home Assistant's device classes, with the units and state classes that it accepts for each. */
@API(status = INTERNAL)
public final class DeviceClasses {
  /** Our word for having no state class. */
  public static final String NO_STATISTICS = "none";

  /** The class of a number. The first unit and state class are the usual ones. */
  public record Quantity(String name, List<String> units, List<String> stateClasses) {
    public boolean takes(String unit) {
      return units.contains(spelled(unit));
    }
  }

  private static final List<String> MEASURED = List.of("measurement");
  private static final List<String> COUNTED = List.of("total_increasing", "total");
  private static final List<String> EITHER = List.of("measurement", "total", "total_increasing");

  private static final String ENERGY = "kWh Wh mWh MWh GWh TWh J kJ MJ GJ cal kcal Mcal Gcal";
  private static final String PRESSURE = "bar mbar cbar Pa hPa kPa mmHg inHg psi";
  private static final String SPEED = "m/s km/h mm/s ft/s in/s mph kn";
  private static final String VOLUME = "L mL m³ ft³ CCF gal";

  /** Those that machines show most often come first. */
  public static final List<Quantity> QUANTITIES =
      List.of(
          of("temperature", "°C °F K", MEASURED),
          of("energy", ENERGY, COUNTED),
          of("power", "W mW kW MW GW TW", MEASURED),
          of("voltage", "V mV μV kV MV", MEASURED),
          of("current", "A mA", MEASURED),
          of("frequency", "Hz kHz MHz GHz", MEASURED),
          of("pressure", PRESSURE, MEASURED),
          of("humidity", "%", MEASURED),
          of("water", "L m³ ft³ CCF gal", COUNTED),
          of("gas", "m³ L ft³ CCF", COUNTED),
          of("weight", "kg g mg μg oz lb st", EITHER),
          of("distance", "mm cm m km in ft yd mi", EITHER),
          of("duration", "s ms μs min h d", EITHER),
          of("speed", SPEED, MEASURED),
          of("volume_flow_rate", "L/min L/h L/s mL/s m³/h m³/min m³/s ft³/min gal/min", MEASURED),
          of("absolute_humidity", "g/m³ mg/m³", MEASURED),
          of("apparent_power", "VA mVA kVA", MEASURED),
          of("aqi", "", MEASURED),
          of("area", "m² cm² mm² km² in² ft² yd² mi² ac ha", EITHER),
          of("atmospheric_pressure", PRESSURE, MEASURED),
          of("battery", "%", MEASURED),
          of("carbon_dioxide", "ppm", MEASURED),
          of("carbon_monoxide", "ppm mg/m³", MEASURED),
          of("conductivity", "μS/cm mS/cm S/cm", MEASURED),
          of("energy_storage", ENERGY, MEASURED),
          of("illuminance", "lx", MEASURED),
          of("irradiance", "W/m²", MEASURED),
          of("moisture", "%", MEASURED),
          of("nitrogen_dioxide", "μg/m³", MEASURED),
          of("ozone", "μg/m³", MEASURED),
          of("ph", "", MEASURED),
          of("pm1", "μg/m³", MEASURED),
          of("pm10", "μg/m³", MEASURED),
          of("pm25", "μg/m³", MEASURED),
          of("power_factor", " %", MEASURED),
          of("precipitation", "mm cm in", EITHER),
          of("precipitation_intensity", "mm/h mm/d in/h in/d", MEASURED),
          of("reactive_energy", "varh kvarh", COUNTED),
          of("reactive_power", "var mvar kvar", MEASURED),
          of("signal_strength", "dBm dB", MEASURED),
          of("sound_pressure", "dB dBA", MEASURED),
          of("sulphur_dioxide", "μg/m³", MEASURED),
          of("volatile_organic_compounds", "μg/m³ mg/m³", MEASURED),
          of("volatile_organic_compounds_parts", "ppm ppb", MEASURED),
          of("volume", VOLUME, COUNTED),
          of("volume_storage", VOLUME, MEASURED),
          of("wind_speed", SPEED, MEASURED));

  private DeviceClasses() {}

  public static @Nullable Quantity quantity(String name) {
    return QUANTITIES.stream().filter(each -> each.name.equals(name)).findFirst().orElse(null);
  }

  /** Returns the classes of a switch or, if it cannot be set, of a binary sensor. */
  public static List<String> ofOnOff(boolean control) {
    return words(
        control
            ? "outlet switch"
            : "battery battery_charging carbon_monoxide cold connectivity door garage_door gas heat"
                + " light lock moisture motion moving occupancy opening plug power presence problem"
                + " running safety smoke sound tamper update vibration window");
  }

  /**
   * Keyboards have the micro sign and Chinese fonts one sign for °C; Home Assistant has neither.
   */
  public static String spelled(String unit) {
    return unit.replace('\u00B5', '\u03BC').replace("℃", "°C").replace("℉", "°F");
  }

  private static Quantity of(String name, String units, List<String> stateClasses) {
    return new Quantity(name, words(units), stateClasses);
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
