<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.saddlery</groupId>
    <artifactId>saddlery-bundles</artifactId>
    <version>1.5.0</version>
    <relativePath>../../bundles</relativePath>
  </parent>

  <artifactId>saddlery-example-energy</artifactId>
  <name>Saddlery example energies</name>

  <dependencies>
    <dependency>
      <groupId>io.saddlery</groupId>
      <artifactId>saddlery-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
