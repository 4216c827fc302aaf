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

  <artifactId>regsmith-generated-example</artifactId>
  <name>Regsmith example</name>
  <description>A project that uses Regsmith as its users do.</description>

  <properties>
    <module.name>dev.regsmith.example</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.regsmith</groupId>
      <artifactId>regsmith-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.regsmith</groupId>
      <artifactId>regsmith-drivers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.regsmith</groupId>
      <artifactId>regsmith-transports</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.regsmith</groupId>
        <artifactId>regsmith-maven-plugin</artifactId>
        <version>${project.version}</version>
        <configuration>
          <packageName>dev.regsmith.example.chips</packageName>
          <chips>
            <chip>mpq3367a</chip>
            <chip>mp3364</chip>
            <chip>lpq3337</chip>
            <chip>mp3372</chip>
            <chip>mpq3326a</chip>
          </chips>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>demo</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>java</goal>
                </goals>
                <configuration>
                  <mainClass>dev.regsmith.example.Demo</mainClass>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
