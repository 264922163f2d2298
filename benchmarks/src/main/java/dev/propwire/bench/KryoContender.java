package dev.propwire.bench;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.stream.Stream;

/** Kryo with registered classes, no reference tracking, and reused buffers. */
final class KryoContender<T> implements Contender<T> {
  private final Kryo kryo = new Kryo();
  private final Input input = new Input();
  private final Output output = new Output(4096, -1);
  private final Class<T> type;

  KryoContender(Class<T> type) {
    this.type = type;
    kryo.setReferences(false);
    Stream.concat(
            Stream.of(type.getNestMembers()),
            Stream.of(ArrayList.class, LinkedHashMap.class, int[].class, double[].class))
        .forEach(kryo::register);
  }

  @Override
  public T read(byte[] bytes) {
    input.setBuffer(bytes);
    return kryo.readObject(input, type);
  }

  @Override
  public byte[] write(T value) {
    output.reset();
    kryo.writeObject(output, value);
    return output.toBytes();
  }
}
