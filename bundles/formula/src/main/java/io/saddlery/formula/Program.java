package io.saddlery.formula;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import io.saddlery.api.energy.HessianEntries;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Statements as loaded bytecode. None of the user's text reaches it, only numbers and the calls that {@link Op} lists.
 * The classes have a loader of their own, and go when the energy does.
 */
final class Program {
    /** Few enough that their literals fit one constant pool. */
    private static final int METHODS_PER_CLASS = 64;

    private static final String ENTRY_CLASS = "Formula";
    private static final String OBJECT = "java/lang/Object";

    private final Kernel kernel;
    private final int scratchLength;
    private final double[][] tables;

    private Program(Kernel kernel, int scratchLength, double[][] tables) {
        this.kernel = kernel;
        this.scratchLength = scratchLength;
        this.tables = tables;
    }

    /** Work space for one thread's runs. */
    double[] newScratch() {
        return new double[scratchLength];
    }

    /** See {@link Kernel#run}. */
    double run(double[] x, double[] direction, double[] output, int offset, double[] scratch) {
        return kernel.run(x, direction, output, offset, scratch, tables, null);
    }

    /** Runs statements that also give the entries of a matrix. */
    void run(double[] x, double[] output, HessianEntries matrix) {
        kernel.run(x, x, output, 0, newScratch(), tables, matrix);
    }

    static Program compile(List<Statement> statements, Algebra algebra) {
        Register value = Register.variable(false);
        Layout layout = new Layout(Lowering.lower(statements, value), value);
        Loader loader = new Loader();
        for (int first = 0; first < layout.entry(); first += METHODS_PER_CLASS) {
            loader.define(parts(layout, first));
        }
        try {
            Class<? extends Kernel> entry = loader.define(entry(layout, value)).asSubclass(Kernel.class);
            return new Program(entry.getConstructor().newInstance(), layout.scratchLength(), algebra.tables());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The compiled formula cannot be loaded", e);
        }
    }

    static String classOf(int method) {
        return ENTRY_CLASS + "Part" + method / METHODS_PER_CLASS;
    }

    static String nameOf(int method) {
        return "part" + method;
    }

    private static ClassWriter parts(Layout layout, int first) {
        ClassWriter writer = begin(classOf(first));
        for (int method = first; method < Math.min(first + METHODS_PER_CLASS, layout.entry()); method++) {
            MethodVisitor out =
                    writer.visitMethod(ACC_STATIC, nameOf(method), MethodEmitter.ARGUMENTS + "V", null, null);
            new MethodEmitter(out, layout, 0).write(layout.methods().get(method), null);
        }
        return writer;
    }

    private static ClassWriter entry(Layout layout, Register value) {
        ClassWriter writer = begin(ENTRY_CLASS, Type.getInternalName(Kernel.class));
        MethodVisitor constructor = writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        constructor.visitInsn(RETURN);
        constructor.visitMaxs(0, 0);
        MethodVisitor run = writer.visitMethod(ACC_PUBLIC, "run", MethodEmitter.ARGUMENTS + "D", null, null);
        new MethodEmitter(run, layout, 1).write(layout.methods().get(layout.entry()), value);
        return writer;
    }

    private static ClassWriter begin(String name, String... interfaces) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        writer.visit(V17, ACC_PUBLIC | ACC_FINAL, name, null, OBJECT, interfaces);
        return writer;
    }

    private static final class Loader extends ClassLoader {
        Loader() {
            super(Kernel.class.getClassLoader());
        }

        Class<?> define(ClassWriter writer) {
            byte[] bytes = writer.toByteArray();
            return defineClass(null, bytes, 0, bytes.length);
        }
    }
}
