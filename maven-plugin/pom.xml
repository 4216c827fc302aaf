<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.regsmith</groupId>
    <artifactId>regsmith-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>regsmith-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>Regsmith Maven plugin</name>
  <description>Checks register specs, and generates their drivers and manuals, in a Maven build.</description>

  <prerequisites>
    <maven>${maven.oldest}</maven>
  </prerequisites>

  <properties>
    <module.name>dev.regsmith.maven</module.name>
    <maven.oldest>3.8.7</maven.oldest>
    <plugin-tools.version>3.16.0</plugin-tools.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.regsmith</groupId>
      <artifactId>regsmith-generator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.regsmith</groupId>
      <artifactId>regsmith-register-specs</artifactId>
      <version>${project.version}</version>
    </dependency>

    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-plugin-api</artifactId>
      <version>${maven.oldest}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>${maven.oldest}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>${plugin-tools.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>${plugin-tools.version}</version>
        <configuration>
          <goalPrefix>regsmith</goalPrefix>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
