package io.saddlery.formats;

import io.saddlery.api.InvalidInputException;
import java.util.List;
import java.util.regex.Pattern;

/** Structure formats that are not read. Each is named in its refusal, with a way to convert it. */
final class ForeignStructures {
    private static final int[] ASE_TRAJECTORY = "- of Ulm".chars().toArray();
    private static final String NUMBER = "[-+]?\\d*+\\.\\d++";
    private static final String TYPES = "you will have to name the elements after you ";

    /** {@code sign} is found near the beginning of such a file, and of no table of numbers. */
    private record Format(String name, String advice, Pattern sign) {
        /** The sign stands at the beginning of a line. */
        Format(String name, String advice, String sign) {
            this(name, advice, Pattern.compile("(?m)^\\h*+(?:" + sign + ")"));
        }
    }

    /** Programs repeat their input in their output, so outputs come first. */
    private static final List<Format> FORMATS = List.of(
            new Format("Gaussian output", ase("gaussian-out"), "Entering Gaussian System"),
            new Format("ORCA output", obabel("orca"), "\\* O   R   C   A \\*"),
            new Format("Quantum ESPRESSO output", ase("espresso-out"), "Program PWSCF"),
            new Format("a VASP OUTCAR", ase("vasp-out"), "vasp\\.\\d\\.\\d.*(?:complex|gamma-only)"),
            new Format("a vasprun.xml", ase("vasp-xml"), "<modeling>"),
            new Format("a VASP XDATCAR", ase("vasp-xdatcar"), "Direct configuration="),
            new Format("a CIF file", ase("cif"), "_(?:cell[_.]length_a|atom_site[_.])"),
            new Format(
                    "a PDB file", ase("proteindatabank"), "(?:ATOM  |HETATM)[ \\d]{5} |CRYST1 |HEADER {4}.{40}\\d\\d-"),
            new Format("a MOL2 file", obabel("mol2"), "@<TRIPOS>"),
            new Format("a MOL or SDF file", obabel("sdf"), "\\d[ \\d]*+V[23]000|M  END"),
            new Format("a CML file", obabel("cml"), "<atomArray"),
            new Format("a Turbomole coord file", ase("turbomole"), "\\$coord\\b"),
            new Format("a LAMMPS dump", TYPES + ase("lammps-dump-text"), "ITEM: (?:TIMESTEP|NUMBER OF ATOMS)"),
            new Format(
                    "a LAMMPS data file",
                    TYPES + ase("lammps-data") + " --read-args \"style='atomic'\"",
                    "\\S++\\h++\\S++\\h++xlo\\h++xhi"),
            new Format("Quantum ESPRESSO input", ase("espresso-in"), "(?i:ATOMIC_POSITIONS|&system\\h*+$)"),
            new Format("an FHI-aims geometry", ase("aims"), "atom(?:_frac)?(?:\\h++[-+.\\deE]++){3}\\h++[A-Z]"),
            new Format("an XSF file", ase("xsf"), "PRIMCOORD|ATOMS\\h*+\\R\\h*+\\w++(?:\\h++" + NUMBER + "){3}"),
            new Format("a CASTEP cell", ase("castep-cell"), "(?i:%block\\h++positions_)"),
            new Format("a DFTB+ gen file", ase("gen"), "\\d++\\h++[CSF]\\h*+\\R\\h*+[A-Z].*+\\R\\h*+1\\h++\\d"),
            new Format("an eOn con file", ase("eon"), "Coordinates of Component"),
            new Format(
                    "a GROMACS gro file",
                    ase("gromacs"),
                    "(?<=^.{0,4})\\d++[A-Za-z].{8,9}[ \\d]{4}\\d(?:[ \\d-]{4}\\.\\d{3}){3}"),
            new Format(
                    "ORCA input", copy("its * xyz block"), "(?i:\\*\\h*+(?:xyz|xyzfile|int|gzmt)\\h++-?\\d++\\h++\\d)"),
            new Format("CP2K input", copy("its &COORD section"), "(?i:&FORCE_EVAL|&COORD)\\b"),
            new Format(
                    "Gaussian input",
                    ase("gaussian-in"),
                    "#.*+\\R(?:.*+\\R){1,9}?\\h*+\\R-?\\d[ ,]++\\d\\h*+\\R\\h*+[A-Z][a-z]?\\b"));

    private ForeignStructures() {}

    private static String ase(String format) {
        return "convert it with: ase convert -i " + format + " IN OUT.xyz";
    }

    private static String obabel(String format) {
        return "convert it with Open Babel: obabel -i" + format + " IN -O OUT.xyz";
    }

    private static String copy(String part) {
        return "copy the atoms of " + part + " to an XYZ file, below their number and a comment line";
    }

    /** Throws if the file is in one of these formats. */
    static void refuse(FileContent content) {
        if (content.startsWith(ASE_TRAJECTORY)) {
            throw refusal(content, "an ASE trajectory", ase("traj"));
        }
        Text head = content.head().text();
        if (XyzReader.beginsLikeOne(head)) {
            return;
        }
        for (Format format : FORMATS) {
            if (format.sign().matcher(head.content()).find()) {
                throw refusal(content, format.name(), format.advice());
            }
        }
    }

    /** With no full stop, which would be copied with the command. */
    private static InvalidInputException refusal(FileContent content, String name, String advice) {
        return new InvalidInputException(content.source().name() + ": it is " + name
                + ", but structures are read from XYZ and POSCAR; " + advice);
    }
}
