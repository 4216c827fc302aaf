<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.regsmith</groupId>
    <artifactId>regsmith-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>regsmith-runtime</artifactId>
  <name>Regsmith runtime</name>
  <description>Bus interfaces, the register engine and the simulator.</description>

  <properties>
    <module.name>dev.regsmith.runtime</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- A short program spends most of its time loading classes, and inflating is part of that. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <compress>false</compress>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
