<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>pilotlight</groupId>
    <artifactId>pilotlight-bundles</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>pilotlight-driver-tests</artifactId>
  <description>Holds all three drivers to one contract, against the emulated chips. No bundle.</description>

  <properties>
    <bnd.skip>true</bnd.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>pilotlight</groupId>
      <artifactId>pilotlight.driver.ssd1322</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>pilotlight</groupId>
      <artifactId>pilotlight.driver.ssd1325</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>pilotlight</groupId>
      <artifactId>pilotlight.driver.ssd1351</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>pilotlight</groupId>
      <artifactId>pilotlight.gpio</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>pilotlight</groupId>
      <artifactId>pilotlight.simulator</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>pilotlight</groupId>
      <artifactId>pilotlight.testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
