<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nacre</groupId>
    <artifactId>nacre</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cad-module</artifactId>
  <packaging>nbm</packaging>
  <name>Nacre CAD</name>
  <description>Reads BREP, IGES and STEP, and evaluates their curves and surfaces.</description>

  <dependencies>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util-lookup</artifactId>
      <version>${netbeans.api.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <codeNameBase>org.nacre.cad</codeNameBase>
          <publicPackages>
            <publicPackage>org.nacre.cad.geometry</publicPackage>
            <publicPackage>org.nacre.cad.brep</publicPackage>
            <publicPackage>org.nacre.cad.kernel</publicPackage>
          </publicPackages>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
