package org.piniontcl.commands.clock.zone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ZoneTest {
  private static final long JULY_2024 = 1_720_000_000;

  @Test
  void theJdkServesWhereThereAreNoZoneFiles() {
    Zone zone = new JdkZone(ZoneId.of("America/New_York"));
    assertEquals(new Zone.Offset(-4 * 3600, "EDT"), zone.at(JULY_2024));
    assertEquals(new Zone.Offset(-17_762, "-045602"), zone.at(Long.MIN_VALUE));
  }

  @Test
  void posixRulesAgreeWithTheJdk() {
    Zone posix = PosixZone.parse("AEST-10AEDT,M10.1.0,M4.1.0/3");
    Zone sydney = new JdkZone(ZoneId.of("Australia/Sydney"));
    for (long time = JULY_2024 / 3600 * 3600; time < JULY_2024 + 366 * 86_400; time += 3600) {
      assertEquals(sydney.toLocal(time), posix.toLocal(time));
    }
  }

  @Test
  void aZoneFileGivesOffsetsAndNames() {
    Zone zone = ZoneFile.parse(zoneFile());
    assertEquals(new Zone.Offset(60, "OLD"), zone.at(999));
    assertEquals(new Zone.Offset(3600, "NEW"), zone.at(1000));
  }

  @Test
  void aTruncatedFileIsNoZone() {
    byte[] file = zoneFile();
    for (int length = 0; length < file.length; length++) {
      assertNull(ZoneFile.parse(Arrays.copyOf(file, length)));
    }
  }

  private static byte[] zoneFile() {
    ByteBuffer file = ByteBuffer.allocate(69).put("TZif".getBytes(StandardCharsets.US_ASCII));
    file.position(32).putInt(1).putInt(2).putInt(8);
    file.putInt(1000).put((byte) 1);
    file.putInt(60).putShort((short) 0).putInt(3600).putShort((short) 4);
    return file.put("OLD\0NEW\0".getBytes(StandardCharsets.US_ASCII)).array();
  }
}
