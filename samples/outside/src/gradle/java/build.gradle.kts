plugins {
    java
}
repositories {
    mavenCentral()
    mavenLocal()
}
dependencies {
    implementation("dev.riffle:riffle-runtime:0.1.0-SNAPSHOT")
}
dependencies {
    annotationProcessor("dev.riffle:riffle-processor:0.1.0-SNAPSHOT") // only for @Randomized
}

dependencies {
    testImplementation("org.junit.jupiter:junit-jupiter:5.14.5")
    testRuntimeOnly("org.junit.platform:junit-platform-launcher")
}
tasks.test {
    useJUnitPlatform()
}
