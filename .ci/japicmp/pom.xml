<?xml version="1.0" encoding="UTF-8"?>
<!-- The class path of .ci/api, which sets the version. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>io.github.hdtsail</groupId>
  <artifactId>api-comparison</artifactId>
  <version>0</version>

  <dependencies>
    <!-- For RDF4J's types, which ours extend. -->
    <dependency>
      <groupId>io.github.hdtsail</groupId>
      <artifactId>sail-hdt</artifactId>
      <version>${hdtsail.version}</version>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
    </dependency>
  </dependencies>
</project>
