pluginManagement {
    repositories {
        mavenCentral()
    }
}

rootProject.name = "riffle-gradle-samples"
include("java", "kotlin")
