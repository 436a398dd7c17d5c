<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.saddlery</groupId>
    <artifactId>saddlery</artifactId>
    <version>1.5.0</version>
  </parent>

  <artifactId>saddlery-itests</artifactId>
  <packaging>pom</packaging>
  <name>Saddlery integration tests</name>

  <modules>
    <module>support</module>
    <module>example-energy</module>
    <module>example-solver</module>
    <module>example-client</module>
    <module>benchmarks</module>
    <module>container</module>
    <module>launcher</module>
  </modules>
</project>
