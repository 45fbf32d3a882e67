package org.piniontcl.commands.clock.calendar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CalendarTest {
  @Test
  void gregorianDatesAgreeWithJavaTime() {
    Random random = new Random(4);
    for (int i = 0; i < 5000; i++) {
      LocalDate date = LocalDate.ofEpochDay(random.nextInt(4_000_000) - 2_000_000);
      long day = date.toEpochDay() + Calendar.EPOCH_DAY;
      assertEquals(
          new Calendar.Date(date.getYear(), date.getMonthValue(), date.getDayOfMonth()),
          Calendar.GREGORIAN.date(day));
      assertEquals(
          new Calendar.Week(
              date.get(IsoFields.WEEK_BASED_YEAR), date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)),
          Calendar.GREGORIAN.week(day));
    }
  }

  @Test
  void everyDayAroundTheChangeHasItsOwnDate() {
    Calendar calendar = Calendar.BRITISH;
    for (long day = 2_340_000; day < 2_380_000; day++) {
      Calendar.Date date = calendar.date(day);
      assertEquals(day, calendar.day(date.year(), date.month(), date.day()));
    }
  }
}
