package dev.riffle.samples.android

import org.objectweb.asm.ClassReader
import org.objectweb.asm.ClassVisitor
import org.objectweb.asm.ClassWriter
import org.objectweb.asm.MethodVisitor
import org.objectweb.asm.Opcodes
import org.objectweb.asm.Type
import org.objectweb.asm.commons.ClassRemapper
import org.objectweb.asm.commons.Remapper
import java.net.URL
import java.net.URLClassLoader

/**
 * Loads a program as Android API 26 would link it. The JDK's newer classes cannot be loaded, so they are missing as
 * supertypes, as the types of fields, in casts and for `Class.forName`. Three rewrites do the rest:
 *
 * - A call of a newer method gets a name that nothing has, so it fails when it is reached.
 * - A cast or test of null loads its class, as on Android and unlike on HotSpot.
 * - A missing class in a method's signature becomes an empty one. When serialization looks for one method, HotSpot
 *   loads the types of all methods, and Android does not.
 */
internal class Api26Loader(classPath: List<URL>) : URLClassLoader(classPath.toTypedArray(), getPlatformClassLoader()) {
    private val files = HashMap<String, ClassReader?>()

    override fun loadClass(name: String, resolve: Boolean): Class<*> {
        val slashed = name.replace('.', '/')
        if (!slashed.startsWith(STAND_IN) && fileOf(slashed) == null && !Api26.hasClass(slashed)) {
            throw ClassNotFoundException(name)
        }
        return super.loadClass(name, resolve)
    }

    override fun findClass(name: String): Class<*> {
        val slashed = name.replace('.', '/')
        val writer = ClassWriter(ClassWriter.COMPUTE_MAXS)
        if (slashed.startsWith(STAND_IN)) {
            writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, slashed, null, "java/lang/Object", null)
        } else {
            val file = fileOf(slashed) ?: throw ClassNotFoundException(name)
            file.accept(ClassRemapper(EagerCasts(writer), Hiding()), 0)
        }
        return writer.toByteArray().let { defineClass(name, it, 0, it.size) }
    }

    private fun fileOf(name: String): ClassReader? = synchronized(files) {
        files.getOrPut(name) { findResource("$name.class")?.openStream()?.use(::ClassReader) }
    }

    private fun parentsOf(name: String): List<String> =
        fileOf(name)?.run { interfaces.asList() + superName } ?: Api26.parentsOf(name)

    private fun canLoad(name: String): Boolean =
        if (fileOf(name) == null) Api26.hasClass(name) else parentsOf(name).all(::canLoad)

    private fun hasMethod(owner: String, name: String, descriptor: String): Boolean =
        (fileOf(owner)?.declares(name, descriptor) ?: Api26.declares(owner, name, descriptor)) ||
            (owner != "java/lang/Object" && parentsOf(owner).any { hasMethod(it, name, descriptor) })

    private inner class Hiding : Remapper(Opcodes.ASM9) {
        override fun mapMethodName(owner: String, name: String, descriptor: String): String =
            if (name.startsWith("<") || owner.startsWith("[") ||
                hasMethod(owner, name, descriptor)
            ) {
                name
            } else {
                "absent_$name"
            }

        override fun mapMethodDesc(descriptor: String): String = CLASS_IN_DESCRIPTOR.replace(descriptor) {
            if (canLoad(it.groupValues[1])) it.value else "L$STAND_IN${it.groupValues[1]};"
        }
    }

    private inner class EagerCasts(next: ClassVisitor) : ClassVisitor(Opcodes.ASM9, next) {
        override fun visitMethod(access: Int, name: String, type: String, generic: String?, thrown: Array<String>?) =
            object : MethodVisitor(api, super.visitMethod(access, name, type, generic, thrown)) {
                override fun visitTypeInsn(opcode: Int, operand: String) {
                    if (opcode != Opcodes.NEW && !operand.startsWith("[") && !canLoad(operand)) {
                        visitLdcInsn(Type.getObjectType(operand))
                        visitInsn(Opcodes.POP)
                    }
                    super.visitTypeInsn(opcode, operand)
                }
            } as MethodVisitor
    }

    private companion object {
        const val STAND_IN = "absent/"
        val CLASS_IN_DESCRIPTOR = Regex("L([^;]+);")
    }
}

private fun ClassReader.declares(method: String, descriptor: String): Boolean {
    var found = false
    val finder = object : ClassVisitor(Opcodes.ASM9) {
        override fun visitMethod(access: Int, name: String, type: String, generic: String?, thrown: Array<String>?) =
            null.also { found = found || (name == method && type == descriptor) }
    }
    accept(finder, ClassReader.SKIP_CODE)
    return found
}
