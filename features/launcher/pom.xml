<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.saddlery</groupId>
    <artifactId>saddlery-features</artifactId>
    <version>1.5.0</version>
  </parent>

  <artifactId>saddlery-launcher</artifactId>
  <name>Saddlery launcher</name>

  <properties>
    <!-- javac always warns about sun.misc.Signal, the only way to handle Ctrl-C without exiting. -->
    <javac.warnings>-Xlint:deprecation</javac.warnings>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
      <version>7.0.5</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Main-Class>io.saddlery.launcher.Main</Main-Class>
              <Class-Path>org.apache.felix.framework.jar</Class-Path>
              <Add-Exports>java.base/jdk.internal.module</Add-Exports>
              <Add-Opens>java.base/java.net java.base/sun.net.www.protocol.file java.base/sun.net.www.protocol.jar</Add-Opens>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
