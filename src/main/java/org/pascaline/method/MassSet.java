package org.pascaline.method;

import static org.pascaline.method.Kind.Scalar.measured;
import static org.pascaline.method.Kind.Scalar.setting;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;
import org.pascaline.metrology.uncertainty.Distribution;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** The calibrated masses of a pressure balance, and which of them make up a load. */
public final class MassSet {
  public static final StoredKind<MassSet> KIND =
      new StoredKind<>("mass-set", "mass set", MassSet::new);

  private static final Unit KILOGRAM = Unit.of("kg");

  /** Assumption: a load this near to the wanted one is as good as any. None is further above. */
  private static final double NEAR = 1e-3;

  private static final double TOO_LIGHT = 0.02;

  private static final Parameter NAME = new Parameter("name", "Name", new Kind.Text(40), "");
  private static final Parameter MASS =
      new Parameter("mass", "Mass", measured("kg", 1e-7, 500), "");
  private static final Parameter FIXED =
      new Parameter("fixed", "Always loaded", new Kind.Flag(), "").optional();
  private static final Parameter PIECES =
      new Parameter(
          "pieces",
          "Pieces",
          new Kind.Groups(new Kind.Group(List.of(NAME, MASS, FIXED)), 1, 100),
          "");

  public static final Parameter DENSITY =
      new Parameter("density", "Density", measured("kg/m3", 2000, 22_000), "Of all pieces.");
  public static final Parameter DRIFT =
      new Parameter(
              "drift",
              "Drift",
              setting("ppm", 0, 1000),
              "How far the masses may move until they are due again.")
          .optional();

  /**
   * One weight, with its true mass.
   *
   * @param standard its uncertainty, in kilograms
   * @param fixed whether it is part of every load, as piston and carrier are
   */
  public record Piece(String name, double kilograms, double standard, boolean fixed) {}

  /** Pieces that are loaded together, in the order of their set. */
  public record Loading(List<Piece> pieces) {
    public static final Loading NONE = new Loading(List.of());

    public double kilograms() {
      return pieces.stream().mapToDouble(Piece::kilograms).sum();
    }

    /** The names of the pieces. */
    public String describe() {
      return pieces.stream().map(Piece::name).collect(Collectors.joining(", "));
    }

    /** What the operator has to do: "Take off B. Add C, D." */
    public String changeFrom(Loading previous) {
      String off = previous.without(this).describe();
      String on = without(previous).describe();
      String change =
          (off.isEmpty() ? "" : "Take off " + off + ". ") + (on.isEmpty() ? "" : "Add " + on + ".");
      return change.isEmpty() ? "Leave the load as it is." : change.strip();
    }

    private Loading without(Loading other) {
      return new Loading(
          pieces.stream().filter(piece -> !piece.fixed && !other.pieces.contains(piece)).toList());
    }
  }

  private final List<Piece> pieces;
  private final Input density;
  private final Input calibration;
  private final Uncertain drift;

  private MassSet(JsonNode content, String name, String label) {
    Inputs stated = Inputs.readGroup(List.of(DENSITY, DRIFT, PIECES), content, name, label, "");
    density = stated.quantity(DENSITY);
    pieces = stated.groups(PIECES).stream().map(MassSet::piece).toList();
    Set<String> names = new HashSet<>();
    for (Piece piece : pieces) {
      if (!names.add(piece.name.toLowerCase(Locale.ROOT))) {
        throw new Refusal("Two pieces are called " + Spelling.quote(piece.name) + ".");
      }
    }
    Loading all = new Loading(pieces);
    calibration =
        new Input(
            name + ".masses",
            label + ": Masses, relative",
            Unit.ONE,
            1,
            Spread.standard(relative(all)));
    drift =
        stated.has(DRIFT)
            ? new Input(
                name + ".drift",
                label + ": Drift, relative",
                Unit.ONE,
                0,
                Spread.within(Distribution.RECTANGULAR, stated.quantity(DRIFT).value()))
            : Uncertain.exact(0);
  }

  private static Piece piece(Inputs stated) {
    Input mass = stated.quantity(MASS);
    if (!(mass.standard() > 0 && mass.standard() < mass.value() / 10)) {
      throw new Refusal(
          "The piece "
              + Spelling.quote(stated.text(NAME))
              + " needs an uncertainty above 0 and well below its mass.");
    }
    return new Piece(stated.text(NAME), mass.value(), mass.standard(), stated.flag(FIXED));
  }

  public List<Piece> pieces() {
    return pieces;
  }

  public Input density() {
    return density;
  }

  /**
   * A load from this set, with its uncertainty. Pieces that were weighed against the same standards
   * are taken as fully correlated, so their uncertainties add up. Trim masses are taken to be as
   * good, in proportion.
   */
  public Uncertain mass(double kilograms) {
    Loading loading = nearest(kilograms);
    double total = new Loading(pieces).kilograms();
    if (loading.pieces.isEmpty()
        || loading.kilograms() > kilograms * (1 + NEAR)
        || kilograms > total * (1 + TOO_LIGHT)) {
      throw cannotMake(kilograms);
    }
    double weight = relative(loading) / calibration.standard();
    return calibration.minus(1).times(weight).plus(drift).plus(1).times(kilograms);
  }

  /** The pieces for a load: at most 0.1 % heavier, and refused if more than 2 % lighter. */
  public Loading loadFor(double kilograms) {
    Loading loading = nearest(kilograms);
    double part = loading.kilograms() / kilograms;
    if (!(part >= 1 - TOO_LIGHT && part <= 1 + NEAR)) {
      throw cannotMake(kilograms);
    }
    return loading;
  }

  private Loading nearest(double kilograms) {
    List<Piece> free = pieces.stream().filter(piece -> !piece.fixed).toList();
    double fixed = pieces.stream().filter(Piece::fixed).mapToDouble(Piece::kilograms).sum();
    List<Piece> chosen = new PieceSearch(free, NEAR * kilograms).nearest(kilograms - fixed);
    return new Loading(pieces.stream().filter(p -> p.fixed || chosen.contains(p)).toList());
  }

  private Refusal cannotMake(double kilograms) {
    return new Refusal(
        "The mass set cannot make a load of "
            + Rounded.inUnit(kilograms, KILOGRAM, 6)
            + ". The nearest is "
            + Rounded.inUnit(nearest(kilograms).kilograms(), KILOGRAM, 6)
            + ".");
  }

  private static double relative(Loading loading) {
    return loading.pieces.stream().mapToDouble(Piece::standard).sum() / loading.kilograms();
  }
}
