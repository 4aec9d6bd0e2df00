<?xml version="1.0" encoding="UTF-8"?>
<!-- The class path of qEndpoint's JVM. It has no parent, so that none of our version pins apply. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>io.github.hdtsail.peers</groupId>
  <artifactId>qendpoint</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>com.the-qa-company</groupId>
      <artifactId>qendpoint</artifactId>
      <version>2.4.1</version>
    </dependency>
  </dependencies>
</project>
