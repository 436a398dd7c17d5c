<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.saddlery</groupId>
    <artifactId>saddlery</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>saddlery-bundles</artifactId>
  <packaging>pom</packaging>
  <name>Saddlery bundles</name>

  <modules>
    <module>api</module>
    <module>formula</module>
    <module>cluster</module>
    <module>shell</module>
    <module>formats</module>
    <module>analysis</module>
    <module>report</module>
    <module>deploy</module>
    <module>linalg</module>
    <module>linalg-vector</module>
    <module>eigen-sirqit</module>
    <module>eigen-lobpcg</module>
    <module>eigen-exact</module>
    <module>energies</module>
    <module>atoms</module>
    <module>integrator</module>
    <module>search</module>
    <module>standalone</module>
    <module>ipi</module>
    <module>autodiff</module>
    <module>landscape</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <version>8.1.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>${bnd.version}</version>
        <configuration>
          <bnd><![CDATA[
            Bundle-SymbolicName: io.${replacestring;${project.artifactId};-;.}
            Import-Package: !org.jspecify.*, *
            -noimportjava: true
          ]]></bnd>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>bnd-process</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.3.1</version>
        <configuration>
          <skipSource>${quick}</skipSource>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>jar-no-fork</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
