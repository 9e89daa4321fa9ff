import { MEASURED } from "../words/meanings";
import type { Clues, Proposal, Role } from "./clues";
import { deckOf, ductSectionOf, fanSectionOf, isWet, pipeSectionOf, waterOf } from "./fluids";

// Points that are a quantity of something, and their setpoints.

const CONCENTRATIONS = ["co2", "co", "tvoc", "pm25", "pm10", "no2"];
const OF_AIR = ["humidity", "dewPoint", "wetBulb", "enthalpy", "velocity", ...CONCENTRATIONS];
const ELECTRIC = ["power", "energy", "current", "volt", "pf"];
const OCCUPANCY_MODES = ["unocc", "standby", "occ"];

/** The quantity that the words or the unit name. */
function namedQuantity(clues: Clues): string | undefined {
  const { unitMeaning } = clues.setting;
  const said = MEASURED.filter((meaning) => clues.has(meaning));
  // Of `Flow Temp` and `Current Airflow`, the unit or else the table's order tells the quantity.
  const quantity = clues.take(
    ...(unitMeaning && said.includes(unitMeaning) && !clues.has("dewPoint", "wetBulb")
      ? [unitMeaning]
      : said),
  );
  if (
    quantity === "volume" &&
    (unitMeaning === "flow" || clues.has("air", "outside", "supply") || clues.setting.unit === "%")
  )
    return "flow";
  if (quantity === "power" && unitMeaning === "energy") return unitMeaning;
  if (quantity === "energy" && (unitMeaning === "power" || unitMeaning === "volume")) return unitMeaning;
  if (quantity === "level" && unitMeaning === "illuminance") return unitMeaning;
  if (quantity === "load" && unitMeaning === "power") return unitMeaning;
  if (quantity) return quantity;
  return unitMeaning && MEASURED.includes(unitMeaning)
    ? clues.infer(unitMeaning, `its unit is one of ${unitMeaning}`, 0.6)
    : undefined;
}

/** A setpoint, or a place in a fluid, mostly leaves its temperature unsaid. */
function impliedQuantity(clues: Clues): string | undefined {
  const { unit, equip } = clues.setting;
  if (
    unit !== undefined ||
    clues.has("fan", "pump", "damper", "valve", "vfd", "speed", "position", "cmd", "enable", "status", "run")
  )
    return undefined;
  if (clues.has("demand") && !clues.has("heat", "cool"))
    return clues.guess("power", "a demand is mostly electric power");
  if (clues.has("filter")) return clues.has("delta") ? "pressure" : undefined;
  if (clues.has("delta", "steam")) return clues.guess("pressure", "no word names the quantity");
  if (clues.has("min", "max") && equip.side === "terminal" && !clues.has("sp"))
    return clues.guess("flow", "no word names the quantity");
  if (clues.has("sp")) {
    const isClear =
      equip.side === "terminal" ||
      clues.has("zone", "heat", "cool", "discharge", "mixed", "water", "thermostat", ...OCCUPANCY_MODES);
    return isClear
      ? clues.infer("temp", "such a setpoint is a temperature", 0.5)
      : clues.guess("temp", "no word names the quantity");
  }
  const isPlace = clues.has("supply", "return", "discharge", "mixed", "outside", "entering", "leaving");
  return isPlace && clues.has("air", "water") ? clues.guess("temp", "no word names the quantity") : undefined;
}

function roleOf(clues: Clues): Role {
  const { io, isWritable } = clues.setting;
  if (clues.take("reset") && !clues.has("sp"))
    return clues.guess("sp", "a reset is mostly the setpoint that it gives");
  if (clues.take("sp")) {
    clues.takeAll("cmd", "sensor");
    return "sp";
  }
  if (clues.take("sensor", "status") ?? io === "input") return "sensor";
  if (clues.has("min") && clues.has("outside") && io === undefined)
    return clues.guess("sensor", "it may be the setpoint of a minimum");
  if (clues.has("min", "max", "deadband", ...OCCUPANCY_MODES))
    return clues.infer("sp", "a limit or a mode has a setpoint", 0.3);
  if (clues.has("effective") && (clues.has("heat", "cool", "flow") || isWritable))
    return clues.infer("sp", "it is what is asked for", 0.3);
  if (clues.take("cmd")) return clues.guess("sp", "a quantity is not commanded");
  if (io === "output") return clues.infer("sp", "it is an output", 0.5);
  return isWritable ? clues.guess("sp", "it is writable") : "sensor";
}

/** What narrows a setpoint. The `actual` one of a zone's modes is the effective one. */
function setpointModes(clues: Clues, isZoneTemp: boolean): Proposal {
  const season = clues.take("cool", "heat", "reheat");
  const mode = clues.take(...OCCUPANCY_MODES);
  clues.take("presence");
  const limit =
    clues.take("min", "max", "deadband") ??
    { high: "max", low: "min", none: undefined }[clues.take("high", "low") ?? "none"];
  const isEffective = clues.take("effective") ?? (isZoneTemp && season && clues.take("actual"));
  return [
    season && (season === "cool" ? "cooling" : "heating"),
    mode,
    limit,
    !mode && !limit && isEffective && "effective",
  ];
}

/** Where in the air a quantity is that names no duct. */
function airPlaceOf(clues: Clues, quantity: string, role: Role): string | undefined {
  const { side, type, traits } = clues.setting.equip;
  if (clues.take("filter")) return "filter";
  if (clues.take("zone", "building", "thermostat"))
    return quantity === "flow" && side === "terminal" ? "discharge" : "zone";
  if (clues.take("duct", "static")) return "discharge";
  if (clues.take("economizer")) return clues.guess("economizer", "an economizer has several temperatures");

  if (type === "weather") return clues.infer("outside", "it is a weather station's");
  if (type === "fan" || clues.has("fan")) return fanSectionOf(clues)[0] || traits[0];
  if (quantity === "flow" || quantity === "pressure" || quantity === "velocity")
    return side === "terminal" || side === "air"
      ? clues.infer("discharge", `a ${type}'s ${quantity} is at its discharge`)
      : clues.guess("discharge", "no word names the place");
  if (side === "terminal") return clues.infer("zone", `a ${type} serves a zone`);
  if (role === "sp" && clues.has(...OCCUPANCY_MODES, "heat", "cool"))
    return clues.infer("zone", "modes are a zone's");
  if (CONCENTRATIONS.includes(quantity) && side !== "air")
    return clues.infer("zone", "air quality is mostly a zone's");
  const usual = /^(?:wetBulb|enthalpy)$/.test(quantity)
    ? "outside"
    : quantity === "temp" && role === "sp" && side === "air"
      ? "discharge"
      : "zone";
  return clues.guess(usual, "no word names the place");
}

function ofAir(clues: Clues, quantity: string, role: Role): Proposal {
  const { type } = clues.setting.equip;
  if (clues.take("atmospheric")) return ["weather", "atmospheric", quantity, role];
  if (quantity === "temp" && clues.has("coil", "preheat")) {
    clues.takeAll("coil", "air", "discharge", "supply");
    const process = clues.takeAll("preheat", "reheat", "heat", "cool").includes("cool")
      ? "cooling"
      : "heating";
    return clues.guess(
      [process, clues.take("entering", "leaving") ?? "leaving", "air", quantity, role],
      "the standard puts a coil's temperature on the coil",
    );
  }
  const isLimit = clues.has("min", "max");
  const deck = deckOf(clues, type === "dualDuct" && quantity === "flow" && !isLimit);
  const section = ductSectionOf(clues);
  const place = deck ? undefined : (section ?? airPlaceOf(clues, quantity, role));
  clues.takeAll(
    "air",
    "static",
    "staticShort",
    "duct",
    "fan",
    ...(section ? ["building"] : []),
    ...(/dew|wet/.test(quantity) ? ["temp"] : []),
  );
  if (CONCENTRATIONS.includes(quantity)) clues.take("level");
  // A duct's or a room's pressure is always measured against something.
  const isDelta =
    (clues.take("delta") && (quantity !== "pressure" || place === "filter")) || place === "filter";
  // `Min OA` is a duct of its own.
  if (place === "outside" && role === "sensor") clues.take("min");
  const modes = role === "sp" ? setpointModes(clues, place === "zone" && quantity === "temp") : [];
  return [
    deck,
    place,
    "air",
    isDelta && "delta",
    quantity,
    CONCENTRATIONS.includes(quantity) && "concentration",
    ...modes,
    role,
  ];
}

function ofWater(clues: Clues, quantity: string, role: Role): Proposal {
  const { type } = clues.setting.equip;
  if (clues.has("staticShort")) clues.cost += 3;
  const fluid = waterOf(clues);
  const isDelta = clues.take("delta");
  let section = pipeSectionOf(clues, fluid);
  clues.takeAll("building", "pump", "coil");
  // The British call a supply the flow.
  if (quantity === "temp" && clues.take("flow"))
    section ??= clues.setting.equip.side === "air" ? "entering" : "leaving";
  if (quantity === "temp" && !section && !isDelta && type !== "tank") {
    const supply = fluid.includes("condenser") && type !== "coolingTower" ? "entering" : "leaving";
    section =
      role === "sp"
        ? clues.infer(supply, "it is the supply that is controlled")
        : clues.guess(supply, "no word says whether it enters or leaves");
  }
  if (fluid.length === 1 && fluid[0] === "water" && quantity !== "volume")
    clues.guess(fluid, "no word says which water");
  const limit = role === "sp" ? clues.take("min", "max", "effective") : undefined;
  return [...fluid, !isDelta && section, isDelta && "delta", quantity, limit, role];
}

function ofEnergy(clues: Clues, quantity: string, role: Role): Proposal {
  const { unit = "", equip } = clues.setting;
  const isThermal = clues.has("thermal") || /BTU|tonref/.test(unit);
  const motor =
    clues.take("fan", "pump", "compressor", "light") ??
    (equip.type === "fan" || equip.type === "pump" ? equip.type : undefined);
  clues.takeAll("vfd", "building", "cmd");
  if (clues.take("naturalGas") ?? equip.traits.includes("naturalGas")) return ["naturalGas", quantity, role];
  const isMetered = equip.side === "meter" && !equip.traits.includes("elec");
  if (
    (quantity === "power" || quantity === "energy") &&
    (isThermal ||
      (!motor && !clues.has("elec") && (isMetered || clues.has("water", "steam", "heat", "cool"))))
  ) {
    clues.takeAll("thermal", "demand");
    const fluid = waterOf(clues);
    return [...(fluid.join() === "water" ? [] : fluid), fluid[0] !== "steam" && "thermal", quantity, role];
  }
  clues.take("elec");
  if (motor === "pump") waterOf(clues);
  const share =
    clues.take("reactive", "apparent") ??
    (/VAR/.test(unit) ? "reactive" : /VA/.test(unit) ? "apparent" : undefined);
  const section = motor === "fan" ? fanSectionOf(clues) : [];
  const way = clues.take("import", "export");
  return [
    ...section,
    motor === "light" ? "lighting" : motor,
    way,
    "elec",
    share,
    quantity === "power" && clues.take("demand"),
    quantity,
    role,
  ];
}

/** The point that a quantity makes, if the words or the unit name one. */
export function measuredPoint(clues: Clues): Proposal | undefined {
  const { kind, unit, io, equip } = clues.setting;
  if (kind === "Bool" || kind === "Str") return undefined;
  if (clues.take("wind"))
    return [
      "weather",
      "wind",
      clues.take("direction") ?? clues.take("speed", "velocity")?.replace("velocity", "speed"),
      "sensor",
    ];
  const quantity = namedQuantity(clues) ?? impliedQuantity(clues);
  if (quantity === undefined) return undefined;
  // `SP` is a static pressure only if something speaks for one.
  if (
    clues.has("staticShort") &&
    !(
      clues.setting.unitMeaning === "pressure" ||
      clues.has("duct", "sp") ||
      (unit === undefined && io === "input" && equip.side !== "terminal")
    )
  )
    clues.cost += 3;
  if (quantity === "current" && !clues.has("fan", "pump", "vfd", "compressor") && equip.side === "terminal")
    clues.cost += 1;
  // A status is mostly a switch, whatever that senses.
  if (clues.has("status") && unit === undefined) clues.cost += 1.5;
  const role = roleOf(clues);
  if (ELECTRIC.includes(quantity)) return ofEnergy(clues, quantity, role);
  if (OF_AIR.includes(quantity)) return ofAir(clues, quantity, role);
  if (clues.take("refrig")) return [clues.take("condenser", "evaporator"), "refrig", quantity, role];
  if (clues.take("naturalGas") ?? equip.traits.includes("naturalGas")) return ["naturalGas", quantity, role];
  switch (quantity) {
    case "illuminance":
      clues.takeAll("light", "level", "zone", "outside");
      return ["light", quantity, role];
    case "irradiance":
      return ["weather", "solar", quantity, role];
    case "precipitation":
      return ["weather", quantity, role];
    case "direction":
      return undefined;
    case "load":
    case "efficiency":
      return clues.has("heat", "cool") && equip.side !== "water" ? undefined : [quantity, role];
    case "level":
      if (!clues.take("light") && equip.type !== "light")
        return [...(isWet(clues) ? waterOf(clues) : clues.guess([], "no word says of what")), quantity, role];
      clues.take("zone");
      return ["light", quantity, role];
    default:
      return isWet(clues) || quantity === "volume"
        ? ofWater(clues, quantity, role)
        : ofAir(clues, quantity, role);
  }
}
