<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.saddlery</groupId>
    <artifactId>saddlery</artifactId>
    <version>1.5.0</version>
  </parent>

  <artifactId>saddlery-features</artifactId>
  <packaging>pom</packaging>
  <name>Saddlery features</name>

  <modules>
    <module>launcher</module>
    <module>distribution</module>
    <module>karaf</module>
  </modules>
</project>
