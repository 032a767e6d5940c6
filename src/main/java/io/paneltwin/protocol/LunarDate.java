package io.paneltwin.protocol;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.nlf.calendar.Lunar;
import com.nlf.calendar.Solar;
import io.paneltwin.text.Encoding;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import org.apiguardian.api.API;

/** Days of the Chinese calendar, as DWIN's modules report them. */
@API(status = INTERNAL)
public final class LunarDate {
  private LunarDate() {}

  /** Returns year, month and day in BCD, then the year's animal, stem and branch in GB2312. */
  public static byte[] of(LocalDate date) {
    Lunar lunar =
        Solar.fromYmd(date.getYear(), date.getMonthValue(), date.getDayOfMonth()).getLunar();
    byte[] names =
        (lunar.getYearShengXiao() + lunar.getYearGan() + lunar.getYearZhi())
            .getBytes(Encoding.GB2312.charset());
    return ByteBuffer.allocate(3 + names.length)
        .put((byte) Bcd.encode(lunar.getYear() % 100))
        .put((byte) Bcd.encode(Math.abs(lunar.getMonth())))
        .put((byte) Bcd.encode(lunar.getDay()))
        .put(names)
        .array();
  }
}
