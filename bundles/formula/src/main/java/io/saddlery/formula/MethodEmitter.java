package io.saddlery.formula;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.D2I;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.DRETURN;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.I2D;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes the bytecode of one method. Every method takes the arguments of {@link Kernel#run}. */
final class MethodEmitter {
    private static final String MATRIX = "io/saddlery/api/energy/HessianEntries";
    static final String ARGUMENTS = "([D[D[DI[D[[DL" + MATRIX + ";)";

    private final MethodVisitor out;
    private final Layout layout;
    private final Map<Register, Integer> locals = new HashMap<>();
    private final int x;
    private final int direction;
    private final int output;
    private final int offset;
    private final int scratch;
    private final int tables;
    private final int matrix;
    private int nextLocal;

    MethodEmitter(MethodVisitor out, Layout layout, int firstArgument) {
        this.out = out;
        this.layout = layout;
        x = firstArgument;
        direction = x + 1;
        output = x + 2;
        offset = x + 3;
        scratch = x + 4;
        tables = x + 5;
        matrix = x + 6;
        nextLocal = x + 7;
    }

    /** Writes the whole method, which returns the result if there is one. */
    void write(List<Instruction> code, @Nullable Register result) {
        out.visitCode();
        emit(code);
        if (result != null) {
            load(result);
        }
        out.visitInsn(result != null ? DRETURN : RETURN);
        out.visitMaxs(0, 0);
        out.visitEnd();
    }

    private void emit(List<Instruction> code) {
        for (Instruction instruction : code) {
            if (instruction instanceof Instruction.Compute compute) {
                compute(compute);
            } else if (instruction instanceof Instruction.Copy copy) {
                copy(copy.target(), copy.source());
            } else if (instruction instanceof Instruction.Scatter scatter) {
                address(output, scatter.number());
                out.visitInsn(DUP2);
                out.visitInsn(DALOAD);
                load(scatter.amount());
                out.visitInsn(DADD);
                out.visitInsn(DASTORE);
            } else if (instruction instanceof Instruction.Emit emit) {
                out.visitVarInsn(ALOAD, matrix);
                place(emit.row());
                place(emit.column());
                load(emit.amount());
                out.visitMethodInsn(INVOKEINTERFACE, MATRIX, "add", "(IID)V", true);
            } else if (instruction instanceof Instruction.Loop loop) {
                loop(loop);
            } else if (instruction instanceof Instruction.Call call) {
                call(call.method());
            }
        }
    }

    private void compute(Instruction.Compute compute) {
        Op op = compute.op();
        Register target = compute.target();
        beginStore(target);
        if (op == Op.UNKNOWN || op == Op.DIRECTION) {
            address(op == Op.UNKNOWN ? x : direction, compute.operands().get(0));
            out.visitInsn(DALOAD);
        } else if (op == Op.TABLE) {
            out.visitVarInsn(ALOAD, tables);
            load(compute.operands().get(0));
            out.visitInsn(AALOAD);
            place(compute.operands().get(1));
            out.visitInsn(DALOAD);
        } else {
            for (Register operand : compute.operands()) {
                load(operand);
            }
            operate(op, target);
        }
        endStore(target);
    }

    private void operate(Op op, Register target) {
        Type type = typeOf(target);
        switch (op) {
            case ADD -> out.visitInsn(type.getOpcode(IADD));
            case SUBTRACT -> out.visitInsn(type.getOpcode(ISUB));
            case MULTIPLY -> out.visitInsn(type.getOpcode(IMUL));
            case DIVIDE -> out.visitInsn(type.getOpcode(IDIV));
            case NEGATE -> out.visitInsn(type.getOpcode(INEG));
            default -> {
                if (target.whole) {
                    out.visitMethodInsn(INVOKESTATIC, "java/lang/Math", "floorMod", "(II)I", false);
                } else {
                    String descriptor = op.arity == 1 ? "(D)D" : "(DD)D";
                    out.visitMethodInsn(INVOKESTATIC, Type.getInternalName(op.owner), op.method, descriptor, false);
                }
            }
        }
    }

    private void copy(Register target, Register source) {
        beginStore(target);
        load(source);
        if (source.whole != target.whole) {
            out.visitInsn(target.whole ? D2I : I2D);
        }
        endStore(target);
    }

    private void loop(Instruction.Loop loop) {
        Label test = new Label();
        Label done = new Label();
        copy(loop.counter(), loop.first());
        out.visitLabel(test);
        load(loop.counter());
        load(loop.last());
        out.visitJumpInsn(IF_ICMPGT, done);
        emit(loop.body());
        compute(new Instruction.Compute(loop.counter(), Op.ADD, List.of(loop.counter(), Register.literal(1, true))));
        out.visitJumpInsn(GOTO, test);
        out.visitLabel(done);
    }

    private void call(int method) {
        for (int argument = x; argument <= matrix; argument++) {
            out.visitVarInsn(argument == offset ? ILOAD : ALOAD, argument);
        }
        out.visitMethodInsn(INVOKESTATIC, Program.classOf(method), Program.nameOf(method), ARGUMENTS + "V", false);
    }

    /** Pushes an array and the place in it of the entry with this number. */
    private void address(int array, Register number) {
        out.visitVarInsn(ALOAD, array);
        place(number);
        if (array != x) {
            out.visitVarInsn(ILOAD, offset);
            out.visitInsn(IADD);
        }
    }

    private void place(Register number) {
        load(number);
        out.visitInsn(ICONST_1);
        out.visitInsn(ISUB);
    }

    private void load(Register register) {
        if (register.literal.isPresent() && register.whole) {
            out.visitLdcInsn((int) register.literal.getAsDouble());
        } else if (register.literal.isPresent()) {
            out.visitLdcInsn(register.literal.getAsDouble());
        } else if (pushScratchAddress(register)) {
            out.visitInsn(DALOAD);
            if (register.whole) {
                out.visitInsn(D2I);
            }
        } else {
            out.visitVarInsn(typeOf(register).getOpcode(ILOAD), local(register));
        }
    }

    private void beginStore(Register register) {
        pushScratchAddress(register);
    }

    private void endStore(Register register) {
        if (layout.scratchSlot(register) < 0) {
            out.visitVarInsn(typeOf(register).getOpcode(ISTORE), local(register));
            return;
        }
        if (register.whole) {
            out.visitInsn(I2D);
        }
        out.visitInsn(DASTORE);
    }

    private boolean pushScratchAddress(Register register) {
        int slot = layout.scratchSlot(register);
        if (slot >= 0) {
            out.visitVarInsn(ALOAD, scratch);
            out.visitLdcInsn(slot);
        }
        return slot >= 0;
    }

    private int local(Register register) {
        Integer local = locals.get(register);
        if (local == null) {
            local = nextLocal;
            nextLocal += typeOf(register).getSize();
            locals.put(register, local);
        }
        return local;
    }

    private static Type typeOf(Register register) {
        return register.whole ? Type.INT_TYPE : Type.DOUBLE_TYPE;
    }
}
