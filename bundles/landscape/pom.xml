<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.saddlery</groupId>
    <artifactId>saddlery-bundles</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>saddlery-landscape</artifactId>
  <name>Saddlery Landscapes</name>

  <dependencies>
    <dependency>
      <groupId>io.saddlery</groupId>
      <artifactId>saddlery-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.saddlery</groupId>
      <artifactId>saddlery-linalg</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.saddlery</groupId>
      <artifactId>saddlery-store</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
