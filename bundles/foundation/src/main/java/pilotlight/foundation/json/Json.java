package pilotlight.foundation.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.foundation.text.TextDecoder;

/** Small JSON documents as maps, lists, strings, numbers and booleans. */
public final class Json {
  private static final int DEEPEST = 32;

  /** A few bytes of text can become a hundred of heap. */
  private static final int MOST_TOKENS = 50_000;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(DEEPEST)
                  .maxTokenCount(MOST_TOKENS)
                  .build())
          .build();

  private Json() {}

  /** Writes UTF-8. Any other type becomes its {@code toString}; NaN and infinity become null. */
  public static byte[] bytes(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
      write(value, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Writes as {@link #bytes} does. */
  public static String text(Object value) {
    return new String(bytes(value), StandardCharsets.UTF_8);
  }

  /** Tells whether a text is one JSON value of any type, and nothing more. */
  public static boolean isValid(String text) {
    try (JsonParser in = FACTORY.createParser(text)) {
      if (in.nextToken() == null) {
        return false;
      }
      value(in);
      return in.nextToken() == null;
    } catch (IOException | NumberFormatException e) {
      return false;
    }
  }

  /** Reads a text that is one object or one array, as {@link #object} does. NaN is a text. */
  public static Optional<Object> structure(String text) {
    String start = text.stripLeading();
    if (!start.startsWith("{") && !start.startsWith("[")) {
      return Optional.empty();
    }
    try (JsonParser in = FACTORY.createParser(text)) {
      in.enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS.mappedFeature());
      in.nextToken();
      Object value = value(in);
      return in.nextToken() == null ? Optional.ofNullable(value) : Optional.empty();
    } catch (IOException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  /** Reads an object, in order. Numbers are {@code BigDecimal}, and null stays null. */
  public static Map<String, Object> object(byte[] document) throws RefusedException {
    try (JsonParser in = FACTORY.createParser(TextDecoder.decode(document))) {
      if (in.nextToken() != JsonToken.START_OBJECT) {
        throw new JsonParseException(in, "expected an object in { }");
      }
      Map<String, Object> object = members(in);
      if (in.nextToken() != null) {
        throw new JsonParseException(in, "there is more after the closing }");
      }
      return object;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation() == null ? JsonLocation.NA : e.getLocation();
      String message = "not valid JSON: " + e.getOriginalMessage();
      throw new RefusedException(
          List.of(
              new Problem(message, Math.max(0, at.getLineNr()), Math.max(0, at.getColumnNr()))));
    } catch (IOException | NumberFormatException e) {
      throw new RefusedException("not valid JSON: " + e.getMessage());
    }
  }

  private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
    if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> member : map.entrySet()) {
        out.writeFieldName(String.valueOf(member.getKey()));
        write(member.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      out.writeNumber(number.toString());
    } else if (value == null || value instanceof Number) {
      out.writeNull();
    } else {
      out.writeString(value.toString());
    }
  }

  private static Map<String, Object> members(JsonParser in) throws IOException {
    Map<String, Object> members = new LinkedHashMap<>();
    for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
      in.nextToken();
      members.put(name, value(in));
    }
    return members;
  }

  private static @Nullable Object value(JsonParser in) throws IOException {
    return switch (in.currentToken()) {
      case START_OBJECT -> members(in);
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        while (in.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(in));
        }
        yield items;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> in.isNaN() ? in.getText() : in.getDecimalValue();
      case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
      case VALUE_NULL -> null;
      default -> in.getText();
    };
  }
}
