<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>reactor</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>team-chips</artifactId>

  <build>
    <plugins>
      <!-- from the manual: <goal>check</goal> -->
    </plugins>
  </build>
</project>
