package org.pascaline.methods;

import java.util.List;
import org.pascaline.method.Method;
import org.pascaline.methods.balance.BalanceJacket;
import org.pascaline.methods.balance.BalanceModel;
import org.pascaline.methods.crossfloat.CrossFloat;
import org.pascaline.methods.dropweight.DropWeight;
import org.pascaline.methods.gauge.GaugeComparison;
import org.pascaline.methods.manometer.FlotationDensity;
import org.pascaline.methods.manometer.Manometer;
import org.pascaline.methods.shocktube.ShockTube;
import org.pascaline.methods.ultrasonic.LiquidProperties;
import org.pascaline.methods.ultrasonic.SoundSpeed;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;

/** Every method. A new method is one package, and one line here. */
public final class Methods {
  private static final List<Method> ALL =
      List.of(
          new ShockTube(),
          new GaugeComparison(),
          new DropWeight(),
          new SoundSpeed(),
          new LiquidProperties(),
          new BalanceModel(),
          new BalanceJacket(),
          new CrossFloat(),
          new FlotationDensity(),
          new Manometer());

  private Methods() {}

  public static List<Method> all() {
    return ALL;
  }

  /** The method of that name; refuses any other. */
  public static Method named(String name) {
    List<String> names = ALL.stream().map(Method::name).toList();
    if (!names.contains(name)) {
      throw new Refusal(
          "Unknown method " + Spelling.quote(name) + ". " + Spelling.hint(name, names));
    }
    return ALL.get(names.indexOf(name));
  }
}
