<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>reactor</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>board</artifactId>

  <dependencies>
    <!-- from the manual: regsmith-runtime -->
    <!-- from the manual: team-chips -->
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.regsmith</groupId>
        <artifactId>regsmith-maven-plugin</artifactId>
        <version>${it.version}</version>
        <executions>
          <execution>
            <id>local</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <includes>
                <include>board-*.yaml</include>
              </includes>
              <excludes>
                <exclude>*-draft.yaml</exclude>
              </excludes>
            </configuration>
          </execution>
          <execution>
            <id>published</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <sourceDirectory>none</sourceDirectory>
              <chips>
                <chip>quiet-fan</chip>
              </chips>
            </configuration>
          </execution>
          <!-- from the manual: <goal>generate-test</goal> -->
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
