<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.saddlery</groupId>
    <artifactId>saddlery-itests</artifactId>
    <version>1.5.0</version>
  </parent>

  <artifactId>saddlery-test-support</artifactId>
  <name>Saddlery test support</name>

  <dependencies>
    <dependency>
      <groupId>io.saddlery</groupId>
      <artifactId>saddlery-linalg</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>${assertj.version}</version>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <version>8.1.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.saddlery</groupId>
      <artifactId>saddlery-geometry</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
