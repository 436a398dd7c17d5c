<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.saddlery</groupId>
    <artifactId>saddlery-bundles</artifactId>
    <version>1.3.0</version>
  </parent>

  <artifactId>saddlery-api</artifactId>
  <name>Saddlery API</name>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>release-1.1.0</id>
            <phase>package</phase>
            <goals>
              <goal>cmp</goal>
            </goals>
            <configuration>
              <oldVersion>
                <file>
                  <path>${project.basedir}/../../itests/releases/1.1.0/api/saddlery-api-1.1.0.jar</path>
                </file>
              </oldVersion>
            </configuration>
          </execution>
          <execution>
            <id>release-1.2.0</id>
            <phase>package</phase>
            <goals>
              <goal>cmp</goal>
            </goals>
            <configuration>
              <oldVersion>
                <file>
                  <path>${project.basedir}/../../itests/releases/1.2.0/api/saddlery-api-1.2.0.jar</path>
                </file>
              </oldVersion>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
