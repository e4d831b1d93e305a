package pilotlight.settings;

import java.io.InputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeProvider;
import org.osgi.service.metatype.ObjectClassDefinition;
import pilotlight.api.Problem;
import pilotlight.api.settings.SettingsType;
import pilotlight.api.settings.SettingsType.Description;

/** Offers a settings type to Metatype, so that consoles can describe and check its keys. */
record Descriptions(SettingsType type) implements MetaTypeProvider, ObjectClassDefinition {
  @Override
  public ObjectClassDefinition getObjectClassDefinition(String id, @Nullable String locale) {
    return this;
  }

  @Override
  public String @Nullable [] getLocales() {
    return null;
  }

  @Override
  public String getID() {
    return type.pid();
  }

  @Override
  public String getName() {
    return type.pid();
  }

  @Override
  public String getDescription() {
    return "The settings of " + type.pid() + (type.perPanel() ? "-<panel>.cfg" : ".cfg");
  }

  @Override
  public AttributeDefinition[] getAttributeDefinitions(int filter) {
    return type.keys().stream()
        .filter(key -> filter == ALL || key.required() == (filter == REQUIRED))
        .map(key -> new Attribute(type, key))
        .toArray(AttributeDefinition[]::new);
  }

  @Override
  public @Nullable InputStream getIcon(int size) {
    return null;
  }

  /** Every value is text, as it is in a file. */
  private record Attribute(SettingsType type, Description key) implements AttributeDefinition {
    @Override
    public String getID() {
      return key.key();
    }

    @Override
    public String getName() {
      return key.key();
    }

    @Override
    public String getDescription() {
      return key.help();
    }

    @Override
    public int getCardinality() {
      return 0;
    }

    @Override
    public int getType() {
      return key.secret() ? PASSWORD : STRING;
    }

    @Override
    public String @Nullable [] getOptionValues() {
      return null;
    }

    @Override
    public String @Nullable [] getOptionLabels() {
      return null;
    }

    @Override
    public String validate(String value) {
      return type.check(Map.of(key.key(), value)).stream()
          .map(Problem::message)
          .filter(message -> message.startsWith(key.key() + ":"))
          .findFirst()
          .orElse("");
    }

    @Override
    public String @Nullable [] getDefaultValue() {
      return key.fallback() == null ? null : new String[] {key.fallback()};
    }
  }
}
