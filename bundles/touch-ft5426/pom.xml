<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>pilotlight</groupId>
    <artifactId>pilotlight-bundles</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>pilotlight.touch.ft5426</artifactId>
  <description>The FT5426 touch controller: registers to touches to gestures.</description>

  <dependencies>
    <dependency>
      <groupId>pilotlight</groupId>
      <artifactId>pilotlight.foundation</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.cm</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>pilotlight</groupId>
      <artifactId>pilotlight.testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>pilotlight</groupId>
      <artifactId>pilotlight.simulator</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
