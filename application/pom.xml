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
  <description>The standalone application, assembled in target/nacre, with its zip and the update site.</description>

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
    <dependency>
      <!-- For Javadoc, which meets these annotations on the mesher's libraries. -->
      <groupId>org.checkerframework</groupId>
      <artifactId>checker-qual</artifactId>
      <version>3.55.1</version>
      <scope>provided</scope>
    </dependency>
    <!-- Only so that it is built first: its jars are copied below. -->
    <dependency>
      <groupId>org.nacre</groupId>
      <artifactId>cli</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <finalName>nacre-${project.version}</finalName>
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
            <id>update-site</id>
            <phase>package</phase>
            <goals>
              <goal>autoupdate</goal>
            </goals>
            <configuration>
              <!-- A host has a platform, a name and a look of its own. -->
              <updateSiteIncludes>
                <updateSiteInclude>org.nacre:*-module</updateSiteInclude>
              </updateSiteIncludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>command</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/nacre</outputDirectory>
              <resources>
                <resource>
                  <!-- The NBM plugin takes one launcher only. -->
                  <directory>src/main/gui</directory>
                  <targetPath>bin</targetPath>
                </resource>
                <resource>
                  <directory>../cli/target</directory>
                  <targetPath>lib</targetPath>
                  <includes>
                    <include>nacre-cli.jar</include>
                  </includes>
                </resource>
                <resource>
                  <!-- The modules bring the rest. -->
                  <directory>../cli/target/lib</directory>
                  <targetPath>lib</targetPath>
                  <includes>
                    <include>picocli.jar</include>
                    <include>gson.jar</include>
                  </includes>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>javadoc</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/javadoc</executable>
              <classpathScope>compile</classpathScope>
              <commandlineArgs>
                -quiet -notimestamp -encoding UTF-8 -Xdoclint:all,-missing --no-platform-links
                -windowtitle Nacre -d target/nacre/docs/api -classpath %classpath
                -sourcepath ../cad-module/src/main/java${path.separator}../mesher-module/src/main/java
                org.nacre.cad.geometry org.nacre.cad.brep org.nacre.cad.kernel
                org.nacre.mesher.mesh org.nacre.mesher.format org.nacre.mesher.job
              </commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <!-- The tests use the zip and the update site. -->
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>test-hosts</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <!-- Only so that they are built first. -->
      <dependencies>
        <dependency>
          <groupId>com.example</groupId>
          <artifactId>wake</artifactId>
          <version>1.0</version>
          <type>pom</type>
          <scope>test</scope>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
        <dependency>
          <groupId>org.nacre</groupId>
          <artifactId>bare-host</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
          <scope>test</scope>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
