package io.saddlery.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts code into methods, and decides which registers must cross between them through the scratch array. The limit that
 * matters is not the class file's 64 KiB but HotSpot's: it never compiles a method of more than 8,000 bytes.
 */
final class Layout {
    /** No instruction takes more than 48 bytes, and a loop's own code no more than two of them. */
    private static final int INSTRUCTIONS_PER_METHOD = 160;

    private static final int LOOP_SIZE = 2;

    private final List<List<Instruction>> methods = new ArrayList<>();
    private final Map<Register, Integer> homes = new HashMap<>();
    private final Map<Register, Integer> scratch = new HashMap<>();

    /** Lays out code whose result is read at its end. */
    Layout(List<Instruction> code, Register result) {
        methods.add(fit(code));
        for (int method = 0; method < methods.size(); method++) {
            noteUses(methods.get(method), method);
        }
        noteUse(result, entry());
    }

    List<List<Instruction>> methods() {
        return methods;
    }

    /** The number of the method that runs first. */
    int entry() {
        return methods.size() - 1;
    }

    int scratchLength() {
        return scratch.size();
    }

    /** The register's place in the scratch array, or -1 if it stays within one method. */
    int scratchSlot(Register register) {
        return scratch.getOrDefault(register, -1);
    }

    /** Equivalent code that fits one method, even with a loop round it. */
    private List<Instruction> fit(List<Instruction> code) {
        List<Instruction> fitted = new ArrayList<>();
        for (Instruction instruction : code) {
            fitted.add(
                    instruction instanceof Instruction.Loop loop
                            ? new Instruction.Loop(loop.counter(), loop.first(), loop.last(), fit(loop.body()))
                            : instruction);
        }
        while (size(fitted) > INSTRUCTIONS_PER_METHOD - LOOP_SIZE) {
            fitted = moveToMethods(fitted);
        }
        return fitted;
    }

    private List<Instruction> moveToMethods(List<Instruction> code) {
        List<Instruction> calls = new ArrayList<>();
        for (int from = 0, to = 0; from < code.size(); from = to) {
            int size = 0;
            while (to < code.size() && size + size(code.get(to)) <= INSTRUCTIONS_PER_METHOD) {
                size += size(code.get(to++));
            }
            calls.add(new Instruction.Call(methods.size()));
            methods.add(code.subList(from, to));
        }
        return calls;
    }

    private static int size(List<Instruction> code) {
        int size = 0;
        for (Instruction instruction : code) {
            size += size(instruction);
        }
        return size;
    }

    private static int size(Instruction instruction) {
        return instruction instanceof Instruction.Loop loop ? LOOP_SIZE + size(loop.body()) : 1;
    }

    private void noteUses(List<Instruction> code, int method) {
        for (Instruction instruction : code) {
            List<Register> used = List.of();
            if (instruction instanceof Instruction.Compute compute) {
                noteUse(compute.target(), method);
                used = compute.operands();
            } else if (instruction instanceof Instruction.Copy copy) {
                used = List.of(copy.target(), copy.source());
            } else if (instruction instanceof Instruction.Scatter scatter) {
                used = List.of(scatter.number(), scatter.amount());
            } else if (instruction instanceof Instruction.Emit emit) {
                used = List.of(emit.row(), emit.column(), emit.amount());
            } else if (instruction instanceof Instruction.Loop loop) {
                noteUses(loop.body(), method);
                used = List.of(loop.counter(), loop.first(), loop.last());
            }
            for (Register register : used) {
                noteUse(register, method);
            }
        }
    }

    private void noteUse(Register register, int method) {
        if (register.literal.isEmpty()) {
            Integer home = homes.putIfAbsent(register, method);
            if (home != null && home != method) {
                scratch.putIfAbsent(register, scratch.size());
            }
        }
    }
}
