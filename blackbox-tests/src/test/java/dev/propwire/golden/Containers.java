package dev.propwire.golden;

import dev.propwire.annotations.EnumValue;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.annotations.StreamAs;
import dev.propwire.annotations.StreamType;
import dev.propwire.signal.ObservableList;
import dev.propwire.signal.ObservableMap;
import dev.propwire.value.Point;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.time.DayOfWeek;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The part of {@link Everything} with the boxes, arrays, collections and maps. It never changes.
 */
@PropertyClass
@SuppressWarnings({"ArrayRecordComponent", "NonApiType", "JdkObsolete"}) // These are supported.
record Containers(
    Boolean aBoolean,
    Byte aByte,
    Short aShort,
    Character aChar,
    Long aLong,
    Float aFloat,
    OptionalLong optionalLong,
    OptionalDouble optionalDouble,
    boolean[] booleans,
    short[] shorts,
    char[] chars,
    long[] longs,
    float[] floats,
    double[] doubles,
    String[] strings,
    int[][] grid,
    Collection<String> collection,
    ArrayList<Long> arrayList,
    LinkedList<String> linkedList,
    CopyOnWriteArrayList<String> copyOnWrite,
    ObservableList<String> observableList,
    HashSet<Point> hashSet,
    LinkedHashSet<Integer> linkedSet,
    SortedSet<String> sortedSet,
    NavigableSet<String> navigableSet,
    TreeSet<String> treeSet,
    EnumSet<DayOfWeek> enumSet,
    Queue<String> queue,
    Deque<String> deque,
    ArrayDeque<String> arrayDeque,
    HashMap<String, Level> hashMap,
    LinkedHashMap<Point, Integer> linkedMap,
    SortedMap<String, Integer> sortedMap,
    NavigableMap<String, Integer> navigableMap,
    TreeMap<String, Integer> treeMap,
    EnumMap<DayOfWeek, Integer> enumMap,
    ConcurrentMap<String, Integer> concurrentMap,
    ConcurrentHashMap<String, Integer> concurrentHashMap,
    ObservableMap<String, Integer> observableMap,
    VariantList variantList,
    VariantMap variantMap,
    @StreamAs(StreamType.UINT8) int small,
    @StreamAs(StreamType.UTF8) String utf8) {
  enum Level {
    @EnumValue(name = "low", number = 10)
    LOW,
    @EnumValue(fallback = true)
    OTHER
  }

  static Containers sample() {
    List<String> words = List.of("a, b", "é");
    Map<String, Integer> counts = Map.of("one", 1);
    return new Containers(
        false,
        (byte) 1,
        (short) -2,
        'x',
        1L << 40,
        -0.5f,
        OptionalLong.of(-1),
        OptionalDouble.of(1e-300),
        new boolean[] {true, false},
        new short[] {-1},
        new char[] {'a', 'é'},
        new long[] {Long.MAX_VALUE, 0},
        new float[] {0.25f, Float.NaN},
        new double[] {-0.0, Double.NEGATIVE_INFINITY},
        new String[] {"", "@two"},
        new int[][] {{1, 2}, {}, {3}},
        words,
        new ArrayList<>(List.of(5L)),
        new LinkedList<>(words),
        new CopyOnWriteArrayList<>(words),
        new ObservableList<>(words),
        new HashSet<>(Set.of(new Point(1, 2))),
        new LinkedHashSet<>(List.of(3, 1, 2)),
        new TreeSet<>(words),
        new TreeSet<>(words),
        new TreeSet<>(),
        EnumSet.of(DayOfWeek.SUNDAY),
        new ArrayDeque<>(words),
        new ArrayDeque<>(words),
        new ArrayDeque<>(words),
        new HashMap<>(Map.of("level", Level.LOW)),
        new LinkedHashMap<>(Map.of(new Point(3, 4), 5)),
        new TreeMap<>(counts),
        new TreeMap<>(counts),
        new TreeMap<>(),
        new EnumMap<>(Map.of(DayOfWeek.MONDAY, 1)),
        new ConcurrentHashMap<>(counts),
        new ConcurrentHashMap<>(counts),
        new ObservableMap<>(counts),
        VariantList.of("one", 2),
        new VariantMap().set("key", 0.5),
        200,
        "Zoë");
  }
}
