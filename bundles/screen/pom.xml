<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>pilotlight</groupId>
    <artifactId>pilotlight-bundles</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pilotlight.screen</artifactId>
  <description>The screen format: reading, layout and widgets.</description>

  <dependencies>
    <dependency>
      <groupId>pilotlight</groupId>
      <artifactId>pilotlight.foundation</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>pilotlight</groupId>
      <artifactId>pilotlight.testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>pilotlight</groupId>
      <artifactId>pilotlight.fonts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>io.nayuki</groupId>
      <artifactId>qrcodegen</artifactId>
      <version>1.8.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
