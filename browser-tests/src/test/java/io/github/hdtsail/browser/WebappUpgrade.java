package io.github.hdtsail.browser;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Makes a copy of an RDF4J 4 web application that runs on the RDF4J 5 libraries. */
final class WebappUpgrade {
    private static final Set<String> WEB_LAYER =
            Set.of("rdf4j-config", "rdf4j-http-server", "rdf4j-http-server-spring", "rdf4j-http-workbench");

    private WebappUpgrade() {}

    static void copy(Path original, Path libraries, Path webapp) throws IOException {
        Set<String> replaced =
                files(libraries).stream().map(WebappUpgrade::artifact).collect(Collectors.toSet());
        for (Path file : files(original)) {
            String name = artifact(file);
            boolean outdated = file.toString().endsWith(".jar")
                    && (replaced.contains(name) || (name.startsWith("rdf4j-") && !WEB_LAYER.contains(name)));
            if (!outdated) {
                Path target = webapp.resolve(original.relativize(file));
                Files.createDirectories(target.getParent());
                Files.copy(file, target);
            }
        }
        Path lib = webapp.resolve("WEB-INF/lib");
        for (Path jar : files(libraries)) {
            Files.copy(jar, lib.resolve(jar.getFileName()));
        }
        relinkWebLayer(lib);
    }

    private static void relinkWebLayer(Path lib) throws IOException {
        List<URL> classPath = new ArrayList<>();
        for (Path jar : files(lib)) {
            if (!WEB_LAYER.contains(artifact(jar))) {
                classPath.add(jar.toUri().toURL());
            }
        }
        try (URLClassLoader loader = new URLClassLoader(classPath.toArray(URL[]::new))) {
            for (Path jar : files(lib)) {
                if (WEB_LAYER.contains(artifact(jar))) {
                    relinkJar(jar, loader);
                }
            }
        }
    }

    private static void relinkJar(Path jar, ClassLoader loader) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            for (Path file : files(zip.getPath("/"))) {
                if (file.toString().endsWith(".class")) {
                    Files.write(file, relink(Files.readAllBytes(file), loader));
                }
            }
        }
    }

    /** RDF4J 5 narrowed the declared types of its settings, which is compatible in source but not in bytecode. */
    private static byte[] relink(byte[] bytecode, ClassLoader loader) {
        ClassWriter writer = new ClassWriter(0);
        ClassVisitor relinker = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
                return new MethodVisitor(api, super.visitMethod(access, name, type, signature, thrown)) {
                    @Override
                    public void visitFieldInsn(int opcode, String owner, String field, String declared) {
                        boolean isSetting = opcode == Opcodes.GETSTATIC && declared.endsWith("/RioSetting;");
                        super.visitFieldInsn(opcode, owner, field, isSetting ? typeOf(owner, field, loader) : declared);
                    }
                };
            }
        };
        new ClassReader(bytecode).accept(relinker, 0);
        return writer.toByteArray();
    }

    private static String typeOf(String owner, String field, ClassLoader loader) {
        try {
            return Type.getDescriptor(
                    loader.loadClass(owner.replace('/', '.')).getField(field).getType());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("RDF4J no longer has " + owner + "." + field, e);
        }
    }

    private static String artifact(Path jar) {
        return jar.getFileName().toString().replaceFirst("-\\d.*", "");
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }
}
