<?xml version="1.0" encoding="UTF-8"?>
<!-- Takes releases from the developer's local repository first. Riffle's snapshot never comes from there. -->
<settings>
  <profiles>
    <profile>
      <id>local</id>
      <repositories>
        <repository>
          <id>local.releases</id>
          <releases><checksumPolicy>ignore</checksumPolicy></releases>
          <url>@localRepositoryUrl@</url>
          <snapshots><enabled>false</enabled></snapshots>
        </repository>
      </repositories>
      <pluginRepositories>
        <pluginRepository>
          <id>local.releases</id>
          <releases><checksumPolicy>ignore</checksumPolicy></releases>
          <url>@localRepositoryUrl@</url>
          <snapshots><enabled>false</enabled></snapshots>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
  <activeProfiles>
    <activeProfile>local</activeProfile>
  </activeProfiles>
</settings>
