package io.saddlery.api.io;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Grid;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A start with what its file says of its shape, so that it can be fitted to fields on a grid. Immutable. */
public final class ShapedStart {
    private final Start start;
    private final List<Integer> shape;
    private final @Nullable Grid grid;
    private final @Nullable InvalidInputException objection;

    private ShapedStart(
            Start start, List<Integer> shape, @Nullable Grid grid, @Nullable InvalidInputException objection) {
        this.start = start;
        this.shape = List.copyOf(shape);
        this.grid = grid;
        this.objection = objection;
    }

    /** A start that is a plain list of numbers. */
    public static ShapedStart of(Start start) {
        return new ShapedStart(start, List.of(start.position().length), null, null);
    }

    /** The numbers of an array. */
    public static ShapedStart of(DataArray array) {
        return new ShapedStart(new Start(array.values(), Optional.empty()), array.shape(), null, null);
    }

    /** A copy with the grid that its numbers lie on. */
    public ShapedStart withGrid(Grid origin) {
        return new ShapedStart(start, shape, origin, objection);
    }

    /** A copy that suits only fields, with the reason why its shape is no vector. */
    public ShapedStart withObjection(InvalidInputException reason) {
        return new ShapedStart(start, shape, grid, reason);
    }

    /** The numbers with their shape. */
    public DataArray array() {
        return new DataArray(shape, start.position());
    }

    /** The grid, if the file describes one. */
    public Optional<Grid> grid() {
        return Optional.ofNullable(grid);
    }

    /** Whether the file describes atoms. */
    public boolean hasStructure() {
        return start.structure().isPresent();
    }

    /**
     * The start for an energy that has no grid.
     *
     * @throws InvalidInputException if the shape is no vector
     */
    public Start asVector() {
        if (objection != null) {
            throw objection;
        }
        return start;
    }
}
