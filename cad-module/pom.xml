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

  <properties>
    <native.checks/>
    <native.werror/>
    <maven.test.skip>false</maven.test.skip>
  </properties>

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
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <executable>make</executable>
        </configuration>
        <executions>
          <execution>
            <id>native-library</id>
            <phase>compile</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>-s -j4 "JDK=${java.home}" WERROR=${native.werror} library ${native.checks}</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>fixtures</id>
            <phase>process-test-classes</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <skip>${maven.test.skip}</skip>
              <commandlineArgs>-s -j4 "JDK=${java.home}" WERROR=${native.werror} fixtures</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <properties>
        <native.checks>format-check</native.checks>
        <native.werror>-Werror</native.werror>
      </properties>
    </profile>
  </profiles>
</project>
