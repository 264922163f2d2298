package dev.propwire.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;

/** The runtime classes that generated code names. */
final class RuntimeTypes {
  /** The version of the contract between generated code and the runtime. */
  static final int CONTRACT = 2;

  static final ClassName CBOR = ClassName.get("dev.propwire.format", "Cbor");
  static final ClassName JSON = ClassName.get("dev.propwire.format", "Json");
  static final ClassName DATA_STREAM = ClassName.get("dev.propwire.format", "DataStream");
  static final ClassName SERIALIZER = ClassName.get("dev.propwire.meta", "Serializer");

  static final ClassName META_CLASS = ClassName.get("dev.propwire.meta", "MetaClass");
  static final ClassName META_PROPERTY = ClassName.get("dev.propwire.meta", "MetaProperty");
  static final ClassName META_INTERNALS = ClassName.get("dev.propwire.meta", "MetaInternals");
  static final ClassName VARIANT_LIST = ClassName.get("dev.propwire.variant", "VariantList");
  static final ClassName VARIANT_MAP = ClassName.get("dev.propwire.variant", "VariantMap");
  static final ClassName CHANGE_SIGNAL = ClassName.get("dev.propwire.signal", "ChangeSignal");
  static final ClassName SIGNAL = ClassName.get("dev.propwire.signal", "Signal");
  static final ClassName EMITTER = ClassName.get("dev.propwire.signal", "Emitter");
  static final ClassName BINDING = ClassName.get("dev.propwire.signal", "Binding");
  static final ClassName NOTIFIER = ClassName.get("dev.propwire.signal", "Notifier");
  static final ClassName NOTIFYING = ClassName.get("dev.propwire.signal", "Notifying");
  static final ClassName NOTIFY_KEY = ClassName.get("dev.propwire.signal", "NotifyKey");
  static final ClassName WIRING = ClassName.get("dev.propwire.signal", "Wiring");
  static final ClassName FAILURE = ClassName.get("dev.propwire.internal", "Failure");
  static final ClassName KEY = ClassName.get("dev.propwire.internal.keyed", "Key");
  static final ClassName KEYS = ClassName.get("dev.propwire.internal.keyed", "Keys");
  static final ClassName PROPERTY_INFO =
      ClassName.get("dev.propwire.internal.keyed", "PropertyInfo");
  static final ClassName CODEC = codec("Codec");
  static final ClassName OBJECT_CODEC = codec("ObjectCodec");
  static final ClassName CODECS = codec("Codecs");
  static final ClassName ENUM_BUILDER = codec("EnumBuilder");
  static final ClassName HASH_GUARD = codec("HashGuard");
  static final ClassName GENERATED = codec("Generated");
  static final ClassName INHERITED_PROPERTY = codec("InheritedProperty");
  static final ClassName LINKAGE = codec("Linkage");
  static final ClassName REGISTRY = codec("Registry");

  static final ClassName CONNECTION = ClassName.get("dev.propwire.signal", "Connection");

  private RuntimeTypes() {}

  static ClassName codec(String simpleName) {
    return ClassName.get("dev.propwire.internal.codec", simpleName);
  }

  static TypeName of(ClassName raw, TypeName... arguments) {
    return ParameterizedTypeName.get(raw, arguments);
  }

  /** Returns {@code raw<?>}. */
  static TypeName anyOf(ClassName raw) {
    return of(raw, WildcardTypeName.subtypeOf(Object.class));
  }
}
