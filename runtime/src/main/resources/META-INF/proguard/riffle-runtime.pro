# Kotlin, kotlinx, JUnit, Jackson and JSpecify are optional.
-dontwarn dev.riffle.**

# A stream names the classes that stand in for Riffle's objects, and the factories of generated
# containers. These rules keep no class that a program does not use.
-keepnames class dev.riffle.** implements java.io.Serializable
-keepnames class * implements dev.riffle.container.ContainerFactory
-keepclassmembers class * implements dev.riffle.container.ContainerFactory {
  static final long serialVersionUID;
}
-keepclassmembers class dev.riffle.** implements java.io.Serializable {
  static final long serialVersionUID;
  private void writeObject(java.io.ObjectOutputStream);
  private void readObject(java.io.ObjectInputStream);
  private void readObjectNoData();
  java.lang.Object writeReplace();
  java.lang.Object readResolve();
}

# The kotlinx serializers make savers and factories by reflection. A saver also names the proxies
# that only the streams of earlier releases hold.
-keepclassmembers class * extends dev.riffle.internal.save.Saver {
  <init>();
  java.util.List olderProxies();
}
-keepclassmembers class * implements dev.riffle.container.ContainerFactory {
  <init>();
}

# These are stored by their fields, the first in older streams only.
-keepclassmembers class dev.riffle.random.SplitMix64 {
  long state;
}
-keepclassmembers class dev.riffle.container.view.ViewForm {
  <fields>;
}
-keepclassmembers class dev.riffle.internal.serial.StoredObjects, dev.riffle.kotlin.EngineRandom {
  <fields>;
}
