package dev.propwire.settings;

import dev.propwire.Limits;
import dev.propwire.SerializationException;
import dev.propwire.internal.AtomicFiles;
import dev.propwire.internal.ByteSource;
import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.ini.IniFile;
import dev.propwire.internal.ini.IniReader;
import dev.propwire.internal.ini.IniValues;
import dev.propwire.internal.stream.UserTypes;
import dev.propwire.meta.MetaClass;
import dev.propwire.meta.MetaInternals;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.meta.TypeRegistry;
import dev.propwire.signal.Connection;
import dev.propwire.variant.Variant;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An INI file as QSettings keeps it, with keys such as {@code window/size}.
 *
 * <p>Saving reads the file again, changes only the keys that were changed here, and replaces it
 * atomically. So comments, order and the changes of other programs stay, and a crash leaves the old
 * file or the new. It takes no lock on the file: if two programs save at the same instant, the
 * later one wins. An instance is thread-safe.
 */
public final class Settings {
  /** Keeps the instances of one JVM from saving over each other. */
  private static final Object SAVING = new Object();

  private final Path path;
  private final IniValues values;
  private IniFile file;

  /** What is not saved yet, in order. */
  private final List<Consumer<IniFile>> edits = new ArrayList<>();

  /** What was put, with the type that its text loses. It counts while the file has that text. */
  private final Map<String, Map.Entry<String, Variant>> typed = new HashMap<>();

  private Settings(Path path, UserTypes types) throws IOException {
    this.path = path;
    this.values = new IniValues(Limits.DEFAULT, types);
    this.file = load(path);
  }

  /**
   * Reads a file. A missing one is an empty one, and is created by the first save.
   *
   * @throws SerializationException if it is not an INI file
   */
  public static Settings open(Path file) throws IOException {
    return new Settings(file, UserTypes.NONE);
  }

  /** Reads a file whose {@code @Variant(...)} values may hold these user types. */
  public static Settings open(Path file, TypeRegistry types) throws IOException {
    return new Settings(file, new UserTypes(MetaInternals.codecsOf(types)));
  }

  private static IniFile load(Path path) throws IOException {
    try {
      byte[] bytes = Files.readAllBytes(path);
      ByteSource in = new ByteSource(Limits.DEFAULT);
      in.open(bytes, 0, bytes.length);
      return IniFile.read(in);
    } catch (NoSuchFileException e) {
      return new IniFile();
    } catch (Failure e) {
      throw e.toException(path);
    }
  }

  private <T> T guarded(Supplier<T> call) {
    try {
      return call.get();
    } catch (Failure e) {
      throw e.toException(path);
    }
  }

  private static String normalize(String key) {
    String normal = IniFile.normalize(key);
    if (normal.isEmpty()) {
      throw new IllegalArgumentException("A key needs a name, as in window/size");
    }
    return normal;
  }

  /** Returns all keys, in the order of the file. */
  public synchronized List<String> keys() {
    return List.copyOf(file.keys());
  }

  /**
   * Returns a key's value, or {@link Variant#UNDEFINED} if there is none. As in Qt, a number or
   * boolean that this instance did not put comes back as text; {@link #get(String, Serializer)}
   * converts them.
   *
   * @throws SerializationException if the value is damaged, or of a type that is not mapped
   */
  public synchronized Variant get(String key) {
    String normal = normalize(key);
    Map.Entry<String, Variant> put = typed.get(normal);
    return put != null && put.getKey().equals(file.textOf(normal))
        ? Serializers.VARIANT.toVariant(put.getValue())
        : guarded(() -> file.get(normal, values));
  }

  /**
   * Returns a key, or the group or array of that name, as a type; or null if there is none.
   *
   * @throws SerializationException if the value does not fit
   */
  public synchronized <T> @Nullable T get(String key, Serializer<T> serializer) {
    Codec<T> codec = MetaInternals.codecOf(serializer);
    try {
      IniReader reader = new IniReader(file, values, normalize(key));
      return reader.isEmpty() ? null : reader.read(codec, variant -> codec.fromVariant(variant, 0));
    } catch (Failure e) {
      throw Failure.inKey(e, key).toException(path);
    }
  }

  /**
   * Sets a key, to a variant or to anything that {@link Variant#of(Object)} takes. {@link #save}
   * writes it.
   */
  public synchronized void put(String key, @Nullable Object value) {
    Variant variant = Serializers.VARIANT.toVariant(Variant.of(value));
    String normal = normalize(key);
    String text = guarded(() -> values.encode(variant));
    edit(target -> target.set(normal, text));
    typed.put(normal, Map.entry(text.strip(), variant));
  }

  /** Removes a key, and all keys under it. {@link #save} writes that. */
  public synchronized void remove(String key) {
    String normal = normalize(key);
    edit(target -> BoundObject.removeAll(target, normal));
  }

  private void edit(Consumer<IniFile> edit) {
    edit.accept(file);
    edits.add(edit);
  }

  /**
   * Writes the changes, if there are any, and takes in those of other programs. After a failure the
   * file is as it was, and the changes wait for the next save.
   *
   * @throws SerializationException if the file is no longer an INI file
   */
  public synchronized void save() throws IOException {
    synchronized (SAVING) {
      IniFile present = load(path);
      if (!edits.isEmpty()) {
        edits.forEach(edit -> edit.accept(present));
        Path folder = AtomicFiles.followLinks(path).getParent();
        if (folder != null && !Files.isDirectory(folder)) {
          Files.createDirectories(folder);
        }
        AtomicFiles.replace(path, out -> out.write(present.toBytes()));
      }
      file = present;
      edits.clear();
    }
  }

  /**
   * Loads {@code object} from the file, as {@link MetaClass#update} would but keeping its bindings,
   * and saves after each change that {@link MetaClass#watch} sees, until the connection is closed.
   * A change is on disk when its setter, or its batch, returns; if that fails, the setter throws
   * {@link UncheckedIOException}.
   *
   * @throws SerializationException if the file does not fit the class; the object is unchanged then
   */
  public synchronized <T> Connection bind(MetaClass<T> metaClass, T object) {
    BoundObject bound =
        guarded(
            () ->
                new BoundObject(
                    values, MetaInternals.codecOf(metaClass.serializer()), object, file));
    return MetaInternals.watchBatches(object, unused -> saveChanges(bound));
  }

  private synchronized void saveChanges(BoundObject bound) {
    Optional<Consumer<IniFile>> changes = guarded(bound::takeChanges);
    try {
      if (changes.isPresent()) {

        edit(changes.get());
        save();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
