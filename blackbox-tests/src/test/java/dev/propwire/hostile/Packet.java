package dev.propwire.hostile;

import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.annotations.StreamAs;
import dev.propwire.annotations.StreamType;
import java.util.List;

/**
 * A message with each layout that a protocol can declare, and with properties of later revisions.
 */
@PropertyClass
@SuppressWarnings("ArrayRecordComponent") // Compared by its bytes, never by equals.
record Packet(
    @StreamAs(StreamType.CSTRING) String name,
    @StreamAs(value = StreamType.CSTRING, length = 8) String code,
    @StreamAs(StreamType.BITS) boolean[] flags,
    @StreamAs(count = StreamType.UINT16) byte[] payload,
    @StreamAs(length = 2) List<Integer> pair,
    Body body,
    @Property(since = 1) int added,
    @Property(since = 2) @StreamAs(count = StreamType.UINT8) List<String> notes) {

  @PropertyClass
  sealed interface Body {}

  @PropertyClass(number = 1)
  record Ping(int count) implements Body {}

  @PropertyClass(number = 5)
  record Text(String text, @Property(since = 1) boolean urgent) implements Body {}

  static Packet sample() {
    return new Packet(
        "name",
        "code",
        new boolean[] {true, false, true},
        new byte[] {1, 2},
        List.of(3, 4),
        new Text("hi", true),
        7,
        List.of("a"));
  }
}
