<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>pilotlight</groupId>
    <artifactId>pilotlight-bundles</artifactId>
    <version>0.2.0</version>
    <relativePath>../bundles</relativePath>
  </parent>

  <groupId>com.example</groupId>
  <artifactId>com.example.compass</artifactId>
  <description>
    Builds compass/ against the checkout's API, with our linters. Its own POM is for the packages,
    where it is sdk/.
  </description>

  <dependencies>
    <dependency>
      <groupId>pilotlight</groupId>
      <artifactId>pilotlight.api</artifactId>
      <version>${project.parent.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>compass/src/main/java</sourceDirectory>
    <testSourceDirectory>compass/src/test/java</testSourceDirectory>
    <directory>compass/target</directory>
    <finalName>${project.artifactId}</finalName>
  </build>
</project>
