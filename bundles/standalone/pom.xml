<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.saddlery</groupId>
    <artifactId>saddlery-bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>saddlery-standalone</artifactId>
  <name>Saddlery without a container</name>

  <dependencies>
    <dependency>
      <groupId>io.saddlery</groupId>
      <artifactId>saddlery-search</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.saddlery</groupId>
      <artifactId>saddlery-integrator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.saddlery</groupId>
      <artifactId>saddlery-eigen-sirqit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.saddlery</groupId>
      <artifactId>saddlery-eigen-lobpcg</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.saddlery</groupId>
      <artifactId>saddlery-eigen-exact</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.saddlery</groupId>
      <artifactId>saddlery-energies</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.saddlery</groupId>
      <artifactId>saddlery-atoms</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.saddlery</groupId>
      <artifactId>saddlery-linalg-vector</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
