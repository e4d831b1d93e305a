<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>pilotlight</groupId>
    <artifactId>pilotlight-bundles</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pilotlight.fonts</artifactId>
  <description>Fonts and icons, apart so that code updates stay small.</description>
</project>
