<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.saddlery</groupId>
    <artifactId>saddlery-bundles</artifactId>
    <version>1.5.0</version>
  </parent>

  <artifactId>saddlery-linalg-vector</artifactId>
  <name>Saddlery vector kernels</name>

  <properties>
    <javac.modules>jdk.incubator.vector</javac.modules>
    <javac.warnings>-Xlint:-options</javac.warnings>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.saddlery</groupId>
      <artifactId>saddlery-linalg</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
