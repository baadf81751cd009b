# Kotlin, kotlinx, JUnit, Jackson and JSpecify are optional. No rule here keeps a container that the
# program does not use.
-dontwarn dev.riffle.**
-dontwarn org.junit.jupiter.api.extension.Extension

# A stream names the classes that stand in for Riffle's objects, and the factories of generated
# containers.
-keepnames class dev.riffle.** implements java.io.Serializable
-keepnames class * implements dev.riffle.container.ContainerFactory
-keepclassmembers class * implements dev.riffle.container.ContainerFactory {
  static final long serialVersionUID;
  <init>();
}
-keepclassmembers class dev.riffle.** implements java.io.Serializable {
  static final long serialVersionUID;
  private void writeObject(java.io.ObjectOutputStream);
  private void readObject(java.io.ObjectInputStream);
  private void readObjectNoData();
  java.lang.Object writeReplace();
  java.lang.Object readResolve();
}

# A saver asks each class that is left for its pair of functions. The second method names the
# proxies that only the streams of earlier releases hold.
-keepclassmembers class dev.riffle.** {
  static dev.riffle.internal.save.SavedClass saved();
  static java.util.List olderProxies();
}

# The kotlinx serializers make savers by reflection, and other serializers make containers so.
-keepclassmembers class dev.riffle.** implements java.io.Serializable {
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

# A container stores its kotlin.random.Random, and Kotlin has no rules for that.
-keepnames class kotlin.random.* implements java.io.Serializable
-keepclassmembers class kotlin.random.* implements java.io.Serializable {
  <fields>;
  java.lang.Object writeReplace();
  java.lang.Object readResolve();
}

# Jackson goes by these methods and their annotations, and by the types of the elements.
-keepattributes RuntimeVisibleAnnotations,Signature
-keepclassmembers class dev.riffle.** {
  @com.fasterxml.jackson.annotation.* <methods>;
}
