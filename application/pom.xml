<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nacre</groupId>
    <artifactId>nacre</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>application</artifactId>
  <packaging>nbm-application</packaging>
  <name>Nacre application</name>
  <description>The standalone application, assembled in target/nacre.</description>

  <dependencies>
    <!-- Only these parts of the platform ship, with what they need. The update centre is not among them. -->
    <dependency>
      <groupId>org.netbeans.modules</groupId>
      <artifactId>org-netbeans-core-windows</artifactId>
      <version>${netbeans.platform.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-netbeans-core-multitabs</artifactId>
      <version>${netbeans.platform.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.modules</groupId>
      <artifactId>org-netbeans-core-ui</artifactId>
      <version>${netbeans.platform.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.modules</groupId>
      <artifactId>org-netbeans-modules-progress-ui</artifactId>
      <version>${netbeans.platform.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-netbeans-modules-sendopts</artifactId>
      <version>${netbeans.platform.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.modules</groupId>
      <artifactId>org-netbeans-swing-laf-flatlaf</artifactId>
      <version>${netbeans.platform.version}</version>
    </dependency>
    <dependency>
      <groupId>org.nacre</groupId>
      <artifactId>viewer-module</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <!-- The old API that the modules compile against must not ship. -->
        <exclusion>
          <groupId>org.netbeans.api</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.nacre</groupId>
      <artifactId>branding</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <binDirectory>src/main/bin</binDirectory>
          <etcConfFile>src/main/etc/nacre.conf</etcConfFile>
        </configuration>
        <executions>
          <execution>
            <id>default-standalone-zip</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
