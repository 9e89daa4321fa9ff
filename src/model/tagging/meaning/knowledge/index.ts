import { type Tables, tablesOf } from "../rules";
import { CONTROLS } from "./controls";
import { EQUIP_SIGNS } from "./equips";
import { FLUIDS } from "./fluids";
import { GROUPS } from "./groups";
import { NON_STANDARD } from "./non-standard";
import { READINGS } from "./readings";

let tables: Tables | undefined;

/** Every table by its name. They are read on the first call. */
export function knowledge(): Tables {
  return (tables ??= tablesOf(
    { ...READINGS, ...FLUIDS, ...CONTROLS, ...EQUIP_SIGNS, nonStandard: NON_STANDARD },
    GROUPS,
  ));
}

/** The order in which a point's markers are given. `*` stands for every other one, and the role comes last. */
export const MARKER_ORDER =
  `weather wind solar atmospheric coldDeck hotDeck zone discharge return mixed outside exhaust inlet flue economizer filter
  humidifier domestic chilled condenser evaporator makeup hot cold water steam refrig naturalGas cool heat reheat entering
  leaving isolation bypass mixing air fan pump compressor heatWheel light lighting import export neutral ac dc
  elec thermal active reactive apparent demand delta vfd * concentration magnitude thd imbalance angle cooling heating occ
  unocc standby min max deadband effective sensor cmd sp`.split(/\s+/);
