package dev.propwire.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A document as Jackson's tree, with numbers parsed by the JDK, to check results against. An absent
 * key equals a null, key order is ignored, and numbers compare by exact integer or double value.
 */
final class Reference {
  private final ObjectMapper mapper = new ObjectMapper();
  private final byte[] json;
  private final JsonNode tree;

  Reference(byte[] json) throws IOException {
    this.json = json;
    this.tree = mapper.readTree(json);
  }

  /** Binds the document, so that every contender writes the same objects and collections. */
  <T> T bind(Class<T> type) throws IOException {
    return mapper.readValue(json, type);
  }

  /** Throws {@link IllegalStateException} unless the object holds exactly the document's values. */
  void checkObject(@Nullable Object value) {
    compare("$", tree, mapper.valueToTree(value));
  }

  /** Throws {@link IllegalStateException} unless the text holds exactly the document's values. */
  void checkJson(byte[] written) throws IOException {
    compare("$", tree, mapper.readTree(written));
  }

  private static void compare(String path, JsonNode expected, JsonNode actual) {
    if (expected.isObject() && actual.isObject()) {
      Set<String> keys = new LinkedHashSet<>();
      expected.fieldNames().forEachRemaining(keys::add);
      actual.fieldNames().forEachRemaining(keys::add);
      for (String key : keys) {
        compare(path + "." + key, expected.path(key), actual.path(key));
      }
    } else if (expected.isArray() && actual.isArray() && expected.size() == actual.size()) {
      for (int i = 0; i < expected.size(); i++) {
        compare(path + "[" + i + "]", expected.get(i), actual.get(i));
      }
    } else if (!sameScalar(expected, actual)) {
      throw new IllegalStateException(
          path + " should be " + describe(expected) + ", but is " + describe(actual));
    }
  }

  private static boolean sameScalar(JsonNode expected, JsonNode actual) {
    if (expected.isDouble() && actual.isDouble()) {
      return Double.compare(expected.doubleValue(), actual.doubleValue()) == 0;
    }
    if (expected.isNumber() && actual.isNumber()) {
      return exact(expected).compareTo(exact(actual)) == 0;
    }
    return isAbsent(expected) ? isAbsent(actual) : expected.equals(actual);
  }

  private static BigDecimal exact(JsonNode number) {
    return number.isDouble() ? new BigDecimal(number.doubleValue()) : number.decimalValue();
  }

  private static boolean isAbsent(JsonNode node) {
    return node.isNull() || node.isMissingNode();
  }

  private static String describe(JsonNode node) {
    if (node.isContainerNode()) {
      return (node.isArray() ? "an array of " : "an object of ") + node.size();
    }
    return node.isMissingNode() ? "absent" : node.toString();
  }
}
