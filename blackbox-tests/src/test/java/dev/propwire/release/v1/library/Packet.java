package dev.propwire.release.v1.library;

import dev.propwire.annotations.PropertyClass;
import dev.propwire.annotations.StreamAs;
import dev.propwire.annotations.StreamType;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Each kind of type that can take another type in Qt's streams. */
@PropertyClass
public record Packet(
    @StreamAs(StreamType.INT16) int number,
    @StreamAs(StreamType.UINT64) BigInteger big,
    @StreamAs(StreamType.UTF8) String text,
    @StreamAs(StreamType.UINT8) Level level,
    @StreamAs(StreamType.UINT8) DayOfWeek day,
    @StreamAs(StreamType.UINT8) List<Integer> list,
    @StreamAs(StreamType.UINT8) Optional<Integer> optional,
    @StreamAs(StreamType.UINT8) Map<String, Integer> map) {
  /** Returns one with a value in each property. */
  public static Packet full() {
    return new Packet(
        -2,
        BigInteger.TWO.pow(63),
        "é",
        Level.LOW,
        DayOfWeek.FRIDAY,
        List.of(200),
        Optional.of(1),
        Map.of("one", 1));
  }
}
